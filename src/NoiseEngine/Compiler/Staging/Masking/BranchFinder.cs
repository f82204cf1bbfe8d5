namespace NoiseEngine.Compiler;

/// <summary>
/// Finds the branches of a tape that are worth skipping. It walks back from the output, and puts each instruction in
/// the innermost branch that holds all its readers. So what two branches share lies outside both, as does a value that
/// a derivative reads.
/// </summary>
internal sealed class BranchFinder
{
    // A cheaper branch would be slowed by more than a twentieth, where it shows, by having passes of its own.
    private const int LeastCost = 48;

    private const int NoReader = -1;
    private const int ManyReaders = -2;

    private readonly Tape _tape;
    private readonly Dependence[] _dependence;
    private readonly Branch _trunk = new(parent: null, BranchKind.Trunk, Instruction.NoOperand, Instruction.NoOperand);

    // Every branch but the trunk, each after the one that it lies within.
    private readonly List<Branch> _branches = [];

    // For each instruction, the innermost branch that holds its readers so far.
    private readonly Branch?[] _branchOf;

    // For each instruction, the only one that reads it, or else NoReader or ManyReaders.
    private readonly int[] _readerOf;

    private BranchFinder(Tape tape, Dependence[] dependence)
    {
        _tape = tape;
        _dependence = dependence;
        _branchOf = new Branch?[tape.Length];
        _readerOf = new int[tape.Length];
        Array.Fill(_readerOf, NoReader);
    }

    /// <summary>For each instruction, the innermost branch that is worth skipping, or else the trunk.</summary>
    public static Branch[] Find(Tape tape, Dependence[] dependence, CancellationToken cancellation)
    {
        var finder = new BranchFinder(tape, dependence);
        for (int index = tape.Length - 1; index >= 0; index--)
        {
            cancellation.ThrowIfCancellationRequested();
            finder.Visit(index);
        }

        Dictionary<Branch, Branch> keptAround = finder.Prune();
        return Array.ConvertAll(finder._branchOf, branch => keptAround[branch!]);
    }

    /// <summary>The kind of branch that an operand is, counted from 0 for A; the trunk's if nothing hides it.</summary>
    private static BranchKind KindOf(Hiding hiding, int operand) =>
        (hiding, operand) switch
        {
            (_, 0) when hiding.HasFlag(Hiding.FirstFactor) => BranchKind.Factor,
            (_, 1) when hiding.HasFlag(Hiding.SecondFactor) => BranchKind.Factor,
            (Hiding.EndsOfBlend, 1) => BranchKind.BlendTo,
            (Hiding.EndsOfBlend, 2) => BranchKind.BlendFrom,
            (Hiding.Branches, 2) => BranchKind.Then,
            (Hiding.Branches, 3) => BranchKind.Otherwise,
            _ => BranchKind.Trunk,
        };

    private void Visit(int index)
    {
        Branch own = _branchOf[index] ?? _trunk;
        _branchOf[index] = own;
        own.Cost += _dependence[index].CostPerSample;

        int[] operands = _tape[index].Operands;
        for (int place = 0; place < operands.Length; place++)
        {
            int operand = operands[place];
            Branch reader = own;
            BranchKind kind = KindOf(_tape[index].Hiding, place);
            if (kind != BranchKind.Trunk)
            {
                reader = new Branch(own, kind, index, operand);
                _branches.Add(reader);
            }

            _branchOf[operand] = Branch.Around(reader, _branchOf[operand] ?? reader);
            bool isOnlyReader = _readerOf[operand] == NoReader || _readerOf[operand] == index;
            _readerOf[operand] = isOnlyReader ? index : ManyReaders;
        }
    }

    /// <summary>For each branch, itself if it is worth skipping, and otherwise the innermost such around it.</summary>
    private Dictionary<Branch, Branch> Prune()
    {
        for (int i = _branches.Count - 1; i >= 0; i--)
        {
            _branches[i].Parent!.Cost += _branches[i].Cost;
        }

        // One factor must be computed to know whether the other is hidden, so the cheaper one is the mask.
        HashSet<Branch> dearerFactors =
        [
            .. _branches
                .Where(branch => branch.Kind == BranchKind.Factor)
                .GroupBy(factor => factor.Join, (_, factors) => factors.MaxBy(factor => factor.Cost)!),
        ];

        Dictionary<Branch, Branch> keptAround = new() { [_trunk] = _trunk };
        foreach (Branch branch in _branches)
        {
            bool isKept = branch.Cost >= LeastCost && _dependence[branch.Result].OnPixel;
            if (isKept && branch.Kind == BranchKind.Factor)
            {
                branch.Sum = LastSumAfter(branch.Join);
                isKept = dearerFactors.Contains(branch) && branch.Sum != Instruction.NoOperand;
            }

            keptAround[branch] = isKept ? branch : keptAround[branch.Parent!];
        }

        return keptAround;
    }

    /// <summary>
    /// Follows a product for as long as it has one reader, in which the sign of a zero can change nothing but the sign
    /// of a zero. Wherever a value on that way is not 0, it is right, and so is all that follows it.
    /// </summary>
    private int LastSumAfter(int product)
    {
        int sum = Instruction.NoOperand;
        for (int reader = _readerOf[product]; reader >= 0; reader = _readerOf[reader])
        {
            Op op = _tape[reader].Op;
            if (op is Op.Add or Op.Subtract)
            {
                sum = reader;
            }
            else if (op is not (Op.Multiply or Op.Min or Op.Max))
            {
                break;
            }
        }

        return sum;
    }
}
