using NoiseEngine;
using PSNoise.Parameters;

namespace PSNoise.Exploring;

/// <summary>
/// The parameters of one New-NoiseConfig that a config is piped through. Those that are null are not given. Frames are
/// drawn on other threads, where no cmdlet can run, so <see cref="ApplyTo"/> does what the cmdlet does with them.
/// </summary>
internal sealed record ConfigChange
{
    public string? Seed { get; init; }

    public IReadOnlyList<double>? Frequency { get; init; }

    /// <summary>It must be given with a fractal for a composition, which has no octaves of its own.</summary>
    public double? Octaves { get; init; }

    public double? Gain { get; init; }

    public FractalType? Fractal { get; init; }

    /// <summary>Stands for -NoNormalize:$false.</summary>
    public bool Normalizes { get; init; }

    public bool MakesFractal => Octaves is not null || Fractal is not null;

    private bool IsEmpty => this == new ConfigChange();

    /// <summary>A composition has no settings, so it becomes the basis of a fractal that leaves it as it is.</summary>
    public static NoiseSettings SettingsOf(NoiseConfig config)
    {
        if (config is SingleNoiseConfig single)
        {
            return single.ToSettings();
        }

        return new NoiseSettings
        {
            Basis = config,
            Frequency = [1],
            Octaves = 1,
            KeepBasisRange = true,
        };
    }

    public NoiseConfig ApplyTo(NoiseConfig config)
    {
        if (IsEmpty)
        {
            return config;
        }

        NoiseSettings old = SettingsOf(config);
        NoiseSettings settings = old with
        {
            Seed = Seed is null ? old.Seed : new NoiseSeed(Seed),
            Frequency = Frequency ?? old.Frequency,
            Octaves = Octaves ?? old.Octaves,
            Gain = Gain is { } gain ? gain : old.Gain,
            Fractal = Fractal ?? old.Fractal,
            NoNormalize = old.NoNormalize && !Normalizes,
            KeepBasisRange = old.KeepBasisRange && !MakesFractal,
        };
        return BasisRange.UnlessNeedless(new SingleNoiseConfig(settings));
    }

    /// <summary>The pipeline that makes this change to what <paramref name="source"/> gives.</summary>
    /// <param name="source">The text of a command or variable.</param>
    /// <param name="isFactor">Whether the frequency multiplies those of a composition.</param>
    public string After(string source, bool isFactor) =>
        IsEmpty ? source : $"{source} | New-NoiseConfig {string.Join(' ', Arguments(isFactor))}";

    private IEnumerable<string> Arguments(bool isFactor)
    {
        if (Seed is not null)
        {
            yield return $"-Seed {ShellText.Seed(Seed)}";
        }

        if (Frequency is not null)
        {
            yield return isFactor ? $"-Frequency {ShellText.List(Frequency)}" : ShellText.Size(Frequency);
        }

        if (Octaves is { } octaves)
        {
            yield return $"-Octaves {ShellText.Number(octaves)}";
        }

        if (Gain is { } gain)
        {
            yield return $"-Gain {ShellText.Number(gain)}";
        }

        if (Fractal is not null)
        {
            yield return $"-Fractal {Fractal}";
        }

        if (Normalizes)
        {
            yield return "-NoNormalize:$false";
        }
    }
}
