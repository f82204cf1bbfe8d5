using System.Globalization;
using System.Numerics;
using NoiseEngine;
using NoiseEngine.Devices;
using NoiseEngine.Model;

namespace PSNoise.Exploring;

/// <summary>Turns a <see cref="Tuning"/> of one config into a new config, and into the command that makes it.</summary>
internal sealed class Recipe
{
    // What New-NoiseConfig gives a composition for -Fractal without -Octaves.
    private const double OctavesOfNewFractal = 4;

    private const double GainStep = 0.05;
    private const double StepsToDoubleWavelength = 3;
    private const int WavelengthDigits = 3;

    // A config remembers its traced program, so those of the last few dozen frames are kept.
    private const int KeptConfigs = 48;

    private readonly BoundedCache<Tuning, NoiseConfig> _configs = new(KeptConfigs, _ => 1);
    private readonly NoiseConfig _original;
    private readonly PresetCall? _preset;

    public Recipe(NoiseConfig original)
    {
        _original = original;
        _preset = PresetCall.Making(original);
        Start = ConfigChange.SettingsOf(original);
    }

    /// <summary>The settings before any key.</summary>
    public NoiseSettings Start { get; }

    public string Name => _preset?.Preset.ToString() ?? (Start.Basis is null ? $"{Start.Type}" : "Composition");

    public bool IsPreset => _preset is not null;

    /// <summary>Whether the frequency only scales noises that have wavelengths of their own.</summary>
    public bool IsFrequencyAFactor => _preset is null && Start.Basis is not null;

    /// <exception cref="NoiseException">A setting is past its limit.</exception>
    public NoiseConfig ConfigFor(Tuning tuning) =>
        tuning == Tuning.None ? _original : _configs.GetOrAdd(tuning, () => Create(tuning));

    /// <param name="tuning">What the keys have done.</param>
    /// <param name="nameInput">Gives text that stands for the piped config. It is asked only if that is needed.</param>
    public string CommandFor(Tuning tuning, Func<string> nameInput)
    {
        if (PlainCommand.CanWrite(_original))
        {
            return PlainCommand.For((SingleNoiseConfig)ConfigFor(tuning));
        }

        ConfigChange change = ChangeFor(tuning);
        if (_preset is null)
        {
            return change.After(nameInput(), IsFrequencyAFactor);
        }

        PresetCall call = _preset.With(change.Seed, change.Frequency);
        return LeftAfter(call, change).After(call.Command(), isFactor: false);
    }

    /// <summary>A whole number counts up and down. Text gets a number after it, as in "isle 1".</summary>
    public string SeedAt(Tuning tuning)
    {
        string seed = _original.Seed ?? "0";
        if (tuning.SeedSteps == 0)
        {
            return seed;
        }

        bool isNumber = BigInteger.TryParse(seed, CultureInfo.InvariantCulture, out BigInteger number);
        if (isNumber && number.ToString(CultureInfo.InvariantCulture) == seed)
        {
            return (number + tuning.SeedSteps).ToString(CultureInfo.InvariantCulture);
        }

        return FormattableString.Invariant($"{seed} {tuning.SeedSteps}");
    }

    /// <summary>The number that the command shows, a wavelength or a factor, is rounded to a few digits.</summary>
    public IReadOnlyList<double> FrequencyAt(Tuning tuning)
    {
        IReadOnlyList<double> start = _preset?.Frequency ?? Start.Frequency!;
        if (tuning.WavelengthSteps == 0)
        {
            return start;
        }

        double growth = Math.Pow(2, tuning.WavelengthSteps / StepsToDoubleWavelength);
        if (IsFrequencyAFactor)
        {
            return [.. start.Select(factor => ShellText.Rounded(factor / growth, WavelengthDigits))];
        }

        double[] wavelength = [.. start.Select(value => ShellText.Rounded(growth / value, WavelengthDigits))];
        return NoiseSettings.FrequencyOf(wavelength);
    }

    public double OctavesAt(Tuning tuning) =>
        tuning.Octaves ?? (IsNewFractal(tuning) ? OctavesOfNewFractal : Start.Octaves.GetValueOrDefault());

    /// <summary>Null for a gain that varies from place to place.</summary>
    public double? GainAt(Tuning tuning)
    {
        if (Start.Gain is not ConstantConfig start)
        {
            return null;
        }

        // Decimals add without the errors that would show in the command.
        decimal added = tuning.GainSteps * (decimal)GainStep;
        return tuning.GainSteps == 0 ? start.Value : ShellText.Rounded((double)((decimal)start.Value + added));
    }

    public FractalType FractalAt(Tuning tuning) => tuning.Fractal ?? Start.Fractal;

    /// <summary>
    /// -Preset takes the seed and the wavelength, and a second command the rest. A preset with a wavelength is not
    /// normalised, so its octaves would otherwise add up to more than its range.
    /// </summary>
    private static ConfigChange LeftAfter(PresetCall call, ConfigChange change) =>
        change with
        {
            Seed = null,
            Frequency = null,
            Normalizes = call.Given is not null && change.MakesFractal,
        };

    private bool IsNewFractal(Tuning tuning) => tuning.Fractal is not null && _original is not SingleNoiseConfig;

    private NoiseConfig Create(Tuning tuning)
    {
        ConfigChange change = ChangeFor(tuning);
        if (_preset is null)
        {
            return change.ApplyTo(_original);
        }

        PresetCall call = _preset.With(change.Seed, change.Frequency);
        return LeftAfter(call, change).ApplyTo(call.Create());
    }

    private ConfigChange ChangeFor(Tuning tuning)
    {
        double octaves = OctavesAt(tuning);
        bool changesGain = tuning.GainSteps != 0 && octaves > 1;
        return new ConfigChange
        {
            Seed = tuning.SeedSteps == 0 ? null : SeedAt(tuning),
            Frequency = tuning.WavelengthSteps == 0 ? null : FrequencyAt(tuning),
            Octaves = IsNewFractal(tuning) ? octaves : tuning.Octaves,
            Gain = changesGain ? GainAt(tuning) : null,
            Fractal = tuning.Fractal,
        };
    }
}
