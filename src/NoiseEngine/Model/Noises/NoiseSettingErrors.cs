using static NoiseEngine.NoiseErrorKind;

namespace NoiseEngine.Model;

/// <summary>The errors about the settings of one noise. The ids are part of the interface.</summary>
internal static class NoiseSettingErrors
{
    public static NoiseException TooManyDimensions(NoiseType type, int dimensions, int most) =>
        new(
            "TooManyDimensions",
            InvalidArgument,
            $"{type} noise has at most {most} dimensions, but is sampled in {dimensions}.",
            $"Perlin and Value go up to {Limits.MaxDimensions}."
        );

    public static NoiseException InvalidOctaves(double octaves) =>
        new(
            "InvalidOctaves",
            InvalidArgument,
            $"Octaves is {octaves}.",
            $"Give a number from 1 to {Limits.MaxOctaves}, or a fraction above 0 to fade the first octave in."
        );

    public static NoiseException InvalidInterpolation(float first, float last) =>
        new(
            "InvalidInterpolation",
            InvalidArgument,
            $"The interpolation curve runs from {first} to {last}, which would leave cracks.",
            $"Give one that is 0 at 0 and 1 at 1."
        );

    public static NoiseException PermutationLength(int count) =>
        InvalidPermutation($"Permutation has {Plural.Count(count, "entry", "entries")}.");

    public static NoiseException PermutationLacks(int number) => InvalidPermutation($"Permutation lacks {number}.");

    public static NoiseException InvalidCellOrder(CellOutput output, IReadOnlyList<int> orders, string wanted)
    {
        string given = Errors.List([.. orders.Select(order => (double)order)]);
        return new NoiseException(
            "InvalidCellOrder",
            InvalidArgument,
            $"CellOrder is {given}, but {output} needs {wanted} from 1 to 4."
        );
    }

    public static NoiseException MissingLookup() =>
        new("MissingLookup", InvalidArgument, $"The cell output Lookup needs a config to look up. Give Lookup.");

    private static NoiseException InvalidPermutation(FormattableString problem) =>
        new(
            "InvalidPermutation",
            InvalidArgument,
            problem,
            $"Give each number from 0 to n - 1 once, where n is a power of 2 from 32 to 65536."
        );
}
