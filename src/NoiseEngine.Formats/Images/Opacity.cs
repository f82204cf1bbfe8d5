using NoiseEngine.Imaging;
using NoiseEngine.Model;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>A grid that says how opaque each pixel of an image is. Its voids are clear.</summary>
internal sealed class Opacity(NoiseGrid grid, LevelScale scale)
{
    /// <summary>The values that are clear and opaque. A number has no range, so it is the opacity itself.</summary>
    /// <exception cref="NoiseException">The range makes no sense, or such a number is not from 0 to 1.</exception>
    public static LevelScale ScaleOf(NoiseGrid grid, ValueRange? range, bool normalize)
    {
        LevelScale scale = PictureScale.Of(grid, range, normalize);
        if (scale.Range.Low != scale.Range.High)
        {
            return scale;
        }

        if (range is not null)
        {
            throw ImageErrors.AlphaRangeHasNoWidth(range);
        }

        Limits.Check("Alpha", scale.Range.Low, 0, 1);
        return LevelScale.For(grid, new ValueRange(0, 1), normalize: false);
    }

    /// <summary>A faded copy of all frames. A grid of one slice serves every frame.</summary>
    public TPixel[] Apply<TPixel>(
        ReadOnlyMemory<TPixel> pixels,
        Func<TPixel, double, TPixel> fade,
        SampleOptions? options
    )
    {
        var faded = new TPixel[pixels.Length];
        int width = grid.Width;
        float? voidMark = grid.VoidMark;
        new Sweep(options).Rows(pixels.Length / width, GridImages.CostOfPixel * width, row =>
        {
            (int frame, int y) = int.DivRem(row, grid.Height);
            ReadOnlySpan<float> samples = new PixelRun(X: 0, y, frame, width).SamplesOf(grid);
            ReadOnlySpan<TPixel> source = pixels.Span.Slice(row * width, width);
            for (int x = 0; x < width; x++)
            {
                double fraction = samples[x] == voidMark ? 0 : scale.Fraction(samples[x]);
                faded[(row * width) + x] = fade(source[x], fraction);
            }
        });
        return faded;
    }
}
