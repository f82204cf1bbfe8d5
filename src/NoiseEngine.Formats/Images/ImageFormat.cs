using NoiseEngine.Formats.Codecs;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Webp;

namespace NoiseEngine.Formats.Images;

/// <summary>A kind of image file that can be written.</summary>
/// <param name="Name">Its extension, without the dot.</param>
/// <param name="MaxSide">The most pixels on a side.</param>
/// <param name="CreateEncoder">Sets ImageSharp up to write it. It is null for PNG: see <see cref="ColourPng"/>.</param>
internal sealed record ImageFormat(string Name, int MaxSide, ImageFormat.EncoderFactory? CreateEncoder)
{
    private const int DefaultJpegQuality = 90;

    // For lossless WebP, ImageSharp takes the quality as how hard to compress.
    private const int LosslessWebpEffort = 50;

    /// <param name="isOpaque">No pixel is transparent, so the file needs no channel for that.</param>
    /// <param name="quality">From 1 to 100, if one is given.</param>
    public delegate IImageEncoder EncoderFactory(bool isOpaque, int? quality);

    public static ImageFormat[] All { get; } =
    [
        new("png", PngWriter.MaxSide, CreateEncoder: null) { CanBeDeep = true },
        new("jpg", 65_500, (_, quality) => new JpegEncoder { Quality = quality ?? DefaultJpegQuality })
        {
            HasQuality = true,
            HasOpacity = false,
        },
        new("bmp", 65_535, (isOpaque, _) => ForBmp(isOpaque)),
        new("webp", 16_383, (_, quality) => ForWebp(quality)) { HasQuality = true },
        new("gif", 65_535, (_, _) => new GifEncoder { ColorTableMode = GifColorTableMode.Local })
        {
            IsAnimated = true,
            HasPartialOpacity = false,
        },
    ];

    /// <summary>Whether one file can hold all the frames of an image.</summary>
    public bool IsAnimated { get; private init; }

    /// <summary>Whether it can trade detail for size.</summary>
    public bool HasQuality { get; private init; }

    /// <summary>Whether its pixels can be transparent.</summary>
    public bool HasOpacity { get; private init; } = true;

    /// <summary>Whether a pixel can be between clear and opaque, and has a colour even if it is clear.</summary>
    public bool HasPartialOpacity { get; private init; } = true;

    /// <summary>Whether it can have 16 bits a channel.</summary>
    public bool CanBeDeep { get; private init; }

    /// <summary>By its name or extension, in any letter case.</summary>
    public static ImageFormat? Find(string name)
    {
        string wanted = name.TrimStart('.').ToLowerInvariant();
        if (wanted == "jpeg")
        {
            wanted = "jpg";
        }

        return Array.Find(All, format => format.Name == wanted);
    }

    private static BmpEncoder ForBmp(bool isOpaque) =>
        new()
        {
            BitsPerPixel = isOpaque ? BmpBitsPerPixel.Pixel24 : BmpBitsPerPixel.Pixel32,
            SupportTransparency = !isOpaque,
        };

    private static WebpEncoder ForWebp(int? quality) =>
        new()
        {
            FileFormat = quality is null ? WebpFileFormatType.Lossless : WebpFileFormatType.Lossy,
            Quality = quality ?? LosslessWebpEffort,
            TransparentColorMode = WebpTransparentColorMode.Preserve,
        };
}
