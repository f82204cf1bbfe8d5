using System.Numerics;
using NoiseEngine.Imaging;
using NoiseEngine.Regions;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>As <see cref="Canvas"/>, in 16 bits and without water.</summary>
internal sealed class DeepCanvas
{
    private readonly NoiseGrid _grid;
    private readonly Relief _relief;
    private readonly bool _isShaded;
    private readonly DeepPainter _paint;
    private readonly NoiseGrid? _coverage;
    private readonly DeepRgba[] _pixels;

    private DeepCanvas(NoiseGrid grid, ImageSettings settings, SampleOptions options, DeepPainter paint)
    {
        NoiseGrid filled = grid.Filled(options);
        _grid = grid;
        _relief = new Relief(filled, settings);
        _isShaded = settings.Shade;
        _paint = paint;
        _coverage = filled.Layers.GetValueOrDefault(Rim.LayerName);
        _pixels = GC.AllocateUninitializedArray<DeepRgba>(grid.Samples.Length);
    }

    public static DeepRgba[] Paint(NoiseGrid grid, ImageSettings? settings, SampleOptions options, DeepPainter paint)
    {
        var canvas = new DeepCanvas(grid, settings ?? new ImageSettings(), options, paint);
        new Sweep(options).Rows(grid.Height * grid.Depth, GridImages.CostOfPixel * grid.Width, canvas.PaintRow);
        return canvas._pixels;
    }

    private void PaintRow(int row)
    {
        (int frame, int y) = int.DivRem(row, _grid.Height);
        var whole = new PixelRun(X: 0, y, frame, _grid.Width);
        for (int x = 0; x < whole.Length; x += PixelRun.MaxLength)
        {
            PixelRun run = whole.From(x);
            Span<DeepRgba> pixels = _pixels.AsSpan((row * whole.Length) + x, run.Length);
            _paint(_relief, run, pixels);
            if (_isShaded)
            {
                Light(run, pixels);
            }

            ClearRimAndVoids(run, pixels);
        }
    }

    private void Light(PixelRun run, Span<DeepRgba> pixels)
    {
        Span<Vector<double>> light = stackalloc Vector<double>[run.Vectors];
        _relief.Brightness(run, light);
        for (int i = 0; i < pixels.Length; i++)
        {
            pixels[i] = pixels[i].Lit(light.Lanes()[i]);
        }
    }

    private void ClearRimAndVoids(PixelRun run, Span<DeepRgba> pixels)
    {
        if (_coverage is not null)
        {
            ReadOnlySpan<float> coverage = (run with { Frame = 0 }).SamplesOf(_coverage);
            for (int i = 0; i < pixels.Length; i++)
            {
                pixels[i] = pixels[i].Faded(coverage[i]);
            }
        }

        if (_grid.VoidMark is { } mark)
        {
            ReadOnlySpan<float> samples = run.SamplesOf(_grid);
            for (int i = 0; i < pixels.Length; i++)
            {
                pixels[i] = samples[i] == mark ? pixels[i] with { A = 0 } : pixels[i];
            }
        }
    }
}
