using System.Runtime.CompilerServices;
using NoiseEngine;
using NoiseEngine.Imaging;
using NoiseEngine.Model;

namespace PSNoise.Previews;

/// <summary>
/// A picture small enough for a terminal, in square pixels. Each pixel is the mean of the block of samples under it.
/// Rivers weigh more in that mean, or the thin ones would vanish.
/// </summary>
internal sealed class Thumbnail
{
    private const double FullChannel = byte.MaxValue;

    // A river that crosses a block counts as if it were this fraction of the block's side wider, for each pixel of its
    // own width.
    public const double RiverEmphasis = 0.8;

    private readonly Pixel[] _pixels;

    /// <summary>As large as fits the area, in the source's own shape.</summary>
    private Thumbnail(int sourceWidth, int sourceHeight, TextArea area, Func<SampleRun, SampleRun, Pixel> pixelOf)
    {
        double zoomAcross = (double)area.Columns / sourceWidth;
        double zoomDown = (double)TextArea.RowsPerLine * area.Lines / sourceHeight;
        double zoom = Math.Min(zoomAcross, zoomDown);
        Width = Math.Max(1, (int)Math.Round(sourceWidth * zoom));
        Height = Math.Max(1, (int)Math.Round(sourceHeight * zoom));

        _pixels = new Pixel[Width * Height];
        for (int y = 0; y < Height; y++)
        {
            var rows = SampleRun.Under(y, Height, sourceHeight);
            for (int x = 0; x < Width; x++)
            {
                var columns = SampleRun.Under(x, Width, sourceWidth);
                _pixels[(y * Width) + x] = pixelOf(columns, rows);
            }
        }
    }

    public int Width { get; }

    public int Height { get; }

    public Pixel this[int x, int y] => _pixels[(y * Width) + x];

    /// <summary>Voids, and what lies outside a rim, show as black, as they do in an image.</summary>
    public static Thumbnail Of(
        NoiseGrid grid,
        int slice,
        LevelScale scale,
        Palette palette,
        TextArea area,
        CancellationToken cancellation
    )
    {
        var means = new GroundMeans(grid, slice, cancellation);
        return new Thumbnail(grid.Width, grid.Height, area, (columns, rows) =>
        {
            (double mean, double inside) = means.Of(columns, rows);
            double level = inside * scale.Fraction(mean);
            Rgba color = palette.ColorOf(mean, scale, grid.SeaLevel);
            return new Pixel(level, Rgba.Of(inside * color.R, inside * color.G, inside * color.B));
        });
    }

    /// <summary>What is transparent shows as black.</summary>
    public static Thumbnail Of(NoiseImage image, int frame, TextArea area, CancellationToken cancellation) =>
        new(image.Width, image.Height, area, (columns, rows) => MeanPixel(image, frame, columns, rows, cancellation));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Pixel MeanPixel(
        NoiseImage image,
        int frame,
        SampleRun columns,
        SampleRun rows,
        CancellationToken cancellation
    )
    {
        ReadOnlySpan<Rgba> pixels = image.Frame(frame);
        double redSum = 0;
        double greenSum = 0;
        double blueSum = 0;
        double totalWeight = 0;
        double extraForRiver = RiverEmphasis * (Math.Min(columns.Count, rows.Count) - 1);
        for (int y = rows.First; y < rows.End; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int x = columns.First; x < columns.End; x++)
            {
                Rgba color = pixels[(y * image.Width) + x];
                double weight = 1 + (extraForRiver * image.RiverAt(x, y, frame));
                totalWeight += weight;
                redSum += weight * color.R * color.A / FullChannel;
                greenSum += weight * color.G * color.A / FullChannel;
                blueSum += weight * color.B * color.A / FullChannel;
            }
        }

        // Without rivers the mean weight is exactly 1, and changes no rounding.
        double meanWeight = totalWeight / rows.Count / columns.Count;
        double red = redSum / rows.Count / columns.Count / meanWeight;
        double green = greenSum / rows.Count / columns.Count / meanWeight;
        double blue = blueSum / rows.Count / columns.Count / meanWeight;
        double lightness = Luminance.Of(red, green, blue) / FullChannel;
        return new Pixel(lightness, Rgba.Of(red, green, blue));
    }

    /// <summary>How high or light a pixel is, from 0 to 1, and its colour.</summary>
    public readonly record struct Pixel(double Level, Rgba Color);
}
