using System.Globalization;
using NoiseEngine.Formats;

namespace NoiseEngine.Tests;

public sealed class RoundTripTests : FileTests
{
    private static readonly NoiseConfig s_land = new SingleNoiseConfig(
        new() { Frequency = [0.05], OutputRange = new(-20.5, 900) }
    );

    /// <summary>
    /// The levels of r8 are too few for these tests, and txt holds only a line. TIFF is an alias in capitals.
    /// </summary>
    public static TheoryData<string> Formats
    {
        get
        {
            TheoryData<string> formats = WritableFormatsBut("r8", "txt");
            formats.Add("TIFF");
            return formats;
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_gives_back_its_samples_at_any_size(string format)
    {
        foreach ((int width, int height) in new[] { (1, 1), (7, 3), (1, 257), (33, 1), (401, 300) })
        {
            NoiseGrid grid = s_land.GetGrid(new GridRegion(width, height));
            HeightmapFile file = Write(grid, $"a.{format}");
            bool hasNoHeader = format is "r16" or "raw" or "r32";
            NoiseGrid read = Read($"a.{format}", hasNoHeader ? new() { Width = width, Range = grid.Range } : null);

            double levelHeight = (grid.Range.High - grid.Range.Low) / 65535;
            Grids.AssertClose(grid, read, file.BitDepth == 32 ? 0 : 0.51 * levelHeight);

            bool storesNoRange = format is "asc" or "csv" or "npy";
            ValueRange expected = storesNoRange ? new(grid.Minimum, grid.Maximum) : grid.Range;
            Assert.True(
                read.Range.Equals(expected),
                $"The range is {read.Range}, not {expected}. A format keeps it in a RangeNote, or is in storesNoRange."
            );
        }

        Assert.Empty(Warnings);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_ramp_keeps_its_levels_and_a_flat_map_stays_flat(string format)
    {
        Write(Grids.Made(1025, 2, (x, _) => x / 1024.0), $"a.{format}");
        Assert.Equal(1025, Read($"a.{format}", new() { Width = 1025 }).ToArray().Distinct().Count());
        Write(Grids.Made(4, 4, (_, _) => 7), $"a.{format}", new() { Normalize = true });
        Assert.Equal(
            format is "r16" or "raw" ? 32768 / 65535f : 7,
            Assert.Single(Read($"a.{format}").ToArray().Distinct())
        );
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_streamed_config_gives_the_bytes_of_its_grid_in_every_culture(string format)
    {
        var region = new GridRegion(40, 30, null, [-0.5, 1234.25], [0.1]);
        byte[] expected = File.ReadAllBytes(Write(s_land.GetGrid(region), $"a.{format}").Path);
        foreach (string culture in new[] { "de-DE", "sv-SE", "tr-TR" })
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(
                expected,
                File.ReadAllBytes(new HeightmapWriter(PathOf($"b.{format}")).Write(s_land, region).Path)
            );
            Assert.Equal(40, Read($"b.{format}", new() { Width = 40 }).Width);
        }
    }

    [Theory]
    [InlineData(RowOrder.Top)]
    [InlineData(RowOrder.Bottom)]
    public void Several_strips_join_up_and_normalise_as_one(RowOrder order)
    {
        var region = new GridRegion(4099, 2100, null, null, [0.1]);
        var options = new HeightmapOptions { Normalize = true, FirstRow = order };
        HeightmapFile fromGrid = Write(s_land.GetGrid(region), "a.r16", options);
        HeightmapFile streamed = new HeightmapWriter(PathOf("b.r16"), options).Write(s_land, region);
        Assert.True(File.ReadAllBytes(fromGrid.Path).AsSpan().SequenceEqual(File.ReadAllBytes(streamed.Path)));
    }

    [Theory]
    [InlineData("tif")]
    [InlineData("asc")]
    public void Cell_size_and_origin_survive(string format)
    {
        Write(s_land.GetGrid(new GridRegion(5, 4, null, [500_015, 4_100_045], [30, -20])), $"a.{format}");
        NoiseGrid read = Read($"a.{format}");
        Assert.Equal([500_015, 4_100_045, 30, -20], read.Origin.Concat(read.Step));
    }

    [Theory]
    [InlineData("a.npy")]
    [InlineData("a.r32")]
    public void A_volume_survives_in_npy_and_raw_files(string name)
    {
        NoiseGrid volume = s_land.GetGrid(new GridRegion(5, 4, 3));
        Write(volume, name);
        NoiseGrid read = Read(name, new() { Width = 5, Height = 4 });
        Assert.Equal((3, volume.Hash), (read.Depth, read.Hash));
    }

    [Fact]
    public void Unity_gets_little_endian_rows_from_the_bottom_and_only_its_own_sizes()
    {
        // The first sample is the highest, and the last is at level 0x0102.
        float[] heights = [.. Enumerable.Repeat(10f, 33 * 33)];
        heights[0] = 110;
        heights[^1] = (float)(10 + (100 * 0x0102 / 65535.0));
        NoiseGrid corner = Grids.Of(33, heights);
        HeightmapFile file = Write(corner, "a.raw", new() { Preset = EnginePreset.Unity, CellSize = 2 });
        byte[] bytes = File.ReadAllBytes(file.Path);
        Assert.Equal([255, 255, 2, 1], [bytes[32 * 66], bytes[(32 * 66) + 1], bytes[64], bytes[65]]);
        Assert.Equal([33, 64, 100, 10], file.Importer.Values);
        Assert.Equal(1, Read("a.raw", new() { Preset = EnginePreset.Unity })[0, 0]);
        AssertRefused("UnsuitableGrid", "1025 x 1025", () =>
            Write(Grids.Land(1000, 2), "a.raw", new() { Preset = EnginePreset.Unity })
        );
        AssertRefused("InvalidFormat", "Unity", () => Write(corner, "a.png", new() { Preset = EnginePreset.Unity }));
    }

    [Fact]
    public void Unreal_gets_its_scale_and_offset_and_advice_on_the_size()
    {
        HeightmapFile file = Write(Grids.Land(127, 127, 1024), "a.png", new() { Preset = EnginePreset.Unreal });
        Assert.Equal((200, 51_200, 0), (file.Importer["ZScale"], file.Importer["ZOffset"], Warnings.Count));
        Write(Grids.Land(500, 500), "a.r16", new() { Preset = EnginePreset.Unreal });
        Assert.Contains("505", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Godot_gets_real_heights()
    {
        HeightmapFile file = Write(Grids.Of(2, -3.5f, 0, 1, 800), "a.exr", new() { Preset = EnginePreset.Godot });
        Assert.Equal((-3.5, 800), (file.Importer["HeightMinimum"], file.Importer["HeightMaximum"]));
        Assert.Equal([-3.5f, 0, 1, 800], Read("a.exr", new() { Channel = ImageChannel.Blue }).ToArray());
    }

    [Fact]
    public void An_srtm_tile_has_its_place_and_its_voids_filled()
    {
        short[] heights = [10, 20, 30, 40, short.MinValue, 60, 70, 80, -6];
        byte[] bigEndian = [.. heights.SelectMany(height => BitConverter.GetBytes(height).Reverse())];
        Save("S34W071.HGT", bigEndian);
        NoiseGrid tile = Read("S34W071.HGT");
        Assert.Equal([10, 20, 30, 40, 38, 60, 70, 80, -6], tile.ToArray());
        Assert.Equal([-71, -33, 0.5, -0.5], tile.Origin.Concat(tile.Step));
        Assert.Contains("1 void, which was", Assert.Single(Warnings), StringComparison.Ordinal);
        Assert.Equal(-1, Read("S34W071.HGT", new() { VoidValue = -1 })[1, 1]);
    }

    [Fact]
    public void Eight_bits_bring_a_warning_and_span_0_to_1()
    {
        Assert.Equal([0, 0.2f, 0.4f, 1], Read(Save("a.r8", [0, 51, 102, 255])).ToArray());
        Assert.Contains("terraced", Assert.Single(Warnings), StringComparison.Ordinal);
    }
}
