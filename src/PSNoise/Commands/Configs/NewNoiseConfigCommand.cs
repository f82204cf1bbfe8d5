using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Model;
using PSNoise.Basics;
using PSNoise.Expressions;
using PSNoise.Parameters;

namespace PSNoise.Commands;

/// <summary>Describes a noise, or makes a changed copy of a piped one.</summary>
[Cmdlet(VerbsCommon.New, "NoiseConfig")]
[OutputType(typeof(SingleNoiseConfig), typeof(NoiseConfig))]
public sealed class NewNoiseConfigCommand : NoiseSettingsCommand
{
    // The frequency at which a preset has its own size.
    private const double PresetFrequency = 0.01;

    // The parameters that say what the config is made from.
    private static readonly string[] s_sources =
    [
        nameof(Expression),
        nameof(Preset),
        nameof(Basis),
        nameof(Grid),
        nameof(Type),
        nameof(Config),
    ];

    // The settings that a preset can take.
    private static readonly string[] s_presetSettings =
    [
        nameof(Seed),
        nameof(Frequency),
        nameof(Wavelength),
        nameof(Amplitude),
        nameof(Range),
        nameof(Period),
    ];

    /// <summary>The kind of noise; Simplex by default.</summary>
    [Parameter(Position = 0)]
    public NoiseType? Type { get; set; }

    /// <summary>A config to copy. A composition becomes the basis of a fractal.</summary>
    [Parameter(ValueFromPipeline = true)]
    [Alias("InputObject")]
    [ValidateNotNull]
    public NoiseConfig? Config { get; set; }

    /// <summary>
    /// Arithmetic on $x, $y, $z and $w, and on numbers and configs in your variables. It is translated, and never run.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Expression { get; set; }

    /// <summary>A ready-made composition.</summary>
    [Parameter]
    public NoisePreset? Preset { get; set; }

    /// <summary>Any config, to sum over octaves in place of a type. The frequency is then 1 by default.</summary>
    [Parameter]
    [ValidateNotNull]
    public NoiseConfig? Basis { get; set; }

    /// <summary>A grid to use as a source, with sample i at position i unless -KeepPosition is given.</summary>
    [Parameter(ValueFromPipeline = true)]
    [ValidateNotNull]
    public NoiseGrid? Grid { get; set; }

    /// <summary>How the grid is read between its samples; Bilinear by default.</summary>
    [Parameter]
    public GridSampling Sampling { get; set; }

    /// <summary>Reads the grid where it lies, and a map of a sphere by direction.</summary>
    [Parameter]
    public SwitchParameter KeepPosition { get; set; }

    /// <summary>The number of the one noise in the config or preset that all the other settings go to.</summary>
    [Parameter]
    public int? Part { get; set; }

    private protected override object? Target => Config;

    private protected override void Process()
    {
        RefuseUnless(Grid is not null, "A config without a grid", nameof(Sampling), nameof(KeepPosition));
        RequireOneSource();
        WriteObject(Part is null ? FromSource() : WithChangedPart(Part.Value));
    }

    private void RequireOneSource()
    {
        List<string> sources = [.. s_sources.Where(IsGiven)];

        // A piped grid converts to a config, and so binds to both parameters.
        if (Grid is not null && Config is GridConfig)
        {
            sources.Remove(nameof(Config));
        }

        // The type is then a setting of the part.
        if (Part is not null)
        {
            sources.Remove(nameof(Type));
        }

        // -Type with a config is allowed: it changes the type of the copy.
        if (sources.Count > 1 && sources is not [nameof(Type), nameof(Config)])
        {
            throw ShellErrors.Conflict(sources[0], sources[1]);
        }
    }

    private NoiseConfig FromSource()
    {
        if (Preset is not null)
        {
            return FromPreset(Preset.Value);
        }

        if (Basis is not null)
        {
            return CreateConfig(SettingsOver(Basis), GivenSettings);
        }

        if (Expression is not null)
        {
            return Configure(Translate(Expression), Type);
        }

        NoiseConfig? fromGrid = KeepPosition ? Grid?.ToPlacedConfig(Sampling) : Grid?.ToConfig(Sampling);
        return Configure(fromGrid ?? Config, Type);
    }

    private NoiseConfig Translate(ScriptBlock expression) =>
        ExpressionTranslator.Translate(expression, SessionState, PointReader.AxisNames);

    private NoiseConfig WithChangedPart(int number)
    {
        NoiseConfig changed = Whole().WithPart(number, ChangeSettings, WarnOnce);
        WarnUnless(GivenSettings.Length > 0 || Type is not null, "without a setting to change", nameof(Part));
        if (Preset is not null && Seed is not null)
        {
            WarnOnce(SettingSurprises.SeedOfPartOnly(Preset.Value));
        }

        return changed;
    }

    /// <summary>The config whose part is changed. It takes none of the settings.</summary>
    private NoiseConfig Whole()
    {
        Refuse("-Part", nameof(Basis));
        if (Grid is not null)
        {
            throw ShellErrors.WrongInput(Grid, "a config for -Part, as a grid is finished and has no parts");
        }

        if (Preset is not null)
        {
            return NoisePresets.Create(Preset.Value);
        }

        if (Expression is not null)
        {
            return Translate(Expression);
        }

        return Config ?? throw ShellErrors.Needs("-Part", "a piped config, -Preset or -Expression");
    }

    private NoiseSettings ChangeSettings(NoiseSettings old)
    {
        // A type would take the place of all the parts below this one.
        if (Type is not null && old.Basis is { } basis)
        {
            throw ShellErrors.NotSingleNoise(basis);
        }

        var changed = (SingleNoiseConfig)Configure(new SingleNoiseConfig(old), Type);
        return changed.ToSettings();
    }

    private NoiseConfig FromPreset(NoisePreset preset)
    {
        string[] given = [.. GivenSettings.Where(IsAskedFor)];
        if (given.Except(s_presetSettings).FirstOrDefault() is { } foreign)
        {
            throw ShellErrors.NotForPreset(foreign);
        }

        NoiseConfig config = NoisePresets.Create(preset, SeedOf(Seed));
        if (given is [] or [nameof(Seed)])
        {
            return config;
        }

        // A fractal of one octave over the preset carries the other settings. Its frequency multiplies the preset's
        // own, and the preset has the seed already, so CreateConfig is told to apply neither parameter.
        IReadOnlyList<double> frequency = FrequencyReader.Read(Frequency, Wavelength) ?? [PresetFrequency];
        double[] relativeFrequency = [.. frequency.Select(value => value / PresetFrequency)];
        NoiseSettings settings = SettingsOver(config) with { NoNormalize = true, Frequency = relativeFrequency };
        return CreateConfig(settings with { KeepBasisRange = false }, given: []);
    }
}
