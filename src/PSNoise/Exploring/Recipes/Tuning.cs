using NoiseEngine;

namespace PSNoise.Exploring;

/// <summary>
/// What the keys have done to a config. Presses are counted from the start, so that going back gives exactly the
/// config that was piped in.
/// </summary>
internal sealed record Tuning
{
    public static Tuning None { get; } = new();

    public int SeedSteps { get; init; }

    public int WavelengthSteps { get; init; }

    public int GainSteps { get; init; }

    /// <summary>Null where it is unchanged.</summary>
    public double? Octaves { get; init; }

    /// <summary>Null where it is unchanged.</summary>
    public FractalType? Fractal { get; init; }
}
