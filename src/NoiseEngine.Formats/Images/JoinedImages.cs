using NoiseEngine.Formats.Images;

namespace NoiseEngine.Formats;

/// <summary>
/// Joins images into one. Every frame of every image is a picture of its own, and is copied as it is, with its opacity.
/// Each gets the room of the largest, and lies at the top left of that. Every method throws
/// <see cref="NoiseException"/> for bad arguments.
/// </summary>
public static class JoinedImages
{
    /// <summary>Lays the pictures out in rows. Without labels there are no gaps, and spare cells are clear.</summary>
    public static NoiseImage ToSheet(
        this IEnumerable<NoiseImage> images,
        SheetSettings? settings = null,
        SampleOptions? options = null
    )
    {
        settings ??= new SheetSettings();
        options ??= SampleOptions.Default;
        var pictures = new SheetPictures([.. images]);
        Captions? captions = Captions.For(settings.Labels, pictures, options);
        var layout = SheetLayout.InRows(pictures, captions, settings.Columns);
        if (captions is null)
        {
            pictures.WarnOfUnequalSizes(options);
        }

        return SheetPainter.Paint(pictures, captions, layout, options);
    }

    /// <summary>Makes each picture a frame. Labels, one for each frame, go in a strip below.</summary>
    public static NoiseImage ToAnimation(
        this IEnumerable<NoiseImage> images,
        IReadOnlyList<string?>? labels = null,
        SampleOptions? options = null
    )
    {
        options ??= SampleOptions.Default;
        var pictures = new SheetPictures([.. images]);
        Captions? captions = Captions.For(labels, pictures, options);
        var layout = SheetLayout.InFrames(pictures, captions);
        pictures.WarnOfUnequalSizes(options);
        return SheetPainter.Paint(pictures, captions, layout, options);
    }
}
