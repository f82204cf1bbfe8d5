namespace NoiseEngine.Tests.Parts;

/// <summary>What the tests of parts share.</summary>
internal static class PartFixtures
{
    public static SingleNoiseConfig Hills { get; } = new(new() { Type = NoiseType.Perlin, Seed = "hills" });

    public static SingleNoiseConfig Cells { get; } = new(new() { Type = NoiseType.Cellular, Frequency = [0.025] });

    /// <summary>A few samples, which need no compiling.</summary>
    public static float[] SamplesOf(NoiseConfig config) =>
        [.. Enumerable.Range(1, 8).Select(i => NoiseSampler.Sample(config, [(37.3 * i) - 200, 190 - (29.9 * i)]))];

    /// <summary>The composition with these settings as a whole, and with its values as they are.</summary>
    public static SingleNoiseConfig Given(NoiseConfig composition, NoiseSettings settings) =>
        new(settings with { Basis = composition, NoNormalize = true });
}
