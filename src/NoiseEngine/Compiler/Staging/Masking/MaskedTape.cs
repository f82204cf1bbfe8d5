namespace NoiseEngine.Compiler;

/// <summary>
/// A tape that gives the same samples as another, in an order that lets a back end skip what masks hide. The
/// instructions of each branch follow each other, after its mask and after all that it shares with others.
/// </summary>
internal sealed class MaskedTape
{
    private readonly Tape _source;
    private readonly Dependence[] _dependence;

    // The instructions of each branch, without those of the branches within it.
    private readonly ILookup<Branch, int> _members;

    // The branches that each instruction reads.
    private readonly ILookup<int, Branch> _joined;

    private readonly List<Instruction> _instructions = [];

    // For each instruction of the source that has been copied, its index here.
    private readonly int[] _placeOf;

    private MaskedTape(Tape source, Dependence[] dependence, Branch[] branchOf)
    {
        _source = source;
        _dependence = dependence;
        _members = Enumerable.Range(0, source.Length).ToLookup(index => branchOf[index]);
        _joined = _members.Select(members => members.Key).ToLookup(branch => branch.Join);
        _placeOf = new int[source.Length];

        Parts = CopyMembers(branchOf[^1]);
        Tape = new Tape([.. _instructions]);
        Sums = [.. _members.Where(members => members.Key.Kind == BranchKind.Factor).Select(SumOf).Distinct()];
        int SumOf(IGrouping<Branch, int> factor) => _placeOf[factor.Key.Sum];
    }

    public Tape Tape { get; }

    /// <summary>The outermost parts, in order.</summary>
    public MaskedPart[] Parts { get; }

    /// <summary>The parts at every depth.</summary>
    public List<MaskedPart> AllParts { get; } = [];

    /// <summary>Each <see cref="Branch.Sum"/>, once.</summary>
    public int[] Sums { get; }

    /// <summary>Null if the tape has nothing that is worth skipping.</summary>
    public static MaskedTape? Of(Tape tape, bool isList, CancellationToken cancellation)
    {
        if (!tape.HasHiding())
        {
            return null;
        }

        Dependence[] dependence = Dependence.Of(tape, isList, cancellation);
        Branch[] branchOf = BranchFinder.Find(tape, dependence, cancellation);
        bool hasBranch = Array.Exists(branchOf, branch => branch.Kind != BranchKind.Trunk);
        return hasBranch ? new MaskedTape(tape, dependence, branchOf) : null;
    }

    /// <summary>Copies a branch, and returns the parts that lie directly within it.</summary>
    private MaskedPart[] CopyMembers(Branch branch)
    {
        List<MaskedPart> parts = [];
        foreach (int index in _members[branch])
        {
            if (!_joined.Contains(index))
            {
                Copy(index);
            }
            else if (_source[index].Hiding == Hiding.Branches)
            {
                CopyChoice(index, parts);
            }
            else
            {
                CopyProductOrBlend(index, parts);
            }
        }

        return [.. parts];
    }

    /// <summary>The comparison is made first, and its outcome is the mask.</summary>
    private void CopyChoice(int index, List<MaskedPart> parts)
    {
        Instruction choice = _source[index];
        int zero = AddConstant(0);
        int one = AddConstant(1);
        int mask = Add(
            new Instruction(Op.IfLess, IsInteger: false, 0, _placeOf[choice.A], _placeOf[choice.B], one, zero)
        );
        int watched = VariesBySample(choice.A) || VariesBySample(choice.B) ? mask : AddTwin(mask);
        foreach (Branch side in _joined[index])
        {
            parts.Add(CopyPart(side, watched, MaskedPart.None));
        }

        _placeOf[index] = Add(choice.WithOperands([zero, mask, _placeOf[choice.C], _placeOf[choice.D]]));
    }

    private void CopyProductOrBlend(int index, List<MaskedPart> parts)
    {
        Instruction join = _source[index];
        bool hidesFirst = _joined[index].Any(branch => branch.Kind == BranchKind.Factor && branch.Result == join.A);
        int mask = Watch(hidesFirst ? join.B : join.A);

        // Whether the end of a blend can be skipped depends on its start, so that goes first.
        foreach (Branch branch in _joined[index].OrderBy(branch => branch.Kind == BranchKind.BlendTo))
        {
            int addend = branch.Kind == BranchKind.BlendTo ? Watch(join.C) : MaskedPart.None;
            parts.Add(CopyPart(branch, mask, addend));
        }

        Copy(index);
    }

    private MaskedPart CopyPart(Branch branch, int mask, int addend)
    {
        int first = _instructions.Count;
        MaskedPart[] inner = CopyMembers(branch);
        int end = _instructions.Count;
        var part = new MaskedPart(branch.Kind, first, end, mask, _placeOf[branch.Result], addend, inner);
        AllParts.Add(part);
        return part;
    }

    private bool VariesBySample(int index) => _dependence[index].OnPixel;

    /// <summary>An instruction with this one's value, which can be left in a scratch buffer to be looked at.</summary>
    private int Watch(int index)
    {
        bool isWork = VariesBySample(index) && _source[index].Op != Op.Input;
        return isWork ? _placeOf[index] : AddTwin(_placeOf[index]);
    }

    /// <summary>
    /// A value that varies only by row or column is computed again by each pass that reads it. Its twin, which nothing
    /// reads, can go into a buffer without changing that.
    /// </summary>
    private int AddTwin(int place) => Add(new Instruction(Op.Max, IsInteger: false, Immediate: 0, place, place));

    private int AddConstant(float value) =>
        Add(new Instruction(Op.Constant, IsInteger: false, BitConverter.SingleToUInt32Bits(value)));

    private void Copy(int index)
    {
        int[] operands = Array.ConvertAll(_source[index].Operands, operand => _placeOf[operand]);
        _placeOf[index] = Add(_source[index].WithOperands(operands));
    }

    private int Add(Instruction instruction)
    {
        _instructions.Add(instruction);
        return _instructions.Count - 1;
    }
}
