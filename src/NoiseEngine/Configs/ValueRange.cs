using System.Collections;

namespace NoiseEngine;

/// <summary>The values from <see cref="Low"/> to <see cref="High"/>, both included. It is also a list of those two.</summary>
public sealed record ValueRange : IReadOnlyList<double>
{
    /// <exception cref="NoiseException">An end is NaN, or the ends are reversed.</exception>
    public ValueRange(double low, double high)
    {
        if (!(low <= high))
        {
            throw Errors.InvalidRange(low, high);
        }

        // Adding 0 turns -0 into 0, so that equal ranges print alike.
        Low = low + 0;
        High = high + 0;
    }

    /// <summary>The lowest value, also <c>[0]</c>.</summary>
    public double Low { get; }

    /// <summary>The highest value, also <c>[1]</c>.</summary>
    public double High { get; }

    /// <summary>Always 2.</summary>
    public int Count => 2;

    internal static ValueRange Signed { get; } = new(-1, 1);

    /// <summary><see cref="Low"/> at 0 and <see cref="High"/> at 1.</summary>
    public double this[int index] => index switch
    {
        0 => Low,
        1 => High,
        _ => throw new ArgumentOutOfRangeException(nameof(index), index, "A range has the ends 0 and 1."),
    };

    /// <summary>The range between a list's two numbers.</summary>
    /// <exception cref="NoiseException">There are not two, one is NaN, or they are reversed.</exception>
    public static ValueRange From(IReadOnlyList<double> ends) => ends.Count == 2 ? new(ends[0], ends[1]) : throw Errors.RangeNeedsTwoEnds(ends);

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator()
    {
        yield return Low;
        yield return High;
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Such as "-1 to 1", in every culture.</summary>
    public override string ToString() => FormattableString.Invariant($"{Low} to {High}");
}
