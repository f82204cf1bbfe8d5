using System.Runtime.CompilerServices;
using NoiseEngine.Model;

namespace NoiseEngine.Imaging;

/// <summary>Places heights among colours that have the sea in their lower half, and land in the upper.</summary>
internal static class Shore
{
    public const double Place = 0.5;

    /// <summary>The Terrain palette turns from water to sand between this and <see cref="LowestLand"/>.</summary>
    public const double ShallowestSea = 0.497;

    public const double LowestLand = 0.503;

    /// <summary>
    /// From 0 to 1. Without a sea level, the shore lies in the middle of the range. With one it is sharp: sea and land
    /// are stretched apart, each to its own end of the range.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PlaceOf(double height, LevelScale scale, double? seaLevel)
    {
        if (seaLevel is not { } sea)
        {
            return scale.Fraction(height);
        }

        if (height <= sea)
        {
            return ShallowestSea * (1 - FractionOfDepth(height, scale, sea));
        }

        return PlaceOnLand(FractionOfRise(height, scale, sea));
    }

    /// <summary>The place of land that has risen this fraction of the way from the shore to the top.</summary>
    public static double PlaceOnLand(double fractionOfRise) => Doubles.Lerp(LowestLand, 1, fractionOfRise);

    /// <summary>From 0 at the sea level and above, to 1 at the bottom of the range.</summary>
    public static double FractionOfDepth(double height, LevelScale scale, double seaLevel) =>
        Fraction(seaLevel - height, seaLevel - scale.Range.Low);

    /// <summary>From 0 at the sea level and below, to 1 at the top of the range.</summary>
    public static double FractionOfRise(double height, LevelScale scale, double seaLevel) =>
        Fraction(height - seaLevel, scale.Range.High - seaLevel);

    /// <summary>The sea may lie outside the range, which makes the extent negative.</summary>
    private static double Fraction(double distance, double extent) =>
        distance > 0 ? distance / Math.Max(extent, distance) : 0;
}
