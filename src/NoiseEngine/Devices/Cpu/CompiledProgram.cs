using NoiseEngine.Compiler;

namespace NoiseEngine.Devices.Cpu;

/// <summary>
/// Vector code for a tape, good for any arguments. The tape is split into passes, each pass is sorted into stages, and
/// each stage is emitted as a loop. Equal passes, as those of a many-octave fractal are, share their code.
/// </summary>
internal sealed class CompiledProgram
{
    public CompiledProgram(
        NoiseProgram program,
        VectorUnit unit,
        bool isList,
        CancellationToken cancellation,
        int threads = 1
    )
        : this(
            CodeKey.Of(program, isList),
            PassSplitter.SplitByMasks(program.Tape, isList, program.Dimensions, cancellation),
            unit,
            cancellation,
            threads
        ) { }

    public CompiledProgram(
        CodeKey key,
        SplitProgram split,
        VectorUnit unit,
        CancellationToken cancellation,
        int threads = 1
    )
    {
        Plain = split.Parts.Length > 0 ? new PlainCode(key, unit) : null;
        Unit = unit;
        Parts = split.Parts;
        SumAfterPass = split.SumAfterPass;
        ScratchBufferCount = split.ScratchBufferCount;
        ScratchBufferBytes = Tile.ScratchBufferBytes(key.IsList);

        // The longest go first, so that the threads end at about the same time.
        Tape[] tapes = [.. split.Passes.Select(pass => pass.Tape).Distinct().OrderByDescending(tape => tape.Length)];
        CompiledPass[] distinct = CompileEach(tapes, listAxes: key.IsList ? key.Dimensions : 0, threads, cancellation);
        Dictionary<Tape, CompiledPass> compiledByTape = [];
        for (int i = 0; i < tapes.Length; i++)
        {
            CompiledPass compiled = distinct[i];
            compiledByTape[tapes[i]] = compiled;
            ColumnTables = Math.Max(ColumnTables, compiled.ColumnTables);
            SpillSlots = Math.Max(SpillSlots, compiled.SpillSlots);
            RowTables = Math.Max(RowTables, compiled.RowTables);
        }

        Passes = [.. split.Passes.Select(pass => compiledByTape[pass.Tape])];
        PassArguments = [.. split.Passes.Select(pass => pass.Arguments)];
    }

    public VectorUnit Unit { get; }

    /// <summary>In the order in which they run. The same object may appear several times.</summary>
    public CompiledPass[] Passes { get; }

    /// <summary>For each pass, which of the program's arguments it takes.</summary>
    public int[][] PassArguments { get; }

    /// <inheritdoc cref="SplitProgram.Parts"/>
    public MaskedPart[] Parts { get; }

    /// <inheritdoc cref="SplitProgram.SumAfterPass"/>
    public int[] SumAfterPass { get; }

    /// <summary>If it has parts, the same program without them.</summary>
    public PlainCode? Plain { get; }

    public int ScratchBufferCount { get; }

    /// <summary>The distance from one scratch buffer to the next.</summary>
    public int ScratchBufferBytes { get; }

    /// <summary>The most column tables that any pass needs. Each pass overwrites those of the one before.</summary>
    public int ColumnTables { get; }

    /// <summary>The most spill slots that any loop needs.</summary>
    public int SpillSlots { get; }

    /// <summary>The most row tables that any pass needs.</summary>
    public int RowTables { get; }

    /// <summary>Whether some pass will be reusing cells by the end of a job of so many samples.</summary>
    public bool ReusesCellsWithin(int samples) =>
        Array.Exists(Passes, pass => pass.Reusing?.IsDueWithin(samples / Unit.Lanes) == true);

    private CompiledPass[] CompileEach(Tape[] tapes, int listAxes, int threads, CancellationToken cancellation)
    {
        var passes = new CompiledPass[tapes.Length];
        var options = new SampleOptions { ThreadCount = threads, Cancellation = cancellation };
        TaskQueue.Run(tapes.Length, options, queue =>
        {
            while (queue.TryTake(out int task))
            {
                passes[task] = new CompiledPass(new StagedPass(tapes[task]), Unit, ScratchBufferBytes, listAxes);
            }

            return Extremes.None;
        });
        return passes;
    }
}
