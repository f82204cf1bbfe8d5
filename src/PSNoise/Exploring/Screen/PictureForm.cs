using System.Text;
using NoiseEngine;
using PSNoise.Previews;

namespace PSNoise.Exploring;

/// <summary>How pictures are written to the terminal, and so how fine they are to be painted.</summary>
/// <param name="display">Blocks or real pixels.</param>
/// <param name="ramp">The characters to draw with instead; null for colour.</param>
/// <param name="largest">The most characters that a picture may take.</param>
internal sealed class PictureForm(Display display, CharacterRamp? ramp, TextArea largest)
{
    // So many real pixels can be painted and encoded as fast as keys come. The terminal gets them enlarged.
    private const double MostPixels = 80_000;
    private const int MostDetail = 4;

    /// <summary>Removes the last picture where erasing text would not.</summary>
    public string Erase => display.EraseFrame;

    public TextArea Limit(TextArea room) =>
        new(Math.Min(room.Columns, largest.Columns), Math.Min(room.Lines, largest.Lines));

    public PictureSize SizeIn(TextArea room)
    {
        var blocks = PictureSize.Of(room);
        if (!display.HasRealPixels)
        {
            return blocks;
        }

        // A whole number of the screen's pixels makes a sample, and a whole number of samples about a half block.
        PixelSize pixels = display.RoomIn(room);
        int detail = Math.Clamp((int)Math.Sqrt(MostPixels / blocks.Width / blocks.Height), 1, MostDetail);
        int enlargement = Math.Max(1, (int)Math.Round((double)pixels.Width / blocks.Width / detail));
        int blockSide = enlargement * detail;
        return new PictureSize(Math.Max(1, pixels.Width / blockSide), Math.Max(2, pixels.Height / blockSide), detail);
    }

    public Frame Encode(NoiseImage image, TextArea room, SampleOptions options)
    {
        string text = ramp is null ? display.DrawFrame(image, room, options) : InCharacters(image, room, options);
        return new Frame(Encoding.UTF8.GetBytes(text), new PixelSize(image.Width, image.Height));
    }

    private string InCharacters(NoiseImage image, TextArea room, SampleOptions options)
    {
        IEnumerable<string> lines = ramp!.Draw(Thumbnail.Of(image, frame: 0, room, options.Cancellation));
        return string.Concat(lines.Select((text, line) => Ansi.MoveTo(0, line) + text));
    }
}
