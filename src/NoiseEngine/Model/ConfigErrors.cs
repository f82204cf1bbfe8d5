using static NoiseEngine.NoiseErrorKind;

namespace NoiseEngine.Model;

/// <summary>The errors about making and composing configs. The ids are part of the interface.</summary>
internal static class ConfigErrors
{
    public static NoiseException TooDeep() =>
        new(
            "ConfigTooDeep",
            LimitExceeded,
            $"The config is nested more than {Limits.MaxDepth} levels deep.",
            $"Combine its parts in groups, not one by one."
        );

    public static NoiseException OutOfBounds(string name, ValueRange range, double lowest, double highest) =>
        new(
            $"Invalid{name}",
            InvalidArgument,
            $"{name} is a config that spans {range}.",
            $"Give one that stays within {lowest:G6} to {highest:G6}; its Range, or a clamp, can see to that."
        );

    public static NoiseException TooLarge() =>
        new(
            "ConfigTooLarge",
            LimitExceeded,
            $"The config takes more than {Limits.MaxOperations:N0} operations for each sample.",
            $"Use fewer octaves or dimensions, or nest fewer fractals and warps."
        );

    public static NoiseException CannotRepeat(string what) =>
        new(
            "CannotRepeat",
            InvalidArgument,
            $"The config cannot repeat, because it uses {what}.",
            $"Leave out Seamless, Loop or Period, or take that part out."
        )
        {
            IsRefusedPeriod = true,
        };

    public static NoiseException UnknownOperation(string name) =>
        new(
            "InvalidOperation",
            InvalidArgument,
            $"'{name}' is not an operation.",
            $"Use one of {string.Join(", ", Operations.All.Select(operation => operation.Name))}."
        );

    public static NoiseException WrongInputs(Operation operation) =>
        new(
            "InvalidOperation",
            InvalidArgument,
            $"{operation.Name} takes exactly these inputs: {string.Join(", ", operation.Inputs)}."
        );

    public static NoiseException NotAPair(int count) =>
        new(
            "InvalidCurve",
            InvalidArgument,
            $"A point of Curve has {Plural.Count(count, "number")}.",
            $"Give pairs of input and output, such as (-1,-1),(0,0.2),(1,1)."
        );

    public static NoiseException InvalidKnots(string name, double[] knots) =>
        new(
            $"Invalid{name}",
            InvalidArgument,
            $"{name} has {Plural.Count(knots.Length, "point")}, at {Errors.List(knots)}.",
            $"Give from 2 to {Limits.MaxKnots}, all different."
        );

    public static NoiseException InvalidRotation(int count) =>
        new(
            "InvalidRotate",
            InvalidArgument,
            $"Rotate has {count} angles. Give one, which turns about z, or three, about x, y and z."
        );

    public static NoiseException Reversed(string name, NoiseConfig low, NoiseConfig high) =>
        new($"Invalid{name}", InvalidArgument, $"{name} is {low} to {high}. Give the lower one first.");

    public static NoiseException InvalidSpan(ValueRange span) =>
        new("InvalidFrom", InvalidArgument, $"From is {span}. Give two different finite numbers.");
}
