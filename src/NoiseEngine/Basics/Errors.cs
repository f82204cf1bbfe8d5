using System.Globalization;
using static NoiseEngine.NoiseErrorKind;

namespace NoiseEngine;

/// <summary>The errors about settings and positions. The ids are part of the interface.</summary>
internal static class Errors
{
    public static NoiseException OutOfBounds(string name, double value, double lowest, double highest) =>
        new($"Invalid{name}", InvalidArgument, $"{name} is {value}. Give a number from {lowest:G6} to {highest:G6}.");

    public static NoiseException AxisCount(string name, int count) =>
        new(
            $"Invalid{name}",
            InvalidArgument,
            $"{name} has {count} numbers. Give from 1 to {Limits.MaxDimensions}, one for each axis."
        );

    public static NoiseException Undefined(string name, object value, string[] choices) =>
        new($"Invalid{name}", InvalidArgument, $"{name} is {value}. Use one of {string.Join(", ", choices)}.");

    public static NoiseException BrokenSeed() =>
        new(
            "InvalidSeed",
            InvalidArgument,
            $"The seed holds half of a surrogate pair, which no file could store. Give whole characters."
        );

    public static NoiseException InvalidRange(string name, double low, double high) =>
        new("InvalidRange", InvalidArgument, $"{name} is {low} to {high}. Give two numbers, the lower one first.");

    public static NoiseException RangeNeedsTwoEnds(string name, IReadOnlyList<double> ends) =>
        new("InvalidRange", InvalidArgument, $"{name} is {List(ends)}. Give exactly two numbers, such as 0,1.");

    public static NoiseException InvalidSample(float value, int x, int y) =>
        new(
            "InvalidValues",
            InvalidArgument,
            $"The sample in column {x} of row {y}, counted from 0, is {value}.",
            $"Samples must be numbers within ±{Limits.MaxValue}."
        );

    public static NoiseException ValuesOutsideRange(float minimum, float maximum, ValueRange range) =>
        new(
            "InvalidRange",
            InvalidArgument,
            $"The values span {minimum} to {maximum}, which is outside the Range {range}. Widen it, or leave it out."
        );

    public static NoiseException EmptyInterval(double minimum, double maximum) =>
        new(
            "InvalidRange",
            InvalidArgument,
            $"Minimum is {minimum} and Maximum is {maximum}. Give finite numbers, with Minimum the lower."
        );

    public static NoiseException InfiniteRange(ValueRange range) =>
        new(
            "InfiniteRange",
            InvalidArgument,
            $"The range {range} is too wide to scale by. Give a finite Range, or use Normalize.",
            $"Add-NoiseModifier -Clamp gives a config or grid a finite range of its own."
        );

    public static NoiseException RangeWithNormalize() =>
        new("RangeWithNormalize", InvalidArgument, $"Range and Normalize each set the scale. Give only one of them.");

    public static NoiseException ValuesTooLarge(ValueRange range) =>
        new(
            "ValuesTooLarge",
            LimitExceeded,
            $"The values would span {range}, past the limit of ±{Limits.MaxValue}. Lower the amplitude, range or gain."
        );

    public static NoiseException OctaveTooFine(double frequency, int octaves, double lacunarity) =>
        new(
            "OctaveTooFine",
            LimitExceeded,
            $"At lacunarity {lacunarity}, octave {octaves} would have the frequency {frequency:G3},",
            $"past the limit of {Limits.MaxFrequency}. Use fewer octaves, or a lower lacunarity or frequency."
        );

    public static NoiseException TooFewFrequencies(int count, int dimensions) =>
        new(
            "InvalidFrequency",
            InvalidArgument,
            $"The config has frequencies for {count} axes, but is sampled in {dimensions} dimensions.",
            $"Give it one frequency, or {dimensions}."
        );

    public static NoiseException InvalidCoordinate(int axis, double value)
    {
        if (double.IsNaN(value))
        {
            return new("InvalidCoordinate", InvalidArgument, $"The {AxisName(axis)} coordinate is NaN. Give a number.");
        }

        return new(
            "CoordinateTooLarge",
            LimitExceeded,
            $"The {AxisName(axis)} coordinate {value} is past the limit of ±{Limits.MaxCoordinate:0e0}.",
            $"Sample nearer the origin."
        );
    }

    public static NoiseException InvalidSize(string name, int size) =>
        new($"Invalid{name}", InvalidArgument, $"{name} is {size}. Give 1 or more.");

    public static NoiseException OutOfMemory(int samples)
    {
        const int SamplesPerMebibyte = (1 << 20) / sizeof(float);
        return new(
            "OutOfMemory",
            LimitExceeded,
            $"A grid of {samples:N0} samples needs {samples / SamplesPerMebibyte:N0} MiB, which is not free.",
            $"Free some memory, or work on it in parts."
        )
        {
            IsLackOfMemory = true,
        };
    }

    /// <param name="work">The start of the message, such as "Eroding the 512 x 512 grid".</param>
    public static NoiseException OutOfMemory(string work)
    {
        long mebibytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20;
        return new(
            "OutOfMemory",
            LimitExceeded,
            $"{work} needs more memory than is free of the {mebibytes:N0} MiB that this process may use.",
            $"Use a smaller size, work in parts, or let go of grids that are not needed."
        )
        {
            IsLackOfMemory = true,
        };
    }

    public static NoiseException TooMuchData() =>
        new(
            "GridTooLarge",
            LimitExceeded,
            $"The grids in the config hold more than {Limits.MaxSamples:N0} samples together.",
            $"Use fewer or smaller ones."
        );

    public static NoiseException WrongLength(string what, int length, long expected) =>
        new(
            "LengthMismatch",
            InvalidArgument,
            $"{what} has {Plural.Count(length, "item")},",
            $"but there {Plural.Choose(expected, "is", "are")} {Plural.Count(expected, "position")}.",
            $"Give one for each."
        );

    /// <summary>x, y, z or w, and then "5th" and so on.</summary>
    public static string AxisName(int axis) => axis < 4 ? $"{"xyzw"[axis]}" : $"{axis + 1}th";

    /// <summary>A user's text, made fit for a message: cut short, and with no control character.</summary>
    public static string Shorten(object? value)
    {
        const int Longest = 80;
        string text = FormattableString.Invariant($"{value}");
        string start = string.Concat(
            text.Take(Longest).Select(character => char.IsControl(character) ? '?' : character)
        );
        return text.Length > Longest ? $"{start}..." : start;
    }

    /// <summary>The first few numbers, as they would be typed.</summary>
    public static string List(IReadOnlyList<double> numbers)
    {
        const int Most = 6;
        if (numbers.Count == 0)
        {
            return "empty";
        }

        string start = string.Join(
            ',',
            numbers.Take(Most).Select(number => number.ToString(CultureInfo.InvariantCulture))
        );
        return numbers.Count > Most ? $"{start}..." : start;
    }
}
