using System.Numerics;
using System.Runtime.CompilerServices;

namespace NoiseEngine.Regions;

/// <summary>The edge of a disc or globe: the largest circle that fits in the middle of a grid.</summary>
internal sealed class Rim(int width, int height)
{
    /// <summary>The layer that holds the fraction of each pixel that lies inside.</summary>
    public const string LayerName = "Coverage";

    // A pixel on the rim is cut into this many strips, whose lengths inside the circle are added up.
    private const int Strips = 64;

    // Just over half the diagonal of a pixel. The rim cannot touch a pixel whose centre is farther from it.
    private const double HalfDiagonal = 0.71;

    /// <summary>Sets what lies wholly outside the rim to one value, and returns the new extremes.</summary>
    /// <param name="samples">One slice or several.</param>
    /// <param name="coverage">For one slice, as <see cref="CoverageOf"/> gives it.</param>
    /// <param name="outside">The value; if null, the lowest sample inside.</param>
    public static Extremes Cut(Span<float> samples, ReadOnlySpan<float> coverage, float? outside)
    {
        Extremes inside = Extremes.None;
        for (int start = 0; start < samples.Length; start += coverage.Length)
        {
            inside = inside.With(ExtremesInside(samples.Slice(start, coverage.Length), coverage));
        }

        // A tile in a corner may have no pixel inside.
        float background = outside ?? (float.IsFinite(inside.Minimum) ? inside.Minimum : 0);
        for (int start = 0; start < samples.Length; start += coverage.Length)
        {
            FillOutside(samples.Slice(start, coverage.Length), coverage, background);
        }

        return coverage.Contains(0) ? inside.With(background) : inside;
    }

    /// <summary>The fraction that lies inside, for each pixel of one slice of a window.</summary>
    public float[] CoverageOf(GridWindow window)
    {
        float[] coverage = SampleMemory.Allocate(window.Width * window.Height);
        for (int y = 0; y < window.Height; y++)
        {
            CoverRow(window.X, window.Y + y, coverage.AsSpan(y * window.Width, window.Width));
        }

        return coverage;
    }

    /// <summary>How many pixels inside the rim a place of the whole grid lies. It is negative outside.</summary>
    public double DepthAt(double x, double y)
    {
        double across = x - ((width - 1) / 2.0);
        double down = y - ((height - 1) / 2.0);
        return (Math.Min(width, height) / 2.0) - Math.Sqrt((across * across) + (down * down));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Extremes ExtremesInside(ReadOnlySpan<float> slice, ReadOnlySpan<float> coverage)
    {
        var noLows = new Vector<float>(Extremes.None.Minimum);
        var noHighs = new Vector<float>(Extremes.None.Maximum);
        Vector<float> lows = noLows;
        Vector<float> highs = noHighs;
        int pixel = 0;
        for (; pixel <= slice.Length - Vector<float>.Count; pixel += Vector<float>.Count)
        {
            var samples = new Vector<float>(slice[pixel..]);
            Vector<int> isInside = Vector.GreaterThan(new Vector<float>(coverage[pixel..]), Vector<float>.Zero);
            lows = Vector.Min(lows, Vector.ConditionalSelect(isInside, samples, noLows));
            highs = Vector.Max(highs, Vector.ConditionalSelect(isInside, samples, noHighs));
        }

        Extremes inside = Extremes.None;
        for (int lane = 0; lane < Vector<float>.Count; lane++)
        {
            inside = inside.With(new Extremes(lows[lane], highs[lane]));
        }

        for (; pixel < slice.Length; pixel++)
        {
            if (coverage[pixel] > 0)
            {
                inside = inside.With(slice[pixel]);
            }
        }

        return inside;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FillOutside(Span<float> slice, ReadOnlySpan<float> coverage, float background)
    {
        var backgrounds = new Vector<float>(background);
        int pixel = 0;
        for (; pixel <= slice.Length - Vector<float>.Count; pixel += Vector<float>.Count)
        {
            Vector<int> isOutside = Vector.Equals(new Vector<float>(coverage[pixel..]), Vector<float>.Zero);
            Vector.ConditionalSelect(isOutside, backgrounds, new Vector<float>(slice[pixel..])).CopyTo(slice[pixel..]);
        }

        for (; pixel < slice.Length; pixel++)
        {
            if (coverage[pixel] == 0)
            {
                slice[pixel] = background;
            }
        }
    }

    /// <summary>Only the pixels within one pixel of the rim are measured. The others lie wholly on one side.</summary>
    private void CoverRow(int firstColumn, int y, Span<float> row)
    {
        double radius = Math.Min(width, height) / 2.0;
        (int nearStart, int nearEnd) = ColumnsWithin(radius + 1, y, firstColumn, row.Length);
        (int deepStart, int deepEnd) = ColumnsWithin(radius - 1, y, firstColumn, row.Length);
        row[..deepStart].Clear();
        row[deepStart..deepEnd].Fill(1);
        row[deepEnd..].Clear();
        for (int x = nearStart; x < deepStart; x++)
        {
            row[x] = Coverage(firstColumn + x, y);
        }

        for (int x = deepEnd; x < nearEnd; x++)
        {
            // The rim is symmetric, so a pixel whose mirror image is done need not be measured.
            long mirrored = width - 1L - (2L * firstColumn) - x;
            row[x] = mirrored >= 0 && mirrored < x ? row[(int)mirrored] : Coverage(firstColumn + x, y);
        }
    }

    /// <summary>The part of a window's row that lies within a distance of the middle. It may be empty.</summary>
    private (int Start, int End) ColumnsWithin(double distance, int y, int firstColumn, int columns)
    {
        double down = Math.Abs(y - ((height - 1) / 2.0));
        double halfChord = distance > down ? Math.Sqrt((distance * distance) - (down * down)) : 0;
        double middle = ((width - 1) / 2.0) - firstColumn;
        double start = Math.Clamp(Math.Ceiling(middle - halfChord), 0, columns);
        double end = Math.Clamp(Math.Ceiling(middle + halfChord), 0, columns);
        return ((int)start, (int)end);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Coverage(int x, int y)
    {
        double radius = Math.Min(width, height) / 2.0;
        double across = Math.Abs(x - ((width - 1) / 2.0));
        double down = Math.Abs(y - ((height - 1) / 2.0));

        // Mirrored pixels do the same arithmetic, so the rim is symmetric to the bit.
        double major = Math.Max(across, down);
        double minor = Math.Min(across, down);
        double depthInside = radius - Math.Sqrt((major * major) + (minor * minor));
        if (Math.Abs(depthInside) > HalfDiagonal)
        {
            return depthInside > 0 ? 1 : 0;
        }

        double lengths = 0;
        for (int strip = 0; strip < Strips; strip++)
        {
            double stripCentre = minor - 0.5 + ((strip + 0.5) / Strips);
            double halfChord = Math.Sqrt(double.MaxNative(0, (radius * radius) - (stripCentre * stripCentre)));
            double start = double.MaxNative(major - 0.5, -halfChord);
            double end = double.MinNative(major + 0.5, halfChord);
            lengths += double.MaxNative(0, end - start);
        }

        return (float)(lengths / Strips);
    }
}
