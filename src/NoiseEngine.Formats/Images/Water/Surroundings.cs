using System.Runtime.CompilerServices;
using NoiseEngine.Model;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// Tells which samples of a row have no shore near them. It says so of none on the grid's edge, where only the ground
/// knows what the neighbours are.
/// </summary>
internal readonly ref struct Surroundings
{
    // Each has the row, between the one above and the one below. They are empty in the first and the last row.
    private readonly ReadOnlySpan<float> _heights;
    private readonly ReadOnlySpan<float> _lakes;
    private readonly ReadOnlySpan<float> _rivers;
    private readonly int _width;
    private readonly double _seaLevel;

    public Surroundings(NoiseGrid grid, WaterLayers? layers, PixelRun row)
    {
        _width = grid.Width;
        _seaLevel = grid.SeaLevel ?? double.NegativeInfinity;
        if (row.Y == 0 || row.Y == grid.Height - 1)
        {
            return;
        }

        PixelRun threeRows = row with { Y = row.Y - 1, Length = 3 * _width };
        _heights = threeRows.SamplesOf(grid);
        _lakes = layers is null ? [] : threeRows.SamplesOf(layers.Lake);
        _rivers = layers is null ? [] : threeRows.SamplesOf(layers.River);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAllSea(int x) => IsInside(x) && HighestRound(_heights, x) <= _seaLevel && !HasFreshWater(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAllDry(int x) => IsInside(x) && LowestRound(_heights, x) > _seaLevel && !HasFreshWater(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInside(int x) => !_heights.IsEmpty && x > 0 && x < _width - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasFreshWater(int x) => !_lakes.IsEmpty && (_rivers[_width + x] > 0 || HighestRound(_lakes, x) > 0);

    /// <summary>Of a sample and the four that share a side with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float HighestRound(ReadOnlySpan<float> rows, int x)
    {
        int own = _width + x;
        float inRow = float.MaxNative(float.MaxNative(rows[own - 1], rows[own + 1]), rows[own]);
        return float.MaxNative(float.MaxNative(rows[x], rows[own + _width]), inRow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float LowestRound(ReadOnlySpan<float> rows, int x)
    {
        int own = _width + x;
        float inRow = float.MinNative(float.MinNative(rows[own - 1], rows[own + 1]), rows[own]);
        return float.MinNative(float.MinNative(rows[x], rows[own + _width]), inRow);
    }
}
