using System.Numerics;
using NoiseEngine.Imaging;
using NoiseEngine.Model;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// The 16 bits of each kind of image that has them. Nothing is painted until they are read. The methods take no
/// grids, since whatever their closures capture lives as long as the image.
/// </summary>
internal static class DeepImages
{
    public static DeepPixels ByHeight(
        KeptSamples heights,
        Palette palette,
        LevelScale scale,
        ImageSettings? settings
    ) =>
        new(options =>
        {
            NoiseGrid grid = heights.Get(options);
            return DeepCanvas.Paint(grid, settings, options, (_, run, colours) =>
            {
                ReadOnlySpan<float> samples = run.SamplesOf(grid);
                for (int i = 0; i < colours.Length; i++)
                {
                    colours[i] = palette.DeepColorOf(samples[i], scale, grid.SeaLevel);
                }
            });
        });

    public static DeepPixels BySlope(KeptSamples heights, Palette palette, ImageSettings? settings) =>
        Of(heights, settings, (relief, run, colours) =>
        {
            Span<Vector<double>> degrees = stackalloc Vector<double>[run.Vectors];
            relief.SlopeDegrees(run, degrees);
            for (int i = 0; i < colours.Length; i++)
            {
                colours[i] = palette.DeepAt(degrees.Lanes()[i] / PalettePainters.DegreesPerPlace(palette));
            }
        });

    public static DeepPixels Normals(KeptSamples heights, NormalStyle style, ImageSettings settings) =>
        Of(heights, settings, (relief, run, colours) => NormalMaps.PaintDeep(relief, run, style, colours));

    public static DeepPixels Flow(FlowField.Factory createField, FlowScale scale, ImageSettings settings) =>
        new(options =>
        {
            FlowField field = createField(settings, options);
            return PaintEach(field.Grid, settings, options, (x, y, frame) =>
            {
                (double red, double green) = field.LevelsAt(x, y, frame, scale);
                return DeepRgba.Of(red, green, 0);
            });
        });

    public static DeepPixels Channels(KeptSamples red, KeptSamples green, KeptSamples blue, ImageSettings? settings) =>
        new(options =>
        {
            NoiseGrid main = red.Get(options);
            var reds = new ScaledGrid(main, main, settings);
            var greens = new ScaledGrid(green.Get(options), main, settings);
            var blues = new ScaledGrid(blue.Get(options), main, settings);
            return PaintEach(main, settings, options, (x, y, frame) =>
                DeepRgba.Of(reds.LevelAt(x, y, frame), greens.LevelAt(x, y, frame), blues.LevelAt(x, y, frame))
            );
        });

    public static DeepPixels Faded(DeepPixels colours, KeptSamples alpha, LevelScale scale) =>
        new(options =>
        {
            var opacity = new Opacity(alpha.Get(options), scale);
            return opacity.Apply(colours.Read(options), (pixel, fraction) => pixel.Faded(fraction), options);
        });

    private static DeepPixels Of(KeptSamples heights, ImageSettings? settings, DeepPainter paint) =>
        new(options => DeepCanvas.Paint(heights.Get(options), settings, options, paint));

    private static DeepRgba[] PaintEach(
        NoiseGrid grid,
        ImageSettings? settings,
        SampleOptions options,
        Func<int, int, int, DeepRgba> colourAt
    ) => DeepCanvas.Paint(grid, settings, options, (_, run, colours) =>
        {
            for (int i = 0; i < colours.Length; i++)
            {
                colours[i] = colourAt(run.X + i, run.Y, run.Frame);
            }
        });
}
