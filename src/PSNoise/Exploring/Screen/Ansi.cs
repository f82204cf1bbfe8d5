using System.Text;

namespace PSNoise.Exploring;

/// <summary>The control sequences of a full-screen program.</summary>
internal static class Ansi
{
    /// <summary>It also saves the cursor's place and colours, which <see cref="MainScreen"/> restores.</summary>
    public const string AlternateScreen = "\e[?1049h";
    public const string MainScreen = "\e[?1049l";
    public const string HideCursor = "\e[?25l";
    public const string ShowCursor = "\e[?25h";
    public const string Plain = "\e[0m";
    public const string Inverse = "\e[7m";
    public const string EraseScreen = "\e[2J";
    public const string EraseRestOfLine = "\e[K";
    public const string Home = "\e[H";

    // Every character that takes two columns comes after this one.
    private const int LastNarrow = 0x10FF;

    /// <summary>Both count from 0.</summary>
    public static string MoveTo(int column, int line) => FormattableString.Invariant($"\e[{line + 1};{column + 1}H");

    /// <summary>
    /// Replaces a line with as much of a text as fits. The last column stays free, so that nothing wraps or scrolls,
    /// and control characters, as a seed may have, become question marks.
    /// </summary>
    public static string Line(int line, string text, int columns, string style = "")
    {
        var fitted = new StringBuilder();
        int used = 0;
        foreach (Rune character in text.EnumerateRunes())
        {
            used += character.Value > LastNarrow ? 2 : 1;
            if (used >= columns)
            {
                break;
            }

            fitted.Append(ShellText.IsVisible(character) ? character.ToString() : "?");
        }

        return $"{MoveTo(0, line)}{style}{fitted}{Plain}{EraseRestOfLine}";
    }
}
