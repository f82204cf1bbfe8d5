using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// The colours of sun, sky and haze. Light is red, green and blue in the first three lanes of a vector. It adds up in
/// proportion to the square of a colour's bytes, which is near enough to sRGB, and exact on every processor.
/// </summary>
internal sealed class Daylight
{
    // Light that is brighter than this is pressed into what is left below white, so that snow keeps its relief.
    private const float Shoulder = 0.6f;

    // The sky is halfway from its pale horizon to its deepest blue where a ray rises by this much.
    private const float HalfBlue = 0.16f;

    // Level ground in the open gets about 1 from these two together.
    private static readonly Vector128<float> s_sunOnLevelGround = Vector128.Create(0.80f, 0.72f, 0.58f, 0);
    private static readonly Vector128<float> s_sky = Vector128.Create(0.27f, 0.33f, 0.46f, 0);

    private static readonly Vector128<float> s_horizon = Vector128.Create(0.64f, 0.85f, 1.15f, 0);
    private static readonly Vector128<float> s_zenith = Vector128.Create(0.05f, 0.18f, 0.62f, 0);

    // Both are divided by 255, as the measures of a texel are bytes.
    private readonly Vector128<float> _sunPerLevel;
    private readonly Vector128<float> _skyPerLevel = s_sky / byte.MaxValue;

    /// <param name="sun">The direction towards it. Below 30° level ground darkens, or slopes would glare.</param>
    public Daylight(SceneVector sun)
    {
        _sunPerLevel = s_sunOnLevelGround / (Math.Max(sun.Z, 0.5f) * byte.MaxValue);
    }

    /// <summary>What distant ground fades to.</summary>
    public static Vector128<float> Haze => s_horizon;

    /// <summary>The sky along a ray that rises by so much as it goes forward by 1.</summary>
    public static Vector128<float> SkyAt(float rise) => Between(s_horizon, s_zenith, rise / (rise + HalfBlue));

    /// <summary>How much sky water mirrors, by Schlick's rule, to a ray that falls by this sine.</summary>
    public static float Mirrored(float sine)
    {
        const float HeadOn = 0.02f;

        float rest = 1 - Math.Min(sine, 1);
        return HeadOn + ((1 - HeadOn) * rest * rest * rest * rest * rest);
    }

    /// <summary>Vector128.Lerp may fuse its operations, and so round differently on another processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Between(Vector128<float> from, Vector128<float> to, float fraction) =>
        from + ((to - from) * fraction);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rgba ToColour(Vector128<float> light)
    {
        var shoulder = Vector128.Create(Shoulder);
        Vector128<float> excess = Vector128.MaxNative(light - shoulder, Vector128<float>.Zero) / (1 - Shoulder);
        Vector128<float> pressed = excess / (Vector128<float>.One + excess) * (1 - Shoulder);
        Vector128<float> shown = Vector128.MinNative(light, shoulder) + pressed;
        Vector128<int> bytes = Vector128.ConvertToInt32(
            (Vector128.Sqrt(shown) * byte.MaxValue) + Vector128.Create(0.5f)
        );
        return new Rgba((byte)bytes[0], (byte)bytes[1], (byte)bytes[2]);
    }

    /// <summary>The light that a surface sends out. The arguments are as in a <see cref="SurfaceTexel"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<float> On(Vector128<float> colour, float sun, float sky, float shadowDepth)
    {
        const float PerSquaredByte = 1f / (byte.MaxValue * byte.MaxValue);

        float shade = float.ClampNative((shadowDepth - CastShadows.DepthAtEdge) * (1 / CastShadows.DepthOfFade), 0, 1);
        Vector128<float> received = (_sunPerLevel * (sun * (1 - shade))) + (_skyPerLevel * sky);
        return colour * colour * PerSquaredByte * received;
    }
}
