using NoiseEngine;
using NoiseEngine.Model;

namespace PSNoise.Exploring;

/// <summary>A call of New-NoiseConfig -Preset.</summary>
/// <param name="Preset">Which one.</param>
/// <param name="Seed">Its seed.</param>
/// <param name="Given">Its frequency, amplitude, range and period; null if it has nothing but a seed.</param>
internal sealed record PresetCall(NoisePreset Preset, string Seed, NoiseSettings? Given = null)
{
    /// <summary>The frequency at which a preset has its own size.</summary>
    private const double OwnFrequency = 0.01;

    private static readonly string[] s_otherSettings =
    [
        nameof(NoiseSettings.Amplitude),
        nameof(NoiseSettings.OutputRange),
        nameof(NoiseSettings.Period),
    ];

    public IReadOnlyList<double> Frequency => Given?.Frequency ?? [OwnFrequency];

    /// <summary>The call that makes exactly this config; null if there is none.</summary>
    public static PresetCall? Making(NoiseConfig config)
    {
        var outer = config as SingleNoiseConfig;
        bool hasOnlyNumbers = outer is null || outer.Children.Count == 1;
        if (!hasOnlyNumbers || (outer?.Basis ?? config) is not OperationConfig { PresetSeed: { } seed } recipe)
        {
            return null;
        }

        // The seeds of a preset's layers start with its name.
        string name = PresetLayers.PresetOf(recipe.Children[0].LayerSeed)!;
        var bare = new PresetCall(Enum.Parse<NoisePreset>(name), seed);
        PresetCall[] guesses = outer is null ? [bare] : bare.GuessesAt(outer);
        string wanted = config.ToJson();
        return Array.Find(guesses, guess => guess.Create().ToJson() == wanted);
    }

    public PresetCall With(string? seed, IReadOnlyList<double>? frequency)
    {
        NoiseSettings? given = frequency is null ? Given : (Given ?? new()) with { Frequency = frequency };
        return new PresetCall(Preset, seed ?? Seed, given);
    }

    public NoiseConfig Create()
    {
        NoiseConfig preset = NoisePresets.Create(Preset, Seed);
        if (Given is null)
        {
            return preset;
        }

        NoiseSettings settings = Given with
        {
            Basis = preset,
            Octaves = 1,
            NoNormalize = true,
            Frequency = [.. Frequency.Select(value => value / OwnFrequency)],
        };
        return new SingleNoiseConfig(settings);
    }

    public string Command()
    {
        List<string> words = ["New-NoiseConfig", $"-Preset {Preset}", $"-Seed {ShellText.Seed(Seed)}"];
        if (Given is not null)
        {
            words.Add(ShellText.Size(Frequency));
            words.AddRange(PlainCommand.Arguments(Given, s_otherSettings));
        }

        return string.Join(' ', words);
    }

    /// <summary>The config holds a rounded quotient of what was given, which was a wavelength or a frequency.</summary>
    private PresetCall[] GuessesAt(SingleNoiseConfig outer)
    {
        const int TypedDigits = 12;

        NoiseSettings settings = outer.ToSettings();
        var others = new NoiseSettings
        {
            Amplitude = settings.Amplitude,
            OutputRange = settings.OutputRange,
            Period = settings.Period,
        };
        double[] nearly = [.. outer.Frequency.Select(factor => factor * OwnFrequency)];
        double[] byWavelength = [.. nearly.Select(value => 1 / ShellText.Rounded(1 / value, TypedDigits))];
        double[] byFrequency = [.. nearly.Select(value => ShellText.Rounded(value, TypedDigits))];
        PresetCall withOthers = this with { Given = others };
        return Array.ConvertAll([byWavelength, byFrequency, nearly], frequency => withOthers.With(Seed, frequency));
    }
}
