using NoiseEngine;

namespace PSNoise.Previews;

/// <summary>One slice of a grid as square pixels from 0 to 1, two rows of them to a line of text.</summary>
internal sealed class Thumbnail(int width, int height)
{
    private readonly double[] _pixels = new double[width * height];

    public int Width => width;

    public int Height => height;

    public double this[int x, int y] => _pixels[(y * width) + x];

    /// <summary>As large as fits, in the grid's own shape. A pixel is the mean of the samples that it covers.</summary>
    public static Thumbnail Fit(NoiseGrid grid, int slice, LevelScale scale, int columns, int lines, CancellationToken cancellation)
    {
        double zoom = Math.Min((double)columns / grid.Width, 2.0 * lines / grid.Height);
        var picture = new Thumbnail(Math.Max(1, (int)Math.Round(grid.Width * zoom)), Math.Max(1, (int)Math.Round(grid.Height * zoom)));
        ReadOnlySpan<float> samples = grid.AsSpan()[(slice * grid.Width * grid.Height)..];
        for (int y = 0; y < picture.Height; y++)
        {
            (int top, int rows) = Cover(y, picture.Height, grid.Height);
            for (int x = 0; x < picture.Width; x++)
            {
                cancellation.ThrowIfCancellationRequested();
                (int left, int count) = Cover(x, picture.Width, grid.Width);
                double sum = 0;
                for (int row = top; row < top + rows; row++)
                {
                    foreach (float sample in samples.Slice((row * grid.Width) + left, count))
                    {
                        sum += sample;
                    }
                }

                picture._pixels[(y * picture.Width) + x] = scale.Share(sum / rows / count);
            }
        }

        return picture;
    }

    /// <summary>The samples under one pixel, along one axis: at least one.</summary>
    public static (int First, int Count) Cover(int pixel, int pixels, int samples)
    {
        int first = (int)((long)pixel * samples / pixels);
        return (first, Math.Max(1, (int)((pixel + 1L) * samples / pixels) - first));
    }
}
