using System.Globalization;
using static NoiseEngine.NoiseErrorKind;

namespace NoiseEngine.Model;

/// <summary>The errors about the parts of a config. The ids are part of the interface.</summary>
internal static class PartErrors
{
    private const int MostNamed = 12;

    public static NoiseException NoSuchPart(int number, int count) =>
        new(
            "InvalidPart",
            InvalidArgument,
            $"The config has no part {number}.",
            $"Give a number from 1 to {count}; Get-NoiseConfigPart lists them."
        );

    public static NoiseException NotANoise(PartLine line, PartTree tree) =>
        new(
            "PartNotNoise",
            InvalidArgument,
            $"Part {line.Number} is '{PartWords.Describe(line)}', which is no noise and has no settings to change.",
            $"{FixForWarp(line) ?? NoisesOf(tree)}"
        );

    public static NoiseException NotForWarp(int number, string setting) =>
        new(
            "NotForWarp",
            InvalidArgument,
            $"Part {number} is the noise of a warp, which cannot have {setting}.",
            $"It takes Type, Seed, Frequency or Wavelength, Octaves, Lacunarity, Gain, and Amplitude for its strength.",
            $"To warp by any other noise, use Add-NoiseWarp -By."
        );

    /// <summary>Null unless the line is a warp by a noise of its own.</summary>
    private static string? FixForWarp(PartLine line)
    {
        if (line.Children.Find(child => child.IsWarpNoise) is not { } noise)
        {
            return null;
        }

        return $"Change its noise, {PartWords.Name(noise)}, whose Amplitude is the strength of the warp.";
    }

    private static string NoisesOf(PartTree tree)
    {
        int[] numbers = [.. tree.Lines.Where(line => line.IsNoise).Select(line => line.Number)];
        if (numbers.Length == 0)
        {
            return "The config has no noise in it. Leave out Part to change it as a whole.";
        }

        IEnumerable<string> named = numbers.Take(MostNamed).Select(n => n.ToString(CultureInfo.InvariantCulture));
        string more = numbers.Length > MostNamed ? " and more" : "";
        return $"Give the number of a noise: {PartWords.Listed(named)}{more}.";
    }
}
