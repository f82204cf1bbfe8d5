using System.Text.RegularExpressions;
using NoiseEngine.Formats;
using PSNoise.Previews;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace NoiseEngine.Tests;

/// <summary>The decoder of libsixel reads our pictures.</summary>
public sealed class SixelTests : FileTests
{
    // Half a percent of 255 is lost in writing a channel, and up to one more level in reading it.
    private const int PercentRounding = 2;

    private static readonly SampleOptions s_options = new();

    [Theory]
    [InlineData(40, 20, 1)]
    [InlineData(37, 205, 1)]
    [InlineData(53, 41, 3)]
    [InlineData(9, 5, 7)]
    [InlineData(1, 1, 300)]
    public void An_image_of_256_colours_keeps_every_pixel(int width, int height, int zoom)
    {
        NoiseImage image = TestPictures.Speckled(width, height, colors: 256);
        NoiseImage decoded = Decode(new SixelWriter(image, zoom).Write(s_options));
        Assert.Equal((width * zoom, height * zoom), (decoded.Width, decoded.Height));
        Assert.InRange(Differences(image, decoded, zoom).Max(), 0, PercentRounding);
    }

    [Theory]
    [InlineData(256)]
    [InlineData(16)]
    public void A_shaded_landscape_is_no_worse_than_libsixel_makes_it_with_as_many_colours(int colors)
    {
        NoiseGrid grid = new SingleNoiseConfig(new() { Frequency = [0.02] }).GetGrid(new GridRegion(200, 120));
        NoiseImage image = grid.ToImage(Palette.Named("Terrain"), new ImageSettings { Shade = true });
        var display = new Display(TerminalGraphics.Sixel, new TerminalAbilities { SixelColors = colors });
        string sixel = display.DrawPixels(image, frame: 0, new TextArea(20, 6), s_options);

        Assert.True(image.Frame(0).ToArray().Distinct().Count() > 2000);
        Assert.Equal(colors, Regex.Count(sixel, @"#\d+;2;"));

        Image.LoadPixelData<Rgba32>(image.ToArray(), image.Width, image.Height).SaveAsPng(PathOf("source.png"));
        string theirs = Run($"img2sixel --colors={colors} --diffusion=none source.png");
        double theirError = Differences(image, Decode(theirs), zoom: 1).Average();
        Assert.InRange(Differences(image, Decode(sixel), zoom: 1).Average(), 0, theirError);
    }

    [Fact]
    public void A_large_image_shrinks_to_the_largest_size_that_the_terminal_takes()
    {
        Rgba red = new(255, 0, 0);
        Rgba blue = new(0, 0, 255);
        NoiseImage image = TestPictures.Of(300, 150, (x, _) => x < 150 ? red : blue);
        var display = new Display(TerminalGraphics.Sixel, new TerminalAbilities { SixelLimit = new(120, 500) });
        NoiseImage decoded = Decode(display.DrawPixels(image, frame: 0, new TextArea(80, 24), s_options));
        Assert.Equal(TestPictures.Of(120, 60, (x, _) => x < 60 ? red : blue).ToArray(), decoded.ToArray());
    }

    [Fact]
    public void A_transparent_pixel_is_not_drawn_and_a_translucent_one_lies_over_black()
    {
        NoiseImage image = TestPictures.Of(1, 3, (_, y) => new Rgba(255, 255, 0, y == 1 ? (byte)0 : (byte)51));
        string sixel = new SixelWriter(image, zoom: 1).Write(s_options);

        // The bits 101 make the character 63 + 5.
        Assert.Matches(@"^\eP9;1q""1;1;1;3.*#(\d);2;20;20;0.*#\1D\$\e\\$", sixel);
        Assert.Equal(1, sixel.Count('$'));
    }

    [Fact]
    public void A_frame_covers_the_one_before_it_even_where_it_is_transparent()
    {
        NoiseImage image = TestPictures.Of(10, 20, (x, _) => x < 5 ? default : new Rgba(255, 255, 255));
        var display = new Display(TerminalGraphics.Sixel, TerminalAbilities.Assumed);
        string frame = display.DrawFrame(image, new TextArea(2, 2), s_options);
        Assert.StartsWith("\e[H\eP", frame, StringComparison.Ordinal);
        Assert.InRange(Differences(image, Decode(frame["\e[H".Length..]), zoom: 2).Max(), 0, PercentRounding);
    }

    [Theory]
    [InlineData(20, false)]
    [InlineData(21, true)]
    [InlineData(25, false)]
    public void The_cursor_is_moved_down_if_the_last_band_reaches_into_another_line(int height, bool isMoved)
    {
        var display = new Display(TerminalGraphics.Sixel, TerminalAbilities.Assumed);
        NoiseImage image = TestPictures.Speckled(10, height, colors: 2);
        string sixel = display.DrawPixels(image, frame: 0, new TextArea(1, 2), s_options);
        Assert.Equal(isMoved, sixel.EndsWith("-\e\\", StringComparison.Ordinal));
    }

    private static IEnumerable<int> Differences(NoiseImage image, NoiseImage decoded, int zoom)
    {
        for (int y = 0; y < image.Height * zoom; y++)
        {
            for (int x = 0; x < image.Width * zoom; x++)
            {
                yield return TestPictures.LargestDifference(image[x / zoom, y / zoom], decoded[x, y]);
            }
        }
    }

    private NoiseImage Decode(string sixel)
    {
        Save("a.six", sixel);
        Run("sixel2png -i a.six -o a.png");
        using Image<Rgb24> png = Image.Load<Rgb24>(PathOf("a.png"));
        return TestPictures.Of(png.Width, png.Height, (x, y) => new Rgba(png[x, y].R, png[x, y].G, png[x, y].B));
    }
}
