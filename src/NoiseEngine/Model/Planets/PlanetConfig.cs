using NoiseEngine.Compiler;
using NoiseEngine.Model;

namespace NoiseEngine;

/// <summary>
/// The outline of a planet: x is the distance along its circumference, and the value is the height there.
/// </summary>
public sealed class PlanetConfig : NoiseConfig
{
    /// <summary>The shortest length along an outline, such as the width of a profile.</summary>
    internal const double MinLength = 1e-6;

    /// <summary>The longest, which is more than the circumference of the largest planet.</summary>
    internal const double MaxLength = 10 * Limits.MaxCoordinate;

    private const double MinRadius = 1e-3;

    /// <summary>Gives any config a radius, which changes none of its values.</summary>
    public PlanetConfig(NoiseConfig heights, double radius)
        : base([heights])
    {
        Heights = heights;
        Radius = CheckRadius(radius);
    }

    /// <summary>At height 0.</summary>
    public double Radius { get; }

    /// <summary>Once round, at height 0.</summary>
    public double Circumference => Math.Tau * Radius;

    internal NoiseConfig Heights { get; }

    internal override Interval Bounds => Heights.Bounds;

    internal override string Kind => "Planet";

    internal static double CheckRadius(double radius) =>
        Limits.Check(nameof(Radius), radius, MinRadius, Limits.MaxCoordinate);

    /// <summary>The first planet that a config is made from.</summary>
    internal static PlanetConfig? Within(NoiseConfig config) =>
        config.MainParts().OfType<PlanetConfig>().FirstOrDefault();

    internal override Interval BoundsGiven(Func<NoiseConfig, Interval> boundsOf) => boundsOf(Heights);

    internal override Real Trace(Scope scope) => scope.Evaluate(Heights).Value;
}
