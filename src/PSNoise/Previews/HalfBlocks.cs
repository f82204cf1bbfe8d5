using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using NoiseEngine;

namespace PSNoise.Previews;

/// <summary>
/// Draws in colour, two pixels to a character: the upper as a half block, and the lower as its background.
/// </summary>
internal static class HalfBlocks
{
    private const char UpperHalfBlock = '▀';

    // The ANSI codes that set the two colours of a character, and the sequence that resets them.
    private const int Foreground = 38;
    private const int Background = 48;
    private const string ResetColors = "\e[0m";

    // A window has some 80,000 numbers to write, and the explorer writes them for each key.
    private static readonly string[] s_digits =
    [
        .. Enumerable.Range(0, byte.MaxValue + 1).Select(number => number.ToString(CultureInfo.InvariantCulture)),
    ];

    public static IEnumerable<string> Draw(Thumbnail picture, bool hasTrueColor)
    {
        var line = new StringBuilder();
        for (int y = 0; y < picture.Height; y += TextArea.RowsPerLine)
        {
            line.Clear();
            for (int x = 0; x < picture.Width; x++)
            {
                SetColor(line, Foreground, picture[x, y].Color, hasTrueColor);
                if (y + 1 < picture.Height)
                {
                    SetColor(line, Background, picture[x, y + 1].Color, hasTrueColor);
                }

                line.Append(UpperHalfBlock);
            }

            line.Append(ResetColors);
            yield return line.ToString();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SetColor(StringBuilder line, int code, Rgba color, bool hasTrueColor)
    {
        line.Append("\e[").Append(s_digits[code]);
        if (hasTrueColor)
        {
            line.Append(";2;").Append(s_digits[color.R]);
            line.Append(';').Append(s_digits[color.G]);
            line.Append(';').Append(s_digits[color.B]);
        }
        else
        {
            line.Append(";5;").Append(s_digits[IndexedColors.CodeOf(color)]);
        }

        line.Append('m');
    }
}
