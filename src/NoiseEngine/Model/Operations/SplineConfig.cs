using NoiseEngine.Compiler;

namespace NoiseEngine.Model;

/// <summary>Maps values through cubic pieces between knots, and is level outside them.</summary>
internal abstract class SplineConfig : NoiseConfig
{
    private readonly double[] _knots;
    private readonly CubicPiece[] _pieces;

    /// <summary>There is one piece fewer than there are knots.</summary>
    private protected SplineConfig(NoiseConfig source, double[] knots, CubicPiece[] pieces)
        : base([source])
    {
        Source = source;
        _knots = knots;
        _pieces = pieces;
        Bounds = FindBounds(source.Bounds);
        if (Bounds.Magnitude > Limits.MaxValue)
        {
            throw Errors.ValuesTooLarge(new ValueRange(Bounds.Low, Bounds.High));
        }
    }

    internal NoiseConfig Source { get; }

    /// <summary>The inputs at which pieces meet, in ascending order.</summary>
    internal IReadOnlyList<double> Knots => _knots;

    internal sealed override Interval Bounds { get; }

    internal override Interval BoundsGiven(Func<NoiseConfig, Interval> boundsOf) => FindBounds(boundsOf(Source));

    internal override Real Trace(Scope scope)
    {
        Real x = scope.Evaluate(Source).Value;

        // The number of the piece is how many inner knots x has reached.
        Bits piece = 0;
        foreach (double knot in _knots[1..^1])
        {
            piece += Bits.IfLess(x, Real.Argument(knot), 0, 1);
        }

        Real pastKnot = x - LookUp(piece, i => _knots[i]);
        Real length = LookUp(piece, i => _knots[i + 1] - _knots[i]);
        Real t = Real.Clamp(pastKnot / length, 0, 1).Having(new Partial(x, () => BetweenEnds(x, 1 / length)));

        Real value = LookUp(piece, i => _pieces[i].C3);
        value = Real.Fma(value, t, LookUp(piece, i => _pieces[i].C2));
        value = Real.Fma(value, t, LookUp(piece, i => _pieces[i].C1));
        return Real.Fma(value, t, LookUp(piece, i => _pieces[i].C0));
    }

    /// <summary>Refuses knots that are too few, too many, too large or not all different.</summary>
    private protected static void CheckKnots(string name, double[] knots)
    {
        foreach (double knot in knots)
        {
            Limits.CheckValue(name, knot);
        }

        if (knots.Length is < 2 or > Limits.MaxKnots || knots.Distinct().Count() < knots.Length)
        {
            throw ConfigErrors.InvalidKnots(name, knots);
        }
    }

    /// <summary>
    /// The rate from the first knot to the last, and 0 outside them. Going by the clamp of t would also give 0 just
    /// before an inner knot, where rounding can take t past 1.
    /// </summary>
    private Real BetweenEnds(Real x, Real rate)
    {
        Real unlessAbove = Real.IfLess(Real.Argument(_knots[^1]), x, 0, rate);
        return Real.IfLess(x, Real.Argument(_knots[0]), 0, unlessAbove);
    }

    /// <summary>A number that each piece has. A short table is padded to the length that fits in registers.</summary>
    private Real LookUp(Bits piece, Func<int, double> entryOf)
    {
        float[] table = new float[Math.Max(_pieces.Length, Instruction.TableLength)];
        for (int i = 0; i < _pieces.Length; i++)
        {
            table[i] = Real.ToNormalFloat(entryOf(i));
        }

        if (table.Length == Instruction.TableLength)
        {
            return Real.Lookup(table, piece);
        }

        Func<Bits, Bits> gather = Bits.Gatherer(table);
        return gather(piece).AsFloat();
    }

    // Only the parts of the pieces that the source can reach count.
    private Interval FindBounds(Interval ofSource)
    {
        Interval reached = ofSource.Within(new Interval(_knots[0], _knots[^1]));
        List<double> extremes = [];
        for (int i = 0; i < _pieces.Length; i++)
        {
            double length = _knots[i + 1] - _knots[i];
            double first = Math.Max(0, (reached.Low - _knots[i]) / length);
            double last = Math.Min(1, (reached.High - _knots[i]) / length);
            extremes.AddRange(_pieces[i].ExtremesBetween(first, last));
        }

        return Interval.Hull(extremes);
    }
}
