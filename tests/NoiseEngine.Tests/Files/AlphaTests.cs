using NoiseEngine.Formats;
using NoiseEngine.Storage;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace NoiseEngine.Tests;

public sealed class AlphaTests : FileTests
{
    private static readonly NoiseGrid s_ramp = Grids.Of(3, 0, 2, 10);
    private static readonly NoiseImage s_colours = Grids.Of(3, 5, 0, 1).ToRgbImage(s_ramp, Grids.Of(3, 1, 1, 0));

    // Each of the four grids, scaled by its own extremes.
    private static readonly byte[] s_texture = [255, 0, 255, 0, 0, 51, 255, 51, 51, 255, 0, 255];

    [Theory]
    [InlineData("a.png")]
    [InlineData("a.webp")]
    [InlineData("a.bmp")]
    public void A_file_keeps_the_colour_of_a_clear_pixel(string name)
    {
        new ImageWriter(PathOf(name)).Write(s_colours.WithAlpha(s_ramp), new() { Warn = Assert.Fail });
        using var read = Image.Load<Rgba32>(PathOf(name));
        byte[] pixels = new byte[s_texture.Length];
        read.CopyPixelDataTo(pixels);
        Assert.Equal(s_texture, pixels);
    }

    [Theory]
    [InlineData("a.gif")]
    [InlineData("a.jpg")]
    public void A_format_that_cannot_hold_it_warns_even_after_packing_and_joining(string name)
    {
        var unpacked = (NoiseImage)Packing.Unpack(s_colours.WithAlpha(s_ramp).Packed);
        NoiseImage joined = JoinedImages.ToSheet([unpacked]);
        Assert.Equal(s_texture, joined.ToArray());

        List<string> warnings = [];
        new ImageWriter(PathOf(name)).Write(joined, new() { Warn = warnings.Add });
        Assert.Contains("Alpha", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_range_says_what_is_clear_and_opaque_and_a_number_is_the_opacity()
    {
        Assert.Equal([0, 102, 255], AlphasOf(s_colours.WithAlpha(s_ramp, new ValueRange(0, 5))));
        Assert.Equal([51, 51, 51], AlphasOf(s_colours.WithAlpha(Grids.Of(3, 0.2f, 0.2f, 0.2f))));
    }

    [Fact]
    public void It_multiplies_the_opacity_that_is_there() =>
        Assert.Equal([0, 10, 255], AlphasOf(s_colours.WithAlpha(s_ramp).WithAlpha(s_ramp)));

    [Fact]
    public void One_slice_serves_every_frame()
    {
        NoiseImage film = JoinedImages.ToAnimation([s_colours, s_colours]);
        Assert.Equal([0, 51, 255, 0, 51, 255], AlphasOf(film.WithAlpha(s_ramp)));
    }

    [Fact]
    public void An_alpha_that_makes_no_sense_is_refused()
    {
        AssertRefused("SizeMismatch", "2 x 1", () => s_colours.WithAlpha(Grids.Of(2, 0, 1)));
        AssertRefused("InvalidAlpha", "128", () => s_colours.WithAlpha(Grids.Of(3, 128, 128, 128)));
        AssertRefused("InvalidRange", "1 to 1", () => s_colours.WithAlpha(s_ramp, new ValueRange(1, 1)));
    }

    private static int[] AlphasOf(NoiseImage image) => [.. image.ToArray().Chunk(4).Select(pixel => (int)pixel[3])];
}
