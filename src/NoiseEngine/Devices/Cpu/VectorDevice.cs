using System.Runtime.CompilerServices;
using NoiseEngine.Compiler;

namespace NoiseEngine.Devices.Cpu;

/// <summary>
/// The processor at one vector width. It compiles a program once, cuts a job into tiles and spreads them over threads.
/// Each thread has a <see cref="Workspace"/>, which it gives the coordinates of a tile and then runs.
/// </summary>
internal sealed unsafe class VectorDevice(VectorUnit unit)
    : NoiseDevice($"Cpu:Vector{unit.Bits}", $"{unit.Bits}-bit vectors ({unit.InstructionSet})", NoiseDeviceKind.Cpu)
{
    // Counted in instructions: some 200 configs of ordinary size.
    private const int CacheCapacity = 200_000;

    // A task of a grid is one tile. The tiles of a list have only one row, so its tasks are 32 of them.
    private const int PointsPerTask = 32 * Tile.Columns;

    private readonly BoundedCache<CodeKey, CompiledProgram> _cache = new(CacheCapacity, key => key.Tape.Length);

    // A game asks for one chunk after another, and the cache's lock would be a good part of each.
    private LatestCode? _latest;

    /// <summary>Computes one task of a job. <paramref name="samples"/> is where the whole job's samples go.</summary>
    private delegate void TaskAction(Workspace workspace, int task, float* samples);

    internal override void CompileAfresh(Job job, CancellationToken cancellation) =>
        _ = new CompiledProgram(job.Program, unit, job.IsList, cancellation);

    internal override JobResult Fill(Job job, Span<float> samples, SampleOptions options)
    {
        CompiledProgram compiled = Compile(job.Program, job.IsList, options.ThreadCount, options.Cancellation);
        if (job.Region is { } region)
        {
            return RunTasks(job, compiled, samples, options, CountTiles(region), (workspace, task, output) =>
                FillGridTile(workspace, region, task, options.ThreadCount, output)
            );
        }

        int count = samples.Length;
        if (Strips.Fit(job.Points, unit.Lanes) && compiled.ReusesCellsWithin(count))
        {
            var strips = new Strips(job, unit.Lanes);
            return RunTasks(job, compiled, samples, options, strips.Tasks, strips.Fill);
        }

        int tasks = TaskQueue.Pieces(count, PointsPerTask);
        return RunTasks(job, compiled, samples, options, tasks, (workspace, task, output) =>
            FillListTask(workspace, job, task, count, output)
        );
    }

    internal CompiledProgram Compile(
        NoiseProgram program,
        bool isList,
        int threads = 1,
        CancellationToken cancellation = default
    )
    {
        var key = CodeKey.Of(program, isList);
        LatestCode? latest = _latest;
        if (latest?.Key != key)
        {
            latest = new LatestCode(key, FromCache(key, program, threads, cancellation));
            _latest = latest;
        }

        return latest.Compiled;
    }

    private static int CountTiles(GridRegion region)
    {
        int across = TaskQueue.Pieces(region.Width, Tile.Columns);
        int down = TaskQueue.Pieces(region.Height, Tile.Rows);
        return across * down * region.Depth;
    }

    /// <summary>
    /// The first sample of the tile that a task computes. Threads at work side by side would fight over the cache lines
    /// between them, so tasks that follow each other go down a column of tiles. With three threads the order is:
    /// <code>
    ///  0  3  6
    ///  1  4  7
    ///  2  5  8
    ///  9 11 13
    /// 10 12 14
    /// </code>
    /// </summary>
    private static (int X, int Y, int Z) CornerOfTile(GridRegion region, int task, int threads)
    {
        int across = TaskQueue.Pieces(region.Width, Tile.Columns);
        int down = TaskQueue.Pieces(region.Height, Tile.Rows);

        // Rows of tiles are counted through all slices, and taken in groups of one for each thread.
        int allRows = down * region.Depth;
        int group = task / across / threads;
        int firstRow = group * threads;
        int rowsInGroup = Math.Min(threads, allRows - firstRow);
        int taskInGroup = task - (firstRow * across);

        (int column, int rowInGroup) = int.DivRem(taskInGroup, rowsInGroup);
        (int slice, int row) = int.DivRem(firstRow + rowInGroup, down);
        return (column * Tile.Columns, row * Tile.Rows, slice);
    }

    [SkipLocalsInit]
    private static void FillGridTile(Workspace workspace, GridRegion region, int task, int threads, float* samples)
    {
        (int x, int y, int z) = CornerOfTile(region, task, threads);
        int width = Math.Min(Tile.Columns, region.Width - x);
        int height = Math.Min(Tile.Rows, region.Height - y);

        Span<double> buffer = stackalloc double[Tile.Columns];
        Span<double> byColumn = buffer[..width];
        region.Positions(axis: 0, x, advance: true, byColumn);
        workspace.Memory.SetGridAxis(axis: 0, byColumn);

        // The axes after y have row tables too, in which every row has the same entry.
        Span<double> byRow = buffer[..height];
        for (int axis = 1; axis < region.Dimensions; axis++)
        {
            bool isY = axis == 1;
            region.Positions(axis, isY ? y : z, advance: isY, byRow);
            workspace.Memory.SetGridAxis(axis, byRow);
        }

        int firstSample = (((z * region.Height) + y) * region.Width) + x;
        workspace.Run(width, height, samples + firstSample, stride: region.Width);
    }

    [SkipLocalsInit]
    private static void FillListTask(Workspace workspace, Job job, int task, int sampleCount, float* samples)
    {
        Span<double> buffer = stackalloc double[Tile.Columns];
        int first = task * PointsPerTask;
        int end = first + Math.Min(PointsPerTask, sampleCount - first);
        while (first < end)
        {
            int count = Math.Min(Tile.Columns, end - first);
            for (int axis = 0; axis < job.Program.Dimensions; axis++)
            {
                workspace.Memory.SetListAxis(axis, job.Points.Read(axis, first, buffer[..count]));
            }

            workspace.Run(count, height: 1, samples + first, stride: 0);
            first += count;
        }
    }

    private CompiledProgram FromCache(CodeKey key, NoiseProgram program, int threads, CancellationToken cancellation) =>
        _cache.GetOrAdd(key, () => new CompiledProgram(program, unit, key.IsList, cancellation, threads), cancellation);

    private static JobResult RunTasks(
        Job job,
        CompiledProgram compiled,
        Span<float> samples,
        SampleOptions options,
        int tasks,
        TaskAction runTask
    )
    {
        NoiseProgram program = job.Program;
        fixed (float* pinnedSamples = samples)
        fixed (uint* pinnedData = program.DataBits)
        {
            // A lambda can capture neither a span nor a fixed variable.
            float* output = pinnedSamples;
            uint* data = pinnedData;
            Extremes extremes = TaskQueue.Run(tasks, options, queue =>
            {
                var workspace = Workspace.For(compiled, program.Arguments, data, options.Cancellation);
                try
                {
                    while (queue.TryTake(out int task))
                    {
                        runTask(workspace.ForNextTask(), task, output);
                    }

                    return workspace.Extremes;
                }
                finally
                {
                    workspace.Release();
                }
            });
            return new JobResult(extremes);
        }
    }

    private sealed record LatestCode(CodeKey Key, CompiledProgram Compiled);
}
