namespace NoiseEngine.Compiler;

/// <summary>
/// What a value varies with across one slice of a grid, which decides how seldom it can be computed. A value varies
/// with all that its operands vary with, with one exception, from which most of the saving comes: the floor of a value
/// that varies with y stays the same for a band of rows, and so does all that is made from it, such as a cell's hash.
/// </summary>
/// <param name="OnColumn">It varies along x.</param>
/// <param name="OnRow">It may differ in every row.</param>
/// <param name="Floors">
/// The floors, roundings and comparisons of row values that it is made from, as ascending indices into the tape. The
/// value holds for as many rows as all of these do. It is empty where <paramref name="OnRow"/> is set.
/// </param>
internal readonly record struct Dependence(bool OnColumn, bool OnRow, int[] Floors)
{
    // A guess: the real height of a band depends on the frequency and the step.
    private const double RowsInBand = 8;

    private static readonly Dependence s_uniform = new(OnColumn: false, OnRow: false, Floors: []);
    private static readonly Dependence s_pixel = new(OnColumn: true, OnRow: true, Floors: []);

    /// <summary>It must be computed for every sample.</summary>
    public bool OnPixel => OnColumn && OnRow;

    /// <summary>It varies along x, but is the same for a band of rows, or for all of them.</summary>
    public bool OnBand => OnColumn && !OnRow;

    /// <summary>It is the same all over the slice.</summary>
    public bool IsUniform => !OnColumn && !OnRow && Floors.Length == 0;

    /// <summary>About how often it is computed for each sample. What does not vary along x counts as free.</summary>
    public double CostPerSample
    {
        get
        {
            if (OnPixel)
            {
                return 1;
            }

            return OnBand ? 1 / RowsInBand : 0;
        }
    }

    private bool OnRowAlone => OnRow && !OnColumn;

    /// <summary>The dependence of each instruction of a tape, for a list of points or else for a grid.</summary>
    public static Dependence[] Of(Tape tape, bool isList, CancellationToken cancellation = default)
    {
        var all = new Dependence[tape.Length];

        // Selections that compare the same two values change in the same rows, so the first stands for them all.
        Dictionary<(int A, int B), int> firstComparison = [];

        for (int i = 0; i < all.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Instruction instruction = tape[i];
            Dependence ofOperands = s_uniform;
            foreach (int operand in instruction.Operands)
            {
                ofOperands = ofOperands.With(all[operand]);
            }

            if (instruction.Op == Op.Input)
            {
                all[i] = OfInput(instruction, isList);
            }
            else if (instruction.Op is Op.Load or Op.Store or Op.Output)
            {
                all[i] = s_pixel;
            }
            else if (ofOperands.OnRowAlone && instruction.Op is Op.Floor or Op.ToNearest)
            {
                all[i] = OfFloor(i);
            }
            else if (ofOperands.OnRowAlone && PicksBetweenSteadyValues(instruction, all))
            {
                // Only the comparison varies by the row, and its outcome holds for a band of rows, as a floor does.
                firstComparison.TryAdd((instruction.A, instruction.B), i);
                int comparison = firstComparison[(instruction.A, instruction.B)];
                all[i] = all[instruction.C].With(all[instruction.D]).With(OfFloor(comparison));
            }
            else
            {
                all[i] = ofOperands;
            }
        }

        return all;
    }

    /// <summary>In a list every coordinate varies by the sample. In a slice, those after y do not vary.</summary>
    private static Dependence OfInput(Instruction input, bool isList)
    {
        if (isList)
        {
            return s_pixel;
        }

        uint axis = input.Immediate / 2;
        return new Dependence(OnColumn: axis == 0, OnRow: axis == 1, Floors: []);
    }

    private static Dependence OfFloor(int index) => new(OnColumn: false, OnRow: false, Floors: [index]);

    private static bool PicksBetweenSteadyValues(Instruction instruction, Dependence[] all) =>
        instruction.Op == Op.IfLess && !all[instruction.C].OnRow && !all[instruction.D].OnRow;

    private static int[] Merge(int[] floors, int[] otherFloors)
    {
        if (floors.Length == 0)
        {
            return otherFloors;
        }

        if (otherFloors.Length == 0)
        {
            return floors;
        }

        return [.. floors.Union(otherFloors).Order()];
    }

    /// <summary>The dependence of a value that is made from this one and another.</summary>
    private Dependence With(Dependence other)
    {
        bool onColumn = OnColumn || other.OnColumn;
        bool onRow = OnRow || other.OnRow;
        int[] floors = onRow ? [] : Merge(Floors, other.Floors);
        return new Dependence(onColumn, onRow, floors);
    }
}
