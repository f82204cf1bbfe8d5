using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace NoiseEngine;

/// <summary>Maps samples onto the levels of an integer file or a picture: round((v - low) / (high - low) × top), ties to even.</summary>
internal sealed class LevelScale
{
    private readonly double _low;
    private readonly double _high;

    private LevelScale(ValueRange range) => (Range, _low, _high) = (range, range.Low, range.High);

    public ValueRange Range { get; }

    /// <summary>Refuses a request that no grid could satisfy.</summary>
    public static void Check(ValueRange? range, bool normalize)
    {
        if (range is not null && normalize)
        {
            throw Errors.RangeWithNormalize();
        }

        if (range is not null && !double.IsFinite(range.High - range.Low))
        {
            throw Errors.InfiniteRange(range);
        }
    }

    /// <summary>By default the scale is the grid's range, not its extremes, so that separate exports fit together.</summary>
    public static LevelScale For(NoiseGrid grid, ValueRange? range, bool normalize)
    {
        Check(range ?? (normalize ? null : grid.Range), normalize);
        return new LevelScale(normalize ? new ValueRange(grid.Minimum, grid.Maximum) : range ?? grid.Range);
    }

    /// <summary>From 0 to 1. A range of no width gives 0.5.</summary>
    public double Share(double sample) => _high == _low ? 0.5 : Math.Clamp((sample - _low) / (_high - _low), 0, 1);

    /// <summary>Writes levels from 0 to <paramref name="top"/>, and returns how many samples lay outside the range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Quantize(ReadOnlySpan<float> samples, Span<ushort> levels, int top)
    {
        (double low, double high, int clipped, int i) = (_low, _high, 0, 0);
        for (; high > low && i <= samples.Length - Vector128<ushort>.Count; i += Vector128<ushort>.Count)
        {
            Vector128<uint> first = Levels(Vector128.Create(samples[i..])), second = Levels(Vector128.Create(samples[(i + Vector128<float>.Count)..]));
            Vector128.Narrow(first, second).CopyTo(levels[i..]);
        }

        for (; i < samples.Length; i++)
        {
            levels[i] = (ushort)Math.Round(Share(samples[i]) * top);
            clipped += samples[i] < low || samples[i] > high ? 1 : 0;
        }

        return clipped;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        Vector128<uint> Levels(Vector128<float> four) => Vector128.Narrow(Pair(Vector128.WidenLower(four)), Pair(Vector128.WidenUpper(four)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        Vector128<ulong> Pair(Vector128<double> pair)
        {
            // Adding 2^52 rounds to a whole number, and leaves it in the low bits.
            Vector128<double> inside = Vector128.ClampNative(pair, Vector128.Create(low), Vector128.Create(high));
            clipped += (int)uint.PopCount((~Vector128.Equals(inside, pair)).ExtractMostSignificantBits());
            return (((inside - Vector128.Create(low)) / (high - low) * top) + Vector128.Create((double)(1L << 52))).AsUInt64();
        }
    }
}
