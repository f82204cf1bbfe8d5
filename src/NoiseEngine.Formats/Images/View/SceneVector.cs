using System.Runtime.CompilerServices;

namespace NoiseEngine.Formats.Images;

/// <summary>A place or direction in the scene. Unlike a Vector3, it rounds alike on every processor.</summary>
internal readonly record struct SceneVector(float X, float Y, float Z)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SceneVector operator +(SceneVector a, SceneVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SceneVector operator -(SceneVector a, SceneVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SceneVector operator *(SceneVector a, float factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    /// <summary>The direction of something in the sky. Its azimuth goes clockwise from the top of the map.</summary>
    public static SceneVector Towards(double azimuthDegrees, double altitudeDegrees)
    {
        (double Sin, double Cos) azimuth = Degrees.SinCos(azimuthDegrees);
        (double Sin, double Cos) altitude = Degrees.SinCos(altitudeDegrees);
        return new SceneVector(
            (float)(azimuth.Sin * altitude.Cos),
            (float)(-azimuth.Cos * altitude.Cos),
            (float)altitude.Sin
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Dot(SceneVector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);
}
