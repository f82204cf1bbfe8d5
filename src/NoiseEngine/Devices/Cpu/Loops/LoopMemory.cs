using System.Reflection.Emit;
using System.Runtime.Intrinsics.X86;

namespace NoiseEngine.Devices.Cpu;

/// <summary>Emits the IL by which a loop reads and writes a <see cref="Place"/>, and moves along.</summary>
internal sealed class LoopMemory(ILGenerator il, VectorUnit unit)
{
    private const int CacheLineBytes = 64;

    /// <summary>The loop's counter: how many bytes it has walked.</summary>
    public LocalBuilder Cursor { get; } = il.DeclareLocal(typeof(nint));

    /// <summary>Replaces the address on the stack by what lies there, as a vector.</summary>
    public static void Read(ILGenerator il, VectorUnit unit, PlaceKind kind, bool isInteger)
    {
        if (kind == PlaceKind.Number)
        {
            il.Emit(isInteger ? OpCodes.Ldind_I4 : OpCodes.Ldind_R4);
            unit.Broadcast(il, isInteger);
        }
        else
        {
            il.Emit(OpCodes.Ldobj, unit.VectorOf(isInteger));
        }
    }

    /// <summary>Pushes what lies in a place, as a vector.</summary>
    public void Push(Place place, bool isInteger)
    {
        PushAddress(place);

        // Otherwise the JIT would keep what is read twice in a register, against the plan.
        il.Emit(OpCodes.Volatile);
        Read(il, unit, place.Kind, isInteger);
    }

    public void Write(Place place, bool isInteger, Action pushValue)
    {
        PushAddress(place);
        pushValue();
        il.Emit(OpCodes.Stobj, unit.VectorOf(isInteger));
    }

    public void PushAddress(Place place)
    {
        il.Emit(OpCodes.Ldarg, (short)place.Memory);
        if (place.Kind == PlaceKind.Walked)
        {
            il.Emit(OpCodes.Ldloc, Cursor);
            il.Emit(OpCodes.Add);
        }

        il.Emit(OpCodes.Ldc_I4, place.Offset);
        il.Emit(OpCodes.Add);
    }

    /// <summary>Reads a field of the <see cref="LoopExtent"/> into a new local.</summary>
    public LocalBuilder ReadExtent(string field)
    {
        LocalBuilder local = il.DeclareLocal(typeof(nint));
        PushExtent(field);
        il.Emit(OpCodes.Stloc, local);
        return local;
    }

    public void StartCursor()
    {
        PushExtent(nameof(LoopExtent.Start));
        il.Emit(OpCodes.Stloc, Cursor);
    }

    public void BranchIfFirstTurn(Label target)
    {
        il.Emit(OpCodes.Ldloc, Cursor);
        PushExtent(nameof(LoopExtent.Start));
        il.Emit(OpCodes.Beq, target);
    }

    /// <summary>Moves on by a vector, and goes round again unless that ends the row.</summary>
    public void AdvanceCursor(LocalBuilder bytes, Label nextTurn)
    {
        Add(Cursor, unit.Bytes);
        il.Emit(OpCodes.Ldloc, Cursor);
        il.Emit(OpCodes.Ldloc, bytes);
        il.Emit(OpCodes.Blt, nextTurn);
    }

    /// <summary>Moves the pointers on by a row, and goes round again unless that was the last.</summary>
    public void AdvanceRow(LocalBuilder rowsLeft, Label nextRow)
    {
        Advance(LoopParameter.Rows, () => PushNumber(sizeof(float)));
        Advance(LoopParameter.Scratch, () => PushNumber(Tile.Columns * sizeof(float)));
        Advance(LoopParameter.Output, () => PushExtent(nameof(LoopExtent.OutputStride)));
        Add(rowsLeft, -1);
        il.Emit(OpCodes.Ldloc, rowsLeft);
        il.Emit(OpCodes.Brtrue, nextRow);
    }

    /// <summary>
    /// Asks for the next tile's coordinates a little at a time, so that waiting for memory overlaps with computing.
    /// <see cref="TileMemory.SetListAxis"/> leaves their addresses where a grid has its column tables.
    /// </summary>
    public void Prefetch(int axes)
    {
        if (!Sse.IsSupported)
        {
            return;
        }

        // The coordinates are doubles, so they take twice the bytes of the floats that the cursor counts.
        int bytesPerTurn = 2 * unit.Bytes;
        for (int axis = 0; axis < axes; axis++)
        {
            for (int ahead = 0; ahead < bytesPerTurn; ahead += CacheLineBytes)
            {
                // Prefetch0(addresses[axis] + (cursor + cursor) + ahead)
                PushAddress(new Place(LoopParameter.Columns, axis * IntPtr.Size, PlaceKind.Number));
                il.Emit(OpCodes.Ldind_I);
                il.Emit(OpCodes.Ldloc, Cursor);
                il.Emit(OpCodes.Dup);
                il.Emit(OpCodes.Add);
                il.Emit(OpCodes.Add);
                il.Emit(OpCodes.Ldc_I4, ahead);
                il.Emit(OpCodes.Add);
                il.Emit(OpCodes.Call, typeof(Sse).GetMethod(nameof(Sse.Prefetch0))!);
            }
        }
    }

    /// <summary>Adds 1 to a field of the <see cref="LoopExtent"/>.</summary>
    public void Count(string field)
    {
        il.Emit(OpCodes.Ldarg, (short)LoopParameter.Extent);
        PushExtent(field);
        PushNumber(1);
        il.Emit(OpCodes.Add);
        il.Emit(OpCodes.Stfld, typeof(LoopExtent).GetField(field)!);
    }

    private void Advance(LoopParameter pointer, Action pushBytes)
    {
        il.Emit(OpCodes.Ldarg, (short)pointer);
        pushBytes();
        il.Emit(OpCodes.Add);
        il.Emit(OpCodes.Starg, (short)pointer);
    }

    private void Add(LocalBuilder counter, int amount)
    {
        il.Emit(OpCodes.Ldloc, counter);
        PushNumber(amount);
        il.Emit(OpCodes.Add);
        il.Emit(OpCodes.Stloc, counter);
    }

    private void PushNumber(int number)
    {
        il.Emit(OpCodes.Ldc_I4, number);
        il.Emit(OpCodes.Conv_I);
    }

    private void PushExtent(string field)
    {
        il.Emit(OpCodes.Ldarg, (short)LoopParameter.Extent);
        il.Emit(OpCodes.Ldfld, typeof(LoopExtent).GetField(field)!);
    }
}
