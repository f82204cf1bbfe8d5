using System.Diagnostics;
using System.Runtime.CompilerServices;
using NoiseEngine.Devices;
using NoiseEngine.Grounds;
using NoiseEngine.Running;

namespace NoiseEngine.Terrain;

/// <summary>
/// One operation on whole grids, from its start to its result. It spreads rows over threads and samples over vectors,
/// and looks after progress, cancellation and timing. It always runs on the processor: of the devices, only the
/// reference one makes a difference, by turning vectors off.
/// </summary>
internal sealed class Sweep
{
    /// <summary>How many samples a serial loop handles between two calls of <see cref="Report"/>.</summary>
    public const int ReportInterval = 1 << 16;

    // Enough work to outweigh the cost of taking a task, and little enough to stop soon when asked.
    private const int SamplesPerTask = 1 << 14;

    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly bool _isScalar;

    public Sweep(SampleOptions? options)
    {
        Options = options ?? SampleOptions.Default;
        Dispatcher.Check(Options.Device);
        _isScalar = DeviceCatalog.Is(Options.Device, ReferenceDevice.Instance.Id);
    }

    public SampleOptions Options { get; }

    /// <summary>Makes the resulting grid. Its range is the given one, widened to hold the samples.</summary>
    public NoiseGrid Finish(
        ReadOnlyMemory<float> samples,
        Ground ground,
        ValueRange? range,
        IEnumerable<KeyValuePair<string, NoiseGrid>>? layers = null
    )
    {
        string device = _isScalar ? ReferenceDevice.Instance.Id : "Cpu";
        return NoiseGrid.Of(samples, ground, range, _started, device, layers?.ToDictionary());
    }

    /// <summary>For a serial loop: stops it if asked, and shows the fraction of it that is done.</summary>
    public void Report(double fraction)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        Options.Progress?.Report(fraction);
    }

    /// <summary>Cuts the rows into strips, and shares those among the threads.</summary>
    /// <param name="rows">How many rows there are.</param>
    /// <param name="cost">The work in one row, as a number of ordinary samples. It sets the size of a strip.</param>
    /// <param name="strip">Is called with the first row of a strip, and the row after its last.</param>
    /// <param name="showsProgress">False for a step that is only a small part of the operation.</param>
    public void Strips(int rows, long cost, Action<int, int> strip, bool showsProgress = true)
    {
        int rowsPerTask = (int)Math.Max(1, SamplesPerTask / cost);
        int tasks = TaskQueue.Pieces(rows, rowsPerTask);
        SampleOptions options = showsProgress ? Options : Options with { Progress = null };
        TaskQueue.Run(tasks, options, queue =>
        {
            while (queue.TryTake(out int task))
            {
                int first = task * rowsPerTask;
                int end = (int)Math.Min(rows, (task + 1L) * rowsPerTask);
                strip(first, end);
            }

            // A worker returns the extremes of its samples, but here Finish measures them.
            return default;
        });
    }

    /// <summary>As <see cref="Strips"/>, with one call for each row.</summary>
    public void Rows(int rows, long cost, Action<int> row, bool showsProgress = true)
    {
        Strips(rows, cost, EachRow, showsProgress);

        void EachRow(int first, int end)
        {
            for (int y = first; y < end; y++)
            {
                row(y);
            }
        }
    }

    /// <summary>Runs a stencil over consecutive samples: by whole vectors, and then the rest one at a time.</summary>
    /// <remarks>
    /// Inlined, it would use up its caller's budget for inlining, and each operation would be a call.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Along<TStencil>(TStencil stencil, nint first, int count)
        where TStencil : struct, IStencil
    {
        nint i = first;
        nint end = first + count;
        if (!_isScalar)
        {
            for (; i <= end - ManyLanes.Count; i += ManyLanes.Count)
            {
                stencil.At<ManyLanes>(i);
            }
        }

        if (i < end)
        {
            OneAtATime(stencil, i, end);
        }
    }

    /// <summary>Two copies of a long stencil would not fit the budget for inlining of one method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void OneAtATime<TStencil>(TStencil stencil, nint first, nint end)
        where TStencil : struct, IStencil
    {
        for (nint i = first; i < end; i++)
        {
            stencil.At<OneLane>(i);
        }
    }
}
