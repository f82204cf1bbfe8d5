using static System.FormattableString;

namespace NoiseEngine.Formats.Images;

/// <summary>The labels of a sheet, set in lines at one size. Each dot of the font is a square of pixels.</summary>
internal sealed class Captions
{
    private const int MaxLines = 4;

    // Tiny pictures get a wider cell, so that a line has room for this many characters.
    private const int MinLineLength = 12;

    // A dot is two pixels from this width of picture on, and one more for each multiple of the second.
    private const int WidthForDoubleDots = 128;
    private const int WidthPerScale = 512;

    private const int MarginDots = 3;
    private const int LineDots = LabelFont.Height + 1;
    private const int MostMissingNamed = 5;

    private readonly int _scale;
    private readonly string[][] _lines;

    private Captions(IReadOnlyList<string?> labels, int pictureWidth, SampleOptions options)
    {
        string[][] texts = [.. labels.Select(LabelText.LinesOf)];
        int longest = texts.Max(lines => lines.Max(line => line.Length));
        int leastLength = Math.Clamp(longest, 1, MinLineLength);
        Width = Math.Max(pictureWidth, (leastLength * LabelFont.Advance) + (2 * MarginDots));

        _scale = pictureWidth < WidthForDoubleDots ? 1 : 2 + (pictureWidth / WidthPerScale);
        while (_scale > 1 && !(LineLength >= leastLength && Array.TrueForAll(texts, Fits)))
        {
            _scale--;
        }

        _lines = Array.ConvertAll(texts, Set);
        Height = _scale * (MarginDots + (LineDots * _lines.Max(lines => lines.Length)));
        WarnOfChanges(labels, texts, options);
    }

    /// <summary>That of the pictures, unless those are tiny.</summary>
    public int Width { get; }

    public int Height { get; }

    /// <summary>The room above and beside the text, which is also the gap between cells.</summary>
    public int Margin => _scale * MarginDots;

    private int LineLength => (Width - (2 * Margin)) / (_scale * LabelFont.Advance);

    /// <summary>Null without labels.</summary>
    /// <exception cref="NoiseException">There is not one for each picture.</exception>
    public static Captions? For(IReadOnlyList<string?>? labels, SheetPictures pictures, SampleOptions options)
    {
        if (labels is null)
        {
            return null;
        }

        if (labels.Count != pictures.Count)
        {
            throw SheetErrors.LabelCount(labels.Count, pictures.Count);
        }

        return new Captions(labels, pictures.Width, options);
    }

    /// <param name="cell">Whose label to draw.</param>
    /// <param name="pixels">From the top left of the caption on.</param>
    /// <param name="stride">The pixels from one row to the next.</param>
    /// <param name="ink">The colour of the text.</param>
    public void Draw<TPixel>(int cell, Span<TPixel> pixels, int stride, TPixel ink)
    {
        string[] lines = _lines[cell];
        for (int line = 0; line < lines.Length; line++)
        {
            int top = Margin + (line * LineDots * _scale);
            for (int i = 0; i < lines[line].Length; i++)
            {
                int left = Margin + (i * LabelFont.Advance * _scale);
                DrawCharacter(lines[line][i], pixels[((top * stride) + left)..], stride, ink);
            }
        }
    }

    private void DrawCharacter<TPixel>(char character, Span<TPixel> pixels, int stride, TPixel ink)
    {
        for (int y = 0; y < LabelFont.Height * _scale; y++)
        {
            for (int dot = 0; dot < LabelFont.Width; dot++)
            {
                if (LabelFont.IsInk(character, dot, y / _scale))
                {
                    pixels.Slice((y * stride) + (dot * _scale), _scale).Fill(ink);
                }
            }
        }
    }

    private bool Fits(string[] text) => !LabelText.Wrap(text, LineLength).Skip(MaxLines).Any();

    /// <summary>The lines to draw. A text that is too long ends in an ellipsis.</summary>
    private string[] Set(string[] text)
    {
        string[] lines = [.. LabelText.Wrap(text, LineLength).Take(MaxLines)];
        if (!Fits(text))
        {
            int kept = Math.Min(lines[^1].Length, LineLength - 1);
            lines[^1] = lines[^1][..kept] + LabelFont.Ellipsis;
        }

        return lines;
    }

    private void WarnOfChanges(IReadOnlyList<string?> labels, string[][] texts, SampleOptions options)
    {
        if (labels.All(string.IsNullOrWhiteSpace))
        {
            options.Warn?.Invoke("Every label is empty. Check that the items have the property that it names.");
        }

        string[] missing = [.. labels.SelectMany(LabelText.MissingFrom).Distinct().Take(MostMissingNamed + 1)];
        if (missing.Length > 0)
        {
            string named = string.Join(", ", missing.Take(MostMissingNamed));
            string others = missing.Length > MostMissingNamed ? " and others" : "";
            options.Warn?.Invoke($"The font of labels lacks {named}{others}, so a box stands for each. Use ASCII.");
        }

        int firstCut = Array.FindIndex(texts, text => !Fits(text));
        if (firstCut >= 0)
        {
            options.Warn?.Invoke(
                Invariant($"Labels such as '{Errors.Shorten(labels[firstCut])}' do not fit {MaxLines} lines of ")
                    + Invariant($"{LineLength} characters, and are cut short. Shorten them, or use wider pictures.")
            );
        }
    }
}
