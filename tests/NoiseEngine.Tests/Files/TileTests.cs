using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using NoiseEngine.Formats;
using NoiseEngine.Formats.Heightmaps;

namespace NoiseEngine.Tests;

public sealed class TileTests : FileTests
{
    private static readonly NoiseConfig s_land = new SingleNoiseConfig(
        new()
        {
            Seed = "île \"1\"",
            Frequency = [0.3],
            OutputRange = new(0, 80),
        }
    );
    private static readonly TileOptions s_usual = new()
    {
        TileSize = 33,
        Columns = 3,
        Rows = 2,
        Origin = [1e6, -7.3],
        Step = [0.1],
        NormalMap = NormalStyle.OpenGL,
    };

    /// <summary>A txt file holds only a line.</summary>
    public static TheoryData<string> Formats => WritableFormatsBut("txt");

    public static TheoryData<EnginePreset> Presets => AllBut<EnginePreset>();

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_tile_in_any_format_is_the_file_of_its_part_of_the_whole_map(string format)
    {
        int overlap = format switch
        {
            "r8" => 0,
            "r32" => 3,
            _ => 1,
        };
        AssertTileIsPartOfWhole(new HeightmapOptions { Format = format }, overlap);
    }

    [Theory]
    [MemberData(nameof(Presets))]
    public void A_tile_for_any_engine_is_the_file_of_its_part_of_the_whole_map(EnginePreset preset)
    {
        int overlap = preset == EnginePreset.Godot ? 0 : 1;
        AssertTileIsPartOfWhole(new HeightmapOptions { Preset = preset }, overlap);
    }

    [Fact]
    public void Normal_maps_are_pieces_of_the_whole_map_and_so_have_no_seams()
    {
        Build("a");
        NoiseImage whole = s_land.GetGrid(new GridRegion(120, 90, null, s_usual.Origin, s_usual.Step)).ToNormalMap();
        NoiseImage tile = ImageFile.Read(PathOf("a/tile_x1_y1_normal.png"));
        Assert.All(Enumerable.Range(0, 33 * 33), i =>
            Assert.Equal(whole[32 + (i % 33), 32 + (i / 33)], tile[i % 33, i / 33])
        );
        new TileWriter(PathOf("b"), s_usual).Write(Grids.Land(97, 65, 40));
        Assert.Empty(Problems("a").Concat(Problems("b")));
    }

    [Fact]
    public void The_manifest_records_the_build_and_is_the_same_anywhere()
    {
        Build("a");
        CultureInfo.CurrentCulture = new CultureInfo("sv-SE");
        new TileWriter(PathOf("b"), s_usual).Write(s_land, On(Reference, 5));
        Assert.Equal(Contents("a"), Contents("b"));
        JsonNode manifest = JsonNode.Parse(File.ReadAllText(PathOf("a/tile.manifest.json")))!;
        NoiseGrid first = ConfigJson
            .Parse(manifest["config"]!.ToJsonString())
            .GetGrid(new GridRegion(33, null, null, s_usual.Origin, s_usual.Step));
        Assert.Equal("1", manifest["formatVersion"]!.ToJsonString());
        Assert.Equal("[0,80]", manifest["files"]!["range"]!.ToJsonString());

        JsonNode entry = manifest["tiles"]![0]!;
        Assert.Equal("tile_x0_y0.png", (string?)entry["file"]);
        Assert.Equal(first.Hash, (string?)entry["samples"]);
        Assert.Equal(Hash(PathOf("a/tile_x0_y0.png")), (string?)entry["hash"]);
    }

    [Fact]
    public void A_second_run_writes_only_what_is_missing_damaged_or_outdated()
    {
        Build("a");
        string[] clean = Contents("a");
        Assert.Equal(0, Build("a").Written);
        File.Delete(PathOf("a/tile_x0_y0_normal.png"));
        File.AppendAllText(PathOf("a/tile_x1_y1.png"), "!");
        Assert.Equal(2, Build("a").Written);
        Assert.Equal(clean, Contents("a"));
        Assert.Equal(2, Build("a", s_usual with { Columns = 4 }).Written);
        Assert.Equal(8, Build("a", s_usual with { Columns = 4, Step = [0.2] }).Written);
        Assert.Equal(
            6,
            new TileWriter(PathOf("a"), s_usual with { Step = [0.2] }).Write(s_land / 2, Listening).Written
        );
        Assert.Contains("2 tiles of an earlier build", Assert.Single(Warnings), StringComparison.Ordinal);
        Assert.Empty(Problems("a"));
    }

    [Fact]
    public void An_edit_to_a_grid_rewrites_the_tiles_that_it_touches()
    {
        int Written(int raised) =>
            new TileWriter(PathOf("a"), new() { TileSize = 5 })
                .Write(Grids.Made(13, 9, (x, y) => y == 1 && x == raised ? 9 : x + y))
                .Written;
        Assert.Equal([6, 0, 1, 2], new List<int> { Written(-1), Written(-1), Written(1), Written(4) });
    }

    [Fact]
    public void Shards_give_the_files_of_one_run_at_once_or_copied_together()
    {
        Build("one");
        Parallel.For(1, 5, shard => Build("shared", s_usual with { Shard = shard, ShardCount = 4 }));
        for (int shard = 1; shard <= 7; shard++)
        {
            Assert.Equal(shard < 7, Problems("copied").Length > 0);
            Directory.CreateDirectory(PathOf("copied"));
            TileBuild build = Build($"{shard}", s_usual with { Shard = shard, ShardCount = 7 });
            foreach (string file in Directory.GetFiles(build.Path))
            {
                File.Copy(file, PathOf($"copied/{Path.GetFileName(file)}"));
            }
        }

        Assert.All(["shared", "copied"], folder =>
        {
            Assert.Empty(Problems(folder));
            Assert.Equal(0, Build(folder).Written);
            Assert.Equal(Contents("one"), Contents(folder));
        });
    }

    [Fact]
    public void Shards_of_different_builds_do_not_pass_for_one()
    {
        Build("a", s_usual with { ShardCount = 2, NormalMap = null });
        new TileWriter(PathOf("a"), s_usual with { Shard = 2, ShardCount = 2, NormalMap = null }).Write(s_land / 2);
        Assert.Contains("Manifest tile.manifest.2of2.json", Problems("a"));
    }

    [Fact]
    public void A_build_that_fails_midway_keeps_its_finished_tiles()
    {
        AssertRefused("SessionsLost", "last 2 tiles", () =>
            Build("a", s_usual with { RemoteWorkers = [new LoopbackWorker(lasts: 4)] })
        );
        Assert.Equal(
            2,
            Build("a", s_usual with { RemoteWorkers = [new LoopbackWorker(lasts: 0), new LoopbackWorker()] }).Written
        );
        Build("b");
        Assert.Equal(Contents("b"), Contents("a"));
    }

    [Fact]
    public void Each_kind_of_damage_is_named()
    {
        Build(
            "a",
            s_usual with
            {
                Files = new() { Format = "r16" },
                NormalMap = null,
            }
        );
        File.Delete(PathOf("a/tile_x2_y1.r16"));
        byte[] bytes = File.ReadAllBytes(PathOf("a/tile_x0_y0.r16"));
        string before = Hash(PathOf("a/tile_x0_y0.r16"));
        bytes[64] ^= 1;
        Save("a/tile_x0_y0.r16", bytes);
        Assert.Equal(
            ["Changed tile_x0_y0.r16", "Seam tile_x0_y0.r16", "Missing tile_x2_y1.r16"],
            Problems("a", regenerate: false)
        );

        // Even a manifest that was edited to match cannot hide it.
        Edit(before, Hash(PathOf("a/tile_x0_y0.r16")));
        Assert.Equal(
            [
                "tile_x0_y0.r16: 1 of the 33 samples that it shares with tile_x1_y0.r16 differs.",
                "tile_x0_y0.r16: 1 of its 1089 samples is not the one that the config gives.",
                "tile_x2_y1.r16: It is missing.",
            ],
            AssetCheck.FindProblems(PathOf("a"), regenerate: true).Select(problem => $"{problem}")
        );
    }

    [Fact]
    public void Only_regenerating_finds_a_config_that_was_edited()
    {
        Build("a");
        Edit("[0.3]", "[0.4]");
        Assert.Equal((0, 6), (Problems("a", regenerate: false).Length, Problems("a").Length));
    }

    [Theory]
    [InlineData("\"tile_x0_y0.png", "\"../b/tile_x0_y0.png")]
    [InlineData("\"tile", "\"../b/tile")]
    [InlineData("\"png\"", "\"png/../../x\"")]
    [InlineData("\"columns\":3", "\"columns\":2000000000")]
    [InlineData("\"tiles\"", "<<<<<<< HEAD")]
    public void A_manifest_that_is_damaged_or_points_outside_fails_and_is_rebuilt(string old, string edited)
    {
        Build("a");
        Build("b");
        Edit(old, edited);
        Assert.Equal(["Manifest tile.manifest.json"], Problems("a"));
        Build("a");
        Assert.Equal(Contents("b"), Contents("a"));
    }

    [Fact]
    public void A_manifest_as_git_and_editors_save_it_still_passes()
    {
        Build("a");
        File.WriteAllText(
            PathOf("a/tile.manifest.json"),
            File.ReadAllText(PathOf("a/tile.manifest.json")).ReplaceLineEndings("\r\n"),
            System.Text.Encoding.Unicode
        );
        Assert.Equal((0, 0), (Problems("a").Length, Build("a").Written));
    }

    [Fact]
    public void A_mutated_manifest_gives_problems_and_no_crash()
    {
        // The check of mutations counts refusals, so a problem that was found is thrown as one.
        void Check()
        {
            if (Problems("a").Length > 0)
            {
                throw new NoiseException("Found", NoiseErrorKind.InvalidData, $"tile.manifest.json");
            }
        }

        Build("a", s_usual with { TileSize = 3, Columns = 2, Rows = 1 });
        AssertSurvivesMutations("a/tile.manifest.json", Check, 1000);
    }

    [Fact]
    public void Requests_that_make_no_sense_are_refused_and_harm_nothing()
    {
        Build("a");
        Build("b");
        var noClobber = new HeightmapOptions { NoClobber = true };
        var unity = new HeightmapOptions { Preset = EnginePreset.Unity };
        AssertRefused("NoClobber", "tile_x0_y0", () => Build("a", s_usual with { Step = [1], Files = noClobber }));
        AssertRefused("InvalidName", "../x", () => Build("a", s_usual with { Name = "../x" }));
        AssertRefused("InvalidShard", "0/8", () => Build("a", s_usual with { Shard = 0, ShardCount = 8 }));
        AssertRefused("InvalidOverlap", "33", () => Build("a", s_usual with { Overlap = 33 }));
        AssertRefused("TooManyTiles", "TileSize", () => Build("a", s_usual with { Columns = 2000, Rows = 2000 }));
        AssertRefused("UnsuitableGrid", "Unity", () => Build("a", s_usual with { TileSize = 34, Files = unity }));
        AssertRefused("TilesDoNotFit", "97 x 65", () =>
            new TileWriter(PathOf("a"), new() { TileSize = 33 }).Write(Grids.Land(100, 60))
        );
        AssertRefused("TilesDoNotFit", "One tile of TileSize 60", () =>
            new TileWriter(PathOf("a"), new()).Write(Grids.Land(60, 60))
        );
        AssertRefused("InfiniteRange", "Normalize", () =>
            new TileWriter(PathOf("a"), s_usual).Write(NoiseConfig.Axis(0))
        );
        Assert.Equal(Contents("b"), Contents("a"));
        Edit("\n  \"formatVersion\": 1", "\"formatVersion\": 3");
        AssertRefused("NewerVersion", "Update", () => Build("a"));
    }

    [Fact]
    public void A_manifest_whose_config_is_from_a_newer_release_is_refused_and_left_alone()
    {
        Build("a");
        Edit("\n    \"formatVersion\": 1", "\"formatVersion\": 3");
        var before = Contents("a");
        AssertRefused("NewerFormat", "Update", () => Build("a"));
        Assert.Equal(before, Contents("a"));
    }

    private static string Hash(string path) => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)));

    /// <summary>Builds from the config and from its grid, and compares the last tile with a plain export.</summary>
    private void AssertTileIsPartOfWhole(HeightmapOptions files, int overlap)
    {
        int stride = 33 - overlap;
        var whole = new GridRegion((3 * stride) + overlap, (2 * stride) + overlap, null, s_usual.Origin, s_usual.Step);
        NoiseGrid grid = s_land.GetGrid(whole);
        TileOptions options = s_usual with
        {
            Overlap = overlap,
            Files = files with { Normalize = true },
            NormalMap = null,
        };
        Build("config", options);
        new TileWriter(PathOf("grid"), options with { Columns = null, Rows = null }).Write(grid);

        NoiseGrid lastTile = s_land.GetGrid(whole.Slice(2 * stride, stride, 33, 33));
        HeightmapFile expected = Write(lastTile, "a", files with { Range = new(grid.Minimum, grid.Maximum) });
        foreach (string folder in new[] { "config", "grid" })
        {
            string name = files.Preset == EnginePreset.UnityToolbox ? "tile_x02_y00.*" : "tile_x2_y1.*";
            string tile = Assert.Single(Directory.GetFiles(PathOf(folder), name));
            Assert.Equal(Content(expected.Path, expected.Format), Content(tile, expected.Format));
            Assert.Empty(Problems(folder));
        }
    }

    /// <summary>A tile has no note of its ground, so where a plain export has one, the heights are compared.</summary>
    private static string Content(string path, string format)
    {
        if (!HeightmapFormat.Find(format)!.HoldsNotes)
        {
            return Hash(path);
        }

        NoiseGrid grid = HeightmapReader.Read(path, new() { Format = format });
        return $"{grid.Range} {grid.Hash}";
    }

    private TileBuild Build(string folder, TileOptions? options = null) =>
        new TileWriter(PathOf(folder), options ?? s_usual).Write(s_land);

    private string[] Contents(string folder) =>
        [.. Directory.GetFiles(PathOf(folder)).Order().Select(file => $"{Path.GetFileName(file)} {Hash(file)}")];

    private string[] Problems(string folder, bool regenerate = true) =>
        [.. AssetCheck.FindProblems(PathOf(folder), regenerate).Select(problem => $"{problem.Kind} {problem.File}")];

    private void Edit(string old, string edited) =>
        File.WriteAllText(
            PathOf("a/tile.manifest.json"),
            File.ReadAllText(PathOf("a/tile.manifest.json")).Replace(old, edited, StringComparison.Ordinal)
        );
}
