using static NoiseEngine.NoiseType;

namespace NoiseEngine;

/// <summary>The recipes of the presets. Each spans -1 to 1, suits a map of some hundreds of units, and can be made seamless.</summary>
public static class NoisePresets
{
    /// <summary>One of them, with a seed.</summary>
    /// <exception cref="NoiseException">There is no such preset.</exception>
    public static NoiseConfig Create(NoisePreset preset, NoiseSeed seed = default)
    {
        var layers = new Layers($"{preset} {seed}");
        NoiseConfig recipe = Limits.CheckDefined("Preset", preset) switch
        {
            NoisePreset.Mountains => Mountains(layers),
            NoisePreset.Islands => Islands(layers),
            NoisePreset.Dunes => Dunes(layers),
            NoisePreset.Canyons => Canyons(layers),
            NoisePreset.Clouds => Clouds(layers),
            NoisePreset.Wood => Wood(layers),
            NoisePreset.Marble => Marble(layers),
            NoisePreset.GasGiant => GasGiant(layers),
            _ => Planet(layers),
        };
        return recipe.Clamp(-1, 1);
    }

    private static NoiseConfig Mountains(Layers layers)
    {
        NoiseConfig ridges = layers.Warp(layers.Noise(Perlin, 260, 8, FractalType.RidgedMulti, gain: 0.5), 22, 120, 3).Remap(0, 1);
        NoiseConfig massif = layers.Noise(SuperSimplex, 700, 2).Remap(0.35, 1.05);
        return (ridges * massif * 1.9) + (layers.Noise(Simplex, 150, 6) * 0.08) - 0.85;
    }

    private static NoiseConfig Islands(Layers layers) =>
        (layers.Warp(layers.Noise(Simplex, 210, 8, gain: 0.52), 18, 70, 3) - 0.17).Curve([[-1.2, -0.7], [-0.5, -0.35], [0, 0], [0.3, 0.3], [0.8, 1]]) * 1.4;

    private static NoiseConfig Dunes(Layers layers)
    {
        // A phase that rises along x would not tile, so the crests are the contours of a noise that changes mostly along x.
        NoiseConfig phase = layers.Warp(layers.Noise(Perlin, [420, 2600], 1) * 9, 26, 110, 2);
        NoiseConfig crest = Fraction(phase), windward = (crest / 0.72).Exponent(1.4, new(0, 1)), lee = ((1 - crest) / 0.28).Exponent(1.4, new(0, 1));
        return (windward.Min(lee, 0.04) * layers.Noise(SuperSimplex, 110, 1).Remap(0.25, 1.25)) + (layers.Noise(SuperSimplex, 330, 2) * 0.4) - 0.45;
    }

    private static NoiseConfig Canyons(Layers layers)
    {
        NoiseConfig distance = layers.Warp(layers.Noise(Perlin, 330, 2, gain: 0.4), 34, 110, 2).Abs() + (layers.Noise(Perlin, 34, 5, FractalType.Billow) * 0.06);
        return (distance * 8).Terrace([-0.3, 0.25, 0.65, 1.2]).Remap(-0.9, 0.6) + (layers.Noise(Simplex, 260, 7) * 0.1);
    }

    private static NoiseConfig Clouds(Layers layers) =>
        (layers.Warp(layers.Noise(Simplex, 260, 8, gain: 0.56), 12, 70, 3) - (layers.Noise(Cellular, 46, 4) * 0.25)).Ease(NoiseEasing.EaseInOut, new(-0.1, 0.65)).Remap(-1, 1);

    private static NoiseConfig Wood(Layers layers)
    {
        NoiseConfig ring = Fraction((layers.Noise(SuperSimplex, [900, 170], 1) * 9) + (layers.Noise(Perlin, [140, 22], 3) * 0.35));
        return 0.6 - ((ring / 0.85).Exponent(2.5, new(0, 1)).Min((1 - ring) / 0.15, 0.1) * 1.3) + (layers.Noise(Value, [45, 1.6], 2) * 0.3);
    }

    private static NoiseConfig Marble(Layers layers)
    {
        NoiseConfig Veins(double wavelength, double sharpness) => (1 - layers.Warp(layers.Noise(Simplex, wavelength, 7, gain: 0.55), 40, 190, 2).Abs()).Power(sharpness);
        return 0.85 - (Veins(420, 16) * layers.Noise(SuperSimplex, 240, 2).Remap(0.3, 2)) - (Veins(190, 30) * 0.5) + (layers.Noise(Simplex, 90, 6) * 0.18);
    }

    private static NoiseConfig GasGiant(Layers layers)
    {
        NoiseConfig storms = layers.Noise(Value, [140, 26], 1).Remap(-3, 9).Max(0.6);
        return layers.Warp(layers.Noise(Perlin, [2500, 36], 4, gain: 0.6), storms, 26, 4, WarpMode.Progressive) * 2.4;
    }

    private static NoiseConfig Planet(Layers layers)
    {
        NoiseConfig land = layers.Warp(layers.Noise(Simplex, 150, 8, gain: 0.54), 14, 50, 2) - 0.05;
        NoiseConfig chains = layers.Noise(Perlin, 55, 6, FractalType.RidgedMulti).Remap(0, 1).Power(2);
        return (land * 1.3).Min(land * 0.55) + (chains * (land * 6).Clamp(0, 1) * 0.62);
    }

    private static NoiseConfig Fraction(NoiseConfig value) => NoiseConfig.Apply("Remainder", value + 64, 1);

    /// <summary>Makes noises and warps, each with a seed of its own.</summary>
    private sealed class Layers(string seed)
    {
        private int _count;

        public SingleNoiseConfig Noise(NoiseType type, double wavelength, int octaves, FractalType fractal = FractalType.Fbm, double gain = 0.5) => Noise(type, [wavelength], octaves, fractal, gain);

        /// <summary>Two wavelengths are for x and y, and later axes take that of x.</summary>
        public SingleNoiseConfig Noise(NoiseType type, double[] wavelength, int octaves, FractalType fractal = FractalType.Fbm, double gain = 0.5) => new(new NoiseSettings
        {
            Type = type,
            Seed = NextSeed(),
            Frequency = NoiseSettings.FrequencyOf(wavelength.Length == 1 ? wavelength : [.. wavelength, wavelength[0], wavelength[0]]),
            Octaves = octaves,
            Fractal = fractal,
            Gain = gain,
        });

        public NoiseConfig Warp(NoiseConfig source, NoiseConfig strength, double wavelength, int octaves, WarpMode mode = WarpMode.Independent) =>
            source.Warp(new WarpSettings { Strength = strength, Seed = NextSeed(), Frequency = [1 / wavelength], Octaves = octaves, Mode = mode });

        private string NextSeed() => FormattableString.Invariant($"{seed} {++_count}");
    }
}
