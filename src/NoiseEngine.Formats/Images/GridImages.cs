using NoiseEngine.Formats.Images;
using NoiseEngine.Imaging;
using NoiseEngine.Model;

namespace NoiseEngine.Formats;

/// <summary>
/// Turns grids into images, with a frame for each slice. A disc or globe keeps its rim as opacity, and voids are
/// transparent. A grid's water is drawn in shaded pictures and in landscapes, but never in an image of data. Every
/// method throws <see cref="NoiseException"/> for bad arguments.
/// </summary>
public static class GridImages
{
    /// <summary>Roughly how many samples of noise a pixel costs, by which rows are shared among threads.</summary>
    internal const long CostOfPixel = 4;

    private const int MaxLayers = 64;

    /// <summary>
    /// Colours each sample by a palette, which is grey by default. Terrain, Land and Ocean have their shore at the
    /// grid's sea level. On a grid that has lakes and rivers but no sea, Terrain has the colours of Land.
    /// </summary>
    public static NoiseImage ToImage(
        this NoiseGrid grid,
        Palette? palette = null,
        ImageSettings? settings = null,
        SampleOptions? options = null
    )
    {
        Palette given = palette ?? Palette.Named("Gray");
        Palette colours = WaterLayers.IsInland(grid) ? given.WithoutSea : given;
        LevelScale scale = ScaledGrid.ScaleOf(grid, settings);
        var water = WaterPainter.For(grid, settings, colours.IsLandscape, options);
        double lowest = colours.IsLandscape && water is not null ? water.LowestLand : double.NegativeInfinity;
        Painter paint = PalettePainters.ByHeight(grid, colours, scale, lowest);
        NoiseImage image = Paint(grid, settings, water, options, paint);
        return water is null
            ? image.WithDeep(DeepImages.ByHeight(KeptSamples.Of(grid), colours, scale, settings))
            : image;
    }

    /// <summary>Colours each sample by its slope, from 0 to 90 degrees.</summary>
    public static NoiseImage ToSlopeMap(
        this NoiseGrid grid,
        Palette? palette = null,
        ImageSettings? settings = null,
        SampleOptions? options = null
    )
    {
        palette ??= Palette.Named("Gray");
        NoiseImage image = PaintData(grid, settings, options, PalettePainters.BySlope(palette));
        return image.WithDeep(DeepImages.BySlope(KeptSamples.Of(grid), palette, settings));
    }

    /// <summary>A tangent-space normal map, in which level ground is 128, 128, 255.</summary>
    public static NoiseImage ToNormalMap(
        this NoiseGrid grid,
        NormalStyle style = default,
        ImageSettings? settings = null,
        SampleOptions? options = null
    )
    {
        settings = Unshaded(settings);
        NoiseImage image = PaintData(grid, settings, options, NormalMaps.PainterFor(style));
        return image.WithDeep(DeepImages.Normals(KeptSamples.Of(grid), style, settings));
    }

    /// <summary>
    /// The curl of the heights, which runs along their contours and clockwise round peaks. Red is the flow to the
    /// right and green the flow up or down, and no flow is 128, 128, 0. An exaggerated slope of 1 fills a channel.
    /// By default the exaggeration is fitted to the fastest flow, and logged.
    /// </summary>
    public static NoiseImage ToFlowMap(
        this NoiseGrid grid,
        NormalStyle style = default,
        ImageSettings? settings = null,
        SampleOptions? options = null
    )
    {
        var source = KeptSamples.Of(grid);
        return PaintFlow(grid.Region, style, settings, options, (given, work) =>
            FlowField.Of(source.Get(work), given, work)
        );
    }

    /// <summary>Three grids of one size as red, green and blue, each scaled by its own range.</summary>
    public static NoiseImage ToRgbImage(
        this NoiseGrid red,
        NoiseGrid green,
        NoiseGrid blue,
        ImageSettings? settings = null,
        SampleOptions? options = null
    )
    {
        var reds = new ScaledGrid(red, main: red, settings);
        var greens = new ScaledGrid(green, main: red, settings);
        var blues = new ScaledGrid(blue, main: red, settings);
        DeepPixels deep = DeepImages.Channels(
            KeptSamples.Of(red),
            KeptSamples.Of(green),
            KeptSamples.Of(blue),
            settings
        );
        return PaintData(red, settings, options, new ChannelPainter(reds, greens, blues).Paint).WithDeep(deep);
    }

    /// <summary>
    /// Biomes from two more grids of the same size, each scaled by its own range. The sea lies below the grid's sea
    /// level or, without one, below the middle of the heights' range.
    /// </summary>
    public static NoiseImage ToBiomeMap(
        this NoiseGrid grid,
        NoiseGrid temperature,
        NoiseGrid moisture,
        ImageSettings? settings = null,
        SampleOptions? options = null
    )
    {
        // The range in the settings is one of heights.
        LevelScale heights = ScaledGrid.ScaleOf(grid, settings);
        var temperatures = new ScaledGrid(temperature, main: grid, settings: null);
        var moistures = new ScaledGrid(moisture, main: grid, settings: null);
        var water = WaterPainter.For(grid, settings, isLandscape: true, options);
        double lowest = water?.LowestLand ?? double.NegativeInfinity;
        bool isInland = WaterLayers.IsInland(grid);
        return Paint(grid, settings, water, options, ByPixel(ColourAt));

        Rgba ColourAt(int x, int y, int frame)
        {
            double place = Shore.PlaceOf(Math.Max(grid[x, y, frame], lowest), heights, grid.SeaLevel);
            double height = isInland ? Shore.PlaceOnLand(place) : place;
            double warmth = temperatures.FractionAt(x, y, frame);
            double wetness = moistures.FractionAt(x, y, frame);
            return Biomes.At(height, warmth, wetness);
        }
    }

    /// <summary>Paints layers one over another. The first covers everything.</summary>
    public static NoiseImage ToTexture(
        this NoiseGrid grid,
        IReadOnlyList<PaintLayer> layers,
        ImageSettings? settings = null,
        SampleOptions? options = null
    )
    {
        LayerCover[] covers = LayerCover.AllOf(grid, layers, MaxLayers, options);
        if (layers.Any(layer => layer.Texture is { Frames: > 1 }))
        {
            options?.Warn?.Invoke("A layer's Texture has several frames, and only the first is used. Give a still.");
        }

        if (grid.Region.Surface is not null && layers.Any(layer => layer.Texture is not null))
        {
            const string Advice = "It repeats pixel by pixel, so it is stretched with the map and may have seams.";
            grid.Ground.WarnIfCurved(options ?? SampleOptions.Default, "A layer's Texture", Advice);
        }

        var water = WaterPainter.For(grid, settings, isLandscape: false, options);
        return Paint(grid, settings, water, options, new LayerPainters(grid, layers, covers).Texture);
    }

    /// <summary>
    /// How much of each of up to four such layers shows, in red, green, blue and opacity. They sum to 255.
    /// </summary>
    public static NoiseImage ToSplatMap(
        this NoiseGrid grid,
        IReadOnlyList<PaintLayer> layers,
        ImageSettings? settings = null,
        SampleOptions? options = null
    )
    {
        LayerCover[] covers = LayerCover.AllOf(grid, layers, LayerPainters.SplatChannels, options);
        return PaintData(grid, Unshaded(settings), options, new LayerPainters(grid, layers, covers).Splat);
    }

    /// <summary>Checks the arguments before the field is made, which may take long.</summary>
    internal static NoiseImage PaintFlow(
        GridRegion region,
        NormalStyle style,
        ImageSettings? settings,
        SampleOptions? options,
        FlowField.Factory createField
    )
    {
        settings = Unshaded(settings);
        options ??= SampleOptions.Default;
        Limits.CheckDefined("Style", style);
        Relief.Check(settings);
        NoiseImage.CheckSize(region);
        FlowField field = createField(settings, options);
        FlowScale scale = field.ScaleFor(style, settings.Exaggeration, options);
        NoiseImage image = PaintData(field.Grid, settings, options, ByPixel(ColourAt));
        return image.WithDeep(DeepImages.Flow(createField, scale, settings));

        Rgba ColourAt(int x, int y, int frame)
        {
            (double red, double green) = field.LevelsAt(x, y, frame, scale);
            return Rgba.Of(red, green, 0);
        }
    }

    private static Painter ByPixel(PixelPainter paint) => (_, run, colours) => run.PaintEach(paint, colours);

    /// <summary>For an image whose channels are data, which light would falsify.</summary>
    private static ImageSettings Unshaded(ImageSettings? settings)
    {
        settings ??= new ImageSettings();
        return settings with { Shade = false };
    }

    /// <summary>For an image whose colours stand for numbers, which water would hide.</summary>
    private static NoiseImage PaintData(NoiseGrid grid, ImageSettings? settings, SampleOptions? options, Painter paint)
    {
        WaterPainter.WarnIfTurnedOff(settings, options);
        return Paint(grid, settings, water: null, options, paint);
    }

    private static NoiseImage Paint(
        NoiseGrid grid,
        ImageSettings? settings,
        WaterPainter? water,
        SampleOptions? options,
        Painter paint
    ) =>
        MemoryGuard.Run($"Painting the {grid}", () =>
            Canvas.Paint(grid, settings ?? new ImageSettings(), water, options, paint)
        );
}
