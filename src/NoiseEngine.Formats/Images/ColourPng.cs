using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using NoiseEngine.Formats.Codecs;

namespace NoiseEngine.Formats.Images;

/// <summary>Writes a frame as a PNG of 8 bits a channel. It has no notes, gamma or colour profile.</summary>
internal static class ColourPng
{
    private const byte BitDepth = 8;
    private const int RgbBytes = 3;
    private const int RgbaBytes = 4;

    /// <summary>The first frame as a file in memory. If it is opaque, the file has no channel for that.</summary>
    public static byte[] ToBytes(NoiseImage image, bool isOpaque, SampleOptions options)
    {
        using var bytes = new MemoryStream();
        Write(bytes, image, frame: 0, isOpaque, options);
        return bytes.ToArray();
    }

    public static void Write(Stream stream, NoiseImage image, int frame, bool isOpaque, SampleOptions options)
    {
        int pixelBytes = isOpaque ? RgbBytes : RgbaBytes;
        byte colourType = isOpaque ? PngImageHeader.Rgb : PngImageHeader.Rgba;
        var header = new PngImageHeader((uint)image.Width, (uint)image.Height, BitDepth, colourType);
        WriteChunks(stream, header, new PngStrips(image.Width, image.Height, pixelBytes, ReadRows), options);

        void ReadRows(int firstRow, Span<byte> bytes)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<Rgba> pixels = image.Frame(frame).Slice(firstRow * image.Width, bytes.Length / pixelBytes);
            if (isOpaque)
            {
                CopyWithoutAlpha(MemoryMarshal.AsBytes(pixels), bytes);
            }
            else
            {
                MemoryMarshal.AsBytes(pixels).CopyTo(bytes);
            }
        }
    }

    /// <summary>The whole file, at any depth.</summary>
    public static void WriteChunks(Stream stream, PngImageHeader header, PngStrips strips, SampleOptions options)
    {
        stream.Write(PngChunk.PngSignature);
        PngChunk.Write(stream, PngChunk.Header, header.ToBytes());
        strips.Write(stream, options.ThreadCount);
        PngChunk.Write(stream, PngChunk.End, []);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CopyWithoutAlpha(ReadOnlySpan<byte> rgba, Span<byte> rgb)
    {
        // Four pixels go at once. The last four bytes of the vector are overwritten by the next pixels.
        const int PixelsPerVector = 4;
        int pixel = 0;
        for (; (pixel * RgbBytes) + Vector128<byte>.Count <= rgb.Length; pixel += PixelsPerVector)
        {
            var order = Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0);
            Vector128.Shuffle(Vector128.Create(rgba[(pixel * RgbaBytes)..]), order).CopyTo(rgb[(pixel * RgbBytes)..]);
        }

        for (; pixel * RgbBytes < rgb.Length; pixel++)
        {
            rgba.Slice(pixel * RgbaBytes, RgbBytes).CopyTo(rgb[(pixel * RgbBytes)..]);
        }
    }
}
