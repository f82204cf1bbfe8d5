using NoiseEngine.Compiler;
using static NoiseEngine.Compiler.Ranged;
using static NoiseEngine.Compiler.RangedMath;

namespace NoiseEngine.Model;

/// <summary>Every <see cref="Operation"/>. A line here is enough for it to be traced, bounded and stored.</summary>
internal static class Operations
{
    // The first inputs of the operations that act on a span of the source's values.
    private static readonly string[] s_spanInputs = ["source", "fromLow", "fromHigh"];

    public static Operation[] All { get; } =
    [
        Binary("Add", (a, b) => a + b),
        Binary("Subtract", (a, b) => a - b),
        Binary("Multiply", Masks.Product),
        Binary("Divide", (a, b) => a / b),
        Binary("Remainder", Remainder),
        Binary("Min", Creases.Min),
        Binary("Max", Creases.Max),
        Binary("Power", Power),
        Binary("Atan2", Atan2),
        Binary("Less", (a, b) => IfLess(a, b, 1, 0)),
        Binary("Equal", (a, b) => IfLess(a, b, 0, IfLess(b, a, 0, 1))),
        Unary("Invert", x => -x),
        Unary("Abs", Creases.Abs),
        Unary("Sign", x => IfLess(x, 0, -1, IfLess(0, x, 1, 0))),
        Unary("Floor", Floor),
        Unary("Truncate", Truncate),
        Unary("Round", Round),
        Unary("Sqrt", Sqrt),
        Unary("Exp", x => Exp2(x / Doubles.Ln2)),
        Unary("Log2", Log2),
        Unary("Sin", Sin),
        Unary("Cos", Cos),
        Ternary("If", ["condition", "then", "else"], If),
        Ternary("Clamp", ["source", "low", "high"], Creases.Clamp),
        Ternary("SmoothMin", ["a", "b", "smoothness"], SmoothMin),
        Ternary("SmoothMax", ["a", "b", "smoothness"], (a, b, smoothness) => -SmoothMin(-a, -b, smoothness)),
        Ternary("Blend", ["a", "b", "control"], (a, b, control) => Masks.Lerp(a, b, Fma(control, 0.5, 0.5))),
        new("Select", ["a", "b", "control", "low", "high", "falloff"], Select),
        new("Remap", [.. s_spanInputs, "low", "high"], Remap),
        Shaping("Exponent", "exponent", (fraction, exponent) => Power(Abs(fraction), exponent)),
        Shaping("Levels", "levels", Levels),
        Easing(NoiseEasing.Linear, t => t),
        Easing(NoiseEasing.EaseIn, t => t * t),
        Easing(NoiseEasing.EaseOut, t => 1 - Power(1 - t, 2)),
        Easing(NoiseEasing.EaseInOut, SmoothStep),
        Easing(NoiseEasing.InEaseOut, t => Fma(Power(Fma(t, 2, -1), 3), 0.5, 0.5)),
        Easing(NoiseEasing.EaseInWeak, t => Power(t, 1.55)),
        Easing(NoiseEasing.EaseInStrong, t => Power(t, 7)),
    ];

    /// <summary>The operation with this name, in any letter case.</summary>
    public static Operation Named(string name)
    {
        Operation? found = Array.Find(All, operation =>
            operation.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return found ?? throw ConfigErrors.UnknownOperation(name);
    }

    private static Operation Unary(string name, Func<Ranged, Ranged> formula) =>
        new(name, ["source"], inputs => formula(inputs[0]));

    private static Operation Binary(string name, Func<Ranged, Ranged, Ranged> formula) =>
        new(name, ["a", "b"], inputs => formula(inputs[0], inputs[1]));

    private static Operation Ternary(string name, string[] names, Func<Ranged, Ranged, Ranged, Ranged> formula) =>
        new(name, names, inputs => formula(inputs[0], inputs[1], inputs[2]));

    /// <summary>Reshapes the span by a function of the fraction and of one setting.</summary>
    private static Operation Shaping(string name, string setting, Func<Ranged, Ranged, Ranged> shape) =>
        new(name, [.. s_spanInputs, setting], inputs => IntoSpan(inputs, shape(FractionOfSpan(inputs), inputs[3])));

    /// <summary>Reshapes the span by a curve from 0 to 1. Values outside it go to its ends.</summary>
    private static Operation Easing(NoiseEasing name, Func<Ranged, Ranged> curve) =>
        new(name.ToString(), s_spanInputs, inputs => IntoSpan(inputs, curve(Clamp(FractionOfSpan(inputs), 0, 1))));

    /// <summary>Where the source lies between fromLow, at 0, and fromHigh, at 1.</summary>
    private static Ranged FractionOfSpan(Ranged[] inputs)
    {
        Ranged source = inputs[0];
        Ranged fromLow = inputs[1];
        Ranged fromHigh = inputs[2];
        return (source - fromLow) / (fromHigh - fromLow);
    }

    /// <summary>The inverse of <see cref="FractionOfSpan"/>.</summary>
    private static Ranged IntoSpan(Ranged[] inputs, Ranged fraction) => Lerp(from: inputs[1], to: inputs[2], fraction);

    private static Ranged If(Ranged condition, Ranged then, Ranged otherwise) =>
        Masks.IfLess(0, Abs(condition), then, otherwise);

    private static Ranged Remap(Ranged[] inputs) => Lerp(from: inputs[3], to: inputs[4], FractionOfSpan(inputs));

    private static Ranged Levels(Ranged fraction, Ranged count)
    {
        // A fraction of exactly 1 belongs to the top level.
        Ranged level = Min(Floor(Clamp(fraction, 0, 1) * count), count - 1);
        return (level / (count - 1)).Within(Interval.Unit);
    }

    private static Ranged Select(Ranged[] inputs)
    {
        Ranged weight = WeightBetween(control: inputs[2], low: inputs[3], high: inputs[4], falloff: inputs[5]);
        return Masks.Lerp(inputs[0], inputs[1], weight);
    }

    /// <summary>
    /// 1 between the ends and 0 outside. Each edge is an S that reaches the falloff to either side, but not past the
    /// middle.
    /// </summary>
    private static Ranged WeightBetween(Ranged control, Ranged low, Ranged high, Ranged falloff)
    {
        Ranged reach = Min(falloff, (high - low) * 0.5);
        Ranged sharp = IfLess(control, low, 0, IfLess(high, control, 0, 1));
        Ranged depthInside = Min(control - low, high - control);
        Ranged soft = SmoothStep(Fma(depthInside / reach, 0.5, 0.5));
        if (reach.IsConstantAwayFromZero && reach.Bounds.Low > 0)
        {
            return soft;
        }

        bool isAlwaysSharp = reach.IsConstant && reach.Bounds.High <= 0;
        return isAlwaysSharp ? sharp : IfLess(0, reach, soft, sharp);
    }
}
