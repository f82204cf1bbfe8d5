using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NoiseEngine.Grounds;
using NoiseEngine.Regions;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// A grid's exaggerated slopes, as rise over run: along its row, and at right angles to that, downwards.
/// </summary>
internal sealed class ExaggeratedSlopes
{
    private readonly NoiseGrid _grid;
    private readonly Heights _firstFrame;
    private readonly double _exaggeration;

    // Whether all cells are alike, and all are ground.
    private readonly bool _isRectangle;

    // One for each frame. Most pictures need no slopes.
    private readonly Lazy<SlopeReader[]> _readers;

    // For a disc or globe, the fraction of each pixel that lies inside the rim.
    private readonly NoiseGrid? _coverage;

    // These turn a rise for each sample into a slope, in the reference cell.
    private readonly double _scaleAcross;
    private readonly double _scaleDown;

    public ExaggeratedSlopes(NoiseGrid grid, Metric metric, double exaggeration)
    {
        _grid = grid;
        _firstFrame = Heights.Of(grid, 0);
        Metric = metric;
        _exaggeration = exaggeration;
        _isRectangle = metric.IsUniform && grid.Region.Placement.Rim is null;
        _readers = new Lazy<SlopeReader[]>(CreateReaders);
        _coverage = grid.Layers.GetValueOrDefault(Rim.LayerName);
        _scaleAcross = exaggeration / metric.Reference.Width;
        _scaleDown = exaggeration / metric.Reference.Height;
    }

    public Metric Metric { get; }

    public static double Steepness((double X, double Y) slope) => Math.Sqrt((slope.X * slope.X) + (slope.Y * slope.Y));

    /// <summary>The slope as it is on the ground.</summary>
    public (double X, double Y) OnGround(int x, int y, int frame)
    {
        if (_isRectangle)
        {
            return InPicture(x, y, frame);
        }

        (double across, double down) = _readers.Value[frame].At(x, y);
        return (across * _exaggeration, down * _exaggeration);
    }

    /// <summary>The slope if every cell were the reference one, as each is on a flat grid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double X, double Y) InPicture(int x, int y, int frame)
    {
        // What lies outside a rim is no ground to slope down to, so a sample beside it counts as level.
        if (_coverage is not null && IsBesideRim(_coverage, x, y))
        {
            return (0, 0);
        }

        Heights heights = frame == 0 ? _firstFrame : Heights.Of(_grid, frame);
        (double riseAcross, double riseDown) = heights.Gradient(x, y);
        return (riseAcross * _scaleAcross, riseDown * _scaleDown);
    }

    /// <summary>The slopes of a run as they are on the ground.</summary>
    public void OnGround(PixelRun run, Span<Vector<double>> across, Span<Vector<double>> down)
    {
        if (_isRectangle)
        {
            InPicture(run, across, down);
            return;
        }

        for (int i = 0; i < run.Length; i++)
        {
            (across.Lanes()[i], down.Lanes()[i]) = OnGround(run.X + i, run.Y, run.Frame);
        }
    }

    /// <summary>The slopes of a run if every cell were the reference one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void InPicture(PixelRun run, Span<Vector<double>> across, Span<Vector<double>> down)
    {
        // Whole vectors are read from the rows above and below, and may reach on into the rows after those.
        int width = _grid.Width;
        int first = (run.Y * width) + run.X;
        long endBelow = (long)first + width + across.Lanes().Length;
        if (run.Y == 0 || endBelow > width * _grid.Height || _grid.Ground.Topology.IsCube)
        {
            for (int i = 0; i < run.Length; i++)
            {
                (across.Lanes()[i], down.Lanes()[i]) = InPicture(run.X + i, run.Y, run.Frame);
            }

            return;
        }

        int inFrames = (run.Frame * width * _grid.Height) + first;
        ReadOnlySpan<float> samples = _grid.AsSpan();
        Differences(samples[(inFrames - 1)..], samples[(inFrames + 1)..], _scaleAcross, across);
        Differences(samples[(inFrames - width)..], samples[(inFrames + width)..], _scaleDown, down);
        if (_coverage is not null)
        {
            LevelBesideRim(_coverage.AsSpan(), first, across, down);
        }

        // What lies beside the ends of a row depends on the ground.
        if (run.X == 0)
        {
            (across.Lanes()[0], down.Lanes()[0]) = InPicture(0, run.Y, run.Frame);
        }

        if (run.X + run.Length == width)
        {
            (across.Lanes()[run.Length - 1], down.Lanes()[run.Length - 1]) = InPicture(width - 1, run.Y, run.Frame);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsBesideRim(NoiseGrid coverage, int x, int y)
    {
        int width = coverage.Width;
        if (x > 0 && x < width - 1 && y > 0 && y < coverage.Height - 1)
        {
            ReadOnlySpan<float> all = coverage.AsSpan();
            int i = (y * width) + x;
            return all[i - 1] * all[i + 1] * all[i - width] * all[i + width] == 0;
        }

        Heights fractions = Heights.Of(coverage, 0);
        return fractions[x - 1, y] * fractions[x + 1, y] * fractions[x, y - 1] * fractions[x, y + 1] == 0;
    }

    private static ReadOnlySpan<Vector<float>> AsVectors(ReadOnlySpan<float> samples) =>
        MemoryMarshal.Cast<float, Vector<float>>(samples);

    /// <summary>Central differences, as in <see cref="Heights.Gradient"/>, times a scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Differences(
        ReadOnlySpan<float> before,
        ReadOnlySpan<float> after,
        double scale,
        Span<Vector<double>> slopes
    )
    {
        ReadOnlySpan<Vector<float>> starts = AsVectors(before);
        ReadOnlySpan<Vector<float>> ends = AsVectors(after);
        for (int i = 0; i < slopes.Length / 2; i++)
        {
            slopes[2 * i] = (Vector.WidenLower(ends[i]) - Vector.WidenLower(starts[i])) * 0.5 * scale;
            slopes[(2 * i) + 1] = (Vector.WidenUpper(ends[i]) - Vector.WidenUpper(starts[i])) * 0.5 * scale;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LevelBesideRim(
        ReadOnlySpan<float> coverage,
        int first,
        Span<Vector<double>> across,
        Span<Vector<double>> down
    )
    {
        ReadOnlySpan<Vector<float>> left = AsVectors(coverage[(first - 1)..]);
        ReadOnlySpan<Vector<float>> right = AsVectors(coverage[(first + 1)..]);
        ReadOnlySpan<Vector<float>> above = AsVectors(coverage[(first - _grid.Width)..]);
        ReadOnlySpan<Vector<float>> below = AsVectors(coverage[(first + _grid.Width)..]);
        for (int i = 0; i < across.Length / 2; i++)
        {
            Vector<int> isLevel = Vector.Equals(left[i] * right[i] * above[i] * below[i], Vector<float>.Zero);
            Vector<double> lower = Vector.AsVectorDouble(Vector.WidenLower(isLevel));
            Vector<double> upper = Vector.AsVectorDouble(Vector.WidenUpper(isLevel));
            across[2 * i] &= ~lower;
            down[2 * i] &= ~lower;
            across[(2 * i) + 1] &= ~upper;
            down[(2 * i) + 1] &= ~upper;
        }
    }

    private SlopeReader[] CreateReaders()
    {
        var first = new SlopeReader(Heights.Of(_grid, 0), _grid.Ground, Metric);
        return [.. Enumerable.Range(0, _grid.Depth).Select(frame => first.ForSlice(Heights.Of(_grid, frame)))];
    }
}
