using System.Runtime.CompilerServices;
using NoiseEngine.Model;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>The colour and light of each sample of a surface, and of the plane round it, for any camera.</summary>
internal sealed class SurfaceTexture
{
    // Over this fraction of the grid's width or height, the sea turns to the colour that it has outside.
    private const float SeaFade = 0.15f;

    // Hollows are drawn this many times as dark as the sky that they lose, which brings out small forms.
    private const float OcclusionStrength = 1.25f;

    private static readonly Rgba s_floor = Rgba.Parse("#B9C0C8");

    private readonly SceneSurface _surface;
    private readonly NoiseImage _colours;
    private readonly WaterPainter? _water;
    private readonly WaterLayers? _waterLayers;

    public SurfaceTexture(NoiseGrid grid, SceneSurface surface, NoiseImage colours, ViewSettings view, Sweep sweep)
    {
        _surface = surface;
        _colours = colours;
        _water = view.NoWater ? null : WaterPainter.ForView(grid, sweep.Options);
        _waterLayers = view.NoWater ? null : WaterLayers.Of(grid);
        Sun = SceneVector.Towards(view.LightAzimuth, view.LightAltitude);
        Shadows = new CastShadows(surface, Sun, sweep);

        bool isSea = surface.Scale.HasOpenSea;
        byte water = isSea ? byte.MaxValue : byte.MinValue;
        Plane = new SurfaceTexel(
            isSea ? OpenSeaColour() : s_floor,
            ToByte(Sun.Z),
            byte.MaxValue,
            ShadowDepth: 0,
            water
        );
        Texels = GC.AllocateUninitializedArray<SurfaceTexel>(surface.Z.Length);
        sweep.Strips(surface.Height, surface.Width, FillRows, showsProgress: false);
    }

    /// <summary>The direction towards it.</summary>
    public SceneVector Sun { get; }

    public CastShadows Shadows { get; }

    /// <summary>Row after row.</summary>
    public SurfaceTexel[] Texels { get; }

    /// <summary>Out of the shadows.</summary>
    public SurfaceTexel Plane { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte ToByte(float fraction) => (byte)((byte.MaxValue * float.ClampNative(fraction, 0, 1)) + 0.5f);

    private Rgba ColourAt(int x, int y)
    {
        Rgba ground = _colours[x, y, _surface.Frame % _colours.Frames];
        return _water?.Paint(ground, light: 1, levelLight: 1, x, y, _surface.Frame) ?? ground;
    }

    /// <summary>The mean of the sea along the grid's edges, which it then meets with little change.</summary>
    private Rgba OpenSeaColour()
    {
        long red = 0;
        long green = 0;
        long blue = 0;
        int count = 0;
        foreach ((int x, int y) in SceneScale.EdgeSamples(_surface.Width, _surface.Height))
        {
            bool isSea = _surface.Z[(y * _surface.Width) + x] == 0;
            if (isSea)
            {
                Rgba colour = ColourAt(x, y);
                red += colour.R;
                green += colour.G;
                blue += colour.B;
                count++;
            }
        }

        double divisor = Math.Max(count, 1);
        return Rgba.Of(red / divisor, green / divisor, blue / divisor);
    }

    private void FillRows(int first, int end)
    {
        float[] hiddenSky = new float[_surface.Width];
        float[] spare = new float[_surface.Width];
        for (int y = first; y < end; y++)
        {
            HiddenSky.InRow(_surface, y, hiddenSky, spare);
            FillRow(y, hiddenSky);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillRow(int y, ReadOnlySpan<float> hiddenSky)
    {
        int width = _surface.Width;
        var row = new PixelRun(X: 0, y, _surface.Frame, width);
        Span<Rgba> colours = _colours.Frame(_surface.Frame % _colours.Frames).Slice(y * width, width).ToArray();
        _water?.PaintUnlit(row, colours);
        ReadOnlySpan<float> lakes = _waterLayers is null ? [] : row.SamplesOf(_waterLayers.Lake);
        ReadOnlySpan<float> rivers = _waterLayers is null ? [] : row.SamplesOf(_waterLayers.River);
        float seaZ = _surface.Scale.SeaLevel is { } level ? _surface.Scale.ZOf(level) : -1;
        for (int x = 0; x < width; x++)
        {
            int index = (y * width) + x;
            Rgba colour = colours[x];
            float water = lakes.IsEmpty ? 0 : float.MaxNative(lakes[x], rivers[x]);
            float sky = 1 - (OcclusionStrength * hiddenSky[x]);
            if (_surface.Z[index] <= seaZ)
            {
                water = 1;
                float openness = OpennessAt(x, y);
                colour = openness > 0 ? colour.Towards(Plane.Colour, openness) : colour;
                sky += (1 - sky) * openness;
            }

            Texels[index] = new SurfaceTexel(
                colour,
                ToByte(CosineAt(x, y)),
                ToByte(sky),
                Shadows.Depths[index],
                ToByte(water)
            );
        }

        if (_surface.HasHoles)
        {
            PaintHoles(y);
        }
    }

    /// <summary>A void is the floor even in the sea, as nothing says that there is water.</summary>
    private void PaintHoles(int y)
    {
        Span<SurfaceTexel> texels = Texels.AsSpan(y * _surface.Width, _surface.Width);
        for (int x = 0; x < texels.Length; x++)
        {
            if (_surface.IsOutsideRim(x, y))
            {
                texels[x] = Plane with { ShadowDepth = texels[x].ShadowDepth };
            }
            else if (_surface.IsVoid(x, y))
            {
                texels[x] = texels[x] with { Colour = s_floor, Water = 0 };
            }
        }
    }

    /// <summary>How far the sea has turned into the open one: from 0 inside to 1 at the grid's edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float OpennessAt(int x, int y)
    {
        if (!_surface.Scale.HasOpenSea)
        {
            return 0;
        }

        float across = Math.Min(x, _surface.Width - 1 - x) / (SeaFade * _surface.Width);
        float down = Math.Min(y, _surface.Height - 1 - y) / (SeaFade * _surface.Height);
        return 1 - (Eased(across) * Eased(down));

        static float Eased(float fraction) => fraction >= 1 ? 1 : fraction * fraction * (3 - (2 * fraction));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float CosineAt(int x, int y)
    {
        int width = _surface.Width;
        int left = Math.Max(x - 1, 0);
        int right = Math.Min(x + 1, width - 1);
        int above = Math.Max(y - 1, 0);
        int below = Math.Min(y + 1, _surface.Height - 1);
        float[] z = _surface.Z;
        float across = (z[(y * width) + right] - z[(y * width) + left]) / ((right - left) * _surface.Scale.CellWidth);
        float down = (z[(below * width) + x] - z[(above * width) + x]) / ((below - above) * _surface.Scale.CellHeight);
        var normal = new SceneVector(-across, -down, 1);
        return normal.Dot(Sun) / MathF.Sqrt(normal.Dot(normal));
    }
}
