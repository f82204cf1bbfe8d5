using System.Runtime.InteropServices;
using NoiseEngine.Imaging;

namespace NoiseEngine.Storage;

/// <summary>
/// An image as bytes. In version 1 it has no seed.
/// <code>
/// extras    a byte of flags, in a texture only
/// width, height
/// seed      whether there is one, and then its text
/// pixels    of all frames, at 8 bits
/// pixels    the same at 16 bits, if the flags say so
/// </code>
/// </summary>
internal static class PackedImage
{
    private const int BytesPerPixel = 4;
    private const int BytesPerDeepPixel = 8;

    [Flags]
    private enum Extras : byte
    {
        None = 0,
        GivenAlpha = 1,
        Deep = 2,
    }

    /// <summary>Whether there is more to store than the pixels and the seed.</summary>
    public static bool IsTexture(NoiseImage image) => ExtrasOf(image) != Extras.None;

    public static void Write(BinaryWriter writer, NoiseImage image)
    {
        if (IsTexture(image))
        {
            writer.Write((byte)ExtrasOf(image));
        }

        writer.Write(image.Width);
        writer.Write(image.Height);
        writer.Write(image.Seed is not null);
        if (image.Seed is not null)
        {
            writer.Write(image.Seed);
        }

        writer.Write(MemoryMarshal.AsBytes(image.Pixels.Span));
        if (image.Deep is { IsStored: true } deep)
        {
            writer.Write(MemoryMarshal.AsBytes(deep.Read(SampleOptions.Default).Span));
        }
    }

    /// <summary>Null if the bytes after the header are not whole frames.</summary>
    public static NoiseImage? Read(BinaryReader reader, byte[] bytes, int version, bool isTexture)
    {
        Extras extras = isTexture ? (Extras)reader.ReadByte() : Extras.None;
        int width = reader.ReadInt32();
        int height = reader.ReadInt32();
        bool hasSeed = version > 1 && reader.ReadBoolean();
        string? seed = hasSeed ? reader.ReadString() : null;

        ReadOnlySpan<byte> content = bytes.AsSpan((int)reader.BaseStream.Position);
        bool isDeep = extras.HasFlag(Extras.Deep);
        int pixelBytes = isDeep ? BytesPerPixel + BytesPerDeepPixel : BytesPerPixel;
        double frameBytes = (double)pixelBytes * width * height;
        bool holdsWholeFrames = width > 0 && height > 0 && content.Length > 0 && content.Length % frameBytes == 0;
        if (!holdsWholeFrames)
        {
            return null;
        }

        int deepStart = content.Length / pixelBytes * BytesPerPixel;
        Rgba[] pixels = MemoryMarshal.Cast<byte, Rgba>(content[..deepStart]).ToArray();
        DeepRgba[] deepPixels = MemoryMarshal.Cast<byte, DeepRgba>(content[deepStart..]).ToArray();
        return new NoiseImage(pixels, width, height, seed)
        {
            Deep = isDeep ? DeepPixels.Stored(deepPixels) : null,
            HasGivenAlpha = extras.HasFlag(Extras.GivenAlpha),
        };
    }

    private static Extras ExtrasOf(NoiseImage image)
    {
        Extras alpha = image.HasGivenAlpha ? Extras.GivenAlpha : Extras.None;
        Extras deep = image.Deep is { IsStored: true } ? Extras.Deep : Extras.None;
        return alpha | deep;
    }
}
