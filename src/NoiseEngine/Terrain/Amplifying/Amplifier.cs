using System.Runtime.CompilerServices;
using NoiseEngine.Devices;
using NoiseEngine.Grounds;
using NoiseEngine.Model;

namespace NoiseEngine.Terrain;

/// <summary>
/// A grid that is enlarged with eroded detail, of which any window can be computed alone. A sample has the same bits in
/// every window, and in the whole. It is safe to share between threads.
/// </summary>
internal sealed class Amplifier
{
    public const int MaxFactor = 1024;

    // Work goes by blocks of up to this side, which holds a tile of 1025 with a margin for its normals.
    private const int BlockSide = 1100;

    private readonly NoiseGrid _grid;
    private readonly int _levels;
    private readonly BaseMap _map;
    private readonly BaseWater? _water;
    private readonly Refiner _refiner;

    /// <exception cref="NoiseException">The factor makes no sense, or the grid is no plane.</exception>
    public Amplifier(NoiseGrid grid, int factor, SampleOptions? options)
    {
        Heights.Only(grid, "amplifying");
        Ground = GroundFor(grid.Ground, factor);
        WarnIfCellsDiffer(grid.Ground, options);
        _grid = grid;
        _levels = int.Log2(factor);
        _map = new BaseMap(grid.Filled(options));
        if (WaterLayers.Of(grid) is { } layers)
        {
            _water = new BaseWater(_map, layers, new RiverCourses(grid, layers.Depth, options));
        }

        _refiner = new Refiner(_map, _water, _levels);
    }

    /// <summary>That of the whole result, which may have more samples than a grid can hold.</summary>
    public Ground Ground { get; }

    /// <summary>The ground of a grid once it is amplified.</summary>
    /// <exception cref="NoiseException">The factor makes no sense, or the ground is no plane.</exception>
    public static Ground GroundFor(Ground ground, int factor)
    {
        if (factor is < 2 or > MaxFactor || !int.IsPow2(factor))
        {
            throw AmplifyErrors.InvalidFactor(factor);
        }

        RequirePlane(ground);
        GridRegion region = ground.Region;
        long width = Enlarged(region.Width, factor, ground.Topology.WrapsX);
        long height = Enlarged(region.Height, factor, ground.Topology.WrapsY);
        if (Math.Max(width, height) > Limits.MaxSamples)
        {
            throw AmplifyErrors.TooLong(width, height);
        }

        return ground.In(ResizePlan.For(ground, (int)width, (int)height).Region);
    }

    /// <summary>All of a ground once it is amplified, for a result that must be one grid.</summary>
    /// <exception cref="NoiseException">As <see cref="GroundFor"/>, or a grid cannot hold it.</exception>
    public static Area WholeOf(Ground ground, int factor)
    {
        GridRegion region = GroundFor(ground, factor).Region;
        if ((long)region.Width * region.Height > Limits.MaxSamples)
        {
            throw AmplifyErrors.TooLarge(region);
        }

        return new Area(0, 0, region.Width, region.Height);
    }

    /// <summary>How many samples an axis has once it is amplified.</summary>
    public static long Enlarged(long count, int factor, bool wraps) =>
        wraps ? count * factor : ((count - 1) * factor) + 1;

    /// <summary>A rectangle of the result, with some of its layers. It must lie within the whole.</summary>
    /// <param name="window">Its columns and rows.</param>
    /// <param name="layerNames">Names of layers that the grid has.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    /// <param name="buffer">Takes the heights in place of new memory. It has a place for each sample.</param>
    public NoiseGrid Window(Area window, IEnumerable<string> layerNames, SampleOptions? options, float[]? buffer = null)
    {
        bool isWhole = window == new Area(0, 0, Ground.Region.Width, Ground.Region.Height);
        Ground ground = isWhole
            ? Ground
            : Ground.In(Ground.Region.Slice(window.X, window.Y, window.Width, window.Height));
        var sweep = new Sweep(options);
        int count = ground.Region.CheckedCount;
        var output = new Output(window, buffer ?? SampleMemory.Allocate(count), []);
        foreach (string name in layerNames)
        {
            output.Layers[name] = SampleMemory.Allocate(count);
        }

        Area[] blocks = [.. Blocks(window)];
        sweep.Rows(blocks.Length, cost: BlockSide * BlockSide, block => Compute(sweep, blocks[block], output));

        Dictionary<string, NoiseGrid> layers = [];
        foreach ((string name, float[] samples) in output.Layers)
        {
            NoiseGrid layer = _grid.Layers[name];
            layers[name] = sweep.Finish(samples, ground.WithNoData(null), layer.Range).As(layer.Kind);
        }

        return sweep.Finish(output.Heights, ground, _grid.Range, layers).As(_grid.Kind);
    }

    private static void RequirePlane(Ground ground)
    {
        GridRegion region = ground.Region;
        if (Math.Min(region.Width, region.Height) < 2)
        {
            throw AmplifyErrors.IsALine(region);
        }

        if (region.Projection != Projection.Plane)
        {
            throw AmplifyErrors.NotAPlane(region);
        }

        if (ground.Sphere is LatitudeMap { GoesRound: true })
        {
            throw AmplifyErrors.GoesRound(region);
        }
    }

    private static void WarnIfCellsDiffer(Ground ground, SampleOptions? options)
    {
        // Rows whose cells differ in shape by less than this get gullies that nobody could tell apart.
        const double Tolerance = 1.1;
        Cell usual = ground.Metric.Reference;
        bool IsSqueezed(int y)
        {
            Cell cell = ground.Metric.CellAt(0, y);
            return cell.Height * usual.Width > Tolerance * cell.Width * usual.Height;
        }

        if (IsSqueezed(0) || IsSqueezed(ground.Region.Height - 1))
        {
            const string Advice = "Its gullies are drawn out towards the pole. Amplify a narrower band of latitudes.";
            ground.WarnIfCurved(options ?? SampleOptions.Default, "Amplifying", Advice);
        }
    }

    private static IEnumerable<Area> Blocks(Area window)
    {
        int width = TaskQueue.Pieces(window.Width, TaskQueue.Pieces(window.Width, BlockSide));
        int height = TaskQueue.Pieces(window.Height, TaskQueue.Pieces(window.Height, BlockSide));
        for (int y = window.Y; y < window.Bottom; y += height)
        {
            for (int x = window.X; x < window.Right; x += width)
            {
                yield return new Area(x, y, Math.Min(width, window.Right - x), Math.Min(height, window.Bottom - y));
            }
        }
    }

    private void Compute(Sweep sweep, Area block, Output output)
    {
        using Patch heights = HeightsOf(sweep, block);
        using FineWater? water = _water?.Pour(_levels, heights);
        MarkVoids(heights);
        output.Take(heights, output.Heights);
        foreach ((string name, float[] samples) in output.Layers)
        {
            sweep.StopIfAsked();
            if (water?.Named(name) is { } poured)
            {
                output.Take(poured, samples);
                continue;
            }

            NoiseGrid layer = _grid.Layers[name];
            PatchReading reading = layer.Kind is LayerKind.Id or LayerKind.Area
                ? PatchReading.Nearest
                : PatchReading.Smooth;
            using Patch resampled = _map.Read((x, y) => layer[x, y], _levels, block, reading);
            output.Take(resampled, samples);
        }
    }

    /// <summary>In the grid's own unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Patch HeightsOf(Sweep sweep, Area block)
    {
        using Patch scaled = _refiner.Heights(sweep, _levels, block);
        Patch heights = Patch.Uncleared(block);
        for (int y = block.Y; y < block.Bottom; y++)
        {
            ReadOnlySpan<float> row = scaled.Row(y, block);
            Span<float> output = heights.Row(y, block);
            for (int x = 0; x < output.Length; x++)
            {
                // Processors choose differently between 0 and -0. Adding 0 makes both 0.
                output[x] = (float.ClampNative(row[x], _map.Lowest, _map.Highest) / _map.Scale) + 0;
            }
        }

        return heights;
    }

    private void MarkVoids(Patch heights)
    {
        if (_grid.VoidMark is not float mark)
        {
            return;
        }

        Span<float> samples = heights.All;
        NoiseGrid.ClearOfMark(samples, mark);
        using Patch voids = _map.Read(
            (x, y) => _grid[x, y] == mark ? 1 : 0,
            _levels,
            heights.Area,
            PatchReading.Nearest
        );
        ReadOnlySpan<float> isVoid = voids.All;
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = isVoid[i] > 0 ? mark : samples[i];
        }
    }

    /// <summary>The samples of a window, which its blocks fill in.</summary>
    private sealed record Output(Area Window, float[] Heights, Dictionary<string, float[]> Layers)
    {
        public void Take(Patch block, float[] samples)
        {
            Area area = block.Area;
            for (int y = area.Y; y < area.Bottom; y++)
            {
                block.Row(y, area).CopyTo(samples.AsSpan(((y - Window.Y) * Window.Width) + (area.X - Window.X)));
            }
        }
    }
}
