using System.Buffers.Binary;
using System.Runtime.InteropServices;
using NoiseEngine.Formats.Codecs;
using NoiseEngine.Imaging;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// Writes the frames of an image as PNGs of 16 bits a channel. All have the same channels: one if the image is grey and
/// opaque, three if it is opaque, and otherwise four.
/// </summary>
internal sealed class DeepPng
{
    private const int AllChannels = 4;

    private readonly int _width;
    private readonly int _height;
    private readonly ReadOnlyMemory<DeepRgba> _pixels;
    private readonly Layout _layout;
    private readonly SampleOptions _options;

    /// <summary>Paints the 16 bits, or warns that there are none.</summary>
    public DeepPng(NoiseImage image, SampleOptions options)
    {
        _width = image.Width;
        _height = image.Height;
        _pixels = image.ReadDeep(options);
        _layout = LayoutOf(_pixels.Span, options.Cancellation);
        _options = options;
    }

    public void Write(Stream stream, int frame)
    {
        var header = new PngImageHeader((uint)_width, (uint)_height, DeepPixels.BitDepth, _layout.ColourType);
        var strips = new PngStrips(_width, _height, _layout.Channels * sizeof(ushort), (firstRow, bytes) =>
            ReadRows((frame * _height) + firstRow, bytes)
        );
        ColourPng.WriteChunks(stream, header, strips, _options);
    }

    private static Layout LayoutOf(ReadOnlySpan<DeepRgba> pixels, CancellationToken cancellation)
    {
        bool isGrey = true;
        foreach (DeepRgba pixel in pixels)
        {
            cancellation.ThrowIfCancellationRequested();
            if (pixel.A != ushort.MaxValue)
            {
                return new Layout(PngImageHeader.Rgba, AllChannels);
            }

            isGrey &= pixel.R == pixel.G && pixel.G == pixel.B;
        }

        return isGrey ? new Layout(PngImageHeader.Grey, Channels: 1) : new Layout(PngImageHeader.Rgb, Channels: 3);
    }

    /// <summary>Rows are numbered on from one frame to the next. A PNG has the high byte first.</summary>
    private void ReadRows(int firstRow, Span<byte> bytes)
    {
        _options.Cancellation.ThrowIfCancellationRequested();
        ReadOnlySpan<ushort> levels = MemoryMarshal.Cast<DeepRgba, ushort>(_pixels.Span[(firstRow * _width)..]);
        int written = 0;
        for (int first = 0; written < bytes.Length; first += AllChannels)
        {
            foreach (ushort level in levels.Slice(first, _layout.Channels))
            {
                BinaryPrimitives.WriteUInt16BigEndian(bytes[written..], level);
                written += sizeof(ushort);
            }
        }
    }

    private readonly record struct Layout(byte ColourType, int Channels);
}
