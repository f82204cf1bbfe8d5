namespace NoiseEngine;

/// <summary>What a <see cref="SingleNoiseConfig"/> is made from. They are checked when it is made.</summary>
public sealed record NoiseSettings
{
    /// <summary>The kind of noise; Simplex by default.</summary>
    public NoiseType Type { get; init; }

    /// <summary>Which of all such noises; 0 by default.</summary>
    public NoiseSeed Seed { get; init; }

    /// <summary>Cells of the first octave to a position unit: one number, or one for each axis. 0.01 by default.</summary>
    public IReadOnlyList<double> Frequency { get; init; } = [0.01];

    /// <summary>From 1 to 32; a fraction fades the last one in. Null means 1 for Cellular and 4 for the other types.</summary>
    public double? Octaves { get; init; }

    /// <summary>Each octave's frequency over that of the one before; 2 by default.</summary>
    public double Lacunarity { get; init; } = 2;

    /// <summary>Each octave's weight over that of the one before; 0.5 by default.</summary>
    public double Gain { get; init; } = 0.5;

    /// <summary>Keeps the plain sum of the octaves, and cellular distances in cells, instead of mapping them onto -1 to 1.</summary>
    public bool NoNormalize { get; init; }

    /// <summary>Multiplies the noise; 1 by default.</summary>
    public double Amplitude { get; init; } = 1;

    /// <summary>Where -1 and 1 end up, after <see cref="Amplitude"/>.</summary>
    public ValueRange OutputRange { get; init; } = ValueRange.Signed;

    /// <summary>The frequency for each of these wavelengths, which are position units to a cell.</summary>
    /// <exception cref="NoiseException">A wavelength is not above 0, or is past the limit.</exception>
    public static IReadOnlyList<double> FrequencyOf(IReadOnlyList<double> wavelength) =>
        [.. wavelength.Select(length => 1 / Limits.Check("Wavelength", length, 1 / Limits.MaxFrequency, 1 / Limits.MinFrequency))];
}
