using static NoiseEngine.Tests.Parts.PartFixtures;

namespace NoiseEngine.Tests.Parts;

public class PartChangeTests
{
    private const int GroundOfIslands = 7;

    private static readonly Dictionary<string, Func<NoiseConfig, NoiseConfig>> s_recipes = new()
    {
        ["shared"] = noise => (noise * Cells) + noise.Abs(),
        ["warp"] = noise => Cells.Warp(new() { By = [noise, Cells], Strength = noise * 9 }),
        ["transform"] = noise => Cells.Transform(new() { Rotate = [noise * 30], Translate = [noise, 4] }),
        ["derivatives"] = noise => noise.Derivative(0) + (noise * 40).Slope(),
        ["splines"] = noise =>
            noise.Terrace([-1, 0, 1])
            + noise.Curve([
                [-1, 0],
                [1, 3],
            ]),
        ["period"] = noise => Given((noise + Cells).Repeat(300), new() { Seed = 5, Frequency = [0.3] }),
        ["settings"] = noise => new SingleNoiseConfig(
            Cells.ToSettings() with
            {
                CellOutput = CellOutput.Lookup,
                Lookup = noise,
                Jitter = noise.Abs(),
                Amplitude = noise,
            }
        ),
        ["grid"] = noise => Cells.GetGrid(new GridRegion(4, 4)).ToConfig() + noise,
        ["planet"] = noise => new PlanetConfig(noise * 3, radius: 50),
    };

    public static TheoryData<string> Recipes => [.. s_recipes.Keys];

    [Theory]
    [MemberData(nameof(Recipes))]
    public void A_changed_part_gives_what_building_with_that_noise_gives(string recipe)
    {
        NoiseConfig config = s_recipes[recipe](Hills);
        NoiseConfig expected = s_recipes[recipe](new SingleNoiseConfig(Hills.ToSettings() with { Octaves = 2 }));
        int number = config.GetParts().Single(part => part.Description.Contains("seed hills")).Number;

        NoiseConfig changed = config.WithPart(number, settings => settings with { Octaves = 2 });

        Assert.Equal(expected.ToJson(), changed.ToJson());
        Assert.NotEqual(SamplesOf(config), SamplesOf(changed));
    }

    [Fact]
    public void Changing_nothing_in_any_noise_gives_the_same_file()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            NoiseConfig config = Given(RandomComposition.With(seed, parts: 7), new() { Frequency = [0.7, 0.3, 1] });
            foreach (NoiseConfigPart part in config.GetParts().Where(part => part.Kind == "Noise"))
            {
                Assert.Equal(config.ToJson(), config.WithPart(part.Number, settings => settings).ToJson());
            }
        }
    }

    [Fact]
    public void Sizes_and_a_warps_strength_are_given_in_the_units_of_the_whole()
    {
        var quadrupled = new NoiseSettings { Frequency = [0.25] };
        NoiseConfig config = Given(Hills.Warp(new() { Strength = 3 }), quadrupled);
        var noise = new SingleNoiseConfig(Hills.ToSettings() with { Frequency = [0.5], Period = [64] });
        NoiseConfig expected = Given(noise.Warp(new() { Strength = 10, Frequency = [0.25] }), quadrupled);

        NoiseConfig changed = config
            .WithPart(2, settings => settings with { Frequency = [0.125], Period = [256] })
            .WithPart(3, settings => settings with { Frequency = [0.0625], Amplitude = 40 });

        Assert.Equal(expected.ToJson(), changed.ToJson());
    }

    [Fact]
    public void A_preset_keeps_its_seed_and_its_other_noises_when_one_is_reseeded()
    {
        NoiseConfig preset = NoisePresets.Create(NoisePreset.Islands, "isle");

        NoiseConfig changed = preset.WithPart(GroundOfIslands, settings => settings with { Seed = "other" });
        NoiseConfig read = ConfigJson.Parse(changed.ToJson());

        Assert.Equal(("isle", "other"), (read.Seed, read.GetPart(GroundOfIslands).Config.Seed));
        Assert.Equal(SamplesOf(preset.GetPart(9).Config), SamplesOf(read.GetPart(9).Config));
    }

    [Fact]
    public void A_whole_that_was_only_reseeded_grows_with_its_part()
    {
        var whole = new SingleNoiseConfig(new() { Basis = (Hills + Cells) / 2, Seed = 3 });
        List<string> warnings = [];

        NoiseConfig changed = whole.WithPart(3, settings => settings with { Amplitude = 3 }, warnings.Add);

        Assert.Equal(new ValueRange(-2, 2), changed.Range);
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_whole_that_was_given_a_range_keeps_it_and_warns_of_rescaling()
    {
        var whole = new SingleNoiseConfig(new() { Basis = Hills + Cells, OutputRange = new(0, 100) });
        List<string> warnings = [];

        NoiseConfig changed = whole.WithPart(2, settings => settings with { Amplitude = 3 }, warnings.Add);

        Assert.Equal(new ValueRange(0, 100), changed.Range);
        Assert.Contains("spans -4 to 4 in place of -2 to 2", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(3, 1)]
    public void A_clamp_or_terrace_warns_only_if_it_starts_to_cut_values_off(double amplitude, int expected)
    {
        NoiseConfig[] configs = [Hills.Clamp(-1, 2), Hills.Terrace([-1, 1]), Hills.Ease(NoiseEasing.EaseIn)];
        foreach (NoiseConfig config in configs)
        {
            List<string> warnings = [];
            config.WithPart(2, settings => settings with { Amplitude = amplitude }, warnings.Add);
            Assert.Equal(expected, warnings.Count);
        }
    }

    [Theory]
    [InlineData(NoisePreset.Islands, GroundOfIslands, NoiseType.Simplex, 1, 0)]
    [InlineData(NoisePreset.Islands, GroundOfIslands, NoiseType.Simplex, 3, 1)]
    [InlineData(NoisePreset.GasGiant, 4, NoiseType.Cell, 1, 1)]
    public void A_presets_clamp_warns_where_more_is_cut_off_even_within_the_same_range(
        NoisePreset preset,
        int number,
        NoiseType type,
        double amplitude,
        int expected
    )
    {
        List<string> warnings = [];

        NoisePresets
            .Create(preset)
            .WithPart(number, old => old with { Type = type, Octaves = 3, Amplitude = amplitude }, warnings.Add);

        Assert.Equal(expected, warnings.Count(warning => warning.Contains("preset is clamped")));
    }

    [Fact]
    public void A_part_that_is_no_noise_is_refused_with_the_numbers_of_those_that_are()
    {
        var error = Assert.Throws<NoiseException>(() => (Hills + (Cells * 2)).WithPart(3, settings => settings));

        Assert.Equal("PartNotNoise", error.Id);
        Assert.EndsWith("2, 4.", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_warp_is_refused_with_the_number_of_the_noise_that_holds_its_strength()
    {
        var error = Assert.Throws<NoiseException>(() => Hills.Warp(new()).WithPart(1, settings => settings));

        Assert.Equal("PartNotNoise", error.Id);
        Assert.Contains("part 3, whose Amplitude is the strength", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_noise_of_a_warp_refuses_what_a_warp_cannot_hold()
    {
        NoiseConfig config = Hills.Warp(new());
        Func<NoiseSettings, NoiseSettings>[] changes =
        [
            settings => settings with { Fractal = FractalType.Ridged },
            settings => settings with { Gain = Cells.Abs() },
            settings => settings with { OutputRange = new(0, 1) },
            settings => settings with { Period = [100] },
        ];

        foreach (Func<NoiseSettings, NoiseSettings> change in changes)
        {
            Assert.Equal("NotForWarp", Assert.Throws<NoiseException>(() => config.WithPart(3, change)).Id);
        }
    }
}
