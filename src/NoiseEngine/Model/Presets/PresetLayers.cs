namespace NoiseEngine.Model;

/// <summary>
/// Makes the noises and warps of a preset, each with a seed of its own. The seeds are numbered in the order of the
/// calls, so a recipe that changes that order changes its world.
/// </summary>
internal sealed class PresetLayers(NoisePreset preset, NoiseSeed seed)
{
    private int _count;

    /// <summary>The last step of every preset.</summary>
    public static NoiseConfig Finish(NoiseConfig recipe) => recipe.Clamp(-1, 1);

    /// <summary>
    /// The seed that a preset was given, if this operation is its last step. A config file holds only the seeds of the
    /// layers, so a preset is known by those: it has several, and they differ in nothing but their numbers. A layer
    /// that was given a seed of its own does not count.
    /// </summary>
    public static string? SeedOfPreset(Operation operation, NoiseConfig[] inputs)
    {
        bool clampsToSigned = inputs is [_, ConstantConfig { Value: -1 }, ConstantConfig { Value: 1 }];
        if (operation.Name != "Clamp" || !clampsToSigned)
        {
            return null;
        }

        NoiseConfig recipe = inputs[0];
        if (OriginOf(recipe.LayerSeed) is not { } origin)
        {
            return null;
        }

        SingleNoiseConfig[] layers = [.. recipe.MainParts().OfType<SingleNoiseConfig>()];
        IEnumerable<Origin> origins = layers.Select(layer => OriginOf(layer.Seed)).OfType<Origin>();
        bool isPreset = layers.Length > 1 && origins.All(other => other == origin);
        return isPreset ? origin.Seed : null;
    }

    /// <summary>The name of the preset that made this seed for a layer; null for any other seed.</summary>
    public static string? PresetOf(string? seed) => OriginOf(seed)?.Preset;

    public NoiseConfig Noise(
        NoiseType type,
        double wavelength,
        int octaves,
        FractalType fractal = FractalType.Fbm,
        double gain = 0.5
    ) => Create(type, [wavelength], octaves, fractal, gain);

    /// <summary>A noise with one wavelength along y, and another along x and the later axes.</summary>
    public NoiseConfig Stretched(NoiseType type, double alongX, double alongY, int octaves, double gain = 0.5) =>
        Create(type, [alongX, alongY, alongX, alongX], octaves, FractalType.Fbm, gain);

    public NoiseConfig Warp(
        NoiseConfig source,
        NoiseConfig strength,
        double wavelength,
        int octaves,
        WarpMode mode = WarpMode.Independent
    )
    {
        var settings = new WarpSettings
        {
            Strength = strength,
            Seed = NextSeed(),
            Frequency = [1 / wavelength],
            Octaves = octaves,
            Mode = mode,
        };
        return source.Warp(settings);
    }

    private SingleNoiseConfig Create(NoiseType type, double[] wavelength, int octaves, FractalType fractal, double gain)
    {
        var settings = new NoiseSettings
        {
            Type = type,
            Seed = NextSeed(),
            Frequency = NoiseSettings.FrequencyOf(wavelength),
            Octaves = octaves,
            Fractal = fractal,
            Gain = gain,
        };
        return new SingleNoiseConfig(settings);
    }

    private string NextSeed()
    {
        _count++;
        return FormattableString.Invariant($"{preset} {seed} {_count}");
    }

    /// <summary>Undoes <see cref="NextSeed"/>; null for a seed of any other form.</summary>
    private static Origin? OriginOf(string? layerSeed)
    {
        if (layerSeed?.Split(' ') is not [string name, .. string[] words, string number])
        {
            return null;
        }

        bool isOfLayer = Enum.GetNames<NoisePreset>().Contains(name) && number.All(char.IsAsciiDigit);
        return isOfLayer ? new Origin(name, string.Join(' ', words)) : null;
    }

    /// <summary>The name of a preset, and the seed that it was given.</summary>
    private sealed record Origin(string Preset, string Seed);
}
