using System.Text;
using PSNoise.Previews;

namespace PSNoise.Exploring;

/// <summary>Lays out the screen: a picture, a status line and a line of hints. It writes only what changed.</summary>
internal sealed class ScreenWriter(IScreen screen, PictureForm form)
{
    private const int FooterLines = 2;

    private Layout? _layout;
    private Frame? _frame;
    private string? _footer;

    /// <summary>What a window leaves for the picture. A window that gives no size counts as the smallest.</summary>
    public static TextArea RoomIn(TextArea window) =>
        new(Math.Max(1, window.Columns), Math.Max(1, window.Lines - FooterLines));

    /// <param name="window">The size of the screen.</param>
    /// <param name="frame">The picture; null for none.</param>
    /// <param name="footer">The two lines under it.</param>
    /// <param name="showsKeys">Whether the page of keys takes the picture's place.</param>
    public void Show(TextArea window, Frame? frame, Footer footer, bool showsKeys)
    {
        Frame? picture = showsKeys ? null : frame;
        var layout = new Layout(window, picture?.Size, showsKeys);
        string footerText = FooterText(window, footer);
        bool isNewLayout = layout != _layout;
        bool drawsPicture = picture is not null && (isNewLayout || !ReferenceEquals(picture, _frame));
        if (!isNewLayout && !drawsPicture && footerText == _footer)
        {
            return;
        }

        // A picture covers one of its own size, and erasing first would flicker.
        var text = new StringBuilder();
        if (isNewLayout)
        {
            text.Append(form.Erase).Append(Ansi.Plain).Append(Ansi.EraseScreen);
            text.Append(showsKeys ? PageOfKeys(window) : "");
        }

        text.Append(footerText);
        byte[] head = Encoding.UTF8.GetBytes(text.ToString());
        screen.Write(drawsPicture ? [.. head, .. picture!.Bytes, .. Encoding.UTF8.GetBytes(Ansi.Home)] : head);
        _layout = layout;
        _frame = picture;
        _footer = footerText;
    }

    private static string FooterText(TextArea window, Footer footer)
    {
        int line = RoomIn(window).Lines;
        string status = Ansi.Line(line, footer.Status.PadRight(window.Columns), window.Columns, Ansi.Inverse);
        return line + 1 < window.Lines ? status + Ansi.Line(line + 1, footer.Hints, window.Columns) : status;
    }

    private static string PageOfKeys(TextArea window)
    {
        IEnumerable<string> fitting = KeyHints.Page.Take(RoomIn(window).Lines);
        return string.Concat(fitting.Select((text, line) => Ansi.Line(line, text, window.Columns)));
    }

    private sealed record Layout(TextArea Window, PixelSize? Picture, bool ShowsKeys);
}
