using NoiseEngine.Formats;

namespace NoiseEngine.Tests;

/// <summary>Images are painted by runs and vectors. Each pixel must be that of a plain formula.</summary>
public sealed class PixelFormulaTests
{
    private const double CellWidth = 3;
    private const double CellHeight = 7;
    private const double Exaggeration = 1.5;

    private static readonly ImageSettings s_settings = new()
    {
        CellSize = CellWidth,
        CellSizeY = CellHeight,
        Exaggeration = Exaggeration,
    };

    // Less than a vector, a whole run, one pixel more, and several runs.
    public static TheoryData<int> Widths => [3, 37, 256, 257, 531];

    [Theory]
    [MemberData(nameof(Widths))]
    public void A_normal_map_has_the_unit_normal_of_each_sample(int width)
    {
        NoiseGrid grid = Rough(width);
        AssertPixels(grid.ToNormalMap(settings: s_settings), (x, y, frame) =>
        {
            (double right, double up, double front) = Normal(grid, x, y, frame);
            return Rgba.Of(127.5 + (127.5 * right), 127.5 + (127.5 * up), 127.5 + (127.5 * front));
        });
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Shading_multiplies_the_colour_of_each_sample_by_its_light(int width)
    {
        NoiseGrid grid = Rough(width);
        var palette = Palette.Named("Terrain");
        (double Sin, double Cos) azimuth = Degrees.SinCos(315);
        (double Sin, double Cos) altitude = Degrees.SinCos(45);
        AssertPixels(grid.ToImage(palette, s_settings with { Shade = true }), (x, y, frame) =>
        {
            (double right, double up, double front) = Normal(grid, x, y, frame);
            double sideways = (right * (azimuth.Sin * altitude.Cos)) + (up * (azimuth.Cos * altitude.Cos));
            double light = 0.22 + (0.78 * Math.Max(0, sideways + (front * altitude.Sin)));
            return palette.At((grid[x, y, frame] + 10.0) / 20).Lit(light / (0.22 + (0.78 * altitude.Sin)));
        });
    }

    [Theory]
    [InlineData(2)]
    [InlineData(9)]
    [InlineData(2000)]
    public void Samples_on_and_between_the_stops_of_a_palette_have_its_colours(int count)
    {
        // Places are eighths, as samples are, so many coincide. The last stop crowds the others together.
        var random = new Random(count);
        Rgba AnyColour() => Rgba.Parse($"{random.NextInt64(1L << 32):X8}");
        double PlaceOf(int stop) => stop == count - 1 ? 3 * count : random.Next(-70, 40) / 8.0;
        var palette = new Palette(Enumerable.Range(0, count).Select(i => KeyValuePair.Create(PlaceOf(i), AnyColour())));

        NoiseGrid grid = Rough(300);
        AssertPixels(grid.ToImage(palette), (x, y, frame) => palette.At(grid[x, y, frame]));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(45)]
    [InlineData(700)]
    public void A_slope_that_crosses_few_stops_in_each_run_has_the_colours_of_the_palette(int count)
    {
        // Every fifth stop is translucent, and every third place has two stops, which make a sharp edge.
        var random = new Random(count);
        Rgba ColourOf(int stop) => Rgba.Parse($"{random.Next(1 << 24):X6}{(stop % 5 == 0 ? 99 : 255):X2}");
        double PlaceOf(int stop) => stop - (stop / 4);
        var palette = new Palette(Enumerable.Range(0, count).Select(i => KeyValuePair.Create(PlaceOf(i), ColourOf(i))));

        // The slope starts below the first stop, and ends above the last.
        const int Width = 531;
        int rows = 1 + (count / 10);
        float[] heights = [.. Enumerable.Range(0, Width * rows).Select(i => (i / 64f) - 1)];
        NoiseGrid grid = NoiseGrid.FromValues(heights, new GridRegion(Width, rows));
        AssertPixels(grid.ToImage(palette), (x, y, frame) => palette.At(grid[x, y, frame]));
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Layers_cover_each_sample_by_its_height_slope_and_mask(int width)
    {
        NoiseGrid grid = Rough(width);
        NoiseGrid mask = grid * 0.25;
        PaintLayer[] layers =
        [
            new() { Color = new(10, 200, 30) },
            new()
            {
                Color = new(250, 0, 99, 128),
                Height = new(-2, 5),
                Falloff = 0.25,
            },
            new()
            {
                Color = new(1, 2, 3),
                SlopeFadeIn = new(20, 50),
                Mask = mask,
            },
        ];
        AssertPixels(grid.ToTexture(layers, s_settings), (x, y, frame) =>
        {
            Rgba lower = layers[0].Color.Towards(layers[1].Color, MiddleCover(x, y, frame));
            return lower.Towards(layers[2].Color, TopCover(x, y, frame));
        });
        AssertPixels(grid.ToSplatMap(layers, s_settings), (x, y, frame) =>
        {
            double top = Math.Round(255 * TopCover(x, y, frame));
            double middle = Math.Round((255 - top) * MiddleCover(x, y, frame));
            return Rgba.Of(255 - top - middle, middle, top);
        });

        double MiddleCover(int x, int y, int frame) =>
            Math.Clamp(0.5 + (Math.Min(grid[x, y, frame] + 2.0, 5.0 - grid[x, y, frame]) / 5), 0, 1);

        double TopCover(int x, int y, int frame)
        {
            (double across, double down) = Slope(grid, x, y, frame);
            double degrees = Doubles.AtanDegrees(Math.Sqrt((across * across) + (down * down)));
            return Math.Clamp((degrees - 20) / 30, 0, 1) * Math.Clamp(mask[x, y, frame], 0, 1);
        }
    }

    [Fact]
    public void A_globe_is_lit_as_a_ball_and_has_its_rim_as_opacity()
    {
        const int Side = 61;
        var region = new GridRegion(new ProjectionSettings { Projection = Projection.Globe }, Side);
        NoiseGrid grid = Noise(NoiseType.Perlin).GetGrid(region);
        NoiseGrid rim = grid.Layers["Coverage"];
        var grey = new Rgba(150, 150, 150);
        var settings = new ImageSettings
        {
            Shade = true,
            LightAltitude = 90,
            CellSize = 1,
            Exaggeration = 40,
        };
        AssertPixels(grid.ToImage(new Palette(grey, grey), settings), (x, y, _) =>
        {
            double right = (x - 30) / 30.5;
            double below = (y - 30) / 30.5;
            double front = Math.Sqrt(Math.Max(1e-6, 1 - (right * right) - (below * below)));
            float around = At(x - 1, y) * At(x + 1, y) * At(x, y - 1) * At(x, y + 1);
            double strength = around == 0 ? 0 : 40 * front * front / 2;
            (double across, double down) = Rise(grid, x, y, frame: 0);
            double normalX = right - (across * strength);
            double normalY = (down * strength) - below;
            double cosine = front / Math.Sqrt((normalX * normalX) + (normalY * normalY) + (front * front));
            double level = 150 * ((0.22 / 3) + ((1 - (0.22 / 3)) * cosine));
            return Rgba.Of(level, level, level, 255 * rim[x, y]);
        });

        float At(int x, int y) => rim[Math.Clamp(x, 0, Side - 1), Math.Clamp(y, 0, Side - 1)];
    }

    /// <summary>Two frames of random eighths from -10 to 10.</summary>
    private static NoiseGrid Rough(int width)
    {
        var random = new Random(width);
        var region = new GridRegion(width, height: 9, depth: 2);
        float[] samples = [.. Enumerable.Range(0, width * 9 * 2).Select(_ => random.Next(-80, 81) / 8f)];
        return NoiseGrid.FromValues(samples, region, new ValueRange(-10, 10));
    }

    private static (double Across, double Down) Rise(NoiseGrid grid, int x, int y, int frame)
    {
        int left = Math.Max(x - 1, 0);
        int right = Math.Min(x + 1, grid.Width - 1);
        int above = Math.Max(y - 1, 0);
        int below = Math.Min(y + 1, grid.Height - 1);
        double across = ((double)grid[right, y, frame] - grid[left, y, frame]) / (right - left);
        return (across, ((double)grid[x, below, frame] - grid[x, above, frame]) / (below - above));
    }

    private static (double Across, double Down) Slope(NoiseGrid grid, int x, int y, int frame)
    {
        (double across, double down) = Rise(grid, x, y, frame);
        return (across * (Exaggeration / CellWidth), down * (Exaggeration / CellHeight));
    }

    private static (double Right, double Up, double Front) Normal(NoiseGrid grid, int x, int y, int frame)
    {
        (double across, double down) = Slope(grid, x, y, frame);
        double length = Math.Sqrt((across * across) + (down * down) + 1);
        return (-across / length, down / length, 1 / length);
    }

    private static void AssertPixels(NoiseImage image, Func<int, int, int, Rgba> expected)
    {
        for (int row = 0; row < image.Frames * image.Height; row++)
        {
            (int frame, int y) = int.DivRem(row, image.Height);
            for (int x = 0; x < image.Width; x++)
            {
                Assert.Equal((x, y, frame, expected(x, y, frame)), (x, y, frame, image[x, y, frame]));
            }
        }
    }
}
