using System.Runtime.InteropServices;
using NoiseEngine.Imaging;

namespace NoiseEngine;

/// <summary>Immutable RGBA pixels, in one frame or several. Row 0 is the top.</summary>
public sealed partial class NoiseImage
{
    /// <summary>In all frames together: 16384².</summary>
    internal const int MaxPixels = 1 << 28;

    internal const int ByteDepth = 8;

    private readonly Rgba[] _pixels;

    // How much of each pixel is river, from 0 to 255. It is empty unless rivers were drawn.
    private readonly byte[] _rivers;

    internal NoiseImage(Rgba[] pixels, int width, int height, string? seed = null, byte[]? rivers = null)
    {
        _pixels = pixels;
        _rivers = rivers ?? [];
        Width = width;
        Height = height;
        Seed = seed;
    }

    /// <summary>Pixels across.</summary>
    public int Width { get; }

    /// <summary>Pixels down.</summary>
    public int Height { get; }

    /// <summary>One for each slice of the grid that it was made from.</summary>
    public int Frames => _pixels.Length / Width / Height;

    /// <summary>The seed of the grid or config that it was made from; null if that had none.</summary>
    public string? Seed { get; }

    /// <summary>
    /// The most bits that it can give for a channel: 8 or 16. Its own pixels always have 8. See
    /// <see cref="WithBitDepth"/> for where the rest are kept.
    /// </summary>
    public int BitDepth => Deep is null ? ByteDepth : DeepPixels.BitDepth;

    /// <summary>Those of all frames.</summary>
    internal ReadOnlyMemory<Rgba> Pixels => _pixels;

    /// <summary>Empty, or for each pixel how much of it is river.</summary>
    internal ReadOnlyMemory<byte> Rivers => _rivers;

    /// <summary>Null if it has only 8 bits.</summary>
    internal DeepPixels? Deep { get; init; }

    /// <summary>Whether its opacity is a channel that the user gave, and not just the outline of the picture.</summary>
    internal bool HasGivenAlpha { get; init; }

    /// <summary>A pixel of the first frame.</summary>
    public Rgba this[int x, int y] => this[x, y, 0];

    /// <summary>A pixel of any frame.</summary>
    public Rgba this[int x, int y, int frame]
    {
        get
        {
            NoiseGrid.CheckIndex(frame, Frames, nameof(frame));
            NoiseGrid.CheckIndex(y, Height, nameof(y));
            NoiseGrid.CheckIndex(x, Width, nameof(x));
            return Frame(frame)[(y * Width) + x];
        }
    }

    /// <summary>A copy of the bytes: red, green, blue and opacity for each pixel, frame after frame.</summary>
    public byte[] ToArray() =>
        MemoryGuard.Run($"Copying the {this}", () => MemoryMarshal.AsBytes(_pixels.AsSpan()).ToArray());

    /// <summary>As <see cref="ToArray"/>, from 0 to 65535. It warns if the image has only 8 bits.</summary>
    public ushort[] ToUInt16Array(SampleOptions? options = null) =>
        MemoryGuard.Run($"Copying the {this}", () =>
            MemoryMarshal.Cast<DeepRgba, ushort>(ReadDeep(options ?? SampleOptions.Default).Span).ToArray()
        );

    /// <summary>
    /// A new image paints its 16 bits only when asked, and for that refers to the samples that it was made from. This
    /// gives one that does not: with 16 it stores the bits, so that they are serialised too, and with 8 it drops them.
    /// It warns if there are no 16 bits to store.
    /// </summary>
    /// <exception cref="NoiseException">The depth is neither 8 nor 16.</exception>
    public NoiseImage WithBitDepth(int bitDepth, SampleOptions? options = null)
    {
        options ??= SampleOptions.Default;
        if (CheckBitDepth(bitDepth) == ByteDepth)
        {
            return WithDeep(null);
        }

        if (Deep is null)
        {
            options.Warn?.Invoke($"The {this} has only 8 bits a channel. {ImageErrors.WhatHasEightBits}.");
            return this;
        }

        return WithDeep(DeepPixels.Stored(Deep.Read(options)));
    }

    /// <summary>Such as "512 x 256 image".</summary>
    public override string ToString()
    {
        if (Frames > 1)
        {
            return FormattableString.Invariant($"{Width} x {Height} image of {Frames} frames");
        }

        return FormattableString.Invariant($"{Width} x {Height} image");
    }

    /// <summary>Returns the region if an image can have that many pixels. Ask before sampling a config.</summary>
    internal static GridRegion CheckSize(GridRegion region)
    {
        if (region.CheckedCount > MaxPixels)
        {
            throw ImageErrors.TooLarge(region);
        }

        return region;
    }

    internal static int CheckBitDepth(int bitDepth)
    {
        if (bitDepth is not (ByteDepth or DeepPixels.BitDepth))
        {
            throw ImageErrors.InvalidBitDepth(bitDepth);
        }

        return bitDepth;
    }

    internal NoiseImage WithSeed(string? seed) =>
        new(_pixels, Width, Height, seed, _rivers) { Deep = Deep, HasGivenAlpha = HasGivenAlpha };

    internal NoiseImage WithDeep(DeepPixels? deep) =>
        new(_pixels, Width, Height, Seed, _rivers) { Deep = deep, HasGivenAlpha = HasGivenAlpha };

    /// <summary>The same picture, with pixels whose opacity the user gave.</summary>
    internal NoiseImage WithGivenAlpha(Rgba[] pixels, DeepPixels? deep) =>
        new(pixels, Width, Height, Seed, _rivers) { Deep = deep, HasGivenAlpha = true };

    /// <summary>All frames at 16 bits. Where there are only 8, it warns and widens those.</summary>
    internal ReadOnlyMemory<DeepRgba> ReadDeep(SampleOptions options)
    {
        if (Deep is not null)
        {
            return Deep.Read(options);
        }

        options.Warn?.Invoke(
            $"The {this} has only 8 bits a channel, so 16 add no detail. {ImageErrors.WhatHasEightBits}. Other "
                + "images keep 16 through a job or Clixml only if ConvertTo-NoiseImage is given -BitDepth 16."
        );
        var widened = new DeepRgba[_pixels.Length];
        for (int i = 0; i < widened.Length; i++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            widened[i] = DeepRgba.From(_pixels[i]);
        }

        return widened;
    }

    /// <summary>The fraction of a pixel that is river, so that a smaller copy can keep thin ones in sight.</summary>
    internal double RiverAt(int x, int y, int frame) =>
        _rivers.Length == 0 ? 0 : _rivers[(((frame * Height) + y) * Width) + x] / (double)byte.MaxValue;

    internal ReadOnlySpan<Rgba> Frame(int frame) => _pixels.AsSpan(frame * Width * Height, Width * Height);
}
