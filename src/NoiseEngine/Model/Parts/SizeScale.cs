namespace NoiseEngine.Model;

/// <summary>
/// Converts sizes between the units of a part and those of the whole, which differ where a composition was given a
/// frequency. Users see and give sizes in the units of the whole.
/// </summary>
/// <param name="factors">What a part's frequency is multiplied by. The last one serves any further axes.</param>
internal sealed class SizeScale(IReadOnlyList<double> factors)
{
    public static SizeScale One { get; } = new([1]);

    /// <summary>The factor for a length that serves every axis, which is that of x.</summary>
    public double Factor => factors[0];

    public SizeScale Times(IReadOnlyList<double> frequency) => new(Multiplied(frequency));

    /// <summary>The settings in the units of the whole. A fractal of a basis has a factor, which has no unit.</summary>
    public NoiseSettings Outward(NoiseSettings own) =>
        own with
        {
            Frequency = own.Basis is null ? Multiplied(own.Frequency!) : own.Frequency,
            Period = OutwardPeriod(own.Period),
        };

    public IReadOnlyList<double> OutwardPeriod(IReadOnlyList<double> period) =>
        Periods(period, (length, factor) => length / factor);

    /// <summary>Undoes <see cref="Outward"/>. A size that was not changed keeps its own bits.</summary>
    public NoiseSettings Inward(NoiseSettings changed, NoiseSettings own)
    {
        NoiseSettings shown = Outward(own);
        IReadOnlyList<double> frequency = new SingleNoiseConfig(changed).ToSettings().Frequency!;
        if (frequency.SequenceEqual(shown.Frequency!))
        {
            frequency = own.Frequency!;
        }
        else if (changed.Basis is null)
        {
            frequency = Combined(frequency, (value, factor) => value / factor);
        }

        bool keepsPeriod = changed.Period.SequenceEqual(shown.Period);
        return changed with
        {
            Frequency = frequency,
            Period = keepsPeriod ? own.Period : Periods(changed.Period, (length, factor) => length * factor),
        };
    }

    private static double At(IReadOnlyList<double> values, int axis) => values[Math.Min(axis, values.Count - 1)];

    private double[] Multiplied(IReadOnlyList<double> frequency) =>
        Combined(frequency, (value, factor) => value * factor);

    private double[] Combined(IReadOnlyList<double> values, Func<double, double, double> combine)
    {
        IEnumerable<int> axes = Enumerable.Range(0, Math.Max(values.Count, factors.Count));
        return [.. axes.Select(axis => combine(At(values, axis), At(factors, axis)))];
    }

    // One period serves every axis, but a list leaves the axes after its end open.
    private double[] Periods(IReadOnlyList<double> period, Func<double, double, double> combine) =>
        period.Count == 1
            ? Combined(period, combine)
            : [.. period.Select((length, axis) => combine(length, At(factors, axis)))];
}
