using System.Reflection.Emit;

namespace NoiseEngine.Devices.Cpu;

/// <summary>Emits steps as a <see cref="PointMethod"/>, which the runtime frees once nothing refers to it.</summary>
internal sealed class PointEmitter
{
    // The parameters as the IL sees them. Number 0 is a target, which spares the delegate shuffling its arguments.
    private const short Numbers = 1;
    private const short Frame = 2;
    private const short Data = 3;

    // The JIT needs some registers for operands on their way from memory, and for the inside of a step.
    private const int ReservedRegisters = 3;

    private readonly ILGenerator _il;
    private readonly VectorUnit _unit;
    private readonly Dictionary<LoopValue, LocalBuilder> _locals = [];

    private PointEmitter(ILGenerator il, VectorUnit unit)
    {
        _il = il;
        _unit = unit;
    }

    public static PointMethod Emit(LoopBody body, VectorUnit unit)
    {
        Type[] parameters = [typeof(object), typeof(uint*), typeof(float*), typeof(uint*)];
        var method = new DynamicMethod("NoisePoint", returnType: null, parameters, typeof(PointEmitter).Module)
        {
            InitLocals = false,
        };
        ILGenerator il = method.GetILGenerator();
        var emitter = new PointEmitter(il, unit);
        LoopValue[] order = Scheduler.Schedule(body, VectorUnit.Registers - ReservedRegisters).Order;
        Array.ForEach(order, emitter.EmitStep);
        il.Emit(OpCodes.Ret);
        return method.CreateDelegate<PointMethod>(target: unit);
    }

    /// <summary>Pushes the address of the program's data.</summary>
    public static void PushData(ILGenerator il) => il.Emit(OpCodes.Ldarg, Data);

    private void EmitStep(LoopValue step)
    {
        Type vector = _unit.VectorOf(step.IsInteger);
        if (step.Target is { } target)
        {
            PushAddress(target);
            Push(step.Operands[0]);
            _il.Emit(OpCodes.Stobj, vector);
            return;
        }

        step.Compute!(_il, position => Push(step.Operands[position]));
        _locals[step] = _il.DeclareLocal(vector);
        _il.Emit(OpCodes.Stloc, _locals[step]);
    }

    private void Push(LoopValue value)
    {
        if (value.Source is not { } place)
        {
            _il.Emit(OpCodes.Ldloc, _locals[value]);
            return;
        }

        PushAddress(place);
        LoopMemory.Read(_il, _unit, place.Kind, value.IsInteger);
    }

    private void PushAddress(Place place)
    {
        _il.Emit(OpCodes.Ldarg, place.Memory == LoopParameter.Arguments ? Numbers : Frame);
        _il.Emit(OpCodes.Ldc_I4, place.Offset);
        _il.Emit(OpCodes.Add);
    }
}
