using NoiseEngine.Compiler;

namespace NoiseEngine.Model;

/// <summary>A config that samples another one somewhere else, and so has its range.</summary>
/// <param name="source">What is sampled.</param>
/// <param name="settings">The configs that say where.</param>
internal abstract class MovedConfig(NoiseConfig source, IEnumerable<NoiseConfig> settings)
    : NoiseConfig([source, .. settings])
{
    internal NoiseConfig Source { get; } = source;

    internal override Interval Bounds { get; } = source.Bounds;

    internal override bool ClampsItself { get; } = source.ClampsItself;

    /// <summary>What moving the position does to its value.</summary>
    internal abstract Repetition After(Shift shift);

    internal override Interval BoundsGiven(Func<NoiseConfig, Interval> boundsOf) => boundsOf(Source);

    internal override Real Trace(Scope scope) => Move(scope).Evaluate(Source).Value;

    /// <summary>The scope in which the source is sampled.</summary>
    private protected abstract Scope Move(Scope scope);
}
