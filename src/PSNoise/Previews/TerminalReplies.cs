using System.Globalization;
using System.Text.RegularExpressions;

namespace PSNoise.Previews;

/// <summary>
/// The questions for a terminal, and the meaning of its replies. They are defined in "XTerm Control Sequences" and in
/// Kitty's "Terminal graphics protocol".
/// </summary>
/// <remarks>
/// Replies are matched without their escape characters. Where a link cuts one just after an escape and one more
/// character, .NET on Unix takes those two for a key with Alt, and drops the escape.
/// </remarks>
internal static partial class TerminalReplies
{
    /// <summary>
    /// Primary device attributes (DA1). Terminals reply in order, and nearly all reply to this, so it goes last and its
    /// reply marks the end of the others.
    /// </summary>
    public const string AttributesQuestion = "\e[c";

    /// <summary>The size in pixels of a character, and of all the text (XTWINOPS).</summary>
    public const string SizeQuestions = "\e[16t\e[14t";

    /// <summary>
    /// Offers a picture of one pixel, which is not to be shown or kept. Some terminals print what they do not know, so
    /// the cursor is saved before it, and the rest of the line is erased from there afterwards.
    /// </summary>
    public const string KittyQuestion = "\e7\e_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\e\\\e8\e[K";

    /// <summary>The number of Sixel colours, and the largest size of a picture (XTSMGRAPHICS).</summary>
    public const string SixelQuestions = "\e[?1;1;0S\e[?2;4;0S";

    private const string KittyConsent = "_Gi=31;OK";
    private const int SixelAttribute = 4;
    private const int FewestColors = 2;

    // No font is outside these sizes, so a terminal that reports one does not know.
    private const int SmallestCellSide = 2;
    private const int LargestCellSide = 256;

    public static bool AreComplete(string replies) => AttributesReply().IsMatch(replies);

    /// <param name="replies">All that the terminal sent, perhaps with typed keys between the replies.</param>
    /// <param name="window">The whole window, by which the size of all the text gives that of a character.</param>
    public static TerminalAbilities Read(string replies, TextArea window)
    {
        int[] attributes = NumbersIn(AttributesReply().Match(replies));
        int[] colors = NumbersIn(ColorsReply().Match(replies));
        int[] limit = NumbersIn(LimitReply().Match(replies));
        PixelSize? cellSize = SizeIn(CellReply().Match(replies));
        PixelSize? textSize = SizeIn(TextSizeReply().Match(replies));
        return new TerminalAbilities
        {
            DeviceClass = attributes is [int first, ..] ? first : null,
            HasKitty = replies.Contains(KittyConsent, StringComparison.Ordinal),

            // The first number is a class, in which 4 means a VT132.
            HasSixel = attributes.Skip(1).Contains(SixelAttribute),
            Cell = CellOf(cellSize, new TextArea(1, 1)) ?? CellOf(textSize, window),
            SixelColors = colors is [>= FewestColors and < SixelPalette.MaxColors] ? colors[0] : SixelPalette.MaxColors,
            SixelLimit = limit is [> 0, > 0] ? new PixelSize(limit[0], limit[1]) : null,
        };
    }

    /// <summary>The size of a character in text of that size. Null if no font has it.</summary>
    public static PixelSize? CellOf(PixelSize? textSize, TextArea text)
    {
        if (textSize is not { } size || text.Columns < 1 || text.Lines < 1)
        {
            return null;
        }

        var cell = new PixelSize(size.Width / text.Columns, size.Height / text.Lines);
        bool isLargeEnough = Math.Min(cell.Width, cell.Height) >= SmallestCellSide;
        bool isSmallEnough = Math.Max(cell.Width, cell.Height) <= LargestCellSide;
        return isLargeEnough && isSmallEnough ? cell : null;
    }

    private static PixelSize? SizeIn(Match reply) =>
        NumbersIn(reply) is [int height, int width] ? new PixelSize(width, height) : null;

    /// <summary>Empty if there was no such reply.</summary>
    private static int[] NumbersIn(Match reply) =>
        [.. reply.Groups["n"].Captures.Select(number => int.Parse(number.Value, CultureInfo.InvariantCulture))];

    // Kitty ends its list with a semicolon.
    [GeneratedRegex(@"\[\?(?<n>[0-9]{1,9})(;(?<n>[0-9]{1,9})?)*c")]
    private static partial Regex AttributesReply();

    [GeneratedRegex(@"\[6(;(?<n>[0-9]{1,9})){2}t")]
    private static partial Regex CellReply();

    [GeneratedRegex(@"\[4(;(?<n>[0-9]{1,9})){2}t")]
    private static partial Regex TextSizeReply();

    // In these two, the 0 means success.
    [GeneratedRegex(@"\[\?1;0;(?<n>[0-9]{1,9})S")]
    private static partial Regex ColorsReply();

    [GeneratedRegex(@"\[\?2;0(;(?<n>[0-9]{1,9})){2}S")]
    private static partial Regex LimitReply();
}
