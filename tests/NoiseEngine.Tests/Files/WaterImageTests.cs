using NoiseEngine.Formats;
using NoiseEngine.Tests.Terrain;
using static NoiseEngine.Tests.Grids;

namespace NoiseEngine.Tests;

/// <summary>The shore in palettes, and the water that is drawn over a picture.</summary>
public sealed class WaterImageTests
{
    private const int Side = 40;
    private const int RiverRow = 30;

    private static readonly ImageSettings s_shaded = new() { Shade = true };
    private static readonly Palette s_terrain = Palette.Named("Terrain");
    private static readonly PaintLayer[] s_layers = [new(), new() { Color = new(200, 50, 0), Slope = new(30, 90) }];

    // A ribbed slope that rises from a sea on the left. It has a square lake, and a river along one row.
    private static readonly NoiseGrid s_coast = Made(Side, Side, HeightAt).WithSeaLevel(0);

    private static readonly NoiseGrid s_watered = s_coast
        .WithLayer("Water", Made(Side, Side, DepthAt), LayerKind.Height)
        .WithLayer("River", Made(Side, Side, (x, y) => IsRiver(x, y) ? 1 : 0), LayerKind.Fraction)
        .WithLayer("Lake", Made(Side, Side, (x, y) => IsLake(x, y) ? 1 : 0), LayerKind.Fraction);

    [Theory]
    [InlineData("Terrain")]
    [InlineData("Land")]
    public void A_sample_at_the_sea_level_is_sea_and_the_next_float_is_land(string name)
    {
        NoiseGrid grid = Of(4, 0, 20, MathF.BitIncrement(20), 100).WithSeaLevel(20);
        NoiseImage image = grid.ToImage(Palette.Named(name));
        NoiseImage biomes = grid.ToBiomeMap(grid, grid);
        Assert.Equal([true, true, false, false], Enumerable.Range(0, 4).Select(x => IsBlue(image[x, 0])));
        Assert.Equal([true, true, false, false], Enumerable.Range(0, 4).Select(x => IsBlue(biomes[x, 0])));
    }

    [Fact]
    public void A_picture_with_a_sea_has_the_colour_that_each_palette_gives_for_one_sample()
    {
        var scale = Model.LevelScale.For(s_coast, range: null, normalize: false);
        foreach (Palette palette in Palette.Names.Select(Palette.Named))
        {
            Rgba[] expected = [.. s_coast.ToArray().Select(height => palette.ColorOf(height, scale, seaLevel: 0))];
            Assert.Equal(expected, s_coast.ToImage(palette).Frame(0).ToArray());
        }
    }

    [Fact]
    public void Land_starts_at_the_shore_and_Ocean_ends_there()
    {
        static Rgba[] Colours(NoiseGrid grid, string name) => grid.ToImage(Palette.Named(name)).Frame(0).ToArray();

        NoiseGrid grid = Of(6, -20, -10, 0, 1e-9f, 50, 100).WithSeaLevel(0);
        Assert.Equal(Colours(Of(3, 0, 1, 2), "Ocean"), Colours(grid, "Ocean")[..3]);
        Assert.Equal(Colours(Of(3, 0, 1, 2), "Land"), Colours(grid, "Land")[3..]);
        foreach (string name in Palette.Names.Except(["Terrain", "Land", "Ocean"]))
        {
            Assert.Equal(Colours(grid.WithSeaLevel(null), name), Colours(grid, name));
        }
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData(-1.0, false)]
    public void The_strata_of_an_outline_have_their_shore_at_the_sea_level(double? seaLevel, bool hasBlueCore)
    {
        NoiseConfig heights = Of(4, 0, 3, 1, 2).WithSeaLevel(seaLevel).ToPlacedConfig();
        NoiseImage outline = new PlanetConfig(heights, radius: 100).ToOutline(16, palette: s_terrain);
        Assert.Equal(hasBlueCore, outline[8, 8].B > outline[8, 8].R);
    }

    [Fact]
    public void Shaded_pictures_and_landscapes_show_sea_lake_and_river()
    {
        NoiseImage[] images =
        [
            s_watered.ToImage(s_terrain, s_shaded),
            s_watered.ToImage(s_terrain),
            s_watered.ToImage(Palette.Named("Land")),
            s_watered.ToImage(null, s_shaded),
            s_watered.ToTexture(s_layers, s_shaded),
            s_watered.ToBiomeMap(s_coast, s_coast),
        ];
        foreach (NoiseImage image in images)
        {
            Assert.All([image[3, 5], image[22, 12], image[20, RiverRow]], pixel => Assert.True(IsBlue(pixel)));
            Assert.All([image[22, 20], image[20, RiverRow + 2]], pixel => Assert.False(IsBlue(pixel)));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void With_lakes_and_rivers_but_no_sea_the_lowest_ground_is_land(bool noWater)
    {
        NoiseGrid inland = s_watered.WithSeaLevel(null);
        var settings = new ImageSettings { NoWater = noWater };
        NoiseGrid mild = Made(Side, Side, (x, _) => x);
        foreach (
            NoiseImage image in new[] { inland.ToImage(s_terrain, settings), inland.ToBiomeMap(mild, mild, settings) }
        )
        {
            Assert.All([image[0, 0], image[15, 5]], pixel => Assert.False(IsBlue(pixel)));
            Assert.All([image[22, 12], image[20, RiverRow]], pixel => Assert.Equal(!noWater, IsBlue(pixel)));
        }
    }

    [Fact]
    public void Images_of_data_have_no_water_and_say_so_when_it_is_turned_off()
    {
        Func<NoiseGrid, bool, SampleOptions?, NoiseImage>[] ways =
        [
            (grid, off, options) => grid.ToImage(null, new() { NoWater = off }, options),
            (grid, off, options) => grid.ToNormalMap(default, s_shaded with { NoWater = off }, options),
            (grid, off, options) => grid.ToSlopeMap(s_terrain, s_shaded with { NoWater = off }, options),
            (grid, off, options) => grid.ToSplatMap(s_layers, s_shaded with { NoWater = off }, options),
            (grid, off, options) => grid.ToRgbImage(grid, grid, s_shaded with { NoWater = off }, options),
            (grid, off, options) => grid.ToTexture(s_layers, new() { NoWater = off }, options),
        ];
        foreach (var paint in ways)
        {
            Assert.Equal(
                paint(s_coast.WithSeaLevel(null), false, null).ToArray(),
                paint(s_watered, false, null).ToArray()
            );

            List<string> warnings = [];
            paint(s_watered, true, new() { Warn = warnings.Add });
            Assert.StartsWith("NoWater has no effect", Assert.Single(warnings));
        }
    }

    [Fact]
    public void NoWater_and_a_lone_layer_named_Water_leave_the_bare_ground()
    {
        NoiseGrid dry = s_coast.WithSeaLevel(null);
        byte[] bare = dry.ToImage(null, s_shaded).ToArray();
        NoiseGrid ownLayer = dry.WithLayer("Water", s_watered.Layers["Water"], LayerKind.Height);
        Assert.Equal(bare, ownLayer.ToImage(null, s_shaded).ToArray());

        SampleOptions silent = new() { Warn = Assert.Fail };
        Assert.Equal(bare, s_watered.ToImage(null, s_shaded with { NoWater = true }, silent).ToArray());
    }

    [Fact]
    public void Deep_water_is_darker_and_takes_no_light_from_its_bed()
    {
        NoiseImage fromLeft = s_watered.ToImage(s_terrain, s_shaded with { LightAzimuth = 270 });
        NoiseImage fromRight = s_watered.ToImage(s_terrain, s_shaded with { LightAzimuth = 90 });
        Assert.Equal(fromLeft[3, 5], fromRight[3, 5]);
        Assert.Equal(fromLeft[22, 12], fromRight[22, 12]);
        Assert.NotEqual(fromLeft[22, 20], fromRight[22, 20]);
        Assert.True(fromLeft[1, 5].G < fromLeft[6, 5].G);
    }

    [Fact]
    public void With_only_a_sea_level_other_colours_stay_and_the_sea_is_level()
    {
        var lava = Palette.Named("Lava");
        NoiseImage unlit = s_coast.ToImage(lava);
        NoiseImage shaded = s_coast.ToImage(lava, s_shaded);
        Assert.Equal(unlit[7, 5], shaded[7, 5]);
        Assert.NotEqual(unlit[22, 20], shaded[22, 20]);
    }

    [Fact]
    public void A_pixel_turns_from_land_to_sea_by_degrees_as_the_shore_crosses_it()
    {
        NoiseGrid slope = Made(400, 3, (x, _) => x - 200);
        double[] levels = [-0.4, -0.2, 0, 0.2, 0.4];
        int[] reds = [.. levels.Select(level => slope.WithSeaLevel(level).ToImage(s_terrain, s_shaded)[200, 1].R)];
        Assert.All(reds.Zip(reds[1..]), pair => Assert.InRange(pair.First - pair.Second, 5, 40));
    }

    [Fact]
    public void No_bar_of_beach_lies_across_a_river_mouth()
    {
        // The sample before the river's first is sea, but the shore crosses its pixel.
        NoiseImage image = s_watered.ToImage(s_terrain);
        Assert.InRange(image[10, RiverRow].R - image[11, RiverRow].R, -15, 15);
        Assert.True(image[10, RiverRow + 3].R > image[10, RiverRow].R + 30);
    }

    [Fact]
    public void The_shore_has_no_seam_where_edges_join()
    {
        static NoiseGrid Reds(NoiseGrid grid)
        {
            NoiseImage image = grid.ToImage(s_terrain, s_shaded with { Exaggeration = 1 });
            float[] reds = Tabulate(grid.Width, grid.Height, (x, y) => image[x, y].R);
            return NoiseGrid.FromValues(reds, grid.Region);
        }

        GroundCases.AssertCommutes(GroundCases.Hills("Seamless").WithSeaLevel(0), Reds, tolerance: 0);
        GroundCases.AssertCommutes(GroundCases.Hills("Equirectangular").WithSeaLevel(0), Reds, tolerance: 1);
    }

    [Fact]
    public void A_thin_river_stays_unbroken_on_a_smaller_globe()
    {
        GridRegion map = GroundCases.Region("Equirectangular", 400);
        NoiseGrid flat = NoiseGrid.FromValues(new float[400 * 200], map);
        NoiseGrid line = Made(400, 200, (_, y) => y == 70 ? 1 : 0);
        NoiseGrid planet = flat.WithLayer("Water", line, LayerKind.Height)
            .WithLayer("River", line, LayerKind.Fraction)
            .WithLayer("Lake", flat, LayerKind.Fraction);
        var globe = new GridRegion(new ProjectionSettings { Projection = Projection.Globe, View = [40, 0] }, 32);
        NoiseGrid rivers = planet.Reproject(globe).Layers["River"];

        // A cell of the globe is four of the map's high.
        for (int x = 10; x < 22; x++)
        {
            Assert.InRange(Enumerable.Range(0, 32).Sum(y => rivers[x, y]), 0.2, 0.3);
        }
    }

    [Fact]
    public void Tiny_flat_and_drowned_grids_are_painted()
    {
        foreach (NoiseGrid grid in Degenerate)
        {
            Assert.True(IsBlue(grid.WithSeaLevel(1000).ToImage(s_terrain, s_shaded)[0, 0]));
            Assert.Equal(byte.MaxValue, grid.WithSeaLevel(-1000).ToImage(s_terrain, s_shaded)[0, 0].A);
        }
    }

    private static bool IsBlue(Rgba pixel) => pixel.B > pixel.R + 30 && pixel.B > pixel.G;

    private static bool IsLake(int x, int y) => x is >= 20 and < 25 && y is >= 10 and < 15;

    private static bool IsRiver(int x, int y) => x > 10 && y == RiverRow;

    private static double HeightAt(int x, int y) => IsLake(x, y) ? 1 + (x % 3) : x - 10.25 + (0.2 * (y % 3));

    private static double DepthAt(int x, int y)
    {
        if (IsRiver(x, y))
        {
            return 0.1;
        }

        double surface = IsLake(x, y) ? 8 : 0;
        return Math.Max(0, surface - HeightAt(x, y));
    }
}
