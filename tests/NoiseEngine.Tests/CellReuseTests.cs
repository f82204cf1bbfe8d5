using NoiseEngine.Devices;
using NoiseEngine.Devices.Cpu;

namespace NoiseEngine.Tests;

public class CellReuseTests
{
    private static readonly WarpSettings s_warp = new()
    {
        Type = NoiseType.Perlin,
        Strength = 30,
        Octaves = 2,
    };

    public static TheoryData<int> Widths => [.. VectorUnit.Supported.Select(unit => unit.Bits)];

    [Theory]
    [MemberData(nameof(Widths))]
    public void Reusing_cells_changes_no_bit_of_any_type_on_a_sphere_or_under_a_warp(int bits)
    {
        // The width is no whole number of vectors, and rows of the map cross several cells.
        var map = new ProjectionSettings { Projection = Projection.Equirectangular, Radius = 90 };
        foreach (NoiseType type in Enum.GetValues<NoiseType>())
        {
            var noise = new SingleNoiseConfig(
                new NoiseSettings
                {
                    Type = type,
                    Seed = 5,
                    Octaves = 2,
                }
            );
            AssertExactReusing(noise, new GridRegion(map, 301, 3), bits);
            AssertExactReusing(noise.Warp(s_warp), new GridRegion(301, 5, origin: [-150, 1e9]), bits);
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Strips_give_the_samples_and_extremes_of_rows_and_reuse_more(int bits)
    {
        // The last strip is cut off at the right and at the bottom, and a row has two tasks.
        var map = new ProjectionSettings { Projection = Projection.Equirectangular, Radius = 42 };
        var whole = new GridRegion(map, 263, 131);
        var noise = new SingleNoiseConfig(new NoiseSettings { Type = NoiseType.Perlin, Frequency = [0.02] });

        long inStrips = AssertExactReusing(noise, whole, bits);
        long inRows = Enumerable
            .Range(0, 10)
            .Sum(part => AssertExactReusing(noise, whole.Slice(0, 13 * part, 263, 13), bits));

        Assert.True(inStrips > 1.1 * inRows, $"{inStrips} in strips, {inRows} in rows");
    }

    [Fact]
    public void Strips_run_on_from_one_frame_of_a_masked_cylinder_into_the_next()
    {
        var cylinder = new ProjectionSettings { Projection = Projection.Cylinder, Frames = 3 };
        var frames = new GridRegion(cylinder, 141, 45);
        NoiseConfig Perlin(int seed) =>
            new SingleNoiseConfig(new NoiseSettings { Type = NoiseType.Perlin, Seed = seed });
        NoiseConfig masked = Perlin(1).Select(Perlin(2), control: NoiseConfig.Axis(2), low: 0, high: 1000);

        AssertExactReusing(masked, frames, VectorUnit.Supported[0].Bits);
    }

    [Fact]
    public void Reusing_cells_changes_no_bit_of_random_compositions()
    {
        foreach (int seed in Enumerable.Range(0, 12))
        {
            NoiseConfig config = RandomComposition.With(seed, parts: 4).Warp(s_warp);
            AssertExactReusing(
                config,
                new GridRegion(150, 3, origin: [-70, 9], step: [0.7]),
                VectorUnit.Supported[0].Bits
            );
        }
    }

    [Fact]
    public void Cells_that_depend_on_the_work_of_their_own_sum_are_computed_in_every_turn()
    {
        var turned = new TransformSettings { Rotate = [30] };
        var squares = new SingleNoiseConfig(new NoiseSettings { Type = NoiseType.Cell, Octaves = 4 });
        NoiseConfig sum = squares + squares.Warp(new WarpSettings { By = [squares, squares], Strength = 40 });

        long reuses = AssertExactReusing(sum.Transform(turned), new GridRegion(256, 32), VectorUnit.Supported[0].Bits);

        Assert.Equal(0, reuses);
    }

    [Fact]
    public void Reusing_cells_changes_no_bit_where_a_mask_hides_the_start_of_each_row()
    {
        // Both noises are so coarse that a row ends in the cell that the next one starts in.
        NoiseConfig Coarse(int seed) =>
            new SingleNoiseConfig(
                new NoiseSettings
                {
                    Type = NoiseType.Cubic,
                    Seed = seed,
                    Octaves = 8,
                    Frequency = [1e-7],
                }
            ).Transform(new TransformSettings { Rotate = [30] });
        NoiseConfig masked = Coarse(1).Select(Coarse(2), control: NoiseConfig.Axis(0), low: 130, high: 1000);

        Assert.True(AssertExactReusing(masked, new GridRegion(256, 64), VectorUnit.Supported[0].Bits) > 0);
    }

    [Fact]
    public void Nearly_all_of_a_coarse_octave_is_reused_and_none_of_a_fine_one()
    {
        var region = new GridRegion(256, 64);
        int bits = VectorUnit.Supported[0].Bits;
        int turns = region.Width * region.Height / VectorUnit.Supported[0].Lanes;
        NoiseConfig Sheared(double frequency) =>
            new SingleNoiseConfig(
                new NoiseSettings
                {
                    Type = NoiseType.Cubic,
                    Octaves = 1,
                    Frequency = [frequency],
                }
            ).Warp(new WarpSettings { By = [NoiseConfig.Axis(1), NoiseConfig.Axis(0)], Strength = 0.3 });

        // The first turn of each row computes, and a row has at least 16.
        Assert.InRange(AssertExactReusing(Sheared(1e-5), region, bits), 0.9 * turns, turns - region.Height);
        Assert.Equal(0, AssertExactReusing(Sheared(3), region, bits));
    }

    /// <summary>Gives the number of times that an octave's work was left out.</summary>
    private static long AssertExactReusing(NoiseConfig config, GridRegion region, int bits)
    {
        // A device of its own has code of its own, so no other test's choice is changed.
        var device = new VectorDevice(VectorUnit.Supported.Single(unit => unit.Bits == bits));
        var job = Job.For(config.ProgramFor(region), region);
        ReusingLoop[] loops =
        [
            .. device
                .Compile(job.Program, job.IsList)
                .Passes.Select(pass => pass.Reusing)
                .OfType<ReusingLoop>()
                .Distinct(),
        ];
        foreach (ReusingLoop loop in loops)
        {
            loop.CountPlainTurns(ReusingLoop.TurnsBeforeCompiling);
        }

        float[] samples = new float[region.CheckedCount];
        JobResult result = device.Fill(job, samples, On("Cpu"));

        AssertSameBits(Samples(config, region, Reference), samples);
        Assert.Equal(new Extremes(samples.Min(), samples.Max()), result.Extremes);
        return loops.Sum(loop => loop.Reuses);
    }
}
