using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NoiseEngine.Compiler;

namespace NoiseEngine.Devices.Cpu;

/// <summary>All that the loops of a compiled program read and write on one thread, but for the samples.</summary>
/// <remarks>
/// The memory is one native block. Its parts follow each other in this order, each aligned to the widest vector, with
/// the sizes that <see cref="Tile"/> gives:
/// <code>
///              Spill slots, each for a vector that the running loop has no register for.
///
/// Columns      Column tables, each with a number for each column.
///                0 and 1       the high and low halves of x
///                2 and on      what the bands of the running pass compute
///              A list of points has none. Their place holds an address for each axis, for prefetching.
///
/// Rows         Row tables, each with a number for each row.
///                0 to 13       the halves of y, and of each later axis
///                14 and on     what the row loops of the running pass compute
///
/// Line         One row of samples, for a tile whose width is not a whole number of vectors.
///
/// Changed      A number for each row, which is not 0 where some band of the running pass ends.
///
/// Scratch      Scratch buffers, each with a number for each sample. They carry values from pass to pass.
///              For a list of points, the first ones hold the halves of each axis.
///
/// Then, for each pass, around the place that ArgumentsOf gives:
///                -192          the address of the program's data
///                -128          each lane's lowest sample so far, in the last pass only
///                -64           each lane's highest sample so far, in the last pass only
///                0             the pass's arguments, and then its constants
/// </code>
/// </remarks>
internal sealed unsafe class TileMemory
{
    private readonly CompiledProgram _program;
    private readonly byte* _memory;

    // For each pass, the distance from the start of the memory to its first argument.
    private readonly nuint[] _argumentOffsets;

    /// <param name="program">The code that is to run in it.</param>
    /// <param name="arguments">Those of the whole program.</param>
    public TileMemory(CompiledProgram program, uint[] arguments)
    {
        _program = program;

        nuint size = 0;
        Reserve(ref size, RoundUp(program.SpillSlots * program.Unit.Bytes, Tile.Alignment));
        nuint columns = Reserve(ref size, (long)program.ColumnTables * Tile.ColumnTableBytes);
        nuint rows = Reserve(ref size, (long)program.RowTables * Tile.RowTableBytes);
        nuint line = Reserve(ref size, Tile.ColumnTableBytes);
        nuint changed = Reserve(ref size, Tile.RowTableBytes);
        nuint scratch = Reserve(ref size, (long)program.ScratchBufferCount * program.ScratchBufferBytes);
        _argumentOffsets = new nuint[program.Passes.Length];
        for (int pass = 0; pass < program.Passes.Length; pass++)
        {
            int numbers = program.PassArguments[pass].Length + program.Passes[pass].Constants.Length;
            Reserve(ref size, Tile.HeaderBytes);
            _argumentOffsets[pass] = Reserve(ref size, RoundUp(numbers * sizeof(uint), Tile.Alignment));
        }

        Bytes = size;
        _memory = (byte*)NativeMemory.AlignedAlloc(size, Tile.Alignment);
        Columns = _memory + columns;
        Rows = _memory + rows;
        Line = _memory + line;
        Changed = (uint*)(_memory + changed);
        Scratch = _memory + scratch;

        for (int pass = 0; pass < program.Passes.Length; pass++)
        {
            WriteArguments(pass, arguments);
        }
    }

    ~TileMemory() => NativeMemory.AlignedFree(_memory);

    public nuint Bytes { get; }

    public byte* Columns { get; }

    public byte* Rows { get; }

    public byte* Line { get; }

    public uint* Changed { get; }

    public byte* Scratch { get; }

    /// <summary>Of the tiles run since the job started.</summary>
    public Extremes Extremes
    {
        get
        {
            Span<float> minima = ExtremeLanes(Tile.MinimumOffset);
            Span<float> maxima = ExtremeLanes(Tile.MaximumOffset);
            Extremes extremes = Extremes.None;
            for (int lane = 0; lane < minima.Length; lane++)
            {
                extremes = extremes.With(new Extremes(minima[lane], maxima[lane]));
            }

            return extremes;
        }
    }

    public byte* ArgumentsOf(int pass) => _memory + _argumentOffsets[pass];

    public ScratchBuffer Buffer(int buffer) => new((uint*)(Scratch + ((nint)buffer * _program.ScratchBufferBytes)));

    /// <summary>The size of this many floats, rounded up to whole vectors.</summary>
    public nint PaddedBytes(int count) => RoundUp(count * sizeof(float), _program.Unit.Bytes);

    /// <summary>Gives each pass the address of the program's data, and forgets the extremes.</summary>
    public void StartJob(uint* data)
    {
        foreach (nuint arguments in _argumentOffsets)
        {
            *(uint**)(_memory + arguments + Tile.DataOffset) = data;
        }

        ExtremeLanes(Tile.MinimumOffset).Fill(float.PositiveInfinity);
        ExtremeLanes(Tile.MaximumOffset).Fill(float.NegativeInfinity);
    }

    /// <summary>Sets one axis of a grid's tile: x for each column, or any other axis for each row.</summary>
    /// <exception cref="NoiseException">A coordinate is NaN or past the limit.</exception>
    public void SetGridAxis(int axis, ReadOnlySpan<double> coordinates)
    {
        if (axis == 0)
        {
            SetAxis(axis, coordinates, Columns, Tile.ColumnTableBytes);
            return;
        }

        int table = (2 * axis) - StagedPass.ColumnInputs;
        SetAxis(axis, coordinates, Rows + (table * Tile.RowTableBytes), Tile.RowTableBytes);
    }

    /// <summary>Sets one axis of a tile of a list of points.</summary>
    /// <exception cref="NoiseException">A coordinate is NaN or past the limit.</exception>
    public void SetListAxis(int axis, ReadOnlySpan<double> coordinates)
    {
        // The next tile's coordinates probably follow these. The address is only prefetched, so it may be wrong.
        double** prefetchAddresses = (double**)Columns;
        prefetchAddresses[axis] = (double*)Unsafe.AsPointer(in coordinates[0]) + coordinates.Length;

        int bufferBytes = _program.ScratchBufferBytes;
        SetAxis(axis, coordinates, Scratch + (2 * axis * bufferBytes), bufferBytes);
    }

    [SuppressMessage("Usage", "CA1816", Justification = "The finalizer serves only what a thread has kept to its end.")]
    public void Free()
    {
        NativeMemory.AlignedFree(_memory);
        GC.SuppressFinalize(this);
    }

    /// <summary>Adds a part to the size, and returns where that part starts.</summary>
    private static nuint Reserve(ref nuint size, long bytes)
    {
        nuint start = size;
        size += (nuint)bytes;
        return start;
    }

    private static int RoundUp(int bytes, int powerOfTwo) => (bytes + powerOfTwo - 1) & -powerOfTwo;

    private Span<float> ExtremeLanes(int offset) => new(_memory + _argumentOffsets[^1] + offset, _program.Unit.Lanes);

    private void WriteArguments(int pass, uint[] arguments)
    {
        uint* numbers = (uint*)ArgumentsOf(pass);
        int[] taken = _program.PassArguments[pass];
        for (int i = 0; i < taken.Length; i++)
        {
            numbers[i] = arguments[taken[i]];
        }

        uint[] constants = _program.Passes[pass].Constants;
        constants.CopyTo(new Span<uint>(numbers + taken.Length, constants.Length));
    }

    /// <summary>Writes the high halves to a table or buffer, and the low halves to the one after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetAxis(int axis, ReadOnlySpan<double> coordinates, byte* table, int tableBytes)
    {
        float* highs = (float*)table;
        float* lows = (float*)(table + tableBytes);
        CoordinateSplitter.Split(axis, coordinates, highs, lows);

        // The lanes past the end repeat the last position, so that they leave the extremes alone.
        nint paddedBytes = PaddedBytes(coordinates.Length);
        for (int i = coordinates.Length; i * sizeof(float) < paddedBytes; i++)
        {
            highs[i] = highs[i - 1];
            lows[i] = lows[i - 1];
        }
    }
}
