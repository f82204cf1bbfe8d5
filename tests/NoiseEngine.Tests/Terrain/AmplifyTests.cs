using NoiseEngine.Terrain;
using NoiseEngine.Tests.Terrain.Landforms;
using static NoiseEngine.Tests.Grids;

namespace NoiseEngine.Tests.Terrain;

public class AmplifyTests
{
    private static readonly NoiseGrid s_range = FluvialCases.Mountains(257).Erode(FluvialCases.Rivers);
    private static readonly NoiseGrid s_mountains = s_range.Crop(100, 60, 33, 33);

    private static readonly NoiseGrid s_amplified = s_mountains.Amplify(16);

    /// <summary>It has a sea, lakes and rivers.</summary>
    private static readonly NoiseGrid s_watered = FluvialCases
        .Fbm(80, 65, wavelength: 40, seed: 2)
        .WithLandShare(0.85, new ValueRange(-20, 100))
        .AddWater(new() { RiverWidth = 3, LakeArea = 0.002 });

    [Theory]
    [InlineData("Watered", 2)]
    [InlineData("Watered", 8)]
    [InlineData("Islets", 8)]
    [InlineData("Seamless", 4)]
    [InlineData("SeamlessOblong", 2)]
    [InlineData("WrapsY", 4)]
    public void Any_window_has_the_bits_of_the_whole(string ground, int factor)
    {
        NoiseGrid grid = ground switch
        {
            "Watered" => s_watered,

            // Some windows have no land within their reach, and others have a little.
            "Islets" => FluvialCases.Fbm(70, 60, wavelength: 50, seed: 4).WithLandShare(0.15).AddWater(),
            _ => GroundCases.Hills(ground, 44).WithSeaLevel(-4).AddWater(),
        };
        NoiseGrid whole = grid.Amplify(factor);
        var amplifier = new Amplifier(grid, factor, options: null);
        var random = new Random(factor);
        for (int trial = 0; trial < 25; trial++)
        {
            int width = random.Next(1, 60);
            int height = random.Next(1, 60);
            int x = Math.Clamp(random.Next(-30, whole.Width), 0, whole.Width - width);
            int y = Math.Clamp(random.Next(-30, whole.Height), 0, whole.Height - height);
            NoiseGrid window = amplifier.Window(new Area(x, y, width, height), grid.Layers.Keys, options: null);
            NoiseGrid expected = whole.Crop(x, y, width, height);
            Assert.Equal(expected.Hash, window.Hash);
            Assert.All(expected.Layers, layer => Assert.Equal(layer.Value.Hash, window.Layers[layer.Key].Hash));
        }
    }

    [Fact]
    public void Blocks_threads_and_vectors_change_no_bit()
    {
        NoiseGrid strip = FluvialCases.Fbm(300, 5, wavelength: 40, seed: 1);
        AssertOneResult(options => strip.Amplify(8, options));

        // The whole is made in three blocks, and this window straddles two.
        NoiseGrid window = new Amplifier(strip, 8, null).Window(new Area(700, 0, 200, 33), [], null);
        Assert.Equal(strip.Amplify(8).Crop(700, 0, 200, 33).Hash, window.Hash);
        AssertStops(options => strip.Amplify(8, options));
    }

    [Fact]
    public void It_covers_the_same_ground_and_keeps_the_range()
    {
        Assert.Equal((513, 513), (s_amplified.Width, s_amplified.Height));
        Assert.Equal(s_mountains.Origin, s_amplified.Origin);
        Assert.Equal(s_mountains.Step[0] / 16, s_amplified.Step[0]);
        Assert.Equal(s_watered.Range, s_watered.Amplify(4).Range);
        Assert.Equal(s_mountains.Layers.Keys.Order(), s_amplified.Layers.Keys.Order());
    }

    [Fact]
    public void Averaged_down_it_is_its_base()
    {
        double MeanAround(int x, int y) =>
            Enumerable.Range(0, 17 * 17).Average(i => s_amplified[(16 * x) + (i % 17) - 8, (16 * y) + (i / 17) - 8]);

        NoiseGrid averaged = Made(31, 31, (x, y) => MeanAround(x + 1, y + 1));
        Assert.InRange(LandformMeasures.Correlation(s_mountains.Crop(1, 1, 31, 31), averaged), 0.99, 1);
    }

    /// <summary>A blur has next to no valleys at this scale, and noise that is laid on top has pits.</summary>
    [Fact]
    public void The_new_relief_has_valleys_and_few_pits()
    {
        var measures = new LandformMeasures(s_amplified);
        Assert.InRange(new LandformMeasures(s_mountains.Resize(513, 513)).ValleyShare, 0, 0.01);
        Assert.InRange(measures.ValleyShare, 0.02, 0.13);
        Assert.InRange(new LandformMeasures(s_range.Amplify(2)).ClosedShare, 0, 0.002);
        Assert.InRange(measures.ClosedShare, 0, 0.005);
        Assert.InRange(measures.HackExponent, 0.45, 0.6);
    }

    [Fact]
    public void The_coast_the_lakes_and_the_rivers_stay_where_they_are()
    {
        NoiseGrid fine = s_watered.Amplify(4);
        var places = Enumerable.Range(0, 80 * 65).Select(i => (X: i % 80, Y: i / 80)).ToArray();
        Assert.All(places, at => Assert.Equal(s_watered[at.X, at.Y] > 0, fine[4 * at.X, 4 * at.Y] > 0));

        var inLakes = places.Where(at => s_watered.Layers["Lake"][at.X, at.Y] == 1).ToArray();
        Assert.NotEmpty(inLakes);
        Assert.All(inLakes, at =>
            Assert.Equal(SurfaceOf(s_watered, at.X, at.Y), SurfaceOf(fine, 4 * at.X, 4 * at.Y), tolerance: 1e-4)
        );

        RiverPoint[] course = [.. s_watered.GetRivers().SelectMany(reach => reach.Points).Where(at => at.Width > 0.5)];
        Assert.NotEmpty(course);
        Assert.All(course, at =>
        {
            int x = (int)Math.Round(4 * at.X);
            int y = (int)Math.Round(4 * at.Y);
            Assert.True(fine.Layers["River"][x, y] > 0 || fine.Layers["Water"][x, y] > 0, $"{at}");
        });
    }

    [Fact]
    public void Gullies_reach_the_banks_of_lakes_and_breach_none()
    {
        NoiseGrid fine = s_watered.Amplify(8);
        Assert.All(Banks(fine), bank =>
        {
            double level = SurfaceOf(fine, bank.LakeX, bank.Y);
            Assert.True(fine[bank.X, bank.Y] >= level - 1e-3, $"{bank}");
        });

        // Ground that is only resampled keeps the heights of the base's samples.
        Bank[] banks = [.. Banks(s_watered)];
        int moved = banks.Count(bank => fine[8 * bank.X, 8 * bank.Y] != s_watered[bank.X, bank.Y]);
        Assert.InRange((double)moved / banks.Length, 0.8, 1);
    }

    /// <summary>The rivers are one cell apart, and one is 10 higher: that is 10 / 32 for each sample.</summary>
    [Fact]
    public void There_is_no_scarp_between_two_rivers()
    {
        var area = new Area(0, 0, 33, 1);
        using var ground = new Patch(area);
        ground.All.Fill(10);
        using var surfaces = new Patch(area);
        using var cover = new Patch(area);
        using var canvas = new RiverCanvas(level: 5, surfaces, cover);
        for (int x = 0; x <= 32; x++)
        {
            canvas.Paint(x, 0, distance: x / 32.0, halfWidth: 0.05, surface: 0, depth: 0);
            canvas.Paint(x, 0, distance: 1 - (x / 32.0), halfWidth: 0.05, surface: 10, depth: 0);
        }

        using Patch beds = canvas.Beds(ground);
        Assert.Equal((0, 10), (beds[0, 0], beds[32, 0]));
        Assert.All(Enumerable.Range(0, 32), x => Assert.InRange(beds[x + 1, 0] - beds[x, 0], 0, 1.5));
    }

    [Theory]
    [InlineData("Seamless")]
    [InlineData("WrapsX")]
    public void Edges_that_join_still_do(string ground)
    {
        NoiseGrid hills = GroundCases.Hills(ground, 45);
        NoiseGrid fine = hills.Amplify(4);
        Assert.Equal((180, hills.Topology), (fine.Width, fine.Topology));

        double beside = (FluvialCases.MeanStep(fine, ..1, ..) + FluvialCases.MeanStep(fine, ^2..^1, ..)) / 2;
        Assert.InRange(FluvialCases.MeanStep(fine, ^1.., ..) / beside, 0.8, 1.25);
    }

    [Fact]
    public void Level_ground_stays_level_and_the_unit_of_the_heights_changes_nothing_else()
    {
        Assert.All(Made(2, 3, (_, _) => 7).Amplify(8).ToArray(), height => Assert.Equal(7, height));

        float[] expected = s_mountains.Amplify(2).ToArray();
        foreach (float scale in new[] { MathF.ScaleB(1, 90), MathF.ScaleB(1, -90) })
        {
            Assert.Equal(expected.Select(height => height * scale), (s_mountains * scale).Amplify(2).ToArray());
        }
    }

    [Fact]
    public void Voids_stay_voids_and_do_not_pull_their_neighbours_down()
    {
        float[] samples = s_mountains.ToArray();
        samples[(10 * 33) + 10] = -9999;
        var marked = s_mountains.Ground.WithNoData(new Grounds.NoDataMark(-9999, HasVoids: true));
        NoiseGrid fine = NoiseGrid.Of(samples, marked, s_mountains.Range, started: 0).Amplify(4);
        Assert.Equal(-9999, fine[40, 40]);
        Assert.Equal(16, fine.VoidCount);
        Assert.Equal(s_mountains.Range, fine.Range);
    }

    [Fact]
    public void Other_factors_and_grounds_are_refused()
    {
        AssertRefused("InvalidAmplify", "3", () => s_mountains.Amplify(3));
        AssertRefused("InvalidAmplify", "2048", () => s_mountains.Amplify(2048));
        AssertRefused("GridTooLarge", "32769", () => s_mountains.Amplify(1024));
        AssertRefused("GridTooLarge", "Export-HeightmapTile", () => s_mountains.Amplify(1024));
        AssertRefused("GridTooLarge", "no side", () => Made((1 << 20) + 2, 2, (_, _) => 0).Amplify(1024));
        AssertRefused("AmplifyNeedsPlane", "Equirectangular", () => GroundCases.Hills("Equirectangular").Amplify(2));
        AssertRefused("AmplifyNeedsPlane", "-Crop", () => GroundCases.Hills("WorldInDegrees").Amplify(2));
        AssertRefused("AmplifyNeedsPlane", "line", () => Of(3, 1, 2, 3).Amplify(2));
    }

    [Fact]
    public void A_part_of_a_world_in_degrees_is_a_plane() =>
        Assert.Equal(17, GroundCases.Hills("WorldInDegrees").Crop(2, 4, 9, 5).Amplify(2).Width);

    /// <summary>The result itself takes four bytes a sample, and is given here.</summary>
    [Fact]
    public void A_window_borrows_the_memory_that_it_works_in()
    {
        var amplifier = new Amplifier(s_watered, 8, options: null);
        var area = new Area(0, 0, 500, 500);
        var options = new SampleOptions { ThreadCount = 1 };
        float[] buffer = new float[500 * 500];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            amplifier.Window(area, [], options, buffer);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first window fills the pool, and other tests may take from it.
        Assert.InRange(Enumerable.Range(0, 4).Min(_ => Allocated()), 1, buffer.Length * 2);
    }

    private static double SurfaceOf(NoiseGrid grid, int x, int y) => grid[x, y] + grid.Layers["Water"][x, y];

    /// <summary>The dry samples that have a lake on their left or right.</summary>
    private static IEnumerable<Bank> Banks(NoiseGrid grid) =>
        from y in Enumerable.Range(0, grid.Height)
        from x in Enumerable.Range(1, grid.Width - 2)
        where grid.Layers["Water"][x, y] == 0 && grid.Layers["River"][x, y] == 0
        from lakeX in new[] { x - 1, x + 1 }
        where grid.Layers["Lake"][lakeX, y] == 1
        select new Bank(x, y, lakeX);

    private sealed record Bank(int X, int Y, int LakeX);
}
