using NoiseEngine.Compiler;

namespace NoiseEngine.Model;

/// <summary>
/// Finds out whether rounding could make a part of a config infinite. An operation holds its value within the limit
/// only if its bounds pass that, and bounds are those of exact arithmetic. In floats, 1.00000001 - 1 is 0, and what is
/// made from its logarithm can be far outside them. So this bounds each operation again, with room for rounding.
/// </summary>
internal sealed class OverflowRisk
{
    // Sixteen times the error of rounding once, as one operation may round several times.
    private const double RelativeError = 1.0 / (1 << 20);

    private readonly Dictionary<NoiseConfig, Interval> _roundedBounds = [];

    public static bool IsIn(NoiseConfig config, CancellationToken cancellation)
    {
        var risk = new OverflowRisk();
        foreach (OperationConfig part in config.Parts().OfType<OperationConfig>())
        {
            cancellation.ThrowIfCancellationRequested();
            if (IsUnbounded(risk.RoundedBoundsOf(part)) && !IsHeld(part))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsUnbounded(Interval bounds) => double.IsInfinity(bounds.Magnitude);

    private static bool IsHeld(OperationConfig config) => IsUnbounded(config.BoundsGiven(input => input.Bounds));

    private static Interval Widened(Interval bounds) => new(Lowered(bounds.Low), -Lowered(-bounds.High));

    /// <summary>The least that a value of at least this may be rounded to. A denormal may become 0.</summary>
    private static double Lowered(double low) =>
        low is > 0 and < Real.SmallestNormal ? 0 : low - (Math.Abs(low) * RelativeError);

    private Interval RoundedBoundsOf(NoiseConfig config)
    {
        if (!_roundedBounds.TryGetValue(config, out Interval bounds))
        {
            bounds = Widened(config.BoundsGiven(RoundedBoundsOf));
            _roundedBounds[config] = bounds;
        }

        return bounds;
    }
}
