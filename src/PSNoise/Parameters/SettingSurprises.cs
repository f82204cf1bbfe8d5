using NoiseEngine;
using NoiseEngine.Model;

namespace PSNoise.Parameters;

/// <summary>Warnings for settings that have an effect, but most likely not the one that was meant.</summary>
internal static class SettingSurprises
{
    // A factor below this is far more likely a frequency in cells to a unit than a wish to enlarge so much.
    private const double LeastLikelyFactor = 0.1;

    /// <param name="noise">The result.</param>
    /// <param name="before">The settings that were changed to give it.</param>
    /// <param name="given">The names of the parameters that changed them.</param>
    public static IEnumerable<string> Of(SingleNoiseConfig noise, NoiseSettings before, string[] given)
    {
        string?[] warnings = [Enlarged(noise, given), Flattened(noise, given), Unnormalised(noise, before, given)];
        return warnings.OfType<string>();
    }

    public static string BasisDropped(NoiseConfig basis) =>
        $"-Type takes the place of all of '{basis.Describe(1)}', and the factor by which that was scaled becomes the "
        + "frequency. To change the type of a noise inside, name that noise with -Part.";

    public static string SeedOfPartOnly(NoisePreset preset) =>
        "With -Part, -Seed goes to that part alone, and the rest of the preset has seed 0. To seed it all, pipe "
        + $"'New-NoiseConfig -Preset {preset} -Seed ...' into 'New-NoiseConfig -Part ...'.";

    private static string? Enlarged(SingleNoiseConfig noise, string[] given)
    {
        if (noise.Basis is not { } basis || !basis.MainParts().Any(HasOwnSize))
        {
            return null;
        }

        double factor = noise.Frequency.Min();
        bool byWavelength = given.Contains(nameof(noise.Wavelength)) && factor < 1;
        bool byFrequency = given.Contains(nameof(noise.Frequency)) && factor < LeastLikelyFactor;
        if (!byWavelength && !byFrequency)
        {
            return null;
        }

        string name = byWavelength ? nameof(noise.Wavelength) : nameof(noise.Frequency);
        return FormattableString.Invariant($"-{name} enlarges '{basis.Describe(1)}' {1 / factor:G6} times, ")
            + "as it multiplies the wavelengths that the noises inside have already. To set those, give it to the "
            + "noises before you combine them, or together with -Preset, or name one with -Part. To enlarge, use "
            + "Add-NoiseTransform -Scale.";
    }

    // A noise with a cell to each unit is made to be scaled.
    private static bool HasOwnSize(NoiseConfig part) =>
        part is SingleNoiseConfig { Basis: null, Type: not NoiseType.White } noise && noise.Frequency.Max() < 1;

    private static string? Flattened(SingleNoiseConfig noise, string[] given)
    {
        bool isCheckerboard = noise is { Basis: null, Type: NoiseType.Checkerboard };
        if (!isCheckerboard || given.Length == 0 || !FoldsEndsTogether(noise))
        {
            return null;
        }

        return $"-Fractal {noise.Fractal} folds the 1 and -1 of a Checkerboard onto one value, which leaves no "
            + "pattern. Use Fbm or HybridMulti.";
    }

    private static bool FoldsEndsTogether(SingleNoiseConfig noise)
    {
        if (noise.Fractal == FractalType.PingPong)
        {
            return noise.PingPongStrength is double waves && double.IsInteger(waves);
        }

        return noise.Fractal is not (FractalType.Fbm or FractalType.HybridMulti);
    }

    /// <summary>A preset takes its settings without being normalised, and a fractal of it inherits that.</summary>
    private static string? Unnormalised(SingleNoiseConfig noise, NoiseSettings before, string[] given)
    {
        bool wasPreset = before is { Basis: OperationConfig { PresetSeed: not null }, NoNormalize: true, Octaves: 1 };
        bool leavesRange = noise.Range.Low < noise.OutputRange.Low || noise.Range.High > noise.OutputRange.High;
        bool makesFractal = given.Contains(nameof(noise.Octaves)) || given.Contains(nameof(noise.Fractal));
        if (!wasPreset || !makesFractal || !leavesRange || given.Contains(nameof(noise.NoNormalize)))
        {
            return null;
        }

        var normalised = new SingleNoiseConfig(noise.ToSettings() with { NoNormalize = false });
        if (normalised.Range.Equals(noise.Range))
        {
            return null;
        }

        return $"The octaves of a preset with settings are summed as they are, and span {noise.Range}. "
            + $"Add -NoNormalize:$false to map them onto {normalised.Range}.";
    }
}
