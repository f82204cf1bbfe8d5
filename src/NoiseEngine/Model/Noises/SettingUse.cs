namespace NoiseEngine.Model;

/// <summary>
/// Says which settings have no effect on a noise, and why. A noise ignores those silently, so that a copy of it can
/// change its type. <c>SettingUseTests</c> holds these rules against the samples.
/// </summary>
/// <param name="settings">Those of the noise, with the number of octaves filled in.</param>
/// <param name="fractal">The noise's fractal.</param>
/// <param name="before">The settings that were changed to give these.</param>
internal sealed class SettingUse(NoiseSettings settings, Fractal fractal, NoiseSettings before)
{
    private const string NotInside = ", as settings do not reach the noises inside a composition.";
    private const string GiveItEarlier = "Give it to those noises before you combine them, or name one with -Part";

    // A basis takes the place of the type.
    private NoiseType? Type => settings.Basis is null ? settings.Type : null;

    private bool HasOneOctave => settings.Octaves <= 1;

    private bool OnlyFirstOctaveCounts => HasOneOctave || IsZero(settings.Gain);

    private bool IsMultifractal => settings.Fractal is FractalType.RidgedMulti or FractalType.HybridMulti;

    /// <summary>
    /// The end of the sentence "It has no effect on this noise", and what to do instead. Null if it has an effect.
    /// </summary>
    public string? WhyUnused(string setting) =>
        setting switch
        {
            nameof(settings.Seed) => OfSeed(),
            nameof(settings.Frequency) or nameof(SingleNoiseConfig.Wavelength) => OfSize(),
            nameof(settings.Octaves) => HasOneOctave ? null : OfLaterOctaves(),
            nameof(settings.Lacunarity) => OfSize() ?? OfLaterOctaves(),
            nameof(settings.Gain) => OfSeveralOctaves(),
            nameof(settings.NoNormalize) => OfNoNormalize(),
            nameof(settings.Fractal) => OfFractal(),
            nameof(settings.WeightedStrength) => OfWeightedStrength(),
            nameof(settings.PingPongStrength) => OnlyIn(FractalType.PingPong),
            nameof(settings.Offset) => OfOffset(),
            nameof(settings.Threshold) => OnlyIn(FractalType.RidgedMulti) ?? OfLaterOctaves(),
            nameof(settings.SamePeriodInCells) => OfSamePeriodInCells(),
            nameof(settings.Interpolation) => OnlyFor(NoiseType.Perlin, NoiseType.Value),
            nameof(settings.InterpolationCurve) => OnlyFor(NoiseType.Perlin, NoiseType.Value),
            nameof(settings.Metric) => OnlyForCells() ?? OfMetric(),
            nameof(settings.Jitter) or nameof(settings.CellOutput) => OnlyForCells(),
            nameof(settings.MinkowskiPower) => OnlyForCells() ?? OfMinkowskiPower(),
            nameof(settings.CellOrder) => OnlyForCells() ?? OfCellOrder(),
            nameof(settings.Lookup) => OnlyForCells() ?? OfLookup(),
            nameof(settings.Channel) => OfChannel(),
            nameof(settings.Permutation) => OnlyFor(NoiseType.ImprovedPerlin),
            nameof(settings.TablePower) => OnlyFor(NoiseType.ImprovedPerlin) ?? OfTablePower(),
            _ => null,
        };

    private static string? Unless(bool hasEffect, string why) => hasEffect ? null : why;

    private static bool IsZero(NoiseConfig setting) => setting is ConstantConfig { Value: 0 };

    private static bool IsRandom(NoiseType type) =>
        type is not (NoiseType.Checkerboard or NoiseType.Spheres or NoiseType.Cylinders);

    private static bool TakesSeed(NoiseConfig part) =>
        part switch
        {
            SingleNoiseConfig { Basis: null } noise => IsRandom(noise.Type),
            WarpConfig { Settings.By.Count: 0 } warp => IsRandom(warp.Settings.Type),
            _ => false,
        };

    /// <summary>Whether an output names the nearest points, whatever their distances are.</summary>
    private static bool PicksPoint(CellOutput output) =>
        output is CellOutput.Value or CellOutput.Id or CellOutput.Lookup;

    private string? OnlyFor(params NoiseType[] types)
    {
        if (Type is not { } type)
        {
            return $"{NotInside} {GiveItEarlier}.";
        }

        return Unless(types.Contains(type), $". It is for {string.Join(" and ", types)}.");
    }

    private string? OnlyForCells() => OnlyFor(NoiseType.Cellular, NoiseType.MaterialXWorley);

    private string? OnlyIn(params FractalType[] fractals) =>
        Unless(fractals.Contains(settings.Fractal), $" without -Fractal {string.Join(" or ", fractals)}.");

    private string? OfSeed()
    {
        if (settings.Basis is { } basis)
        {
            return OfSeedOver(basis);
        }

        if (Type == NoiseType.ImprovedPerlin && settings.Permutation.Count > 0 && HasOneOctave)
        {
            return " with one octave and a table of your own. Give -TablePower for a table that the seed shuffles.";
        }

        return Unless(IsRandom(settings.Type), ", which is a fixed pattern. Add-NoiseWarp makes it irregular.");
    }

    private string? OfSeedOver(NoiseConfig basis)
    {
        if (!basis.Parts().Any(TakesSeed))
        {
            return ", which has no random noise in it. Give the seed to what it was made from.";
        }

        bool keepsOtherSeed = settings.Seed == default && before.Seed == default && basis.Seed is not (null or "0");
        return Unless(!keepsOtherSeed, $", as seed 0 leaves it with its own seed, {basis.Seed}. Give any other.");
    }

    private string? OfSize()
    {
        if (settings.Basis is ConstantConfig)
        {
            return ", which is the same everywhere.";
        }

        return Unless(Type != NoiseType.White, ", which has no features. The type Cell has squares of any size.");
    }

    private string? OfSeveralOctaves()
    {
        if (!HasOneOctave)
        {
            return null;
        }

        if (settings.Basis is null)
        {
            return " with one octave. Add -Octaves.";
        }

        return $"{NotInside} {GiveItEarlier}, or add -Octaves to make a fractal of the whole.";
    }

    private string? OfLaterOctaves() =>
        OfSeveralOctaves() ?? Unless(!IsZero(settings.Gain), " with a gain of 0, which leaves only the first octave.");

    private string? OfNoNormalize() =>
        Unless(!settings.NoNormalize || !fractal.IsNormalAsItIs, ", whose values are not rescaled in any case.");

    private string? OfFractal()
    {
        if (settings.NoNormalize || settings.Fractal == before.Fractal)
        {
            return null;
        }

        FractalType[] pair = [settings.Fractal, before.Fractal];
        if (pair.Contains(FractalType.Billow) && pair.Contains(FractalType.Turbulence) && fractal.Bounds.IsSpan)
        {
            return ", as Billow and Turbulence differ only with -NoNormalize.";
        }

        bool onlyShifts = pair.Contains(FractalType.Fbm) && pair.Contains(FractalType.HybridMulti);
        bool isShiftUndone = OnlyFirstOctaveCounts && fractal.Offset is ConstantConfig && fractal.NormalisesFbm;
        return Unless(!(onlyShifts && isShiftUndone), " with one octave, where HybridMulti is Fbm. Add -Octaves.");
    }

    private string? OfWeightedStrength()
    {
        if (IsMultifractal)
        {
            return ", which damps its octaves by a rule of its own.";
        }

        return OfLaterOctaves() ?? Unless(fractal.Bounds.IsSpan, ", whose range is not finite. Clamp it first.");
    }

    private string? OfOffset()
    {
        bool onlyShifts = settings.Fractal == FractalType.HybridMulti && OnlyFirstOctaveCounts;
        bool isShiftUndone = fractal.Offset is ConstantConfig && !settings.NoNormalize && fractal.Bounds.IsSpan;
        if (onlyShifts && isShiftUndone)
        {
            return " with one octave, as normalising takes it off again. Add -Octaves or -NoNormalize.";
        }

        return OnlyIn(FractalType.RidgedMulti, FractalType.HybridMulti);
    }

    private string? OfSamePeriodInCells()
    {
        if (!settings.SamePeriodInCells)
        {
            return null;
        }

        if (settings.Basis is not null)
        {
            return $"{NotInside} {GiveItEarlier}.";
        }

        bool repeats = settings.Period.Any(length => length > 0);
        return OfLaterOctaves() ?? Unless(repeats, " until it repeats. Add -Period, or sample it with -Seamless.");
    }

    private string? OfMetric()
    {
        CellMetric[] pair = [settings.Metric, before.Metric];
        bool onlySquares = pair.Contains(CellMetric.Euclidean) && pair.Contains(CellMetric.Squared);
        return Unless(
            !(onlySquares && PicksPoint(settings.CellOutput)),
            $" with the output {settings.CellOutput}, as Euclidean and Squared find the same points."
        );
    }

    private string? OfMinkowskiPower() =>
        Unless(settings.Metric == CellMetric.Minkowski, " without -Metric Minkowski.");

    // The outputs F1 to F4 come first in their enum.
    private string? OfCellOrder() =>
        Unless(settings.CellOutput > CellOutput.F4, $" with the output {settings.CellOutput}, which names its point.");

    private string? OfLookup() => Unless(settings.CellOutput == CellOutput.Lookup, " without -CellOutput Lookup.");

    private string? OfChannel()
    {
        bool hasChannels = settings.CellOutput is CellOutput.F1 or CellOutput.Value or CellOutput.Id;
        if (Type == NoiseType.MaterialXWorley && !hasChannels)
        {
            return $" with the output {settings.CellOutput}. It is for F1, Value and Id.";
        }

        return OnlyFor(NoiseType.MaterialXPerlin, NoiseType.MaterialXCell, NoiseType.MaterialXWorley);
    }

    // A table of the user's own has its own length, with which the power can only agree.
    private string? OfTablePower()
    {
        int ownLength = settings.Permutation.Count;
        return Unless(ownLength == 0 || ownLength == 1 << settings.TablePower, " with a table of your own.");
    }
}
