using System.Numerics;
using System.Runtime.CompilerServices;

namespace NoiseEngine.Devices.Cpu;

/// <summary>Runs the loops of a pass over a tile, or over parts of one: its rows, its bands and its pixels.</summary>
internal sealed unsafe class PassRunner(CompiledProgram program, TileMemory memory)
{
    private readonly PixelLoopChoice[] _pixelLoops = Array.ConvertAll(program.Passes, pass => new PixelLoopChoice(
        pass,
        program.Unit.Bytes
    ));

    /// <summary>Is looked at before each pass, as a tile of a long program takes seconds.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <param name="passIndex">Which of the program's passes to run.</param>
    /// <param name="area">Blocks that lie one below the other.</param>
    /// <param name="destination">Where the samples go, which only the last pass has.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int passIndex, ReadOnlySpan<Block> area, Destination destination = default)
    {
        Cancellation.ThrowIfCancellationRequested();
        CompiledPass pass = program.Passes[passIndex];
        byte* arguments = memory.ArgumentsOf(passIndex);
        StartPass(pass, arguments, height: area[^1].Bottom);

        // Bands span the columns of all the blocks, so that they last from one block into the next.
        LoopExtent ofBands = ColumnsOf(area);
        bool writesToLine = destination.RaggedWidth > 0;
        int rowAfterBlock = -1;
        foreach (Block block in area)
        {
            LoopExtent extent = ColumnsOf([block]);
            extent.OutputStride = (nint)destination.Stride * sizeof(float);
            int row = block.Top;
            while (row < block.Bottom)
            {
                byte* rowEntries = memory.Rows + (row * sizeof(float));
                bool isFirstRow = row == block.Top && row != rowAfterBlock;
                if (isFirstRow || memory.Changed[row] != 0)
                {
                    RefreshBands(pass, rowEntries, arguments, &ofBands, isFirstRow);
                }

                int end = writesToLine ? row + 1 : EndOfBands(row, block.Bottom);
                extent.Rows = end - row;
                float* outputRow = destination.Samples + ((nint)row * destination.Stride);
                byte* scratchRow = memory.Scratch + (row * Tile.Columns * sizeof(float));
                byte* output = writesToLine ? memory.Line : (byte*)outputRow;
                _pixelLoops[passIndex].Run(memory.Columns, rowEntries, arguments, scratchRow, output, &extent);
                if (writesToLine)
                {
                    int width = destination.RaggedWidth;
                    new Span<float>(memory.Line, width).CopyTo(new Span<float>(outputRow, width));
                }

                row = end;
            }

            rowAfterBlock = block.Bottom;
        }
    }

    /// <summary>From the leftmost column of any of the blocks to the rightmost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LoopExtent ColumnsOf(ReadOnlySpan<Block> blocks)
    {
        int left = Tile.Columns;
        int right = 0;
        foreach (Block block in blocks)
        {
            left = Math.Min(left, block.Left);
            right = Math.Max(right, block.Right);
        }

        return new LoopExtent { Start = left * sizeof(float), Bytes = right * sizeof(float) };
    }

    /// <summary>Runs the row loops, and marks each row in which a key differs from the row before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StartPass(CompiledPass pass, byte* arguments, int height)
    {
        var extent = new LoopExtent { Bytes = memory.PaddedBytes(height) };
        foreach (Loop loop in pass.Rows)
        {
            loop(memory.Columns, memory.Rows, arguments, scratch: null, output: null, &extent);
        }

        // The last vector may reach past the last row, into the spare vector that ends each table.
        for (int row = 1; row < height; row += Vector<uint>.Count)
        {
            Vector<uint> changed = Vector<uint>.Zero;
            foreach (int key in pass.Keys)
            {
                uint* entry = (uint*)(memory.Rows + (key * Tile.RowTableBytes)) + row;
                changed |= Vector.Load(entry) ^ Vector.Load(entry - 1);
            }

            changed.Store(memory.Changed + row);
        }
    }

    /// <summary>The next row in which some band ends, or else the height.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndOfBands(int row, int height)
    {
        int end = row + 1;
        while (end < height && memory.Changed[end] == 0)
        {
            end++;
        }

        return end;
    }

    /// <summary>Computes again the column tables of each band that has ended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RefreshBands(CompiledPass pass, byte* rowEntries, byte* arguments, LoopExtent* extent, bool isFirstRow)
    {
        for (int band = 0; band < pass.Bands.Length; band++)
        {
            bool hasEnded = isFirstRow;
            foreach (int key in pass.BandKeys[band])
            {
                // In the first row this reads the end of the table before, which does no harm.
                uint* entry = (uint*)(rowEntries + (key * Tile.RowTableBytes));
                hasEnded |= entry[0] != entry[-1];
            }

            if (hasEnded)
            {
                pass.Bands[band](memory.Columns, rowEntries, arguments, scratch: null, output: null, extent);
            }
        }
    }
}
