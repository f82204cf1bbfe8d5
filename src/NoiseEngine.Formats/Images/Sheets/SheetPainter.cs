using System.Drawing;
using NoiseEngine.Imaging;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// Copies pictures into their cells, and writes their labels. It keeps no image, so that a sheet which can still be
/// painted in 16 bits does not hold on to their pixels.
/// </summary>
internal sealed class SheetPainter
{
    private static readonly Rgba s_paper = new(32, 32, 36);
    private static readonly Rgba s_ink = new(255, 255, 255);

    private readonly Size[] _sizes;
    private readonly int _pictureHeight;
    private readonly Captions? _captions;
    private readonly SheetLayout _layout;

    private SheetPainter(SheetPictures pictures, Captions? captions, SheetLayout layout)
    {
        _sizes = Array.ConvertAll(pictures.Images, image => new Size(image.Width, image.Height));
        _pictureHeight = pictures.Height;
        _captions = captions;
        _layout = layout;
    }

    public static NoiseImage Paint(
        SheetPictures pictures,
        Captions? captions,
        SheetLayout layout,
        SampleOptions options
    ) =>
        MemoryGuard.Run("Joining the images", () =>
            new SheetPainter(pictures, captions, layout).Join(pictures, options)
        );

    private static ReadOnlyMemory<byte> RiversOf(NoiseImage image) =>
        image.Rivers.IsEmpty ? new byte[image.Pixels.Length] : image.Rivers;

    private NoiseImage Join(SheetPictures pictures, SampleOptions options)
    {
        NoiseImage[] images = pictures.Images;
        Rgba[] pixels = Compose(images.Select(image => image.Pixels), s_paper, s_ink, options);
        bool hasRivers = Array.Exists(images, image => !image.Rivers.IsEmpty);
        byte[] rivers = hasRivers ? Compose<byte>(images.Select(RiversOf), paper: 0, ink: 0, options) : [];
        var joined = new NoiseImage(pixels, _layout.Width, _layout.Height, pictures.Seed, rivers)
        {
            Deep = JoinDeep([.. images.Select(image => image.Deep).OfType<DeepPixels>()]),
            HasGivenAlpha = Array.Exists(images, image => image.HasGivenAlpha),
        };

        bool areStored = Array.TrueForAll(images, image => image.Deep is { IsStored: true });
        return areStored ? joined.WithBitDepth(DeepPixels.BitDepth, options) : joined;
    }

    /// <summary>The result has 16 bits only if every picture has.</summary>
    private DeepPixels? JoinDeep(DeepPixels[] parts)
    {
        if (parts.Length < _sizes.Length)
        {
            return null;
        }

        return new DeepPixels(options =>
        {
            SampleOptions quiet = options with { Progress = null };
            IEnumerable<ReadOnlyMemory<DeepRgba>> sources = parts.Select(part => part.Read(quiet));
            return Compose(sources, DeepRgba.From(s_paper), DeepRgba.From(s_ink), options);
        });
    }

    /// <summary>Each source has all the frames of one image. Without captions there is no paper, only zeros.</summary>
    private TPixel[] Compose<TPixel>(
        IEnumerable<ReadOnlyMemory<TPixel>> sources,
        TPixel paper,
        TPixel ink,
        SampleOptions options
    )
    {
        var sweep = new Sweep(options);
        var pixels = new TPixel[_layout.Width * _layout.Height * _layout.Frames];
        if (_captions is not null)
        {
            Array.Fill(pixels, paper);
        }

        int cell = 0;
        foreach ((ReadOnlyMemory<TPixel> source, Size size) in sources.Zip(_sizes))
        {
            int framePixels = size.Width * size.Height;
            for (int first = 0; first < source.Length; first += framePixels)
            {
                int start = _layout.StartOf(cell);
                sweep.Report((double)start / pixels.Length);
                Copy(source.Span.Slice(first, framePixels), size, pixels.AsSpan(start), options);
                _captions?.Draw(cell, pixels.AsSpan(start + (_pictureHeight * _layout.Width)), _layout.Width, ink);
                cell++;
            }
        }

        return pixels;
    }

    private void Copy<TPixel>(ReadOnlySpan<TPixel> picture, Size size, Span<TPixel> cell, SampleOptions options)
    {
        for (int y = 0; y < size.Height; y++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            picture.Slice(y * size.Width, size.Width).CopyTo(cell[(y * _layout.Width)..]);
        }
    }
}
