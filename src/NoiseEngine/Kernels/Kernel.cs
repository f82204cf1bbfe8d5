using NoiseEngine.Tracing;

namespace NoiseEngine.Kernels;

/// <summary>One octave of a noise type, written once for every dimension and device.</summary>
/// <param name="Trace">The mathematics.</param>
/// <param name="Range">What it returns, give or take rounding.</param>
/// <param name="DefaultOctaves">How many octaves a config has unless it says.</param>
internal sealed record Kernel(Func<Octave, Real> Trace, ValueRange Range, int DefaultOctaves)
{
    public static Kernel For(NoiseType type) => type switch
    {
        NoiseType.Simplex => new(SimplexNoise.Trace, ValueRange.Signed, 4),
        NoiseType.Perlin => new(PerlinNoise.Trace, ValueRange.Signed, 4),
        NoiseType.Value => new(ValueNoise.Trace, ValueRange.Signed, 4),
        NoiseType.Cellular => new(CellularNoise.Trace, new ValueRange(0, 1), 1),
        _ => throw Errors.UnknownType(type),
    };
}
