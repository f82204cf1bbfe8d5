namespace NoiseEngine.Tests;

/// <summary>Rounding can make a value infinite in spite of its bounds, and no mask hides such a value.</summary>
public class HiddenOverflowTests
{
    private static readonly NoiseConfig s_noise = Noise(NoiseType.Simplex, octaves: 2, seed: 1);
    private static readonly NoiseConfig s_base = Noise(NoiseType.Perlin, octaves: 2, seed: 2) + 3;

    // 0 up to column 127, and 1 from column 128.
    private static readonly NoiseConfig s_right = (NoiseConfig.Axis(0) - 127).Clamp(0, 1);

    [Theory]
    [InlineData("exponential")]
    [InlineData("moved exponential")]
    [InlineData("terraced exponential")]
    [InlineData("exponential of a planet")]
    [InlineData("logarithm")]
    [InlineData("remap")]
    public void A_hidden_part_that_overflows_gives_the_bits_of_the_interpreter(string formula)
    {
        // Within 0.01 of 0 in exact arithmetic, and 1 in floats, which cannot hold 2^24 + 1.
        NoiseConfig cancelled = 1 - ((s_noise * 0.01) + 16777217.0 - 16777216.0);

        // At least 1e-8 in exact arithmetic, and 0 in floats.
        NoiseConfig lost = (s_noise * 1e-8) + 1 + 2e-8 - 1;
        NoiseConfig part = formula switch
        {
            "exponential" => Exp(cancelled * 200) * 1e20,
            "moved exponential" => Exp(cancelled.Warp(new WarpSettings { Strength = 5 }) * 200) * 1e20,
            "terraced exponential" => Exp(cancelled.Terrace([-1, 0, 1]) * 200) * 1e20,
            "exponential of a planet" => Exp(new PlanetConfig(cancelled, radius: 100) * 200) * 1e20,
            "logarithm" => Exp(-NoiseConfig.Apply("Log2", lost)) * 1e10,
            _ => NoiseConfig.Apply("Remap", s_noise * 1e20, 0, 1, 1e20, 1e20),
        };

        NoiseConfig[] joins = [(part * s_right) + s_base, s_base.Blend(part, (s_right * 2) - 1)];
        var region = new GridRegion(256, 8);
        foreach (NoiseConfig join in joins)
        {
            AssertSameBits(join.GetGrid(region, On(Reference)).ToArray(), join.GetGrid(region, On("Cpu")).ToArray());
        }
    }

    [Fact]
    public void Parts_that_are_held_or_stay_small_can_still_be_skipped()
    {
        NoiseConfig[] parts =
        [
            1 / s_noise,
            s_noise * 1e20 * 1e20,
            Exp(s_noise * 5) / (s_noise + 2),
            NoiseConfig.Apply("Power", s_noise, 2),
            NoiseConfig.Apply("Exponent", s_noise, -1, 1, 1.5),
            NoiseConfig.Apply("SmoothMin", s_noise, s_base, 0.1),
            s_noise.Select(s_base, NoiseConfig.Axis(1), 0, 9, falloff: 0),
            .. Enum.GetValues<NoisePreset>().Select(preset => NoisePresets.Create(preset, "isle")),
        ];
        Assert.All(parts, part => Assert.True(((part * s_right) + s_base).ProgramFor(2).Tape.HasHiding()));
    }

    private static NoiseConfig Exp(NoiseConfig exponent) => NoiseConfig.Apply("Exp", exponent);
}
