using NoiseEngine.Formats.Images;
using NoiseEngine.Imaging;
using NoiseEngine.Model;

namespace NoiseEngine.Formats;

/// <summary>Gives an image a fourth channel.</summary>
public static class AlphaImages
{
    /// <summary>
    /// Multiplies the image's opacity by a grid, and leaves its colours as they are, even where nothing shows.
    /// </summary>
    /// <param name="image">Any image. Its rim and its voids stay clear.</param>
    /// <param name="alpha">
    /// A sample for each pixel, in one slice or in one for each frame. If its range is a single number, that is the
    /// opacity, from 0 to 1.
    /// </param>
    /// <param name="range">The values that are clear and opaque; the grid's range by default.</param>
    /// <param name="normalize">Takes the measured extremes for those.</param>
    /// <param name="options">How to compute.</param>
    /// <exception cref="NoiseException">The sizes differ, or the range makes no sense.</exception>
    public static NoiseImage WithAlpha(
        this NoiseImage image,
        NoiseGrid alpha,
        ValueRange? range = null,
        bool normalize = false,
        SampleOptions? options = null
    )
    {
        bool hasSlices = alpha.Depth == 1 || alpha.Depth == image.Frames;
        if (alpha.Width != image.Width || alpha.Height != image.Height || !hasSlices)
        {
            throw ImageErrors.AlphaSizeDiffers(image, alpha);
        }

        LevelScale scale = Opacity.ScaleOf(alpha, range, normalize);
        Rgba[] pixels = MemoryGuard.Run($"Fading the {image}", () =>
            new Opacity(alpha, scale).Apply(image.Pixels, Fade, options)
        );
        DeepPixels? deep = image.Deep is null ? null : DeepImages.Faded(image.Deep, KeptSamples.Of(alpha), scale);
        return image.WithGivenAlpha(pixels, deep);
    }

    private static Rgba Fade(Rgba pixel, double fraction) => pixel with { A = Rgba.ToByte(pixel.A * fraction) };
}
