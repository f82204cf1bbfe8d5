using System.Numerics;
using System.Runtime.CompilerServices;
using NoiseEngine;
using NoiseEngine.Terrain;

namespace PSNoise.Previews;

/// <summary>
/// Makes a frame small enough for real pixels. Each new pixel is the mean of the area under it, with parts of pixels
/// counted in part, so that lines and letters stay even. Rivers weigh more, as in a <see cref="Thumbnail"/>.
/// </summary>
internal sealed class ImageShrinker
{
    private readonly NoiseImage _image;
    private readonly int _frame;
    private readonly PixelSize _size;

    // The old pixels under a new one.
    private readonly double _across;
    private readonly double _down;

    private ImageShrinker(NoiseImage image, int frame, PixelSize size)
    {
        _image = image;
        _frame = frame;
        _size = size;
        _across = (double)image.Width / size.Width;
        _down = (double)image.Height / size.Height;
    }

    /// <summary>An image of that one frame. If it fits the room as it is, its pixels are unchanged.</summary>
    public static NoiseImage Fit(NoiseImage image, int frame, PixelSize room, SampleOptions options)
    {
        var size = new PixelSize(image.Width, image.Height);
        double zoom = size.ZoomToFit(room);
        if (zoom < 1)
        {
            return new ImageShrinker(image, frame, size.Times(zoom)).Shrink(options);
        }

        return image.Frames == 1 ? image : new NoiseImage(image.Frame(frame).ToArray(), image.Width, image.Height);
    }

    /// <summary>How much of an old pixel lies between two positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Overlap(int pixel, double start, double end) =>
        double.MinNative(end, pixel + 1) - double.MaxNative(start, pixel);

    private NoiseImage Shrink(SampleOptions options)
    {
        var pixels = new Rgba[_size.Width * _size.Height];
        long cost = (long)(_image.Width * _down);
        new Sweep(options).Rows(_size.Height, cost, y =>
        {
            for (int x = 0; x < _size.Width; x++)
            {
                pixels[(y * _size.Width) + x] = MeanUnder(x * _across, y * _down);
            }
        });
        return new NoiseImage(pixels, _size.Width, _size.Height);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Rgba MeanUnder(double left, double top)
    {
        double right = Math.Min(left + _across, _image.Width);
        double bottom = Math.Min(top + _down, _image.Height);
        double extraForRiver = Thumbnail.RiverEmphasis * (Math.Min(_across, _down) - 1);
        ReadOnlySpan<Rgba> pixels = _image.Frame(_frame);

        // Colours count by their opacity, so that the colour of what is transparent does not seep in.
        Vector3 colorSum = Vector3.Zero;
        double opacitySum = 0;
        double weightSum = 0;
        for (int y = (int)top; y < bottom; y++)
        {
            double height = Overlap(y, top, bottom);
            for (int x = (int)left; x < right; x++)
            {
                Rgba pixel = pixels[(y * _image.Width) + x];
                double emphasis = 1 + (extraForRiver * _image.RiverAt(x, y, _frame));
                double weight = height * Overlap(x, left, right) * emphasis;
                colorSum += new Vector3(pixel.R, pixel.G, pixel.B) * (float)(weight * pixel.A);
                opacitySum += weight * pixel.A;
                weightSum += weight;
            }
        }

        Vector3 color = opacitySum > 0 ? colorSum / (float)opacitySum : Vector3.Zero;
        return Rgba.Of(color.X, color.Y, color.Z, opacitySum / weightSum);
    }
}
