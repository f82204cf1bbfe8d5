namespace NoiseEngine.Compiler;

/// <summary>
/// The structure of a program: a list of instructions without branches or loops, in which each comes after its
/// operands. It holds no seed or setting, and it compares by content, so it can be the key under which compiled code
/// is cached.
/// </summary>
internal sealed class Tape : IEquatable<Tape>
{
    private readonly Instruction[] _instructions;

    // Computed once, because every job looks its tape up in a cache.
    private readonly int _hash;

    public Tape(Instruction[] instructions)
    {
        _instructions = instructions;
        foreach (Instruction instruction in instructions)
        {
            _hash = (_hash * 31) + instruction.GetHashCode();
        }
    }

    public int Length => _instructions.Length;

    public ReadOnlySpan<Instruction> Instructions => _instructions;

    public ref readonly Instruction this[int index] => ref _instructions[index];

    /// <summary>Whether a mask can hide any part of it.</summary>
    public bool HasHiding() => Array.Exists(_instructions, instruction => instruction.Hiding != Hiding.None);

    /// <summary>The same instructions, of which none may be skipped.</summary>
    public Tape WithoutHiding() =>
        new(Array.ConvertAll(_instructions, instruction => instruction with { Hiding = Hiding.None }));

    public bool Equals(Tape? other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }

        return other is not null && other._hash == _hash && Instructions.SequenceEqual(other.Instructions);
    }

    public override bool Equals(object? obj) => Equals(obj as Tape);

    public override int GetHashCode() => _hash;
}
