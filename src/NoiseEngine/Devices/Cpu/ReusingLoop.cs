namespace NoiseEngine.Devices.Cpu;

/// <summary>
/// The form of a pixel loop that has <see cref="CellReuse"/>. It is made only when it is due. Threads share it.
/// </summary>
/// <param name="cut">Cuts the loop into parts, or gives null if that is not worth while.</param>
/// <param name="newEmitter">Gives an emitter for a pixel loop of the pass.</param>
internal sealed class ReusingLoop(Func<CellReuse?> cut, Func<LoopEmitter> newEmitter)
{
    /// <summary>So many turns of the plain form take several times as long as compiling this one.</summary>
    public const int TurnsBeforeCompiling = 1 << 19;

    private readonly Lazy<Compiled?> _compiled = new(() => Compile(cut(), newEmitter()));
    private long _plainTurns;
    private long _reuses;

    public Loop Loop => _compiled.Value!.Loop;

    /// <summary>How many parts it may leave out in a turn.</summary>
    public int Octaves => _compiled.Value!.Octaves;

    /// <summary>Whether the pass has been run enough, in all its jobs, to repay this form, and can have one.</summary>
    public bool IsDue => IsDueWithin(turns: 0);

    /// <summary>How often an octave's work has been left out, in the trials that have been judged.</summary>
    public long Reuses => _reuses;

    /// <summary>Whether it will be due after so many more turns. If it may be, that compiles it.</summary>
    public bool IsDueWithin(long turns) => _plainTurns + turns >= TurnsBeforeCompiling && _compiled.Value is not null;

    public void CountPlainTurns(long turns) => Interlocked.Add(ref _plainTurns, turns);

    public void CountReuses(long reuses) => Interlocked.Add(ref _reuses, reuses);

    private static Compiled? Compile(CellReuse? reuse, LoopEmitter emitter)
    {
        if (reuse is null)
        {
            return null;
        }

        emitter.Emit(reuse);
        return new Compiled(emitter.Compile(), reuse.Octaves);
    }

    private sealed record Compiled(Loop Loop, int Octaves);
}
