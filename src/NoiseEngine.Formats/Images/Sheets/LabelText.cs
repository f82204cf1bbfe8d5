using System.Text;
using static System.FormattableString;

namespace NoiseEngine.Formats.Images;

/// <summary>Turns a label into lines that the font can draw.</summary>
internal static class LabelText
{
    /// <summary>The label's own lines, with a box for each character that the font lacks.</summary>
    public static string[] LinesOf(string? label) =>
        Array.ConvertAll(Split(label), line => string.Concat(line.EnumerateRunes().Select(GlyphFor)));

    /// <summary>Each character that becomes a box, with its code.</summary>
    public static IEnumerable<string> MissingFrom(string? label) =>
        Split(label)
            .SelectMany(line => line.EnumerateRunes())
            .Where(character => !LabelFont.Has(character))
            .Select(character => Invariant($"'{Errors.Shorten(character)}' (U+{character.Value:X4})"));

    /// <summary>Breaks lines at their last space that fits, or else within a word.</summary>
    public static IEnumerable<string> Wrap(string[] lines, int length)
    {
        foreach (string line in lines)
        {
            int start = 0;
            while (line.Length - start > length)
            {
                int space = line.LastIndexOf(' ', start + length, length);
                int end = space < 0 ? start + length : space;
                yield return line[start..end];
                start = space < 0 ? end : end + 1;
            }

            yield return line[start..];
        }
    }

    private static string[] Split(string? label) => (label ?? "").TrimEnd().ReplaceLineEndings("\n").Split('\n');

    private static char GlyphFor(Rune character) => LabelFont.Has(character) ? (char)character.Value : LabelFont.Box;
}
