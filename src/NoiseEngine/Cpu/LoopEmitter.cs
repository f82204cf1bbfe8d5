using System.Reflection.Emit;
using NoiseEngine.Staging;
using NoiseEngine.Tracing;

namespace NoiseEngine.Cpu;

/// <summary>Computes one stage for <paramref name="bytes"/> of columns, or of rows in a row stage. Rows, planes and output point at the current row.</summary>
internal unsafe delegate void Loop(byte* columns, byte* rows, byte* arguments, byte* planes, byte* output, nint bytes);

/// <summary>Emits one stage as a vector loop, in a method that the runtime frees once nothing refers to it.</summary>
internal sealed class LoopEmitter
{
    private const short Columns = 1, Rows = 2, Arguments = 3, Planes = 4, Output = 5, Bytes = 6;

    // The two extremes, and two for operands on their way from memory.
    private const int ScratchRegisters = 4;

    private readonly StagedPass _pass;
    private readonly VectorUnit _unit;
    private readonly int _planeBytes;
    private readonly bool _isRowStage;
    private readonly ILGenerator _il;
    private readonly LocalBuilder _offset;
    private readonly Dictionary<int, LocalBuilder> _locals = [];
    private readonly Dictionary<int, LocalBuilder> _tableParts = [];

    private LoopEmitter(ILGenerator il, StagedPass pass, Stage stage, VectorUnit unit, int planeBytes)
    {
        (_il, _pass, _unit, _planeBytes) = (il, pass, unit, planeBytes);
        _isRowStage = !pass.Dependence[stage.Instructions[0]].OnColumn;
        _offset = il.DeclareLocal(typeof(nint));
    }

    private Tape Tape => _pass.Tape;

    public static Loop Emit(StagedPass pass, Stage stage, VectorUnit unit, int planeBytes)
    {
        // The unused first parameter lets the delegate be a closed one, which is called without shuffling its arguments.
        Type pointer = typeof(byte*);
        Type[] parameters = [typeof(object), pointer, pointer, pointer, pointer, pointer, typeof(nint)];
        var method = new DynamicMethod("NoiseLoop", null, parameters, typeof(LoopEmitter).Module) { InitLocals = false };
        (int[] order, int peakAlive) = Scheduler.Schedule(pass.Tape, stage.Instructions, VectorUnit.Registers);
        new LoopEmitter(method.GetILGenerator(), pass, stage, unit, planeBytes).EmitLoop(order, VectorUnit.Registers - peakAlive - ScratchRegisters);
        return method.CreateDelegate<Loop>(unit);
    }

    private void EmitLoop(int[] order, int spareRegisters)
    {
        (Op Op, int Offset, LocalBuilder Local)[] extremes = Tape[order[^1]].Op != Op.Output ? [] :
        [
            (Op.Min, Tile.MinimumOffset, LoadVector(Tile.MinimumOffset)),
            (Op.Max, Tile.MaximumOffset, LoadVector(Tile.MaximumOffset)),
        ];
        Hoist(order, spareRegisters);

        Label top = _il.DefineLabel();
        _il.Emit(OpCodes.Ldc_I4_0);
        _il.Emit(OpCodes.Conv_I);
        _il.Emit(OpCodes.Stloc, _offset);
        _il.MarkLabel(top);
        Array.ForEach(order, EmitInstruction);
        foreach ((Op op, _, LocalBuilder local) in extremes)
        {
            _unit.Compute(_il, new Instruction(op, false, 0), position => PushEither(position == 0, local, Tape[order[^1]].A));
            _il.Emit(OpCodes.Stloc, local);
        }

        _il.Emit(OpCodes.Ldloc, _offset);
        _il.Emit(OpCodes.Ldc_I4, _unit.Bytes);
        _il.Emit(OpCodes.Add);
        _il.Emit(OpCodes.Stloc, _offset);
        _il.Emit(OpCodes.Ldloc, _offset);
        _il.Emit(OpCodes.Ldarg, Bytes);
        _il.Emit(OpCodes.Blt, top);

        foreach ((_, int offset, LocalBuilder local) in extremes)
        {
            PushAddress(Arguments, offset, moves: false);
            _il.Emit(OpCodes.Ldloc, local);
            _il.Emit(OpCodes.Stobj, local.LocalType);
        }

        _il.Emit(OpCodes.Ret);
    }

    /// <summary>Loads what stays the same through the loop before it starts, as far as registers are left over.</summary>
    private void Hoist(int[] order, int spare)
    {
        foreach (int first in order.Where(i => Tape[i].Op == Op.Lookup).Select(i => (int)Tape[i].Immediate).Distinct())
        {
            for (int part = 0; part < Instruction.TableLength / _unit.Lanes && spare > 0; part++, spare--)
            {
                int offset = TablePartOffset(first, part);
                _tableParts[offset] = LoadVector(offset);
            }
        }

        bool IsSteady(int i) => Tape[i].Op is Op.Constant or Op.Argument || (!_isRowStage && !_pass.Dependence[i].OnColumn);
        foreach (int i in order.SelectMany(i => Tape[i].Operands).Where(IsSteady).GroupBy(i => i).OrderByDescending(uses => uses.Count()).Take(spare).Select(uses => uses.Key))
        {
            Push(i);
            _locals[i] = Keep(Tape[i].IsInteger);
        }
    }

    private void EmitInstruction(int index)
    {
        Instruction instruction = Tape[index];
        switch (instruction.Op)
        {
            case Op.Store:
                Store(Planes, (int)instruction.Immediate * _planeBytes, instruction.A);
                return;
            case Op.Output:
                Store(Output, 0, instruction.A);
                return;
            case Op.Load:
                PushAddress(Planes, (int)instruction.Immediate * _planeBytes, moves: true);
                _il.Emit(OpCodes.Ldobj, _unit.VectorOf(instruction.IsInteger));
                break;
            case Op.Lookup:
                _unit.Lookup(_il, part => PushTablePart(TablePartOffset((int)instruction.Immediate, part)), () => Push(instruction.A));
                break;
            case Op.Gather:
                PushAddress(Arguments, Tile.DataOffset, moves: false);
                _il.Emit(OpCodes.Ldind_I);
                Array.ForEach(instruction.Operands, Push);
                _unit.Gather(_il);
                break;
            default:
                _unit.Compute(_il, instruction, position => Push(instruction.Operands[position]));
                break;
        }

        _locals[index] = Keep(instruction.IsInteger);
        if (_pass.TableOf(index) >= 0)
        {
            (short tables, int offset) = TableAddress(index);
            Store(tables, offset, index);
        }
    }

    private void Push(int index)
    {
        Instruction instruction = Tape[index];
        if (_locals.TryGetValue(index, out LocalBuilder? local))
        {
            _il.Emit(OpCodes.Ldloc, local);
            return;
        }

        if (instruction.Op == Op.Constant)
        {
            _unit.Constant(_il, instruction.IsInteger, instruction.Immediate);
            return;
        }

        (short memory, int offset) = instruction.Op == Op.Argument ? (Arguments, (int)instruction.Immediate * sizeof(float)) : TableAddress(index);
        bool moves = memory == (_isRowStage ? Rows : Columns);
        PushAddress(memory, offset, moves);
        if (moves)
        {
            _il.Emit(OpCodes.Ldobj, _unit.VectorOf(instruction.IsInteger));
        }
        else
        {
            _il.Emit(instruction.IsInteger ? OpCodes.Ldind_I4 : OpCodes.Ldind_R4);
            _unit.Broadcast(_il, instruction.IsInteger);
        }
    }

    private void PushEither(bool first, LocalBuilder local, int index)
    {
        if (first)
        {
            _il.Emit(OpCodes.Ldloc, local);
        }
        else
        {
            Push(index);
        }
    }

    private void PushTablePart(int offset)
    {
        if (_tableParts.TryGetValue(offset, out LocalBuilder? local))
        {
            _il.Emit(OpCodes.Ldloc, local);
        }
        else
        {
            PushArgumentVector(offset);
        }
    }

    private int TablePartOffset(int firstArgument, int part) => (firstArgument * sizeof(float)) + (part * _unit.Bytes);

    private (short Tables, int Offset) TableAddress(int index) => _pass.Dependence[index].OnColumn
        ? (Columns, _pass.TableOf(index) * Tile.ColumnTableBytes)
        : (Rows, _pass.TableOf(index) * Tile.RowTableBytes);

    private LocalBuilder LoadVector(int offset)
    {
        PushArgumentVector(offset);
        return Keep(false);
    }

    private void PushArgumentVector(int offset)
    {
        PushAddress(Arguments, offset, moves: false);
        _il.Emit(OpCodes.Ldobj, _unit.VectorOf(false));
    }

    private LocalBuilder Keep(bool isInteger)
    {
        LocalBuilder local = _il.DeclareLocal(_unit.VectorOf(isInteger));
        _il.Emit(OpCodes.Stloc, local);
        return local;
    }

    private void Store(short memory, int offset, int value)
    {
        PushAddress(memory, offset, moves: true);
        Push(value);
        _il.Emit(OpCodes.Stobj, _unit.VectorOf(Tape[value].IsInteger));
    }

    private void PushAddress(short memory, int offset, bool moves)
    {
        _il.Emit(OpCodes.Ldarg, memory);
        if (moves)
        {
            _il.Emit(OpCodes.Ldloc, _offset);
            _il.Emit(OpCodes.Add);
        }

        _il.Emit(OpCodes.Ldc_I4, offset);
        _il.Emit(OpCodes.Add);
    }
}
