using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NoiseEngine.Formats;
using NoiseEngine.Formats.Images;
using NoiseEngine.Storage;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace NoiseEngine.Tests;

public sealed class DeepImageTests : FileTests
{
    private static readonly NoiseConfig s_noise = Noise(NoiseType.Perlin);
    private static readonly ImageOptions s_deep = new() { BitDepth = 16 };

    // Central differences are exact on a quadric. Its slopes are x / 64 + y / 256 and x / 256 - y / 32.
    private static readonly NoiseGrid s_saddle = Grids.Made(40, 30, (x, y) =>
        (x * x / 128.0) + (x * y / 256.0) - (y * y / 64.0)
    );

    [Theory]
    [InlineData(NormalStyle.OpenGL, 1)]
    [InlineData(NormalStyle.DirectX, -1)]
    public void Another_decoder_reads_the_true_normal_to_half_a_level(NormalStyle style, int up)
    {
        using Image<Rgba64> read = WriteAndRead(s_saddle.ToNormalMap(style));
        for (int y = 1; y < 29; y++)
        {
            for (int x = 1; x < 39; x++)
            {
                double across = (x / 64.0) + (y / 256.0);
                double down = (x / 256.0) - (y / 32.0);
                double length = Math.Sqrt(1 + (across * across) + (down * down));
                Assert.Equal(32767.5 * (1 - (across / length)), read[x, y].R, 0.501);
                Assert.Equal(32767.5 * (1 + (up * down / length)), read[x, y].G, 0.501);
                Assert.Equal(32767.5 * (1 + (1 / length)), read[x, y].B, 0.501);
            }
        }
    }

    [Fact]
    public void A_flow_map_has_the_true_flow_to_half_a_level()
    {
        using Image<Rgba64> read = WriteAndRead(s_saddle.ToFlowMap(settings: new() { Exaggeration = 0.5 }));
        Assert.Equal(32767.5 * (1 + (0.5 * ((7 / 256.0) - (5 / 32.0)))), read[7, 5].R, 0.501);
        Assert.Equal(32767.5 * (1 + (0.5 * ((7 / 64.0) + (5 / 256.0)))), read[7, 5].G, 0.501);
    }

    [Fact]
    public void Four_channels_keep_each_level_and_the_colour_of_a_clear_pixel()
    {
        static NoiseGrid Channel(float level) => Grids.Of(3, 0, level, 65535);
        NoiseImage image = Channel(1).ToRgbImage(Channel(30001), Channel(65534)).WithAlpha(Grids.Of(3, 1, 0, 65535));
        using Image<Rgba64> read = WriteAndRead(image);
        Assert.Equal([new Rgba64(0, 0, 0, 1), new Rgba64(1, 30001, 65534, 0)], [read[0, 0], read[1, 0]]);
    }

    [Fact]
    public void Grey_is_one_channel_and_each_frame_has_its_own_levels()
    {
        NoiseImage[] frames = [Grids.Of(3, 0, 1, 65535).ToImage(), Grids.Of(3, 0, 12345, 65535).ToImage()];
        new ImageWriter(PathOf("a.png"), s_deep).Write(frames.ToAnimation());
        using var read = Image.Load<L16>(PathOf("a_0001.png"));
        Assert.Equal(12345, read[1, 0].PackedValue);
        Assert.Equal(16, Image.Identify(PathOf("a_0001.png")).PixelType.BitsPerPixel);
    }

    [Theory]
    [InlineData(Projection.Plane)]
    [InlineData(Projection.Globe)]
    [InlineData(Projection.CubeMap)]
    public void Each_kind_shows_the_same_picture_as_in_8_bits_with_finer_levels(Projection projection)
    {
        GridRegion region = projection == Projection.Plane ? new(300, 4) : new(new() { Projection = projection }, 24);
        NoiseGrid grid = s_noise.GetGrid(region);
        NoiseImage[] images =
        [
            grid.ToImage(Palette.Named("Lava")),
            grid.ToImage(settings: new() { Shade = true }),
            grid.WithSeaLevel(0.1).ToImage(Palette.Named("Land")),
            grid.ToSlopeMap(),
            grid.ToNormalMap().WithAlpha(grid),
            s_noise.ToFlowMap(region),
            JoinedImages.ToSheet([grid.ToImage()], new() { Labels = ["a"] }),
        ];
        Assert.All(images, image =>
        {
            ushort[] deep = image.ToUInt16Array(new() { Warn = Assert.Fail });

            // In 8 bits a colour is rounded before it is lit or faded, and again after.
            Assert.InRange(deep.Zip(image.ToArray()).Max(pair => Math.Abs((pair.First / 257.0) - pair.Second)), 0, 1.5);
            Assert.InRange(deep.Distinct().Count(), 257, 65536);
        });
    }

    [Fact]
    public void Only_stored_bits_are_packed_and_the_loss_of_others_is_told()
    {
        NoiseImage image = s_saddle.ToNormalMap();
        var stored = (NoiseImage)Packing.Unpack(image.WithBitDepth(16).Packed);
        var sheet = (NoiseImage)Packing.Unpack(JoinedImages.ToSheet([stored]).Packed);
        Assert.Equal(image.ToArray(), sheet.ToArray());
        Assert.Equal(image.ToUInt16Array(), sheet.ToUInt16Array());

        var plain = (NoiseImage)Packing.Unpack(image.Packed);
        Assert.Equal([16, 16, 8], [image.BitDepth, sheet.BitDepth, plain.BitDepth]);
        AssertWidenedWithWarning(plain);
    }

    [Fact]
    public void An_image_that_has_only_8_bits_says_so()
    {
        NoiseImage layers = s_saddle.ToTexture([new PaintLayer { Color = new Rgba(1, 2, 3) }]);
        AssertWidenedWithWarning(layers);
        AssertWidenedWithWarning(JoinedImages.ToSheet([layers, s_saddle.ToImage()]));
        AssertWidenedWithWarning(s_saddle.WithSeaLevel(0).ToImage(Palette.Named("Terrain"), new() { Shade = true }));
    }

    [Fact]
    public void A_grid_that_was_sampled_only_to_be_painted_is_let_go_and_gives_the_same_bits()
    {
        var region = new GridRegion(20);
        NoiseImage image = PaintAndForget(region, out WeakReference<float[]> samples);
        GC.Collect();
        Assert.False(samples.TryGetTarget(out _));
        Assert.Equal(s_noise.GetGrid(region).ToNormalMap().ToUInt16Array(), image.ToUInt16Array());
    }

    [Theory]
    [InlineData("a.png", 12)]
    [InlineData("a.webp", 16)]
    public void A_depth_that_the_format_lacks_is_refused(string name, int depth) =>
        AssertRefused("InvalidBitDepth", $"{depth}", () => new ImageWriter(PathOf(name), new() { BitDepth = depth }));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static NoiseImage PaintAndForget(GridRegion region, out WeakReference<float[]> samples)
    {
        NoiseGrid grid = KeptSamples.NoteSampled(s_noise.GetGrid(region), s_noise);
        Assert.True(MemoryMarshal.TryGetArray(grid.Samples, out ArraySegment<float> segment));
        samples = new WeakReference<float[]>(segment.Array!);
        return grid.ToNormalMap();
    }

    private void AssertWidenedWithWarning(NoiseImage image)
    {
        List<string> warnings = [];
        new ImageWriter(PathOf("a.png"), s_deep).Write(image, new() { Warn = warnings.Add });
        using var read = Image.Load<Rgba64>(PathOf("a.png"));
        Assert.Equal(257 * image[5, 5].G, read[5, 5].G);
        Assert.Contains("only 8 bits", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private Image<Rgba64> WriteAndRead(NoiseImage image)
    {
        new ImageWriter(PathOf("a.png"), s_deep).Write(image, new() { Warn = Assert.Fail });
        return Image.Load<Rgba64>(PathOf("a.png"));
    }
}
