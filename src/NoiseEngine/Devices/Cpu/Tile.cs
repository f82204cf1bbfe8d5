namespace NoiseEngine.Devices.Cpu;

/// <summary>
/// The sizes of a tile, the part of a job that one thread computes at a time, and of the memory that it needs. The
/// emitted loops and the <see cref="TileMemory"/>, which has a map of it, agree on these.
/// </summary>
internal static class Tile
{
    /// <summary>A table of this many columns takes 1 KiB, so the tables of a pass fit the first-level cache.</summary>
    public const int Columns = 256;
    public const int Rows = 128;

    /// <summary>The widest vector, in bytes. Every part of a workspace is aligned to it.</summary>
    public const int Alignment = 64;

    // Each table and scratch buffer has a spare vector at its end, so that they do not all fall in the same cache sets.
    public const int ColumnTableBytes = (Columns * sizeof(float)) + Alignment;
    public const int RowTableBytes = (Rows * sizeof(float)) + Alignment;

    /// <summary>The header before a pass's arguments has three slots, each as wide as the widest vector.</summary>
    public const int HeaderBytes = 3 * Alignment;

    /// <summary>From the first argument to the slot that holds the address of the program's data.</summary>
    public const int DataOffset = -3 * Alignment;

    /// <summary>From the first argument to the slot that holds each lane's lowest sample so far.</summary>
    public const int MinimumOffset = -2 * Alignment;

    /// <summary>From the first argument to the slot that holds each lane's highest sample so far.</summary>
    public const int MaximumOffset = -Alignment;

    /// <summary>
    /// Where a loop keeps a value that has lost its register. The slots lie before the column tables.
    /// </summary>
    public static Place SpillSlot(int slot, int vectorBytes) =>
        new(LoopParameter.Columns, -(slot + 1) * vectorBytes, PlaceKind.Vector);

    /// <summary>A scratch buffer has a number for each sample. A list of points runs as tiles of one row.</summary>
    public static int ScratchBufferBytes(bool isList)
    {
        int rows = isList ? 1 : Rows;
        return (rows * Columns * sizeof(float)) + Alignment;
    }
}
