namespace NoiseEngine.Compiler;

/// <summary>
/// A traced value with its bounds, so that one formula gives both a config's program and its range. Each operation
/// traces its value, works out its bounds by interval arithmetic, and hands both to <see cref="Of"/>. Whatever might
/// pass <see cref="Limits.MaxValue"/> is held there and gets an infinite bound, so no infinity arises to make a NaN.
/// </summary>
internal readonly struct Ranged
{
    private Ranged(Real value, Interval bounds, bool isConstant)
    {
        Value = value;
        Bounds = bounds;
        IsConstant = isConstant;
    }

    public Real Value { get; }

    public Interval Bounds { get; }

    /// <summary>
    /// Whether it is made of numbers alone. Both bounds are then its value, so arithmetic on such values is done while
    /// tracing, in doubles, and only the result reaches the program, as an argument.
    /// </summary>
    public bool IsConstant { get; }

    /// <summary>Whether it is a constant that is not 0 as a float, even on a device that flushes denormals.</summary>
    public bool IsConstantAwayFromZero => IsConstant && float.IsNormal((float)Bounds.Low);

    public static implicit operator Ranged(double constant)
    {
        double held = Math.Clamp(constant, -Limits.MaxValue, Limits.MaxValue);
        return new Ranged(Real.Argument(held), new Interval(held, held), isConstant: true);
    }

    public static Ranged operator +(Ranged a, Ranged b) => Of(a.Value + b.Value, a.Bounds + b.Bounds, a, b);

    public static Ranged operator -(Ranged a, Ranged b) => Of(a.Value - b.Value, a.Bounds + -b.Bounds, a, b);

    public static Ranged operator -(Ranged a) => Of(-a.Value, -a.Bounds, a);

    public static Ranged operator *(Ranged a, Ranged b) => Product(a, b, Hiding.None);

    /// <summary>Anything divided by 0 is 0.</summary>
    public static Ranged operator /(Ranged a, Ranged b)
    {
        Real quotient = a.Value / b.Value;
        Real value = b.IsConstantAwayFromZero ? quotient : Real.IfLess(0, Real.Abs(b.Value), quotient, 0);
        return Of(value, QuotientBounds(a.Bounds, b.Bounds), a, b);
    }

    /// <summary>A value that is known to lie within the bounds, give or take rounding.</summary>
    public static Ranged Known(Real value, Interval bounds) => new(value, bounds, isConstant: false);

    /// <summary>Stands for any value within the bounds, where only the bounds of a formula are wanted.</summary>
    public static Ranged Any(Interval bounds) => Known(Real.Input(0), bounds);

    /// <summary>
    /// The result of an operation on the operands: a constant if they all are, and otherwise the value, held within
    /// the limit.
    /// </summary>
    public static Ranged Of(Real value, Interval bounds, params ReadOnlySpan<Ranged> operands)
    {
        const double Limit = Limits.MaxValue;

        bool isConstant = bounds.Low == bounds.High;
        foreach (Ranged operand in operands)
        {
            isConstant &= operand.IsConstant;
        }

        if (isConstant)
        {
            return bounds.Low;
        }

        if (bounds.Magnitude > Limit)
        {
            value = Real.Clamp(value, Real.Argument(-Limit), Real.Argument(Limit)).Having(new LimitRule(value));
        }

        double low = bounds.Low < -Limit ? double.NegativeInfinity : Math.Min(bounds.Low, Limit);
        double high = bounds.High > Limit ? double.PositiveInfinity : Math.Max(bounds.High, -Limit);
        return Known(value, new Interval(low, high));
    }

    public static Ranged Product(Ranged a, Ranged b, Hiding hiding)
    {
        // A square is never negative, which the bounds of two unrelated factors would not show.
        bool isSquare = a.Value.Node == b.Value.Node;
        Interval bounds = isSquare ? Abs(a).Bounds * Abs(a).Bounds : a.Bounds * b.Bounds;
        Real value = a.Value * b.Value;
        value.Node.Hiding = hiding;
        return Of(value, bounds, a, b);
    }

    public static Ranged Fma(Ranged a, Ranged b, Ranged c) =>
        Of(Real.Fma(a.Value, b.Value, c.Value), (a.Bounds * b.Bounds) + c.Bounds, a, b, c);

    public static Ranged Abs(Ranged a)
    {
        double nearestToZero = Math.Max(0, Math.Max(a.Bounds.Low, -a.Bounds.High));
        return Of(Real.Abs(a.Value), new Interval(nearestToZero, a.Bounds.Magnitude), a);
    }

    public static Ranged Min(Ranged a, Ranged b) =>
        Of(Real.Min(a.Value, b.Value), Interval.Corners(a.Bounds, b.Bounds, Math.Min), a, b);

    public static Ranged Max(Ranged a, Ranged b) =>
        Of(Real.Max(a.Value, b.Value), Interval.Corners(a.Bounds, b.Bounds, Math.Max), a, b);

    public static Ranged Clamp(Ranged a, Ranged low, Ranged high) => Min(Max(a, low), high);

    public static Ranged Floor(Ranged a)
    {
        var bounds = new Interval(Math.Floor(a.Bounds.Low), Math.Floor(a.Bounds.High));
        return Of(Real.Floor(a.Value), bounds, a);
    }

    public static Ranged IfLess(Ranged a, Ranged b, Ranged then, Ranged otherwise, Hiding hiding = Hiding.None)
    {
        Interval bounds;
        if (a.Bounds.High < b.Bounds.Low)
        {
            bounds = then.Bounds;
        }
        else if (a.Bounds.Low >= b.Bounds.High)
        {
            bounds = otherwise.Bounds;
        }
        else
        {
            bounds = then.Bounds.Union(otherwise.Bounds);
        }

        Real value = Real.IfLess(a.Value, b.Value, then.Value, otherwise.Value);
        value.Node.Hiding = hiding;
        return Of(value, bounds, a, b, then, otherwise);
    }

    /// <summary>
    /// Exactly <paramref name="from"/> at 0 and <paramref name="to"/> at 1, and not held between them.
    /// </summary>
    public static Ranged Lerp(Ranged from, Ranged to, Ranged fraction, Hiding hiding = Hiding.None)
    {
        Real weightedFrom = Real.Fma(-fraction.Value, from.Value, from.Value);
        Real value = Real.Fma(fraction.Value, to.Value, weightedFrom);
        value.Node.Hiding = hiding;

        // The blend is linear in the fraction, so its extremes lie at the fraction's two ends.
        Interval atLowest = BlendBounds(from.Bounds, to.Bounds, fraction.Bounds.Low);
        Interval atHighest = BlendBounds(from.Bounds, to.Bounds, fraction.Bounds.High);
        return Of(value, atLowest.Union(atHighest), from, to, fraction);
    }

    /// <summary>The same value, where the formula is known to stay within these limits.</summary>
    public Ranged Within(Interval limits)
    {
        Interval narrowed = Bounds.Within(limits);
        return IsConstant ? narrowed.Low : Known(Value, narrowed);
    }

    private static Interval QuotientBounds(Interval dividend, Interval divisor)
    {
        if (!divisor.Contains(0))
        {
            return Interval.Corners(dividend, divisor, (x, y) => double.IsInfinity(y) ? 0 : x / y);
        }

        // The reciprocal has no bound on each side of 0 that the divisor reaches.
        double lowestReciprocal = divisor.Low < 0 ? double.NegativeInfinity : 0;
        double highestReciprocal = divisor.High > 0 ? double.PositiveInfinity : 0;
        return dividend * new Interval(lowestReciprocal, highestReciprocal);
    }

    private static Interval BlendBounds(Interval from, Interval to, double fraction)
    {
        if (double.IsInfinity(fraction))
        {
            return Interval.All;
        }

        var weightOfFrom = new Interval(1 - fraction, 1 - fraction);
        var weightOfTo = new Interval(fraction, fraction);
        return (from * weightOfFrom) + (to * weightOfTo);
    }
}
