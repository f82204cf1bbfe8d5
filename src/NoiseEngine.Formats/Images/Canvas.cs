using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NoiseEngine.Imaging;
using NoiseEngine.Regions;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>An image in the making. Each run is coloured, and then gets any shading, water, rim and voids.</summary>
internal sealed class Canvas
{
    private readonly NoiseGrid _grid;
    private readonly Relief _relief;
    private readonly bool _isShaded;
    private readonly WaterPainter? _water;
    private readonly Painter _paint;
    private readonly Rgba[] _pixels;
    private readonly byte[] _rivers;

    // For a disc or globe, the fraction of each pixel that lies inside the rim.
    private readonly NoiseGrid? _coverage;

    private Canvas(NoiseGrid grid, ImageSettings settings, WaterPainter? water, SampleOptions? options, Painter paint)
    {
        NoiseGrid filled = grid.Filled(options);
        _relief = new Relief(filled, settings, hiddenUpTo: water?.SeaLevel);
        NoiseImage.CheckSize(grid.Region);

        _grid = grid;
        _isShaded = settings.Shade;
        _water = water;
        _paint = paint;
        _coverage = filled.Layers.GetValueOrDefault(Rim.LayerName);
        _pixels = GC.AllocateUninitializedArray<Rgba>(grid.Samples.Length);
        _rivers = water is { HasRivers: true } ? new byte[_pixels.Length] : [];
    }

    public static NoiseImage Paint(
        NoiseGrid grid,
        ImageSettings settings,
        WaterPainter? water,
        SampleOptions? options,
        Painter paint
    )
    {
        var canvas = new Canvas(grid, settings, water, options, paint);
        new Sweep(options).Rows(grid.Height * grid.Depth, GridImages.CostOfPixel * grid.Width, canvas.PaintRow);
        return new NoiseImage(canvas._pixels, grid.Width, grid.Height, grid.Seed, canvas._rivers);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Light(Span<RgbaLanes> colours, ReadOnlySpan<Vector<double>> light)
    {
        for (int i = 0; i < colours.Length; i++)
        {
            colours[i] = colours[i].Lit(light[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CutToRim(ReadOnlySpan<float> coverage, Span<Rgba> pixels)
    {
        // Few pixels lie on the rim itself, so most vectors are wholly inside it or wholly outside.
        ReadOnlySpan<Vector<float>> fractions = MemoryMarshal.Cast<float, Vector<float>>(coverage);
        Span<Vector<uint>> vectors = MemoryMarshal.Cast<Rgba, Vector<uint>>(pixels);
        var withoutAlpha = new Vector<uint>(RgbaLanes.ToLane(new Rgba(255, 255, 255, 0)));
        int count = Vector<float>.Count;
        for (int i = 0; i < vectors.Length; i++)
        {
            if (fractions[i] == Vector<float>.Zero)
            {
                vectors[i] &= withoutAlpha;
            }
            else if (fractions[i] != Vector<float>.One)
            {
                Fade(coverage.Slice(i * count, count), pixels.Slice(i * count, count));
            }
        }

        Fade(coverage[(vectors.Length * count)..], pixels[(vectors.Length * count)..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fade(ReadOnlySpan<float> coverage, Span<Rgba> pixels)
    {
        for (int i = 0; i < pixels.Length; i++)
        {
            pixels[i] = pixels[i] with { A = Rgba.ToByte(pixels[i].A * coverage[i]) };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ClearVoids(ReadOnlySpan<float> samples, float mark, Span<Rgba> pixels)
    {
        for (int i = 0; i < pixels.Length; i++)
        {
            if (samples[i] == mark)
            {
                pixels[i] = pixels[i] with { A = 0 };
            }
        }
    }

    /// <summary>Rows are numbered on from one frame to the next.</summary>
    private void PaintRow(int row)
    {
        (int frame, int y) = int.DivRem(row, _grid.Height);
        var whole = new PixelRun(X: 0, y, frame, _grid.Width);
        for (int x = 0; x < whole.Length; x += PixelRun.MaxLength)
        {
            PaintRun(whole.From(x), firstPixel: (row * whole.Length) + x);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private void PaintRun(PixelRun run, int firstPixel)
    {
        Span<RgbaLanes> colours = stackalloc RgbaLanes[run.Vectors];
        _paint(_relief, run, colours);
        if (_water is not null)
        {
            LayWater(_water, run, firstPixel, colours);
        }
        else if (_isShaded)
        {
            Span<Vector<double>> light = stackalloc Vector<double>[run.Vectors];
            _relief.Brightness(run, light);
            Light(colours, light);
        }

        Span<Rgba> pixels = _pixels.AsSpan(firstPixel, run.Length);
        RgbaLanes.CopyTo(colours, pixels);
        if (_coverage is not null)
        {
            CutToRim((run with { Frame = 0 }).SamplesOf(_coverage), pixels);
        }

        if (_grid.VoidMark is { } mark)
        {
            ClearVoids(run.SamplesOf(_grid), mark, pixels);
        }
    }

    private void LayWater(WaterPainter water, PixelRun run, int firstPixel, Span<RgbaLanes> colours)
    {
        Span<Vector<double>> light = stackalloc Vector<double>[run.Vectors];
        Span<Vector<double>> levelLight = stackalloc Vector<double>[run.Vectors];
        light.Fill(Vector<double>.One);
        levelLight.Fill(Vector<double>.One);
        if (_isShaded)
        {
            _relief.Brightness(run, light);
            _relief.LevelBrightness(run, levelLight);
        }

        Span<ulong> lanes = RgbaLanes.LanesOf(colours);
        for (int i = 0; i < run.Length; i++)
        {
            int x = run.X + i;
            Rgba ground = RgbaLanes.FromLane(lanes[i]);
            Rgba colour = water.Paint(ground, light.Lanes()[i], levelLight.Lanes()[i], x, run.Y, run.Frame);
            lanes[i] = RgbaLanes.ToLane(colour);
            if (_rivers.Length > 0)
            {
                _rivers[firstPixel + i] = (byte)(byte.MaxValue * water.RiverCover(x, run.Y, run.Frame));
            }
        }
    }
}
