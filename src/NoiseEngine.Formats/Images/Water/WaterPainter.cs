using System.Runtime.CompilerServices;
using NoiseEngine.Imaging;
using NoiseEngine.Model;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// Lays a grid's water over the lit ground. Water is level, so it has no relief of its own. It darkens with depth, and
/// the bed shows faintly through the shallows.
/// </summary>
internal sealed class WaterPainter
{
    // A lake has its darkest colour at this fraction of the range of the heights.
    private const double DeepLake = 0.1;

    // A river that covers this fraction of a pixel fills two thirds of it in the picture.
    private const double ThinRiver = 1.0 / 3;

    private const int SeaSteps = 2048;

    private static readonly Palette s_sea = Ramp(
        (0, "#74CAD6D2"),
        (0.025, "#52B2CDEB"),
        (0.08, "#3A96C0FA"),
        (0.2, "#2A79AE"),
        (0.55, "#1D5A93"),
        (1, "#153F72")
    );

    // The same in so many steps that none shows.
    private static readonly Lazy<Rgba[]> s_seaByDepth = new(() =>
        [.. Enumerable.Range(0, SeaSteps + 1).Select(step => s_sea.At((double)step / SeaSteps))]
    );

    // Rivers are lighter than forest and rock, and near the colour of the shallows that they run into.
    private static readonly Rgba s_river = Rgba.Parse("#58AFDA");
    private static readonly Palette s_lake = Ramp((0, "#58AFDA"), (0.08, "#439ACB"), (0.35, "#2F7FB6"), (1, "#1F5C96"));

    private readonly NoiseGrid _grid;
    private readonly WaterLayers? _layers;
    private readonly Shorelines _shorelines;
    private readonly LevelScale _scale;

    // Whether the ground's own colours stand for the sea, which then only takes the relief out of them.
    private readonly bool _keepsColours;

    private WaterPainter(NoiseGrid grid, WaterLayers? layers, LevelScale scale, bool keepsColours)
    {
        _grid = grid;
        _layers = layers;
        _shorelines = new Shorelines(grid, layers);
        _scale = scale;
        _keepsColours = keepsColours;
    }

    public double? SeaLevel => _grid.SeaLevel;

    /// <summary>Under the sea, the ground of a landscape has the colour of this height, that of the beach.</summary>
    public double LowestLand => SeaLevel is { } level ? Math.BitIncrement(level) : double.NegativeInfinity;

    public bool HasRivers => _layers is not null;

    /// <summary>Null if the picture shows no water.</summary>
    /// <param name="grid">The heights, sea level and layers.</param>
    /// <param name="settings">Those of the picture.</param>
    /// <param name="isLandscape">Whether its colours are the built-in ones of land and sea.</param>
    /// <param name="options">Cancellation, and where a warning goes.</param>
    public static WaterPainter? For(NoiseGrid grid, ImageSettings? settings, bool isLandscape, SampleOptions? options)
    {
        settings ??= new ImageSettings();
        var layers = WaterLayers.Of(grid);
        bool showsLayers = layers is not null && (settings.Shade || isLandscape);
        bool showsSea = grid.SeaLevel is not null && settings.Shade;
        if (!showsLayers && !showsSea)
        {
            WarnIfTurnedOff(settings, options);
            return null;
        }

        if (settings.NoWater || settings.IsForView)
        {
            return null;
        }

        // A range in the settings spreads the picture's colours, of which only a landscape's include those of water.
        LevelScale scale = ScaledGrid.ScaleOf(grid, isLandscape ? settings : null);
        bool keepsColours = layers is null && !isLandscape;
        return new WaterPainter(grid.Filled(options), layers, scale, keepsColours);
    }

    /// <summary>For a view in perspective, where water keeps its colours on any ground. Null if none shows.</summary>
    public static WaterPainter? ForView(NoiseGrid grid, SampleOptions options)
    {
        var layers = WaterLayers.Of(grid);
        if (layers is null && grid.SeaLevel is null)
        {
            return null;
        }

        return new WaterPainter(
            grid.Filled(options),
            layers,
            ScaledGrid.ScaleOf(grid, settings: null),
            keepsColours: false
        );
    }

    /// <summary>For a picture that has no water to leave out.</summary>
    public static void WarnIfTurnedOff(ImageSettings? settings, SampleOptions? options)
    {
        if (settings is { NoWater: true })
        {
            options?.Warn?.Invoke("NoWater has no effect, as no water would be drawn in this picture.");
        }
    }

    /// <summary>A pixel with its water.</summary>
    /// <param name="ground">The colour of the ground, before any shading.</param>
    /// <param name="light">What shading multiplies that by.</param>
    /// <param name="levelLight">What it would on level ground.</param>
    /// <param name="x">The column.</param>
    /// <param name="y">The row.</param>
    /// <param name="frame">The slice.</param>
    public Rgba Paint(Rgba ground, double light, double levelLight, int x, int y, int frame)
    {
        StandingWater sea = _shorelines.SeaAt(x, y, frame);
        if (_keepsColours)
        {
            return ground.Lit(Doubles.Lerp(light, levelLight, sea.Cover));
        }

        StandingWater lake = _shorelines.LakeAt(x, y, frame);
        bool isJustOffShore = Math.Max(sea.Cover, lake.Cover) is >= 0.5 and < 1;
        double river = isJustOffShore ? RiverCoverAtMouth(x, y, frame) : RiverCover(x, y, frame);
        Rgba colour = Covered(ground.Lit(light), s_river, river, levelLight);
        if (lake.Cover > 0)
        {
            double deepest = DeepLake * (_scale.Range.High - _scale.Range.Low);
            double depth = deepest > 0 ? lake.Depth / deepest : 0;
            colour = Covered(colour, s_lake.At(depth), lake.Cover, levelLight);
        }

        if (sea.Cover > 0)
        {
            double seaLevel = SeaLevel!.Value;
            double depth = Shore.FractionOfDepth(seaLevel - sea.Depth, _scale, seaLevel);
            colour = Covered(colour, s_sea.At(depth), sea.Cover, levelLight);
        }

        return colour;
    }

    /// <summary>Lays the water over a whole row of colours, without light.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PaintUnlit(PixelRun row, Span<Rgba> colours)
    {
        // Most samples lie well within dry land or the open sea, which the rows round them show quickly.
        var surroundings = new Surroundings(_grid, _layers, row);
        ReadOnlySpan<float> heights = row.SamplesOf(_grid);
        Rgba[] seaByDepth = s_seaByDepth.Value;
        for (int x = 0; x < colours.Length; x++)
        {
            if (surroundings.IsAllSea(x))
            {
                double depth = Shore.FractionOfDepth(heights[x], _scale, SeaLevel!.Value);
                Rgba water = seaByDepth[(int)((depth * (seaByDepth.Length - 1)) + 0.5)];
                bool hidesBed = water.A == byte.MaxValue;
                colours[x] = hidesBed ? water : Covered(colours[x], water, cover: 1, light: 1);
            }
            else if (!surroundings.IsAllDry(x))
            {
                colours[x] = Paint(colours[x], light: 1, levelLight: 1, x, row.Y, row.Frame);
            }
        }
    }

    /// <summary>The fraction of a pixel that is drawn as river. A thin one is drawn wider, as on any map.</summary>
    public double RiverCover(int x, int y, int frame) => _layers is null ? 0 : Widened(Rivers(_layers, frame)[x, y]);

    private static Heights Rivers(WaterLayers layers, int frame) =>
        Heights.Of(layers.River, frame % layers.River.Depth);

    private static double Widened(float fraction)
    {
        double cover = Math.Clamp(fraction, 0, 1);
        return cover * (1 + ThinRiver) / (cover + ThinRiver);
    }

    /// <summary>The opacity of the water's colour says how well it hides the bed.</summary>
    private static Rgba Covered(Rgba under, Rgba water, double cover, double light)
    {
        Rgba surface = water.Lit(light) with { A = byte.MaxValue };
        return under.Towards(surface, cover * water.A / byte.MaxValue);
    }

    /// <summary>Colours by depth, from 0 at the shore to 1.</summary>
    private static Palette Ramp(params (double Depth, string Colour)[] stops) =>
        new(stops.Select(stop => KeyValuePair.Create(stop.Depth, Rgba.Parse(stop.Colour))));

    /// <summary>A river's layer ends at the last sample of land, which would leave a bar across its mouth.</summary>
    private double RiverCoverAtMouth(int x, int y, int frame)
    {
        if (_layers is null)
        {
            return 0;
        }

        Heights rivers = Rivers(_layers, frame);
        float most = rivers[x, y];
        foreach ((int columns, int rows) in Shorelines.Sides)
        {
            most = Math.Max(most, rivers.Near(x, y, columns, rows));
        }

        return Widened(most);
    }
}
