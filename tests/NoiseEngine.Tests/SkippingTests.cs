using NoiseEngine.Compiler;
using NoiseEngine.Devices;
using NoiseEngine.Devices.Cpu;

namespace NoiseEngine.Tests;

/// <summary>The CPU skips what a mask hides, and no bit shows it.</summary>
public class SkippingTests
{
    private const int Height = 16;

    private static readonly NoiseConfig s_x = NoiseConfig.Axis(0);
    private static readonly NoiseConfig s_y = NoiseConfig.Axis(1);

    private static readonly NoiseConfig s_a = Biome(1);
    private static readonly NoiseConfig s_b = Biome(2);
    private static readonly NoiseConfig s_c = Biome(3);

    // 0 up to column 63, and 1 from column 64.
    private static readonly NoiseConfig s_right = (s_x - 63).Clamp(0, 1);

    [Theory]
    [MemberData(nameof(VectorDevices), MemberType = typeof(Fixtures))]
    public void Random_masks_change_no_bit_of_a_ragged_grid_or_of_a_list(string device)
    {
        var grid = new GridRegion(77, 27, origin: [-38, -13]);
        double[][] list = Points(2, 301, (axis, i) => axis == 0 ? (i * 0.3) - 45 : 12 * Math.Sin(i * 0.02));
        for (int seed = 0; seed < 9; seed++)
        {
            NoiseConfig config = new RandomMasking(new Random(seed)).Build(depth: 1 + (seed % 3));
            NoiseGrid expected = config.GetGrid(grid, On(Reference));
            NoiseGrid actual = config.GetGrid(grid, On(device));
            AssertSameBits(expected.ToArray(), actual.ToArray());
            Assert.Equal((expected.Minimum, expected.Maximum), (actual.Minimum, actual.Maximum));
            AssertSameBits(Samples(config, list, Reference), Samples(config, list, device));
        }
    }

    [Theory]
    [InlineData("Select", false)]
    [InlineData("If", false)]
    [InlineData("Blend", false)]
    [InlineData("Sum", false)]
    [InlineData("Select", true)]
    [InlineData("If", true)]
    [InlineData("Blend", true)]
    [InlineData("Sum", true)]
    public void Each_side_of_a_sharp_mask_is_computed_only_where_it_shows(string join, bool isList)
    {
        NoiseConfig config = join switch
        {
            "Select" => s_a.Select(s_b, s_x, 63.5, 1000, falloff: 0.25),
            "If" => NoiseConfig.Apply("If", s_right, s_b, s_a),
            "Blend" => s_a.Blend(s_b, ((s_x - 63.5) * 2).Clamp(-1, 1)),
            _ => (s_a * (1 - s_right)) + (s_right * s_b),
        };

        Assert.Equal([64, 192], Run(config, isList).SamplesInRow.Order());
    }

    [Fact]
    public void A_mask_that_varies_by_row_skips_rows() =>
        Assert.Equal([Tile.Columns / 2], Run(s_a + (s_b * (s_y - 7).Clamp(0, 1))).SamplesInRow);

    [Fact]
    public void Each_sample_under_nested_masks_computes_one_of_three_parts()
    {
        NoiseConfig inner = NoiseConfig.Apply("If", (s_x - 127).Clamp(0, 1), s_c, s_b);
        Assert.Equal([64, 64, 128], Run(NoiseConfig.Apply("If", s_right, inner, s_a)).SamplesInRow.Order());
    }

    [Fact]
    public void What_both_sides_read_belongs_to_neither() =>
        Assert.Equal([192], Run(NoiseConfig.Apply("If", s_right, s_a + s_b, s_a * 2)).SamplesInRow);

    [Fact]
    public void A_blend_from_minus_zero_shows_the_sign_of_its_hidden_end()
    {
        NoiseConfig minusZero = (s_y + 1) * 0 * -1;
        NoiseConfig config = minusZero.Select(s_b, s_right, 0.5, 2);

        Assert.Equal([256], Run(config).SamplesInRow);
        Assert.Equal([192], Run(((NoiseConfig)0).Select(s_b, s_right, 0.5, 2)).SamplesInRow);
    }

    [Fact]
    public void A_sum_whose_terms_are_all_hidden_starts_again_but_seldom()
    {
        Counts counts = Run((s_a * s_right) + (s_b * s_right), isList: true, tiles: 100);
        Assert.InRange(counts.Restarts, 1, 3);
    }

    [Fact]
    public void A_sum_that_is_clamped_to_zero_afterwards_does_not_start_again()
    {
        Counts counts = Run((s_a + (s_b * s_right)).Max(0));
        Assert.Equal([192], counts.SamplesInRow);
        Assert.Equal(0, counts.Restarts);
    }

    [Fact]
    public void What_can_gain_nothing_is_not_split()
    {
        NoiseConfig[] configs = [s_a * s_right, s_a.Blend(s_b, 0.3), (s_a * s_b) + s_c, s_x.Select(s_y, s_a, 0, 1)];
        Assert.All(configs, config => Assert.Null(MaskedTape.Of(config.ProgramFor(2).Tape, false, default)));
    }

    [Fact]
    public void Threads_and_tiles_change_no_bit()
    {
        NoiseConfig climate = Noise(NoiseType.Value, frequency: 0.004, octaves: 1);
        NoiseConfig config = s_a.Select(s_b, climate, 0, 2, 0.1) + (s_c * (climate * 9).Clamp(-1, 0));
        var region = new GridRegion(Tile.Columns + 5, Tile.Rows + 3);
        AssertSameBits(Samples(config, region, Reference), config.GetGrid(region, On("Cpu", threads: 3)).ToArray());
    }

    [Fact]
    public void Masks_that_long_hide_nothing_give_way_to_plain_code_until_they_hide_again()
    {
        NoiseConfig config = NoiseConfig.Apply("If", NoiseConfig.Apply("Less", s_x, 0), 0.5, s_a);
        NoiseProgram program = config.ProgramFor(2);
        var compiled = new CompiledProgram(program, VectorUnit.Supported[0], isList: false, default);
        Workspace workspace = WorkspaceFor(compiled, program);
        int CountPlainTasks(int tasks, double left)
        {
            int plainTasks = 0;
            for (int task = 0; task < tasks; task++)
            {
                Workspace chosen = workspace.ForNextTask();
                RunTile(chosen, left, Height);
                plainTasks += chosen == workspace ? 0 : 1;
            }

            return plainTasks;
        }

        Assert.Equal(0, CountPlainTasks(20, left: 0));
        compiled.Plain!.AddSamplesInVain(PlainCode.SamplesWorthCompiling, default);
        Assert.InRange(CountPlainTasks(100, left: 0), 80, 99);
        Assert.InRange(CountPlainTasks(100, left: -200), 0, 30);
        workspace.Release();
    }

    [Fact]
    public void Plain_code_gives_the_same_samples_and_extremes()
    {
        // The highest sample lies in the last slice, and the lowest in the first.
        NoiseConfig config = s_a.Blend(s_b, s_c) + NoiseConfig.Axis(2);
        var region = new GridRegion(9, 2, depth: 60);
        var device = new VectorDevice(VectorUnit.Supported[0]);
        Job job = Job.For(config.ProgramFor(region), region);
        device.Compile(job.Program, isList: false).Plain!.AddSamplesInVain(PlainCode.SamplesWorthCompiling, default);

        float[] expected = Samples(config, region, Reference);
        float[] samples = new float[expected.Length];
        for (int round = 0; round < 2; round++)
        {
            JobResult result = device.Fill(job, samples, On("Cpu"));
            AssertSameBits(expected, samples);
            Assert.Equal(new Extremes(expected.Min(), expected.Max()), result.Extremes);
        }
    }

    private static SingleNoiseConfig Biome(int seed) => Noise(NoiseType.Simplex, frequency: 0.05, octaves: 2, seed);

    private static unsafe Workspace WorkspaceFor(CompiledProgram compiled, NoiseProgram program) =>
        Workspace.For(compiled, program.Arguments, data: null, default);

    /// <summary>Computes the top rows of a tile. A single row is a list.</summary>
    private static unsafe float[] RunTile(Workspace workspace, double left, int height)
    {
        double[] x = [.. Enumerable.Range(0, Tile.Columns).Select(column => left + column)];
        if (height == 1)
        {
            workspace.Memory.SetListAxis(0, x);
            workspace.Memory.SetListAxis(1, new double[Tile.Columns]);
        }
        else
        {
            workspace.Memory.SetGridAxis(0, x);
            workspace.Memory.SetGridAxis(1, [.. Enumerable.Range(0, height).Select(row => (double)row)]);
        }

        float[] samples = new float[Tile.Columns * height];
        fixed (float* output = samples)
        {
            workspace.Run(Tile.Columns, height, output, Tile.Columns);
        }

        return samples;
    }

    /// <summary>Computes a tile that starts at the origin, and checks it against the interpreter.</summary>
    private static Counts Run(NoiseConfig config, bool isList = false, int tiles = 1)
    {
        int height = isList ? 1 : Height;
        NoiseProgram program = config.ProgramFor(2);
        var compiled = new CompiledProgram(program, VectorUnit.Supported[0], isList, default);
        Workspace workspace = WorkspaceFor(compiled, program);
        float[] samples = [];
        for (int tile = 0; tile < tiles; tile++)
        {
            samples = RunTile(workspace, left: 0, height);
        }

        workspace.Release();
        AssertSameBits(Samples(config, new GridRegion(Tile.Columns, height, origin: [0, 0]), Reference), samples);
        Skipper skipper = Assert.IsType<Skipper>(workspace.Skipper);
        double SamplesInRow(MaskedPart part) => skipper.Computed[part.First..part.End].Average() / height;
        return new Counts([.. Innermost(compiled.Parts).Select(SamplesInRow)], skipper.Restarts);
    }

    private static IEnumerable<MaskedPart> Innermost(MaskedPart[] parts) =>
        parts.SelectMany(part => part.Inner.Length == 0 ? [part] : Innermost(part.Inner));

    /// <param name="SamplesInRow">For each innermost part, the mean number of samples computed in a row.</param>
    /// <param name="Restarts">How many tiles started again.</param>
    private sealed record Counts(double[] SamplesInRow, int Restarts);
}
