using System.Diagnostics;
using System.Globalization;
using System.Text;
using NoiseEngine;

namespace PSNoise.Previews;

/// <summary>One way to show pictures in colour on one terminal: blocks, Sixel or Kitty's protocol.</summary>
internal sealed class Display
{
    private const string ToTopLeft = "\e[H";

    // That of a VT340, which Windows Terminal also has for Sixel, whatever its font.
    private static readonly PixelSize s_assumedCell = new(10, 20);

    // More than most screens have, and little enough to encode within a second or so.
    private static readonly PixelSize s_largestPicture = new(4096, 4096);

    private readonly TerminalAbilities _terminal;

    /// <param name="wanted">Auto takes the best that the terminal has.</param>
    /// <param name="terminal">From <see cref="TerminalProbe.Ask"/>, or else the assumed abilities.</param>
    public Display(TerminalGraphics wanted, TerminalAbilities terminal)
    {
        _terminal = terminal;
        Graphics = wanted == TerminalGraphics.Auto ? BestOf(terminal) : wanted;
    }

    /// <summary>Never Auto.</summary>
    public TerminalGraphics Graphics { get; }

    public bool HasRealPixels => Graphics != TerminalGraphics.Blocks;

    /// <summary>Takes the last frame away, where writing or erasing text would not.</summary>
    public string EraseFrame => Graphics == TerminalGraphics.Kitty ? KittyWriter.Erase : "";

    /// <summary>The pixels in a character.</summary>
    private PixelSize Cell => HasRealPixels ? _terminal.Cell ?? s_assumedCell : new PixelSize(1, TextArea.RowsPerLine);

    /// <summary>The size of the largest picture that fits so many characters.</summary>
    public PixelSize RoomIn(TextArea area)
    {
        PixelSize room = PixelsOf(area).AtMost(s_largestPicture);
        return Graphics == TerminalGraphics.Sixel && _terminal.SixelLimit is { } limit ? room.AtMost(limit) : room;
    }

    public IEnumerable<string> DrawBlocks(Thumbnail picture) => HalfBlocks.Draw(picture, _terminal.HasTrueColor);

    /// <summary>
    /// One string that draws real pixels at the cursor, to be followed by a new line. A large image is shrunk to fit,
    /// and a small one is enlarged by a whole factor, which keeps it sharp and its colours as they are.
    /// </summary>
    public string DrawPixels(NoiseImage image, int frame, TextArea area, SampleOptions options)
    {
        PixelSize room = RoomIn(area);
        NoiseImage picture = ImageShrinker.Fit(image, frame, room, options);
        int zoom = WholeZoom(picture, room);
        PixelSize size = SizeOf(picture).Times(zoom);
        if (Graphics == TerminalGraphics.Kitty)
        {
            // Where the size of a character is a guess, the terminal is told how many of them to cover.
            TextArea? covered = _terminal.Cell is null ? CharactersUnder(size) : null;
            return new KittyWriter(picture, zoom) { Area = covered }.Write(options.Cancellation);
        }

        // A terminal leaves the cursor on the line where the last band starts, and the band may reach into the next.
        int lastRow = size.Height - 1;
        int lastBandTop = lastRow - (lastRow % SixelBand.Rows);
        bool spansTwoLines = lastBandTop / Cell.Height != lastRow / Cell.Height;
        var writer = new SixelWriter(picture, zoom) { MostColors = _terminal.SixelColors, EndsBelow = spansTwoLines };
        return writer.Write(options);
    }

    /// <summary>
    /// One string that draws an image at the top left of the screen, over the frame before it, and leaves the cursor
    /// anywhere. For speed, give an image whose sides are those of <see cref="RoomIn"/> divided by a whole number: it
    /// is enlarged at little cost. Keep the screen's last line out of the area, as Sixel there may scroll.
    /// </summary>
    public string DrawFrame(NoiseImage image, TextArea area, SampleOptions options) =>
        Graphics switch
        {
            TerminalGraphics.Blocks => BlocksFrame(image, area, options),
            TerminalGraphics.Sixel => ToTopLeft + SixelFrame(image, area, options),
            TerminalGraphics.Kitty => ToTopLeft + KittyFrame(image, area, options),
            TerminalGraphics.Auto or _ => throw new UnreachableException(),
        };

    private static TerminalGraphics BestOf(TerminalAbilities terminal)
    {
        if (terminal.HasKitty)
        {
            return TerminalGraphics.Kitty;
        }

        return terminal.HasSixel ? TerminalGraphics.Sixel : TerminalGraphics.Blocks;
    }

    private static PixelSize SizeOf(NoiseImage image) => new(image.Width, image.Height);

    private static int WholeZoom(NoiseImage picture, PixelSize room) =>
        Math.Min(room.Width / picture.Width, room.Height / picture.Height);

    private PixelSize PixelsOf(TextArea area) => new(area.Columns * Cell.Width, area.Lines * Cell.Height);

    private TextArea CharactersUnder(PixelSize size)
    {
        int columns = (int)Math.Round((double)size.Width / Cell.Width);
        int lines = (int)Math.Round((double)size.Height / Cell.Height);
        return new TextArea(Math.Max(1, columns), Math.Max(1, lines));
    }

    private string BlocksFrame(NoiseImage image, TextArea area, SampleOptions options)
    {
        var text = new StringBuilder();
        int lineNumber = 1;
        foreach (string line in DrawBlocks(Thumbnail.Of(image, frame: 0, area, options.Cancellation)))
        {
            text.Append(CultureInfo.InvariantCulture, $"\e[{lineNumber};1H").Append(line);
            lineNumber++;
        }

        return text.ToString();
    }

    private string SixelFrame(NoiseImage image, TextArea area, SampleOptions options)
    {
        PixelSize room = RoomIn(area);
        NoiseImage picture = ImageShrinker.Fit(image, frame: 0, room, options);
        int zoom = WholeZoom(picture, room);
        return new SixelWriter(picture, zoom) { MostColors = _terminal.SixelColors, IsOpaque = true }.Write(options);
    }

    private string KittyFrame(NoiseImage image, TextArea area, SampleOptions options)
    {
        NoiseImage picture = ImageShrinker.Fit(image, frame: 0, RoomIn(area), options);
        PixelSize size = SizeOf(picture);
        TextArea covered = CharactersUnder(size.Times(size.ZoomToFit(PixelsOf(area))));
        return new KittyWriter(picture, zoom: 1) { Area = covered, ReplacesLast = true }.Write(options.Cancellation);
    }
}
