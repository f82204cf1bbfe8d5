using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using NoiseEngine.Imaging;
using NoiseEngine.Model;

namespace NoiseEngine;

/// <summary>Colours at places along a range, blended linearly between them.</summary>
public sealed class Palette
{
    internal const int MaxStops = 4096;

    private static readonly Palette s_terrain = Named("Terrain");

    // In rising order of place. Those at one place keep the order in which they were given.
    private readonly ColorStop[] _stops;

    /// <summary>Colours spread evenly over the range.</summary>
    /// <exception cref="NoiseException">There are fewer than two.</exception>
    public Palette(params IReadOnlyList<Rgba> colors)
        : this(ColorStop.SpreadEvenly(colors), isAbsolute: false) { }

    /// <summary>Colours at values of the grid itself. Two at one value make a sharp edge.</summary>
    /// <exception cref="NoiseException">There are fewer than two, or a value is not finite.</exception>
    public Palette(IEnumerable<KeyValuePair<double, Rgba>> stops)
        : this(stops.Select(stop => new ColorStop(stop.Key, stop.Value)), isAbsolute: true) { }

    private Palette(IEnumerable<ColorStop> stops, bool isAbsolute)
    {
        _stops = [.. stops.OrderBy(stop => stop.Place)];
        IsAbsolute = isAbsolute;
        if (_stops.Length is < 2 or > MaxStops)
        {
            throw ImageErrors.InvalidStops();
        }

        // A NaN or an infinity is sorted to one of the ends, so this finds those too.
        double extent = _stops[^1].Place - _stops[0].Place;
        if (!double.IsFinite(extent) || extent == 0)
        {
            throw ImageErrors.InvalidStops();
        }
    }

    /// <summary>What <see cref="Named"/> takes.</summary>
    public static IReadOnlyList<string> Names => [.. NamedPalettes.Names];

    /// <summary>Whether its places are values, and not fractions of a range.</summary>
    internal bool IsAbsolute { get; }

    /// <summary>Whether it has the colours of land, beside which water belongs.</summary>
    internal bool IsLandscape => Scene is PaletteScene.SeaAndLand or PaletteScene.Land;

    /// <summary>Whether its lower half is the sea, and its upper half land.</summary>
    internal bool HasSea => Scene == PaletteScene.SeaAndLand;

    /// <summary>The palette for ground that is known to have no sea. Terrain gives way to Land.</summary>
    internal Palette WithoutSea => HasSea ? Named("Land") : this;

    /// <summary>For many places at once. Threads that ask together may each make one, and all are alike.</summary>
    internal PaletteTable Table => field ??= new PaletteTable(_stops);

    private PaletteScene Scene { get; init; }

    /// <summary>A palette by its name, in any letter case.</summary>
    /// <exception cref="NoiseException">There is no such palette.</exception>
    public static Palette Named(string name)
    {
        ColorStop[]? stops = NamedPalettes.Find(name);
        if (stops is null)
        {
            throw Errors.Undefined(nameof(Palette), Errors.Shorten(name), [.. Names, "or two or more colours"]);
        }

        return new Palette(stops, isAbsolute: false) { Scene = NamedPalettes.SceneOf(stops) };
    }

    /// <summary>
    /// A palette round a hue that the seed picks, as for avatars. Each of the three runs through its range as the
    /// values rise.
    /// </summary>
    /// <param name="seed">Picks the hue.</param>
    /// <param name="hue">Degrees to add to it; -40 to 40 by default.</param>
    /// <param name="saturation">Within 0 to 1; 0.55 to 0.9 by default.</param>
    /// <param name="lightness">Within 0 to 1; 0.15 to 0.85 by default.</param>
    /// <exception cref="NoiseException">A range is past its bounds.</exception>
    public static Palette Hsl(
        NoiseSeed seed,
        ValueRange? hue = null,
        ValueRange? saturation = null,
        ValueRange? lightness = null
    )
    {
        hue ??= new ValueRange(-40, 40);
        saturation ??= new ValueRange(0.55, 0.9);
        lightness ??= new ValueRange(0.15, 0.85);
        return new Palette(HslRamp.Colors(seed, hue, saturation, lightness));
    }

    /// <summary>The colour of a sample. A palette of land or sea has its shore at any sea level.</summary>
    internal Rgba ColorOf(double sample, LevelScale scale, double? seaLevel) => MixOf(sample, scale, seaLevel).Color;

    /// <summary>As <see cref="ColorOf"/>, in 16 bits.</summary>
    internal DeepRgba DeepColorOf(double sample, LevelScale scale, double? seaLevel) =>
        MixOf(sample, scale, seaLevel).DeepColor;

    /// <summary>As <see cref="ColorOf"/>, for each lane. The samples are overwritten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void ColorsOf(Span<Vector<double>> samples, LevelScale scale, double? seaLevel, Span<RgbaLanes> colors)
    {
        if (seaLevel is { } sea && Scene == PaletteScene.Land)
        {
            LandColorsOf(samples, scale, sea, colors);
            return;
        }

        if (seaLevel is { } level && Scene != PaletteScene.Values)
        {
            ToPlacesByShore(samples.Lanes(), scale, level);
        }
        else if (!IsAbsolute)
        {
            scale.ToFractions(samples);
        }

        Table.At(samples, colors);
    }

    /// <summary>The colour at a place. Beyond the first or last stop, it is that stop's.</summary>
    internal Rgba At(double place) => MixAt(place).Color;

    /// <summary>As <see cref="At"/>, in 16 bits.</summary>
    internal DeepRgba DeepAt(double place) => MixAt(place).DeepColor;

    private Mix MixOf(double sample, LevelScale scale, double? seaLevel)
    {
        if (IsAbsolute)
        {
            return MixAt(sample);
        }

        if (seaLevel is not { } sea)
        {
            return MixAt(scale.Fraction(sample));
        }

        Palette colors = Scene == PaletteScene.Land && sample <= sea ? s_terrain : this;
        return colors.MixAt(colors.PlaceByShore(sample, scale, sea));
    }

    private Mix MixAt(double place)
    {
        // A binary search for the two stops round the place.
        int low = 0;
        int high = _stops.Length - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if (_stops[middle].Place <= place)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        ColorStop below = _stops[low];
        ColorStop above = _stops[high];
        if (place >= above.Place)
        {
            return new Mix(below.Color, above.Color, Fraction: 1);
        }

        if (place <= below.Place)
        {
            return new Mix(below.Color, above.Color, Fraction: 0);
        }

        double fraction = (place - below.Place) / (above.Place - below.Place);
        return new Mix(below.Color, above.Color, fraction);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PlaceByShore(double sample, LevelScale scale, double seaLevel) =>
        Scene switch
        {
            PaletteScene.Values => scale.Fraction(sample),
            PaletteScene.SeaAndLand => Shore.PlaceOf(sample, scale, seaLevel),
            PaletteScene.Land => Shore.FractionOfRise(sample, scale, seaLevel),
            PaletteScene.Sea => 1 - Shore.FractionOfDepth(sample, scale, seaLevel),
            _ => throw new UnreachableException(),
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToPlacesByShore(Span<double> samples, LevelScale scale, double seaLevel)
    {
        foreach (ref double sample in samples)
        {
            sample = PlaceByShore(sample, scale, seaLevel);
        }
    }

    /// <summary>Land has no colours for the sea, and takes those of Terrain there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LandColorsOf(Span<Vector<double>> samples, LevelScale scale, double seaLevel, Span<RgbaLanes> colors)
    {
        Span<Vector<double>> places = stackalloc Vector<double>[samples.Length];
        samples.CopyTo(places);
        ToPlacesByShore(places.Lanes(), scale, seaLevel);
        Table.At(places, colors);

        Span<RgbaLanes> ofTerrain = stackalloc RgbaLanes[samples.Length];
        samples.CopyTo(places);
        s_terrain.ColorsOf(places, scale, seaLevel, ofTerrain);
        Span<ulong> lanes = RgbaLanes.LanesOf(colors);
        for (int i = 0; i < lanes.Length; i++)
        {
            if (samples.Lanes()[i] <= seaLevel)
            {
                lanes[i] = RgbaLanes.LanesOf(ofTerrain)[i];
            }
        }
    }

    /// <summary>A colour between two stops, before it is rounded.</summary>
    private readonly record struct Mix(Rgba From, Rgba To, double Fraction)
    {
        public Rgba Color => From.Towards(To, Fraction);

        public DeepRgba DeepColor => DeepRgba.Between(From, To, Fraction);
    }
}
