using System.Runtime.CompilerServices;

namespace NoiseEngine;

/// <summary>Where a grid's samples lie: sample i of an axis is at origin + i × step.</summary>
public sealed class GridRegion
{
    private readonly double[] _origin;
    private readonly double[] _step;
    private readonly int[] _first = new int[Limits.MaxDimensions];

    /// <summary>A line, a plane or a volume.</summary>
    /// <param name="width">Samples along x.</param>
    /// <param name="height">Samples along y. The default is the width, or 1 for a line.</param>
    /// <param name="depth">Samples along z. Giving it makes the noise at least 3D.</param>
    /// <param name="origin">The first sample's position; 0,0 by default. The noise has as many dimensions as this has numbers, and one number gives a line.</param>
    /// <param name="step">The distance between samples, as one number or one for each axis; 1 by default. It may be negative.</param>
    /// <exception cref="NoiseException">The sizes or positions make no sense, or a position is past the limit.</exception>
    public GridRegion(int width, int? height = null, int? depth = null, IReadOnlyList<double>? origin = null, IReadOnlyList<double>? step = null)
    {
        origin ??= [0, 0];
        step ??= [1];
        Limits.CheckAxisCount("Origin", origin.Count);
        bool isLine = origin.Count == 1;
        Width = CheckSize(nameof(Width), width);
        Height = CheckSize(nameof(Height), height ?? (isLine ? 1 : width));
        Depth = CheckSize(nameof(Depth), depth ?? 1);
        if (isLine && (Height > 1 || Depth > 1))
        {
            throw Errors.LineWithArea(Height, Depth);
        }

        int axes = isLine ? 1 : depth is null ? 2 : 3;
        _origin = [.. origin, .. new double[Math.Max(0, axes - origin.Count)]];
        if (step.Count != 1 && (step.Count < axes || step.Count > Dimensions))
        {
            throw Errors.StepCount(step.Count, axes);
        }

        _step = [.. Enumerable.Range(0, axes).Select(axis => step[step.Count == 1 ? 0 : axis])];
        CheckPositions();
    }

    private GridRegion(GridRegion whole, int x, int y, int width, int height)
    {
        (_origin, _step) = (whole._origin, whole._step);
        (_first[0], _first[1]) = (whole._first[0] + x, whole._first[1] + y);
        (Width, Height, Depth) = (width, height, whole.Depth);
    }

    /// <summary>Samples along x.</summary>
    public int Width { get; }

    /// <summary>Samples along y; 1 for a line.</summary>
    public int Height { get; }

    /// <summary>Samples along z; 1 for a line or plane.</summary>
    public int Depth { get; }

    /// <summary>How many numbers a position has.</summary>
    public int Dimensions => _origin.Length;

    /// <summary>The number of samples, which must be within the limit for one grid.</summary>
    internal int CheckedCount => (double)Width * Height * Depth <= Limits.MaxSamples ? Width * Height * Depth : throw Errors.GridTooLarge(this);

    /// <summary>A strip or tile. Its samples are counted from this region's origin, so they have the same bits at any step.</summary>
    /// <exception cref="NoiseException">The part is empty or does not lie inside.</exception>
    public GridRegion Slice(int x, int y, int width, int height) =>
        x >= 0 && y >= 0 && CheckSize(nameof(Width), width) <= Width - x && CheckSize(nameof(Height), height) <= Height - y
            ? new GridRegion(this, x, y, width, height)
            : throw Errors.SliceOutside(x, y, width, height, this);

    /// <summary>Such as "512 x 256".</summary>
    public override string ToString() => FormattableString.Invariant($"{Width} x {Height}{(Depth > 1 ? $" x {Depth}" : "")}");

    internal double Position(int axis, int index) => axis < _step.Length ? _origin[axis] + ((_first[axis] + index) * _step[axis]) : _origin[axis];

    /// <summary>The coordinates of the samples from <paramref name="first"/> on, or of that one again and again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Positions(int axis, int first, bool advance, Span<double> coordinates)
    {
        for (int i = 0; i < coordinates.Length; i++)
        {
            coordinates[i] = Position(axis, advance ? first + i : first);
        }
    }

    private static int CheckSize(string name, int size) => size >= 1 ? size : throw Errors.InvalidSize(name, size);

    private void CheckPositions()
    {
        foreach (double step in _step)
        {
            if (!double.IsFinite(step) || step == 0)
            {
                throw Errors.InvalidStep(step);
            }
        }

        int[] sizes = [Width, Height, Depth, 1];
        for (int axis = 0; axis < Dimensions; axis++)
        {
            Limits.CheckCoordinate(axis, Position(axis, 0));
            Limits.CheckCoordinate(axis, Position(axis, sizes[axis] - 1));
        }
    }
}
