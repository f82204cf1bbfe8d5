using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NoiseEngine.Imaging;

/// <summary>
/// A colour for each lane of a vector of doubles, with the arithmetic and the rounding of <see cref="Rgba"/>. A lane
/// has red in its lowest byte, and its upper half means nothing.
/// </summary>
internal readonly struct RgbaLanes(Vector<ulong> bits)
{
    // A whole number plus 2^52 lies in the low bits of that double.
    private const double IntegerBias = 1L << 52;

    private const int GreenShift = 8;
    private const int BlueShift = 16;
    private const int AlphaShift = 24;
    private const ulong AlphaBits = 0xFFUL << AlphaShift;

    private readonly Vector<ulong> _bits = bits;

    /// <summary>The same colour in every lane.</summary>
    public static RgbaLanes All(Rgba colour) => new(new Vector<ulong>(ToLane(colour)));

    /// <summary>The lanes of consecutive vectors, to be set with <see cref="ToLane"/>.</summary>
    public static Span<ulong> LanesOf(Span<RgbaLanes> colours) => MemoryMarshal.Cast<RgbaLanes, ulong>(colours);

    public static uint ToLane(Rgba colour) => Unsafe.BitCast<Rgba, uint>(colour);

    public static Rgba FromLane(ulong lane) => Unsafe.BitCast<uint, Rgba>((uint)lane);

    /// <summary>Fills the pixels from the first lanes. There must be an even number of vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void CopyTo(Span<RgbaLanes> colours, Span<Rgba> pixels)
    {
        Span<Vector<uint>> vectors = MemoryMarshal.Cast<Rgba, Vector<uint>>(pixels);
        for (int i = 0; i < vectors.Length; i++)
        {
            vectors[i] = Vector.Narrow(colours[2 * i]._bits, colours[(2 * i) + 1]._bits);
        }

        Span<ulong> lanes = LanesOf(colours);
        for (int i = vectors.Length * Vector<uint>.Count; i < pixels.Length; i++)
        {
            pixels[i] = FromLane(lanes[i]);
        }
    }

    /// <inheritdoc cref="Rgba.Of"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RgbaLanes Of(Vector<double> red, Vector<double> green, Vector<double> blue, Vector<double> alpha) =>
        new(Pack(red, green, blue) | (ToByte(alpha) << AlphaShift));

    /// <summary>The same, and opaque.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RgbaLanes Of(Vector<double> red, Vector<double> green, Vector<double> blue) =>
        new(Pack(red, green, blue) | new Vector<ulong>(AlphaBits));

    /// <summary>Rounds halves up, within 0 to 255, into the lower half of each lane. NaN gives 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ulong> ToByte(Vector<double> value)
    {
        Vector<double> isPositive = Vector.GreaterThan<double>(value, Vector<double>.Zero);
        return Round(Vector.MinNative(value, new Vector<double>(byte.MaxValue)) & isPositive);
    }

    /// <summary>The colour that lies a fraction, from 0 to 1, of the way from this one to the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RgbaLanes Towards(RgbaLanes other, Vector<double> fraction)
    {
        Vector<ulong> red = Blend(_bits, other._bits, fraction);
        Vector<ulong> green = Blend(_bits >> GreenShift, other._bits >> GreenShift, fraction) << GreenShift;
        Vector<ulong> blue = Blend(_bits >> BlueShift, other._bits >> BlueShift, fraction) << BlueShift;

        // Most colours are opaque, which leaves nothing to blend.
        Vector<ulong> alpha = _bits & new Vector<ulong>(AlphaBits);
        if (alpha != (other._bits & new Vector<ulong>(AlphaBits)))
        {
            alpha = Blend(_bits >> AlphaShift, other._bits >> AlphaShift, fraction) << AlphaShift;
        }

        return new RgbaLanes(red | green | blue | alpha);
    }

    /// <inheritdoc cref="Rgba.Lit"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RgbaLanes Lit(Vector<double> light)
    {
        Vector<double> red = LowestByte(_bits) * light;
        Vector<double> green = LowestByte(_bits >> GreenShift) * light;
        Vector<double> blue = LowestByte(_bits >> BlueShift) * light;
        return new RgbaLanes(Pack(red, green, blue) | (_bits & new Vector<ulong>(AlphaBits)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Pack(Vector<double> red, Vector<double> green, Vector<double> blue) =>
        ToByte(red) | (ToByte(green) << GreenShift) | (ToByte(blue) << BlueShift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Round(Vector<double> level)
    {
        Vector<double> whole = Vector.Floor(level + new Vector<double>(0.5));
        return Vector.AsVectorUInt64(whole + new Vector<double>(IntegerBias));
    }

    /// <summary>Blends the lowest bytes. The result lies between them, so it needs no clamping.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Blend(Vector<ulong> from, Vector<ulong> to, Vector<double> fraction)
    {
        Vector<double> difference = BiasedLowestByte(to) - BiasedLowestByte(from);
        return Round(LowestByte(from) + (difference * fraction));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> LowestByte(Vector<ulong> lanes) =>
        BiasedLowestByte(lanes) - new Vector<double>(IntegerBias);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> BiasedLowestByte(Vector<ulong> lanes) =>
        Vector.AsVectorDouble(lanes & new Vector<ulong>(byte.MaxValue)) | new Vector<double>(IntegerBias);
}
