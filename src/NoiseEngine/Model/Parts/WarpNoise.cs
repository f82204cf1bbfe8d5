namespace NoiseEngine.Model;

/// <summary>Presents the settings of a warp as those of a noise, whose amplitude is the warp's strength.</summary>
internal static class WarpNoise
{
    /// <summary>In the units of the whole. A strength that is a config is a part of its own, and is left out.</summary>
    public static NoiseSettings Shown(PartStep step)
    {
        var warp = (WarpConfig)step.Config;
        SizeScale scale = step.Surroundings.Scale;
        double amplitude = warp.Settings.Strength is ConstantConfig strength ? strength.Value / scale.Factor : 1;
        return scale.Outward(Own(warp)) with { Amplitude = amplitude };
    }

    /// <summary>The warp with these settings in place of those from <see cref="Shown"/>.</summary>
    public static NoiseConfig Changed(PartLine line, NoiseSettings changed)
    {
        var warp = (WarpConfig)line.Core.Config;
        SizeScale scale = line.Core.Surroundings.Scale;
        if (FirstForeignSetting(changed) is { } foreign)
        {
            throw PartErrors.NotForWarp(line.Number, foreign);
        }

        bool keepsStrength = changed.Amplitude.Equals(Shown(line.Core).Amplitude);
        NoiseConfig strength = keepsStrength ? warp.Settings.Strength : InUnitsOfPart(changed.Amplitude, scale);
        WarpSettings settings = warp.Settings with
        {
            Strength = strength,
            Type = changed.Type,
            Seed = changed.Seed,
            Frequency = scale.Inward(changed, Own(warp)).Frequency!,
            Octaves = changed.Octaves ?? warp.Settings.Octaves,
            Lacunarity = changed.Lacunarity,
            Gain = ((ConstantConfig)changed.Gain).Value,
        };
        return warp.Source.Warp(settings);
    }

    private static NoiseSettings Own(WarpConfig warp) =>
        WarpConfig.NoiseOf(warp.Settings) with
        {
            Octaves = warp.Settings.Octaves,
        };

    private static NoiseConfig InUnitsOfPart(NoiseConfig length, SizeScale scale)
    {
        if (length is ConstantConfig number)
        {
            return number.Value * scale.Factor;
        }

        return scale.Factor == 1 ? length : length * scale.Factor;
    }

    private static string? FirstForeignSetting(NoiseSettings changed)
    {
        if (changed.Fractal != FractalType.Fbm)
        {
            return $"fractal {changed.Fractal}";
        }

        if (changed.Gain is not ConstantConfig)
        {
            return "a gain that is a config";
        }

        var defaults = new NoiseSettings();
        NoiseSettings rest = changed with
        {
            Lacunarity = defaults.Lacunarity,
            Gain = defaults.Gain,
            Amplitude = defaults.Amplitude,
        };
        return NoiseWords.Rest(rest, NoiseWords.NumbersOf(rest)).FirstOrDefault();
    }
}
