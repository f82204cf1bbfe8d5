using static System.FormattableString;

namespace NoiseEngine.Formats.Images;

/// <summary>The images to join, and what they have in common. Each of their frames is one picture.</summary>
internal sealed class SheetPictures
{
    /// <exception cref="NoiseException">There are none, or more pixels than an image can have.</exception>
    public SheetPictures(NoiseImage[] images)
    {
        if (images.Length == 0)
        {
            throw SheetErrors.NoImages();
        }

        Images = images;
        Width = images.Max(image => image.Width);
        Height = images.Max(image => image.Height);
        long count = images.Sum(image => (long)image.Frames);
        SheetLayout.CheckPixels((double)count * Width * Height);
        Count = (int)count;
    }

    public NoiseImage[] Images { get; }

    public int Count { get; }

    /// <summary>That of the widest.</summary>
    public int Width { get; }

    /// <summary>That of the highest.</summary>
    public int Height { get; }

    /// <summary>Null unless all have the same.</summary>
    public string? Seed => Array.TrueForAll(Images, image => image.Seed == Images[0].Seed) ? Images[0].Seed : null;

    public void WarnOfUnequalSizes(SampleOptions options)
    {
        if (Array.Find(Images, image => image.Width != Width || image.Height != Height) is { } smaller)
        {
            options.Warn?.Invoke(
                Invariant($"The pictures differ in size, so the {smaller} lies at the top left of {Width} x {Height} ")
                    + "pixels. Give pictures of one size to fill them."
            );
        }
    }
}
