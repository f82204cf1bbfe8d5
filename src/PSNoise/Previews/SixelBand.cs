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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int column, int row, byte color)
    {
        _sixels[(color * width) + column] |= (byte)(1 << row);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteRun(StringBuilder text, byte bits, int length)
    {
        char sixel = (char)(EmptySixel + bits);
        if (length > LongestPlainRun)
        {
            text.Append(Repeat).Append(length).Append(sixel);
            return;
        }

        for (int i = 0; i < length; i++)
        {
            text.Append(sixel);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WritePass(StringBuilder text, Span<byte> sixels)
    {
        Span<byte> used = sixels[..(sixels.LastIndexOfAnyExcept((byte)0) + 1)];
        ReadOnlySpan<byte> rest = used;
        while (!rest.IsEmpty)
        {
            int different = rest.IndexOfAnyExcept(rest[0]);
            int length = different < 0 ? rest.Length : different;
            WriteRun(text, rest[0], length * zoom);
            rest = rest[length..];
        }

        used.Clear();
    }
}
