using System.Diagnostics;
using System.Runtime.InteropServices;
using NoiseEngine.Devices;
using NoiseEngine.OpenCL.Driver;
using NoiseEngine.OpenCL.Source;

namespace NoiseEngine.OpenCL.Running;

/// <summary>
/// Runs one job, chunk by chunk. For each chunk it queues a copy of the coordinates to the device, a dispatch for each
/// pass, one that finds the extremes, and a copy of the samples back. Two slots, each with a queue of its own, take
/// turns, so that one chunk is copied while the next is computed.
/// </summary>
internal sealed unsafe class JobRunner(
    OpenCLContext context,
    BufferPool pool,
    BufferPool pinnedPool,
    BuiltProgram built,
    Job job
) : IDisposable
{
    // A dispatch is one pass, of some hundreds of instructions, over this many samples at most: far under a tenth of a
    // second on a slow device, where a display driver's watchdog allows two seconds.
    private const int MaxChunk = 1 << 20;

    // On a processor, a list's coordinates then stay in the cache between the host and the kernel.
    private const int MaxListChunkOnCpu = 1 << 16;
    private const long MaxBufferBytes = 64 << 20;

    // Enough to keep the device busy, and few enough to stop soon when cancelled.
    private const int CommandsAhead = 4;
    private const int SlotCount = 2;

    // Two words are needed. Sixteen keep the coordinates that follow them as well aligned as the memory is.
    private const int HostWordCount = 16;

    // Reduce.cl reads vectors of this many samples, and is given this many work groups for each compute unit.
    private const int ReduceLanes = 16;
    private const int ReduceGroupsPerUnit = 4;

    private readonly DeviceDescription _device = context.Description;
    private readonly WorkItemShape _shape = context.Description.Shape;

    // All that must be released when the job ends, the newest on top.
    private readonly Stack<IDisposable> _owned = [];

    // A slot is made when a chunk first needs it, so a job of one chunk has only one.
    private readonly List<ChunkSlot> _slots = [];
    private readonly List<nint> _nativeMemory = [];
    private readonly DoubtedChunks _doubted = new(job);

    // When the first command was queued, by the wall clock.
    private long? _started;

    /// <summary>Computes the samples. Their memory must stay pinned until this is disposed.</summary>
    public JobResult Run(float* samples, SampleOptions options)
    {
        // A list of points is one long row.
        int width = job.Region?.Width ?? job.Points.Count;
        int height = job.Region?.Height ?? 1;
        int depth = job.Region?.Depth ?? 1;
        Chunk largest = Chunk.Largest(width, height, depth, ChunkCapacity(), _shape);
        LoadedProgram program = Load();

        int chunksQueued = 0;
        int samplesQueued = 0;
        foreach (Chunk chunk in Chunk.Cover(width, height, depth, largest))
        {
            if (_slots.Count < SlotCount)
            {
                _slots.Add(CreateSlot(largest));
            }

            // The chunk that had this slot before must be done with its memory.
            ChunkSlot slot = _slots[chunksQueued % SlotCount];
            Collect(slot, samples);

            bool hasDenormalInput = QueueCoordinates(slot, chunk);
            slot.Occupant = new PlacedChunk(chunk, samplesQueued, hasDenormalInput);
            QueuePasses(slot, chunk, program, samplesQueued, options);
            QueueReduce(slot, chunk, program.Reduce);
            QueueResults(slot, chunk, samples + samplesQueued);
            chunksQueued++;
            samplesQueued += chunk.Count;
        }

        return Finish(samples, options);
    }

    /// <summary>
    /// Each queue goes before the memory that it uses, and waits for its commands, which may still be writing there.
    /// </summary>
    public void Dispose()
    {
        while (_owned.TryPop(out IDisposable? item))
        {
            item.Dispose();
        }

        foreach (nint memory in _nativeMemory)
        {
            NativeMemory.Free((void*)memory);
        }
    }

    /// <summary>The extremes of all the chunks that a slot has had.</summary>
    private static Extremes ReadExtremes(ChunkSlot slot)
    {
        int* ordered = (int*)slot.HostWords;
        slot.Queue.Read(slot.Extremes, ordered, words: 2);
        slot.Queue.Finish();
        return new Extremes(FromOrdered(ordered[0]), FromOrdered(ordered[1]));
    }

    /// <summary>Undoes the function <c>ordered</c> of Reduce.cl.</summary>
    private static float FromOrdered(int ordered)
    {
        int bits = ordered < 0 ? ordered ^ int.MaxValue : ordered;
        return BitConverter.Int32BitsToSingle(bits);
    }

    /// <summary>The most samples in a chunk, so that a dispatch is short and each of its buffers fits.</summary>
    private int ChunkCapacity()
    {
        int wordsPerSample = Math.Max(built.Source.ScratchBufferCount, 2 * job.Program.Dimensions);
        long wordsPerBuffer = (Math.Min(MaxBufferBytes, _device.MaxAllocation) / sizeof(uint)) - HostWordCount;
        bool isListOnCpu = job.IsList && _device.Kind == NoiseDeviceKind.Cpu;
        int limit = isListOnCpu ? MaxListChunkOnCpu : MaxChunk;
        return (int)Math.Min(limit, wordsPerBuffer / wordsPerSample);
    }

    private LoadedProgram Load()
    {
        OpenCLKernel fill = Own(new OpenCLKernel(context, built.Fill, EntryPoint.Fill.Name));
        OpenCLKernel reduce = Own(new OpenCLKernel(context, built.Reduce, EntryPoint.Reduce.Name));

        List<uint> values = [];
        foreach (PassDispatch pass in built.Source.Passes)
        {
            foreach (int argument in pass.Arguments)
            {
                values.Add(job.Program.Arguments[argument]);
            }
        }

        Handle arguments = Own(context.CreateBuffer(values.Count, CollectionsMarshal.AsSpan(values)));
        Handle data = Own(context.CreateBuffer(job.Program.Data.Length, job.Program.DataBits));
        return new LoadedProgram(fill, reduce, arguments, data);
    }

    private ChunkSlot CreateSlot(Chunk largest)
    {
        // The minimum starts as the highest ordered integer, and the maximum as the lowest.
        ReadOnlySpan<uint> noExtremes = [0x7FFFFFFF, 0x80000000];

        var inputs = new ChunkInputs(job, largest, _shape);
        long scratchWords = (long)built.Source.ScratchBufferCount * inputs.Pitch * largest.Height * largest.Depth;
        Handle axes = Rent(job.IsList ? 0 : inputs.Words);
        Handle scratch = Rent(scratchWords);
        Handle output = Rent(largest.Count);
        Handle extremes = Own(context.CreateBuffer(noExtremes.Length, noExtremes));
        Handle doubt = Own(context.CreateBuffer(words: 1, [0]));

        // A device that shares the host's memory would gain nothing from pinned buffers but one more copy.
        Handle? pinnedInputs = RentPinned(HostWordCount + inputs.Words);
        Handle? pinnedSamples = RentPinned(largest.Count);

        // The queue is made after its buffers, so that it is disposed before them.
        CommandQueue queue = Own(new CommandQueue(context));
        nint hostWords = HostMemory(queue, pinnedInputs, HostWordCount + inputs.Words);
        nint hostInputs = hostWords + (HostWordCount * sizeof(uint));
        nint hostSamples = pinnedSamples is null ? 0 : queue.Map(pinnedSamples, largest.Count);
        return new ChunkSlot(queue, axes, scratch, output, extremes, doubt, hostWords, hostInputs, hostSamples);
    }

    /// <summary>Zeroed memory that lasts as long as the job: the pinned buffer, if there is one.</summary>
    private nint HostMemory(CommandQueue queue, Handle? pinned, int words)
    {
        if (pinned is null)
        {
            _nativeMemory.Add((nint)NativeMemory.AllocZeroed((nuint)words, sizeof(uint)));
            return _nativeMemory[^1];
        }

        nint address = queue.Map(pinned, words);
        new Span<uint>((void*)address, words).Clear();
        return address;
    }

    /// <summary>Returns whether they put the chunk in doubt.</summary>
    private bool QueueCoordinates(ChunkSlot slot, Chunk chunk)
    {
        var inputs = new ChunkInputs(job, chunk, _shape);
        float* halves = (float*)slot.HostInputs;
        inputs.WriteTo(halves);
        _started ??= Stopwatch.GetTimestamp();
        slot.Queue.Write(job.IsList ? slot.Scratch : slot.Axes, halves, inputs.Words);
        return job.WatchesUnderflow && inputs.HasDenormal(halves);
    }

    private void QueuePasses(
        ChunkSlot slot,
        Chunk chunk,
        LoadedProgram program,
        int samplesBefore,
        SampleOptions options
    )
    {
        var inputs = new ChunkInputs(job, chunk, _shape);
        int tilesAcross = TaskQueue.Pieces(chunk.Width, _shape.Columns);
        int tilesDown = TaskQueue.Pieces(chunk.Height, _shape.Rows);
        int tiles = tilesAcross * tilesDown * chunk.Depth;

        // The buffers and the numbers are in the order of the parameters in Fill.cl.
        ReadOnlySpan<Handle> buffers =
        [
            program.Arguments,
            program.Data,
            slot.Axes,
            slot.Scratch,
            slot.Output,
            slot.Doubt,
        ];
        PassDispatch[] passes = built.Source.Passes;
        int firstArgument = 0;
        for (int i = 0; i < passes.Length; i++)
        {
            slot.Queue.Finish(leaving: CommandsAhead);
            options.Cancellation.ThrowIfCancellationRequested();
            double doneOfChunk = (double)chunk.Count * i / passes.Length;
            options.Progress?.Report((samplesBefore + doneOfChunk) / job.Points.Count);

            ReadOnlySpan<int> numbers =
            [
                passes[i].Code,
                firstArgument,
                chunk.Width,
                chunk.Height,
                chunk.Depth,
                inputs.Pitch,
                inputs.Stride,
            ];
            slot.Queue.Run(program.Fill, tiles, buffers, numbers);
            firstArgument += passes[i].Arguments.Length;
        }
    }

    private void QueueReduce(ChunkSlot slot, Chunk chunk, OpenCLKernel reduce)
    {
        int wantedItems = ReduceGroupsPerUnit * _device.ComputeUnits * reduce.GroupSize;
        int vectorsPerItem = TaskQueue.Pieces(chunk.Count, ReduceLanes * wantedItems);
        int samplesPerItem = ReduceLanes * vectorsPerItem;
        int items = TaskQueue.Pieces(chunk.Count, samplesPerItem);
        slot.Queue.Run(reduce, items, [slot.Output, slot.Extremes], chunk.Count, samplesPerItem);
    }

    private void QueueResults(ChunkSlot slot, Chunk chunk, float* destination)
    {
        slot.Queue.Read(slot.Output, slot.HostSamples == 0 ? destination : (float*)slot.HostSamples, chunk.Count);
        if (job.WatchesUnderflow)
        {
            slot.Queue.Read(slot.Doubt, (void*)slot.HostWords, words: 1);
        }
    }

    /// <summary>Waits for the slot's chunk, if it has one, and takes its results, which frees the slot.</summary>
    private void Collect(ChunkSlot slot, float* samples)
    {
        if (slot.Occupant is not { } placed)
        {
            return;
        }

        slot.Queue.Finish();
        slot.Occupant = null;
        if (slot.HostSamples != 0)
        {
            nuint bytes = (nuint)placed.Chunk.Count * sizeof(float);
            NativeMemory.Copy((void*)slot.HostSamples, samples + placed.First, bytes);
        }

        uint* doubt = (uint*)slot.HostWords;
        if (*doubt != 0 || placed.HasDenormalInput)
        {
            _doubted.Add(placed);
            *doubt = 0;
            slot.Queue.Write(slot.Doubt, doubt, words: 1);
        }
    }

    /// <summary>Waits for all that was queued, and has the CPU compute again what is in doubt.</summary>
    private JobResult Finish(float* samples, SampleOptions options)
    {
        Extremes extremes = Extremes.None;
        List<CommandTime> commands = [];
        foreach (ChunkSlot slot in _slots)
        {
            Collect(slot, samples);
            extremes = extremes.With(ReadExtremes(slot));
            commands.AddRange(slot.Queue.History);
        }

        TimeSpan wall = Stopwatch.GetElapsedTime(_started.GetValueOrDefault());
        (TimeSpan compute, TimeSpan transfer) = CommandTime.Totals(commands, wall);
        int recomputed = _doubted.Samples;
        if (recomputed > 0)
        {
            options.Log?.Invoke(
                $"The CPU computes {Plural.Count(recomputed, "sample")} again, as some may have underflowed."
            );
            var all = new Span<float>(samples, job.Points.Count);
            _doubted.Recompute(all, options);
            extremes = Extremes.Of(all);
        }

        return new JobResult(extremes, compute, transfer, recomputed);
    }

    private Handle? RentPinned(long words) => _device.IsDiscrete ? Own(pinnedPool.Rent(context, words)).Buffer : null;

    private Handle Rent(long words) => Own(pool.Rent(context, words)).Buffer;

    private T Own<T>(T item)
        where T : IDisposable
    {
        _owned.Push(item);
        return item;
    }

    /// <summary>What all the chunks of a job share on the device.</summary>
    /// <param name="Fill">The kernel that runs a pass.</param>
    /// <param name="Reduce">The kernel that finds the extremes.</param>
    /// <param name="Arguments">The arguments of each pass, one pass after another.</param>
    /// <param name="Data">The tables that the program gathers from.</param>
    private sealed record LoadedProgram(OpenCLKernel Fill, OpenCLKernel Reduce, Handle Arguments, Handle Data);
}
