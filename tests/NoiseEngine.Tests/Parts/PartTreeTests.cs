using static NoiseEngine.Tests.Parts.PartFixtures;

namespace NoiseEngine.Tests.Parts;

public class PartTreeTests
{
    [Fact]
    public void A_tree_folds_numbers_names_roles_and_refers_to_a_shared_part()
    {
        var warp = new WarpSettings { Strength = 12, Octaves = 2 };
        NoiseConfig config = (Hills * 0.7).Select(Cells.Warp(warp), control: Hills.Abs(), low: 0, high: 0.5);

        string[] expected =
        [
            "1 Select within 0 to 0.5, falloff 0",
            "2 ├ outside: Multiply by 0.7",
            "3 │ └ Perlin, wavelength 100, 4 octaves, seed hills",
            "4 ├ inside: Warp strength 12",
            "5 │ ├ Cellular, wavelength 40, 1 octave",
            "6 │ └ by: Simplex, wavelength 100, 2 octaves",
            "7 └ control: Abs of part 3",
        ];
        Assert.Equal(expected, config.ToTree().Split('\n'));
        Assert.Equal([0, 1, 2, 1, 2, 2, 1], config.GetParts().Select(part => part.Depth));
        Assert.Equal([null, 1, 2, 1, 4, 4, 1], config.GetParts().Select(part => part.Parent));
    }

    [Fact]
    public void The_settings_of_the_whole_take_no_number_and_show_in_the_wavelengths()
    {
        NoiseConfig config = Given((Hills + Cells).Repeat(400), new() { Seed = 3, Frequency = [0.5] });

        string[] expected =
        [
            "1 Add (period 800, 2 times the size, seed 3)",
            "2 ├ Perlin, wavelength 200, 4 octaves, seed hills",
            "3 └ Cellular, wavelength 80, 1 octave",
        ];
        Assert.Equal(expected, config.ToTree().Split('\n'));
    }

    [Fact]
    public void A_long_line_is_carried_over_between_the_branches()
    {
        var noise = new SingleNoiseConfig(Hills.ToSettings() with { Lacunarity = 2.5, Gain = 0.4, Period = [512] });

        string[] expected =
        [
            "1 Add",
            "2 ├ Perlin, wavelength 100, 4 octaves, seed hills, lacunarity 2.5,",
            "  │   gain 0.4, period 512",
            "3 └ Cellular, wavelength 40, 1 octave",
        ];
        Assert.Equal(expected, (noise + Cells).ToTree().Split('\n'));
    }

    [Fact]
    public void Every_preset_prints_in_full_under_its_name()
    {
        foreach (NoisePreset preset in Enum.GetValues<NoisePreset>())
        {
            NoiseConfig config = NoisePresets.Create(preset, "isle");

            Assert.Equal(config.GetParts().Count, config.ToTree().Split('\n').Count(row => char.IsDigit(row[0])));
            Assert.StartsWith($"Preset {preset},", config.GetPart(1).Description, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_composition_with_exponentially_many_paths_prints_its_top_and_counts_the_rest()
    {
        NoiseConfig config = Hills;
        for (int level = 0; level < 200; level++)
        {
            config = config.Abs().Min(-config);
        }

        string[] lines = config.ToTree().Split('\n');

        Assert.Equal(601, config.GetParts().Count);
        Assert.InRange(lines.Length, 3, 9);
        Assert.Equal($"and {602 - lines.Length} more parts, which Get-NoiseConfigPart lists", lines[^1]);
        Assert.All(config.GetParts(), part => Assert.InRange(part.Outline.Length, 1, 80));
    }

    [Fact]
    public void Numbers_and_words_survive_a_config_file()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            NoiseConfig config = RandomComposition.With(seed, parts: 9);
            NoiseConfig read = ConfigJson.Parse(config.ToJson());

            Assert.Equal(config.GetParts().Select(part => part.Outline), read.GetParts().Select(part => part.Outline));
        }
    }

    [Fact]
    public void The_parts_of_a_sum_add_up_to_it_under_seeds_sizes_periods_and_transforms()
    {
        // The inner settings change nothing by themselves, but pass on an outer seed in their own way.
        NoiseConfig inner = Given(Hills + Cells, new());
        NoiseConfig moved = inner.Transform(new() { Scale = [2], Translate = [0, 0, 5] });
        NoiseConfig whole = Given(
            moved,
            new()
            {
                Seed = 3,
                Frequency = [0.3],
                Period = [900],
            }
        );

        NoiseConfig[] noises = [.. whole.GetParts().Where(part => part.Kind == "Noise").Select(part => part.Config)];

        Assert.Equal(SamplesOf(whole), SamplesOf(noises[0] + noises[1]));
    }

    [Fact]
    public void A_noise_of_a_whole_that_is_only_scaled_is_a_plain_noise_of_that_size()
    {
        NoiseConfig whole = Given(Hills * 1, new() { Frequency = [0.25] });

        var part = Assert.IsType<SingleNoiseConfig>(whole.GetPart(2).Config);

        Assert.Equal((NoiseType.Perlin, 400, 4), (part.Type, part.Wavelength[0], part.Octaves));
        Assert.Equal(SamplesOf(whole), SamplesOf(part), (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Fact]
    public void A_part_of_a_planet_is_a_planet_of_the_same_radius()
    {
        var planet = new PlanetConfig(Hills * 5, radius: 900);

        Assert.Equal(900, Assert.IsType<PlanetConfig>(planet.GetPart(3).Config).Radius);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void A_number_outside_the_tree_is_refused(int number)
    {
        var error = Assert.Throws<NoiseException>(() => (Hills + Cells).GetPart(number));

        Assert.Equal("InvalidPart", error.Id);
        Assert.Contains("from 1 to 3", error.Message, StringComparison.Ordinal);
    }
}
