using System.Runtime.CompilerServices;
using NoiseEngine;

namespace PSNoise.Previews;

/// <summary>A colour as Sixel has it: each channel in whole percent.</summary>
internal readonly record struct SixelColor(byte Red, byte Green, byte Blue)
{
    /// <summary>From 0 to 100.</summary>
    public const int Levels = 101;

    /// <summary>How many such colours there are.</summary>
    public const int Count = Levels * Levels * Levels;

    private const int FullChannelTimesOpacity = byte.MaxValue * byte.MaxValue;

    /// <summary>A different number for each colour, below <see cref="Count"/>.</summary>
    public int Key => (((Red * Levels) + Green) * Levels) + Blue;

    /// <summary>Sixel has no partial opacity, so the pixel is laid over black.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SixelColor Of(Rgba pixel) =>
        new(Percent(pixel.R, pixel.A), Percent(pixel.G, pixel.A), Percent(pixel.B, pixel.A));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte Percent(uint channel, uint opacity) =>
        (byte)(((100 * channel * opacity) + (FullChannelTimesOpacity / 2)) / FullChannelTimesOpacity);
}
