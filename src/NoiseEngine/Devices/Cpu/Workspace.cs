using System.Runtime.CompilerServices;

namespace NoiseEngine.Devices.Cpu;

/// <summary>
/// What one thread needs to run a compiled program over the tiles of a job. The caller sets each axis of a tile in the
/// <see cref="Memory"/>, and then calls <see cref="Run"/>.
/// </summary>
internal sealed unsafe class Workspace
{
    // A thread keeps a workspace of up to this size for its next job.
    private const int MostKeptBytes = 1 << 22;

    // For a chunk of 16 x 16 samples, making a workspace would take as long as using it.
    [ThreadStatic]
    private static Workspace? s_kept;

    private readonly CompiledProgram _program;
    private readonly uint[] _arguments;
    private readonly PassRunner _passes;

    // Null if the program has nothing that a mask can hide.
    private readonly Fallback? _fallback;

    // For the tasks that run the program's plain code; null until one does.
    private Workspace? _plain;

    private uint* _data;

    private Workspace(CompiledProgram program, uint[] arguments)
    {
        _program = program;
        _arguments = arguments;
        Memory = new TileMemory(program, arguments);
        _passes = new PassRunner(program, Memory);
        if (program.Plain is { } plain)
        {
            Skipper = new Skipper(_passes, Memory, program);
            _fallback = new Fallback(Skipper, plain);
        }
    }

    public TileMemory Memory { get; }

    /// <summary>Null if the program has nothing that a mask can hide.</summary>
    public Skipper? Skipper { get; }

    /// <summary>Of the tiles run since the job started.</summary>
    public Extremes Extremes => (_plain?.Extremes ?? Extremes.None).With(Memory.Extremes);

    /// <summary>A workspace for this thread, which must <see cref="Release"/> it.</summary>
    /// <param name="program">The code to run.</param>
    /// <param name="arguments">Those of the whole program.</param>
    /// <param name="data">The program's data, which must stay pinned until it is released.</param>
    /// <param name="cancellation">Is looked at before each pass.</param>
    public static Workspace For(CompiledProgram program, uint[] arguments, uint* data, CancellationToken cancellation)
    {
        Workspace? workspace = s_kept;
        if (workspace?._program == program && workspace._arguments == arguments)
        {
            s_kept = null;
        }
        else
        {
            workspace = new Workspace(program, arguments);
        }

        workspace.StartJob(data, cancellation);
        return workspace;
    }

    /// <summary>Where to run the next task: here, unless skipping has long gained nothing.</summary>
    public Workspace ForNextTask()
    {
        if (_fallback?.CodeForNextTask(_passes.Cancellation) is not { } plain)
        {
            return this;
        }

        if (_plain is null)
        {
            _plain = new Workspace(plain, _arguments);
            _plain.StartJob(_data, _passes.Cancellation);
        }

        return _plain;
    }

    /// <summary>Computes the tile whose axes were set. Its rows go <paramref name="stride"/> samples apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int width, int height, float* output, int stride)
    {
        var tile = new Block(Top: 0, height, Left: 0, Right: (int)Memory.PaddedBytes(width) / sizeof(float));
        int last = _program.Passes.Length - 1;
        if (Skipper is not null)
        {
            Skipper.Run(tile);
        }
        else
        {
            for (int pass = 0; pass < last; pass++)
            {
                _passes.Run(pass, [tile]);
            }
        }

        _passes.Run(last, [tile], new Destination(output, stride, raggedWidth: width == tile.Width ? 0 : width));
    }

    /// <summary>Keeps it for the thread's next job in place of the one before, unless it is large.</summary>
    public void Release()
    {
        Workspace? unwanted = this;
        if (Memory.Bytes <= MostKeptBytes)
        {
            unwanted = s_kept;
            s_kept = this;
        }

        unwanted?.Free();
    }

    private void Free()
    {
        _plain?.Free();
        Memory.Free();
    }

    private void StartJob(uint* data, CancellationToken cancellation)
    {
        _plain?.StartJob(data, cancellation);
        _data = data;
        _passes.Cancellation = cancellation;
        Memory.StartJob(data);
    }
}
