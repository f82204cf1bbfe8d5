using System.Globalization;
using static System.FormattableString;

namespace NoiseEngine.Model;

/// <summary>Draws the lines of a <see cref="PartTree"/>, or the top of a large one.</summary>
internal static class TreePrinter
{
    // Every preset fits in these.
    private const int MostLines = 40;
    private const int MostDepth = 14;

    // What is shown of a tree that does not.
    private const int TopLines = 8;
    private const int TopDepth = 4;

    // This leaves room for a label in a window of 80 columns, where the shell would break a line inside a word.
    private const int MostColumns = 70;
    private const string Comma = ", ";

    public static string Print(PartTree tree)
    {
        IReadOnlyList<PartLine> all = tree.Lines;
        bool fits = all.Count <= MostLines && all.All(line => line.Depth <= MostDepth);
        PartLine[] shown = fits ? [.. all] : [.. all.Where(line => line.Depth <= TopDepth).Take(TopLines)];

        int width = Digits(shown[^1]).Length;
        List<string> text = [.. shown.SelectMany(line => Rows(line, width))];
        if (!fits)
        {
            text.Add($"and {Plural.Count(all.Count - shown.Length, "more part")}, which Get-NoiseConfigPart lists");
        }

        return string.Join('\n', text);
    }

    /// <summary>The branches that lead to a line, its role and its description.</summary>
    public static string Outline(PartLine line)
    {
        string role = line.Role is null ? "" : $"{line.Role}: ";
        return $"{Branches(line)}{role}{PartWords.Describe(line)}";
    }

    /// <summary>A numbered line, carried over after a comma where it is too long.</summary>
    private static IEnumerable<string> Rows(PartLine line, int numberWidth)
    {
        string ownBranches = Branches(line).Replace('├', '│').Replace('└', ' ');
        string indent = new string(' ', numberWidth + 1) + ownBranches + (line.Children.Count > 0 ? "│ " : "  ");

        string[] phrases = Outline(line).Split(Comma);
        string row = $"{Digits(line).PadRight(numberWidth)} {phrases[0]}";
        foreach (string phrase in phrases.Skip(1))
        {
            if (row.Length + Comma.Length + phrase.Length < MostColumns)
            {
                row += Comma + phrase;
                continue;
            }

            yield return $"{row},";
            row = indent + phrase;
        }

        yield return row;
    }

    private static string Digits(PartLine line) => line.Number.ToString(CultureInfo.InvariantCulture);

    private static string Branches(PartLine line)
    {
        if (line.Parent is null)
        {
            return "";
        }

        // Further indenting would leave no room for the words.
        if (line.Depth > MostDepth)
        {
            return Invariant($"(depth {line.Depth}, in {line.Parent.Number}) ");
        }

        string branches = line.IsLastChild ? "└ " : "├ ";
        for (PartLine above = line.Parent; above.Parent is not null; above = above.Parent)
        {
            branches = (above.IsLastChild ? "  " : "│ ") + branches;
        }

        return branches;
    }
}
