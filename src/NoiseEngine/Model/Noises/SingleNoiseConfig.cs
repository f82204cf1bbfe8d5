using NoiseEngine.Compiler;
using NoiseEngine.Grounds;
using NoiseEngine.Model;

namespace NoiseEngine;

/// <summary>
/// One type of noise, or one basis, summed over octaves. A setting that may be a number or a config reads back as
/// whichever it is.
/// </summary>
public sealed class SingleNoiseConfig : NoiseConfig
{
    private readonly NoiseSettings _settings;
    private readonly Kernel _kernel;
    private readonly Fractal _fractal;
    private readonly OutputMap _output;

    /// <exception cref="NoiseException">A setting makes no sense, or is past a limit.</exception>
    public SingleNoiseConfig(NoiseSettings settings)
        : base(ConfigsOf(settings))
    {
        // The lists are copied, as the caller may change them later.
        double defaultFrequency = settings.Basis is null ? 0.01 : 1;
        _settings = settings with
        {
            Frequency = Array.AsReadOnly([.. settings.Frequency ?? [defaultFrequency]]),
            Period = settings.Period.Count == 0 ? [] : Limits.CheckPeriod(settings.Period),
            CellOrder = Array.AsReadOnly([.. settings.CellOrder]),
            Permutation = Array.AsReadOnly([.. settings.Permutation]),
        };
        _kernel = Kernel.For(_settings);
        _settings = _settings with { Octaves = settings.Octaves ?? _kernel.DefaultOctaves };
        _fractal = new Fractal(_settings, _kernel);
        _output = new OutputMap(_fractal, _settings);
        SourceSeed = SeedOf(_settings);
    }

    /// <inheritdoc cref="NoiseSettings.Type"/>
    public NoiseType Type => _settings.Type;

    /// <inheritdoc cref="NoiseSettings.Fractal"/>
    public FractalType Fractal => _settings.Fractal;

    /// <inheritdoc cref="NoiseSettings.Lacunarity"/>
    public double Lacunarity => _settings.Lacunarity;

    /// <inheritdoc cref="NoiseSettings.NoNormalize"/>
    public bool NoNormalize => _settings.NoNormalize;

    /// <inheritdoc cref="NoiseSettings.OutputRange"/>
    public ValueRange OutputRange => _settings.OutputRange;

    /// <inheritdoc cref="NoiseSettings.Basis"/>
    public NoiseConfig? Basis => _settings.Basis;

    /// <inheritdoc cref="NoiseSettings.KeepBasisRange"/>
    public bool KeepBasisRange => _settings.KeepBasisRange;

    /// <inheritdoc cref="NoiseSettings.SamePeriodInCells"/>
    public bool SamePeriodInCells => _settings.SamePeriodInCells;

    /// <inheritdoc cref="NoiseSettings.Period"/>
    public IReadOnlyList<double> Period => new PrintedList<double>(_settings.Period);

    /// <inheritdoc cref="NoiseSettings.Interpolation"/>
    public Interpolation Interpolation => _settings.Interpolation;

    /// <inheritdoc cref="NoiseSettings.InterpolationCurve"/>
    public NoiseConfig? InterpolationCurve => _settings.InterpolationCurve;

    /// <inheritdoc cref="NoiseSettings.Metric"/>
    public CellMetric Metric => _settings.Metric;

    /// <inheritdoc cref="NoiseSettings.CellOutput"/>
    public CellOutput CellOutput => _settings.CellOutput;

    /// <inheritdoc cref="NoiseSettings.CellOrder"/>
    public IReadOnlyList<int> CellOrder => new PrintedList<int>(_settings.CellOrder);

    /// <inheritdoc cref="NoiseSettings.Lookup"/>
    public NoiseConfig? Lookup => _settings.Lookup;

    /// <inheritdoc cref="NoiseSettings.Channel"/>
    public int? Channel => _settings.Channel;

    /// <inheritdoc cref="NoiseSettings.Gain"/>
    public object Gain => ConstantConfig.Unwrap(_settings.Gain);

    /// <inheritdoc cref="NoiseSettings.Amplitude"/>
    public object Amplitude => ConstantConfig.Unwrap(_settings.Amplitude);

    /// <inheritdoc cref="NoiseSettings.WeightedStrength"/>
    public object WeightedStrength => ConstantConfig.Unwrap(_settings.WeightedStrength);

    /// <inheritdoc cref="NoiseSettings.PingPongStrength"/>
    public object PingPongStrength => ConstantConfig.Unwrap(_settings.PingPongStrength);

    /// <inheritdoc cref="NoiseSettings.Threshold"/>
    public object Threshold => ConstantConfig.Unwrap(_settings.Threshold);

    /// <inheritdoc cref="NoiseSettings.Jitter"/>
    public object Jitter => ConstantConfig.Unwrap(_settings.Jitter);

    /// <inheritdoc cref="NoiseSettings.MinkowskiPower"/>
    public object MinkowskiPower => ConstantConfig.Unwrap(_settings.MinkowskiPower);

    /// <summary>Added to each octave of a multifractal.</summary>
    public object Offset => ConstantConfig.Unwrap(_fractal.Offset);

    /// <summary>The seed's text, or its digits. Seed 0 leaves a basis as it is, and so shows that one's seed.</summary>
    public new string Seed => SourceSeed.Text;

    /// <summary>Cells of the first octave to a position unit: one number, or one for each axis.</summary>
    public IReadOnlyList<double> Frequency => new PrintedList<double>(_settings.Frequency!);

    /// <summary>Position units to a cell of the first octave: 1 over each frequency.</summary>
    public IReadOnlyList<double> Wavelength => new PrintedList<double>(Frequency.Select(frequency => 1 / frequency));

    /// <summary>Up to 32; a fraction fades the last one in.</summary>
    public double Octaves => _settings.Octaves.GetValueOrDefault();

    /// <summary>The table of ImprovedPerlin, given or shuffled; empty for other types.</summary>
    public IReadOnlyList<int> Permutation => new PrintedList<int>(_kernel.Permutation);

    /// <summary>The table has 2 to this power entries.</summary>
    public int TablePower => Permutation.Count > 0 ? int.Log2(Permutation.Count) : _settings.TablePower;

    internal override Interval Bounds => _output.Bounds;

    internal override SourceSeed SourceSeed { get; }

    internal override string? LayerSeed => PresetLayers.PresetOf(Seed) is null ? base.LayerSeed : Seed;

    internal override bool ClampsItself => true;

    internal override string Kind => "Noise";

    /// <summary>A copy of the settings, from which to make a changed config.</summary>
    public NoiseSettings ToSettings() => _settings with { };

    /// <summary>Why a setting has no effect on this noise, and what to do instead; null if it has one.</summary>
    /// <param name="setting">The name of a property of <see cref="NoiseSettings"/>, or "Wavelength".</param>
    /// <param name="before">The settings that were changed to give this noise; the defaults if null.</param>
    public string? WhyUnused(string setting, NoiseSettings? before = null)
    {
        var use = new SettingUse(_settings, _fractal, before ?? new NoiseSettings());
        if (use.WhyUnused(setting) is not { } why)
        {
            return null;
        }

        string subject = Basis is null ? $"{Describe(1)} noise" : $"'{Basis.Describe(1)}'";
        return $"-{setting} has no effect on {subject}{why}";
    }

    /// <summary>Such as "Perlin, seed isle, 8 octaves".</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Describe(2)}, seed {Seed}, {Plural.Count(Octaves, "octave")}");

    internal override string Describe(int depth)
    {
        if (Basis is null)
        {
            return Fractal == FractalType.Fbm ? $"{Type}" : $"{Fractal} {Type}";
        }

        string basis = depth == 0 ? "..." : Basis.Describe(depth - 1);
        return $"{Fractal}({basis})";
    }

    internal override Real Trace(Scope scope) => Floats.Clamp(TraceUnclamped(scope));

    /// <summary>The value before the clamp, which only rounding should take out of the range.</summary>
    internal Real TraceUnclamped(Scope scope)
    {
        Scope repeating = scope.Repeating(Period);
        return _output.Apply(_fractal.Trace(repeating), repeating);
    }

    private static SourceSeed SeedOf(NoiseSettings settings)
    {
        SourceSeed own = SourceSeed.Of(settings.Seed);
        if (settings.Seed == default && settings.Basis?.Seed is { } ofBasis)
        {
            return own with { Text = ofBasis };
        }

        return own;
    }

    /// <summary>The settings that are configs, and not plain numbers.</summary>
    private static NoiseConfig[] ConfigsOf(NoiseSettings settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        NoiseConfig?[] candidates =
        [
            settings.Gain,
            settings.Amplitude,
            settings.Basis,
            settings.WeightedStrength,
            settings.PingPongStrength,
            settings.Offset,
            settings.Threshold,
            settings.InterpolationCurve,
            settings.MinkowskiPower,
            settings.Jitter,
            settings.Lookup,
        ];
        return [.. candidates.OfType<NoiseConfig>().Where(config => config is not ConstantConfig)];
    }
}
