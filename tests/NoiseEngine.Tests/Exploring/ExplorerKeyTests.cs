using PSNoise.Exploring;

namespace NoiseEngine.Tests.Exploring;

public class ExplorerKeyTests
{
    private static readonly SingleNoiseConfig s_noise = new(new NoiseSettings { Type = NoiseType.Value });

    // Each sample is its own position: x + 1000 y.
    private static readonly NoiseConfig s_positions = NoiseConfig.Axis(0) + (NoiseConfig.Axis(1) * 1000);

    [Theory]
    [InlineData("", "-Wavelength 100 -Octaves 4")]
    [InlineData("ss", "-Seed 2 -Wavelength 100 -Octaves 4")]
    [InlineData("S", "-Seed -1 -Wavelength 100 -Octaves 4")]
    [InlineData("wwwoo", "-Wavelength 200 -Octaves 6")]
    [InlineData("WOggg", "-Wavelength 79.4 -Octaves 3 -Gain 0.65")]
    [InlineData("ff", "-Wavelength 100 -Octaves 4 -Fractal Ridged")]
    [InlineData("F", "-Wavelength 100 -Octaves 4 -Fractal PingPong")]
    public void Keys_change_the_settings_of_a_noise(string keys, string arguments) =>
        Assert.Equal([$"New-NoiseConfig Value {arguments}"], new Visit(s_noise).Press(keys).Commands);

    [Theory]
    [InlineData("sowgfFGWOS")]
    [InlineData("sowgf+vr")]
    public void Going_back_gives_the_very_config_that_was_piped_in(string keys) =>
        Assert.Same(s_noise, new Visit(s_noise).Press(keys).Result);

    [Theory]
    [InlineData("s", "-Seed 8")]
    [InlineData("www", "-Seed 7 -Wavelength 200")]
    [InlineData("og", "-Seed 7 | New-NoiseConfig -Octaves 2 -Gain 0.55")]
    [InlineData("ogO", "-Seed 7")]
    [InlineData("f", "-Seed 7 | New-NoiseConfig -Octaves 4 -Fractal Billow")]
    [InlineData("wo", "-Seed 7 -Wavelength 126 | New-NoiseConfig -Octaves 2 -NoNormalize:$false")]
    public void A_preset_is_known_by_its_name(string keys, string arguments)
    {
        var visit = new Visit(NoisePresets.Create(NoisePreset.Dunes, 7));
        Assert.Equal([$"New-NoiseConfig -Preset Dunes {arguments}"], visit.Press(keys).Commands);
    }

    [Fact]
    public void A_preset_whose_first_noise_has_a_seed_of_its_own_is_explored_as_a_composition()
    {
        NoiseConfig islands = NoisePresets.Create(NoisePreset.Islands);
        NoiseConfig changed = islands.WithPart(7, settings => settings with { Seed = "reef" });
        Assert.Equal(["$mine | New-NoiseConfig -Seed 1"], new Visit(changed).Press("s").Commands);
    }

    [Fact]
    public void A_preset_with_a_changed_part_is_not_taken_for_the_preset()
    {
        string json = NoisePresets.Create(NoisePreset.Islands).ToJson();
        NoiseConfig changed = ConfigJson.Parse(json.Replace("0.52", "0.6"));
        Assert.Equal(["$mine | New-NoiseConfig -Seed 1"], new Visit(changed).Press("s").Commands);
    }

    [Fact]
    public void A_composition_passes_over_the_seed_that_would_leave_it_as_it_was()
    {
        NoiseConfig doubled = new SingleNoiseConfig(new NoiseSettings { Seed = 1 }) * 2;
        Assert.Equal(["$mine | New-NoiseConfig -Seed -1"], new Visit(doubled).Press("S").Commands);
    }

    [Theory]
    [InlineData(NoiseType.Checkerboard, 's', "fixed pattern")]
    [InlineData(NoiseType.White, 'w', "no features")]
    [InlineData(NoiseType.Cellular, 'g', "one octave")]
    [InlineData(NoiseType.Cellular, 'O', "no fewer")]
    [InlineData(NoiseType.Simplex, 'x', "does nothing")]
    public void A_key_that_cannot_act_says_why(NoiseType type, char key, string reason) =>
        Assert.Contains(reason, new Visit(new SingleNoiseConfig(new NoiseSettings { Type = type })).Refusal(key));

    [Fact]
    public void Arrows_move_the_map_by_a_sixth_of_its_height()
    {
        Visit visit = new Visit(s_positions).Press("→→↓");
        Assert.Equal(48 + 24_000, visit.Ground[0, 0]);
        Assert.Equal("$mine | Get-NoiseGrid 60 36 -Origin 48, 24 -Step 4", visit.Commands[1]);
    }

    [Fact]
    public void Zooming_keeps_the_middle_of_the_map()
    {
        NoiseGrid ground = new Visit(s_positions).Press("++").Ground;
        Assert.Equal(120 + 72_000, ground[30, 18]);
        Assert.Equal(2, ground[31, 18] - ground[30, 18]);
    }

    [Theory]
    [InlineData("vk", 0, -24)]
    [InlineData("v→→→→→→→→→→→k", -24, 0)]
    [InlineData("v←←←←←←←l", 0, 24)]
    public void In_3D_letters_walk_as_the_camera_sees_it(string keys, double x, double y)
    {
        Scene scene = new Visit(s_noise).Press(keys).Scene;
        Assert.Equal([x, y], [scene.X, scene.Y]);
    }

    [Fact]
    public void Arrows_turn_the_globe_as_far_as_its_pole()
    {
        Visit visit = new Visit(s_positions).Press("b←↑↑↑↑↑↑++");
        Assert.Equal("$mine | Get-NoiseGrid 36 -Projection Globe -View 90, -15 -Radius 50", visit.Commands[1]);
        Assert.Contains("pole", visit.Refusal('↑'));
    }

    [Theory]
    [InlineData("")]
    [InlineData("b")]
    [InlineData("v")]
    public void Every_key_changes_the_picture(string view)
    {
        byte[] before = new Visit(s_noise).Press(view).Picture.ToArray();
        foreach (char key in Explorer.Keys)
        {
            Assert.NotEqual(before, new Visit(s_noise).Press(view + key).Picture.ToArray());
        }
    }

    [Fact]
    public void A_grid_is_panned_within_its_edges_and_returned_as_it_is()
    {
        NoiseGrid grid = s_positions.GetGrid(new GridRegion(120, 72));
        var visit = new Visit(new GridSubject(grid));
        Assert.Contains("zoom in", visit.Refusal('→'));
        Assert.Contains("finished", visit.Refusal('s'));
        Assert.Contains("sphere", visit.Refusal('b'));

        Assert.Equal(30 + 18_000, visit.Press("++").Ground[0, 0]);
        Assert.Equal(119 + 71_000, visit.Press("→→→→→↓↓↓").Ground[59, 35]);
        Assert.Contains("ends here", visit.Refusal('→'));
        Assert.Same(grid, visit.Result);
        Assert.Empty(visit.Commands);
    }

    [Fact]
    public void A_volume_shows_the_slice_that_is_asked_for()
    {
        NoiseGrid volume = NoiseConfig.Axis(2).GetGrid(new GridRegion(8, 8, 5));
        Assert.Equal(3, new Visit(new GridSubject(volume, slice: 3)).Ground[4, 4]);
    }

    [Theory]
    [InlineData(Projection.Equirectangular)]
    [InlineData(Projection.CubeMap)]
    public void A_map_of_a_sphere_is_turned_as_a_globe(Projection projection)
    {
        var region = new GridRegion(new ProjectionSettings { Projection = projection }, 150);
        var visit = new Visit(new GridSubject(NoiseConfig.Axis(1).GetGrid(region)));

        // The middle is then at 30 degrees north, where y is half the radius. The sample lies half a pixel below it.
        Assert.InRange(visit.Press("b↑↑").Ground[18, 18], 46, 50);
    }

    [Theory]
    [InlineData("007", "'007'")]
    [InlineData("it's", "'it''s'")]
    [InlineData("it’s $x", "'it’’s $x'")]
    [InlineData("a\n\"$", "\"a`u{A}`\"`$\"")]
    public void A_seed_is_quoted_as_PowerShell_reads_it(string seed, string text) =>
        Assert.Equal(text, ShellText.Seed(seed));

    [Theory]
    [InlineData("-NoLogo -noni", true)]
    [InlineData("--NonInteractive -c x", true)]
    [InlineData("-NoProfile -NoExit", false)]
    [InlineData("-Command x -NonInteractive", false)]
    [InlineData("run.ps1 -NonInteractive", false)]
    public void NonInteractive_is_found_among_the_options_of_PowerShell_itself(string line, bool isFound) =>
        Assert.Equal(isFound, StartUpOptions.AreNonInteractive(line.Split(' ')));

    [Fact]
    public void The_hints_fit_any_window_and_keep_the_way_to_the_rest()
    {
        for (int columns = 6; columns < 200; columns++)
        {
            string hints = KeyHints.Line(new ConfigSubject(s_noise), ViewKind.View3D, columns);
            Assert.InRange(hints.Length, Math.Min(columns - 16, 140), columns);
            Assert.Contains("? keys", hints);
        }
    }
}
