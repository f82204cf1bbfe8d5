using NoiseEngine.Tracing;

namespace NoiseEngine.Kernels;

/// <summary>Normalising, amplitude and output range as one multiply-add, and a clamp that keeps rounding inside the range.</summary>
internal sealed class OutputMap
{
    private readonly double _scale;
    private readonly double _offset;
    private readonly float _floor;
    private readonly float _ceiling;

    /// <summary>The traced range <paramref name="sum"/> stands for <paramref name="noise"/>, on which the rest acts.</summary>
    public OutputMap(ValueRange sum, ValueRange noise, double amplitude, ValueRange output)
    {
        Limits.Check("Amplitude", amplitude, -Limits.MaxValue, Limits.MaxValue);
        Limits.Check("Range", output.Low, -Limits.MaxValue, Limits.MaxValue);
        Limits.Check("Range", output.High, -Limits.MaxValue, Limits.MaxValue);

        // -1 and 1 give the output's ends as the user wrote them, with no rounding.
        double Map(double value) => value switch
        {
            -1 => output.Low,
            1 => output.High,
            _ => ((output.Low + output.High) / 2) + (value * ((output.High - output.Low) / 2)),
        };
        (double first, double last) = (Map(noise.Low * amplitude), Map(noise.High * amplitude));
        Range = new ValueRange(Math.Min(first, last), Math.Max(first, last));
        if (Math.Max(-Range.Low, Range.High) > Limits.MaxValue)
        {
            throw Errors.ValuesTooLarge(Range);
        }

        _scale = (last - first) / (sum.High - sum.Low);
        _offset = ((first + last) / 2) - (_scale * ((sum.Low + sum.High) / 2));
        _floor = RoundUp(Range.Low);
        _ceiling = 0 - RoundUp(-Range.High);
        if (_floor > _ceiling)
        {
            // No float lies in the range, so the range becomes the nearest one.
            _floor = _ceiling = Real.Round(Range.Low);
            Range = new ValueRange(_floor, _floor);
        }
    }

    public ValueRange Range { get; }

    public Real Apply(Real sum) =>
        Real.Min(Real.Max(Real.Fma(sum, Real.Argument(_scale), Real.Argument(_offset)), Real.Argument(_floor)), Real.Argument(_ceiling));

    private static float RoundUp(double value)
    {
        float nearest = Real.Round(value);
        return nearest >= value ? nearest : nearest == 0 ? Real.SmallestNormal : MathF.BitIncrement(nearest);
    }
}
