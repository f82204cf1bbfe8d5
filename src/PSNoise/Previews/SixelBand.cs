using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace PSNoise.Previews;

/// <summary>
/// Writes six rows of a picture. A sixel is a character whose six bits are a column of pixels, with the top one lowest.
/// The band is gone over once for each of its colours, and each pass sets only the pixels of that colour.
/// </summary>
/// <param name="width">The columns of the picture.</param>
/// <param name="zoom">How many times each column is drawn.</param>
internal sealed class SixelBand(int width, int zoom)
{
    public const int Rows = 6;

    private const char EmptySixel = '?';
    private const char SelectColor = '#';
    private const char Repeat = '!';
    private const char BackToLeftEdge = '$';

    // A repeat takes three characters or more.
    private const int LongestPlainRun = 3;

    // The sixels of each colour, by colour and then column. Writing them clears them for the next band.
    private readonly byte[] _sixels = new byte[SixelPalette.MaxColors * width];
    private readonly bool[] _isUsed = new bool[SixelPalette.MaxColors];

    // The text of one pass. No run takes more characters than it has pixels across.
    private readonly char[] _pass = new char[(width * zoom) + LongestPlainRun];

    /// <summary>Gives a colour to the pixels of a column whose bits are set in <paramref name="rows"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int column, byte rows, byte color)
    {
        _sixels[(color * width) + column] |= rows;
        _isUsed[color] = true;
    }

    /// <summary>Leaves the band empty.</summary>
    public void WriteTo(StringBuilder text)
    {
        for (int color = 0; color < _isUsed.Length; color++)
        {
            if (_isUsed[color])
            {
                text.Append(SelectColor).Append(color);
                WritePass(text, _sixels.AsSpan(color * width, width));
                text.Append(BackToLeftEdge);
                _isUsed[color] = false;
            }
        }
    }

    /// <summary>The sixels at the start that are the same as the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LengthOfRun(ReadOnlySpan<byte> sixels)
    {
        // Most runs are of one, which does not repay a search by vectors.
        if (sixels.Length == 1 || sixels[1] != sixels[0])
        {
            return 1;
        }

        int different = sixels.IndexOfAnyExcept(sixels[0]);
        return different < 0 ? sixels.Length : different;
    }

    /// <summary>Returns how many characters it wrote.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteRun(Span<char> text, char sixel, int count)
    {
        if (count <= LongestPlainRun)
        {
            // Writing all three saves a loop, and the next run overwrites those that are too many.
            text[0] = sixel;
            text[1] = sixel;
            text[2] = sixel;
            return count;
        }

        text[0] = Repeat;
        count.TryFormat(text[1..], out int digits, provider: CultureInfo.InvariantCulture);
        text[1 + digits] = sixel;
        return digits + 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WritePass(StringBuilder text, Span<byte> sixels)
    {
        Span<byte> used = sixels[..(sixels.LastIndexOfAnyExcept((byte)0) + 1)];
        ReadOnlySpan<byte> rest = used;
        int written = 0;
        while (!rest.IsEmpty)
        {
            int length = LengthOfRun(rest);
            written += WriteRun(_pass.AsSpan(written), (char)(EmptySixel + rest[0]), length * zoom);
            rest = rest[length..];
        }

        text.Append(_pass, 0, written);
        used.Clear();
    }
}
