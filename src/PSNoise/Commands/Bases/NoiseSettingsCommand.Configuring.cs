using NoiseEngine;
using PSNoise.Basics;
using PSNoise.Parameters;

namespace PSNoise.Commands;

// Applies the parameters to a noise's settings. A setting whose parameter was not given keeps its old value.
public abstract partial class NoiseSettingsCommand
{
    // The octaves of a fractal over a basis, if -Fractal is given without -Octaves.
    private const int DefaultFractalOctaves = 4;

    // Each parameter is warned of once, however many configs are piped in.
    private readonly HashSet<string> _warnedOf = [];

    /// <summary>The names of the parameters of this class that were given.</summary>
    private protected string[] GivenSettings => [.. MyInvocation.BoundParameters.Keys.Where(IsSetting)];

    /// <summary>
    /// A new config, or a copy of <paramref name="original"/> with the given parameters changed. A composition has no
    /// settings of its own, so it becomes the basis of a fractal that has them.
    /// </summary>
    /// <param name="original">The config to copy; null to start from the defaults.</param>
    /// <param name="type">The cmdlet's -Type, if that was given.</param>
    /// <param name="firstOctaveOnly">Gives the result one octave, whatever -Octaves says.</param>
    private protected NoiseConfig Configure(NoiseConfig? original, NoiseType? type, bool firstOctaveOnly = false)
    {
        string[] given = GivenSettings;
        bool needsSingleNoise = type is not null || firstOctaveOnly;
        if (original is null)
        {
            return CreateConfig(WithType(new NoiseSettings(), type), given, firstOctaveOnly);
        }

        if (given.Length == 0 && !needsSingleNoise)
        {
            return original;
        }

        if (original is SingleNoiseConfig single)
        {
            if (type is not null && single.Basis is { } basis)
            {
                WarnOnce(SettingSurprises.BasisDropped(basis));
            }

            return CreateConfig(WithType(single.ToSettings(), type), given, firstOctaveOnly);
        }

        // What is left is a composition, which has neither a type nor octaves.
        if (needsSingleNoise)
        {
            throw ShellErrors.NotSingleNoise(original);
        }

        // It can repeat without becoming a fractal.
        if (given is [nameof(Period)])
        {
            return original.Repeat(Period!);
        }

        return CreateConfig(SettingsOver(original), given);
    }

    /// <summary>The settings of a fractal that sums <paramref name="basis"/> in place of a type of noise.</summary>
    private protected NoiseSettings SettingsOver(NoiseConfig basis) =>
        new()
        {
            Basis = basis,
            Octaves = Fractal is null ? 1 : DefaultFractalOctaves,
            KeepBasisRange = true,
        };

    /// <summary>
    /// Applies the parameters to <paramref name="old"/>, and warns of those that have no effect.
    /// </summary>
    /// <param name="old">The settings to start from.</param>
    /// <param name="given">
    /// The parameters that may be warned of. The seed and the frequency are also applied only if they are listed here,
    /// because a preset has used them already.
    /// </param>
    /// <param name="firstOctaveOnly">Gives the result one octave, whatever -Octaves says.</param>
    private protected SingleNoiseConfig CreateConfig(NoiseSettings old, string[] given, bool firstOctaveOnly = false)
    {
        NoiseConfig? curve = InterpolationReader.TryReadCurve(Interpolation, SessionState);
        NoiseSettings settings = WithSeedAndFrequency(old, given);
        settings = WithFractalParameters(settings, firstOctaveOnly);
        settings = WithInterpolation(settings, curve);
        settings = WithCellParameters(settings);
        settings = WithChannelAndTable(settings);

        var config = new SingleNoiseConfig(settings);
        WarnOfSettings(config, old, given, firstOctaveOnly);
        return BasisRange.UnlessNeedless(config);
    }

    /// <summary>A type takes the place of any basis.</summary>
    private static NoiseSettings WithType(NoiseSettings old, NoiseType? type) =>
        type is null ? old : old with { Type = type.Value, Basis = null };

    /// <summary>Whether this class declares the parameter, and not the cmdlet that derives from it.</summary>
    private static bool IsSetting(string parameter) =>
        typeof(NoiseSettingsCommand).GetProperty(parameter)?.DeclaringType == typeof(NoiseSettingsCommand);

    private void WarnOfSettings(SingleNoiseConfig config, NoiseSettings old, string[] given, bool firstOctaveOnly)
    {
        foreach (string name in given)
        {
            if (config.WhyUnused(name, old) is not { } warning || !_warnedOf.Add(name))
            {
                continue;
            }

            WriteWarning(firstOctaveOnly ? $"{warning} -Raw leaves only the first octave." : warning);
        }

        foreach (string warning in SettingSurprises.Of(config, old, given))
        {
            WarnOnce(warning);
        }
    }

    private NoiseSettings WithSeedAndFrequency(NoiseSettings old, string[] given)
    {
        bool setsSeed = given.Contains(nameof(Seed));
        bool setsFrequency = given.Contains(nameof(Frequency)) || given.Contains(nameof(Wavelength));
        return old with
        {
            Seed = setsSeed ? SeedOf(Seed) : old.Seed,
            Frequency = setsFrequency ? FrequencyReader.Read(Frequency, Wavelength) : old.Frequency,
        };
    }

    private NoiseSettings WithFractalParameters(NoiseSettings old, bool firstOctaveOnly) =>
        old with
        {
            Octaves = firstOctaveOnly ? 1 : (Octaves ?? old.Octaves),
            Lacunarity = Lacunarity ?? old.Lacunarity,
            Gain = Operand(Gain) ?? old.Gain,
            NoNormalize = IsGiven(nameof(NoNormalize)) ? NoNormalize : old.NoNormalize,
            Amplitude = Operand(Amplitude) ?? old.Amplitude,
            OutputRange = RangeOf(Range) ?? old.OutputRange,
            Fractal = Fractal ?? old.Fractal,
            WeightedStrength = Operand(WeightedStrength) ?? old.WeightedStrength,
            PingPongStrength = Operand(PingPongStrength) ?? old.PingPongStrength,
            Offset = Operand(Offset) ?? old.Offset,
            Threshold = Operand(Threshold) ?? old.Threshold,
            Period = Period ?? old.Period,
            SamePeriodInCells = IsGiven(nameof(SamePeriodInCells)) ? SamePeriodInCells : old.SamePeriodInCells,

            // Only a fractal of a basis, or a new range, rescales it.
            KeepBasisRange = old.KeepBasisRange && Octaves is null && Fractal is null && Range is null,
        };

    private NoiseSettings WithInterpolation(NoiseSettings old, NoiseConfig? curve)
    {
        if (Interpolation is null)
        {
            return old;
        }

        if (curve is not null)
        {
            return old with { InterpolationCurve = curve };
        }

        return old with
        {
            Interpolation = InterpolationReader.ReadName(Interpolation),
            InterpolationCurve = null,
        };
    }

    private NoiseSettings WithCellParameters(NoiseSettings old)
    {
        // Unless they are given too, -MinkowskiPower implies its metric and -Lookup its output. A new -CellOutput drops
        // the old order, which belonged to the old output.
        CellMetric impliedMetric = MinkowskiPower is null ? old.Metric : CellMetric.Minkowski;
        CellOutput impliedOutput = Lookup is null ? old.CellOutput : NoiseEngine.CellOutput.Lookup;
        IReadOnlyList<int> impliedOrder = CellOutput is null ? old.CellOrder : [];
        return old with
        {
            Metric = Metric ?? impliedMetric,
            MinkowskiPower = Operand(MinkowskiPower) ?? old.MinkowskiPower,
            Jitter = Operand(Jitter) ?? old.Jitter,
            CellOutput = CellOutput ?? impliedOutput,
            CellOrder = CellOrder ?? impliedOrder,
            Lookup = Operand(Lookup) ?? old.Lookup,
        };
    }

    private NoiseSettings WithChannelAndTable(NoiseSettings old)
    {
        // -TablePower asks for a table made from the seed, so it drops any permutation that the old settings had.
        IReadOnlyList<int> impliedTable = TablePower is null ? old.Permutation : [];
        return old with
        {
            Channel = Channel ?? old.Channel,
            Permutation = Permutation ?? impliedTable,
            TablePower = TablePower ?? old.TablePower,
        };
    }
}
