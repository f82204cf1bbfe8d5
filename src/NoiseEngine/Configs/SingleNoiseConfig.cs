using NoiseEngine.Kernels;
using NoiseEngine.Tracing;

namespace NoiseEngine;

/// <summary>One type of noise, summed over octaves as fractional Brownian motion.</summary>
public sealed class SingleNoiseConfig : NoiseConfig
{
    private readonly NoiseSettings _settings;
    private readonly Kernel _kernel;
    private readonly Fbm _fractal;
    private readonly OutputMap _output;

    /// <exception cref="NoiseException">A setting makes no sense, or is past a limit.</exception>
    public SingleNoiseConfig(NoiseSettings settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        _kernel = Kernel.For(settings.Type);
        _settings = settings with
        {
            Frequency = Array.AsReadOnly(settings.Frequency.ToArray()),
            Octaves = settings.Octaves ?? _kernel.DefaultOctaves,
        };
        _fractal = new Fbm(Frequency, Octaves, Lacunarity, Gain);
        ValueRange sum = _fractal.RangeOver(_kernel);
        ValueRange noise = NoNormalize ? new ValueRange(sum.Low * _fractal.Unit, sum.High * _fractal.Unit) : ValueRange.Signed;
        _output = new OutputMap(sum, noise, Amplitude, OutputRange);
    }

    /// <inheritdoc cref="NoiseSettings.Type"/>
    public NoiseType Type => _settings.Type;

    /// <summary>The seed's text, or its digits.</summary>
    public string Seed => _settings.Seed.ToString();

    /// <inheritdoc cref="NoiseSettings.Frequency"/>
    public IReadOnlyList<double> Frequency => _settings.Frequency;

    /// <summary>Position units to a cell of the first octave: 1 over each frequency.</summary>
    public IReadOnlyList<double> Wavelength => [.. Frequency.Select(frequency => 1 / frequency)];

    /// <summary>From 1 to 32; a fraction fades the last one in.</summary>
    public double Octaves => _settings.Octaves.GetValueOrDefault();

    /// <inheritdoc cref="NoiseSettings.Lacunarity"/>
    public double Lacunarity => _settings.Lacunarity;

    /// <inheritdoc cref="NoiseSettings.Gain"/>
    public double Gain => _settings.Gain;

    /// <inheritdoc cref="NoiseSettings.NoNormalize"/>
    public bool NoNormalize => _settings.NoNormalize;

    /// <inheritdoc cref="NoiseSettings.Amplitude"/>
    public double Amplitude => _settings.Amplitude;

    /// <inheritdoc cref="NoiseSettings.OutputRange"/>
    public ValueRange OutputRange => _settings.OutputRange;

    /// <inheritdoc/>
    public override ValueRange Range => _output.Range;

    /// <summary>A copy of the settings, from which to make a changed config.</summary>
    public NoiseSettings ToSettings() => _settings with { };

    /// <summary>Such as "Perlin, seed isle, 8 octaves".</summary>
    public override string ToString() => FormattableString.Invariant($"{Type}, seed {Seed}, {Octaves} octave{(Octaves == 1 ? "" : "s")}");

    internal override Real Trace(Coordinate[] position) => _output.Apply(_fractal.Trace(_kernel, position, SeedStream.From(Seed)));
}
