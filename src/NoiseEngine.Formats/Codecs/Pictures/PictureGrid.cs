using NoiseEngine.Formats.Samples;

namespace NoiseEngine.Formats.Codecs;

/// <summary>
/// The grid that a PNG, JPEG or BMP becomes. Its reader stores every pixel once, a row at a time, and then finishes it.
/// </summary>
internal sealed class PictureGrid
{
    private readonly InputFile _file;
    private readonly PixelKind _kind;
    private readonly PixelHeights _heights;
    private readonly float[] _samples;
    private readonly int _width;
    private readonly int _height;

    // Null where transparency cannot make a void.
    private readonly TransparentPixels? _transparent;

    /// <summary>Makes room for the picture, if the file is long enough to hold it.</summary>
    public PictureGrid(InputFile file, long width, long height, PixelKind kind, double minBytesPerPixel)
    {
        _file = file;
        _kind = kind;
        _heights = new PixelHeights(file, kind);
        _samples = file.Allocate(width, height, depth: 1, minBytesPerPixel);
        _width = (int)width;
        _height = (int)height;
        if (file.Options.Channel != ImageChannel.Alpha && !file.Options.IsPicture)
        {
            _transparent = new TransparentPixels(_samples.Length, (int)kind.HighestLevel.GetValueOrDefault());
        }
    }

    public void Store(PictureRow row, ReadOnlySpan<Pixel> pixels)
    {
        int index = StartOf(row);
        foreach (Pixel pixel in pixels)
        {
            _samples[index] = _heights.Of(pixel.Red, pixel.Green, pixel.Blue, pixel.Alpha);
            _transparent?.Note(index, pixel);
            index += row.ColumnStep;
        }
    }

    /// <summary>For opaque grey pixels whose alpha is not asked for: their levels are the samples.</summary>
    public void StoreLevels(PictureRow row, ReadOnlySpan<float> levels)
    {
        Span<float> samples = _samples.AsSpan(StartOf(row));
        if (row.ColumnStep == 1)
        {
            levels.CopyTo(samples);
            return;
        }

        for (int x = 0; x < levels.Length; x++)
        {
            samples[x * row.ColumnStep] = levels[x];
        }
    }

    /// <param name="range">The range that the file records, if any.</param>
    /// <param name="notes">The file's comments, if any.</param>
    public DecodedGrid Finish(ValueRange? range = null, string? notes = null)
    {
        ImageChannel channel = _file.Options.Channel;
        int keptCount = _transparent?.Count ?? 0;
        if (_transparent is not null && _transparent.AreVoids(channel))
        {
            _transparent.MarkAsVoids(_samples);
            keptCount = 0;
        }

        DecodedGrid decoded = _heights.Finish(
            new DecodedGrid(_samples, _width, _height)
            {
                HighestLevel = _kind.HighestLevel,
                HasChannel = _kind.HasColours || channel == ImageChannel.Alpha,
                Range = range,
                Notes = notes,
            }
        );

        if (keptCount > 0 && channel == ImageChannel.Luminance && decoded.Encoding is null)
        {
            const string Fix = "Give Channel if each channel is a map of its own";
            string pixels = Plural.Count(keptCount, "transparent pixel");
            string areNoVoids = Plural.Choose(keptCount, "is not a void", "are not voids");
            _file.Warn($"has an alpha that is no mask, so its {pixels} {areNoVoids}. {Fix}");
        }

        return decoded;
    }

    private int StartOf(PictureRow row) => (row.Y * _width) + row.FirstColumn;
}
