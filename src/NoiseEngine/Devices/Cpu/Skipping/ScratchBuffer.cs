using System.Runtime.CompilerServices;

namespace NoiseEngine.Devices.Cpu;

/// <summary>Searches and clears the bits in one scratch buffer of a <see cref="TileMemory"/>.</summary>
internal readonly unsafe struct ScratchBuffer(uint* start)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Contains(float value, ReadOnlySpan<Block> area)
    {
        uint bits = BitConverter.SingleToUInt32Bits(value);
        foreach (Block block in area)
        {
            int rows = RowsInOneRun(block);
            for (int row = block.Top; row < block.Bottom; row += rows)
            {
                if (Run(row, block.Left, block.Width * rows).Contains(bits))
                {
                    return true;
                }
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear(ReadOnlySpan<Block> area)
    {
        foreach (Block block in area)
        {
            int rows = RowsInOneRun(block);
            for (int row = block.Top; row < block.Bottom; row += rows)
            {
                Run(row, block.Left, block.Width * rows).Clear();
            }
        }
    }

    /// <summary>
    /// The block without the whole vectors at either side that hold nothing but this value. It has no width if they
    /// all do. Only what is cut off is read to its end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Block Trim(Block block, float value, int lanes)
    {
        uint bits = BitConverter.SingleToUInt32Bits(value);
        int left = block.Right;
        int right = block.Left;
        for (int row = block.Top; row < block.Bottom && right - left < block.Width; row++)
        {
            int first = Run(row, block.Left, left - block.Left).IndexOfAnyExcept(bits);
            if (first >= 0)
            {
                left = block.Left + (first & -lanes);
            }

            // What lies before the left side is known to hold the value.
            int from = Math.Max(left, right);
            int last = Run(row, from, block.Right - from).LastIndexOfAnyExcept(bits);
            if (last >= 0)
            {
                right = from + (last & -lanes) + lanes;
            }
        }

        return block with
        {
            Left = left,
            Right = Math.Max(left, right),
        };
    }

    /// <summary>The rows of a block that is as wide as a buffer follow each other without a gap.</summary>
    private static int RowsInOneRun(Block block) => block.Width == Tile.Columns ? block.Bottom - block.Top : 1;

    private Span<uint> Run(int row, int column, int length) => new(start + (row * Tile.Columns) + column, length);
}
