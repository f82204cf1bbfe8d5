using static NoiseEngine.NoiseErrorKind;

namespace NoiseEngine.Terrain;

/// <summary>The errors about amplifying. The ids are part of the interface.</summary>
internal static class AmplifyErrors
{
    public static NoiseException InvalidFactor(int factor) =>
        new(
            "InvalidAmplify",
            InvalidArgument,
            $"Amplify is {factor}. Give a power of two from 2 to {Amplifier.MaxFactor}, such as 4."
        );

    public static NoiseException IsALine(GridRegion region) =>
        new(
            "AmplifyNeedsPlane",
            InvalidArgument,
            $"The {region} grid is a line, and amplifying needs a plane of at least 2 x 2 samples.",
            $"Enlarge it with Edit-Heightmap -Resize."
        );

    public static NoiseException NotAPlane(GridRegion region) =>
        new(
            "AmplifyNeedsPlane",
            InvalidArgument,
            $"The {region} grid has the {region.Projection} projection, and amplifying needs a plane.",
            $"Enlarge it with Edit-Heightmap -Resize, and cut valleys into that with Invoke-HeightmapErosion Fluvial."
        );

    public static NoiseException GoesRound(GridRegion region) =>
        new(
            "AmplifyNeedsPlane",
            InvalidArgument,
            $"The {region} grid goes round the globe, and amplifying needs a plane. Take a part of it with",
            $"Edit-Heightmap -Crop, or enlarge it with -Resize and give that Invoke-HeightmapErosion Fluvial."
        );

    public static NoiseException TooLong(long width, long height) =>
        new(
            "GridTooLarge",
            LimitExceeded,
            $"Amplified, the grid is {width} x {height}, and no side may pass {Limits.MaxSamples:N0} samples.",
            $"Give a smaller factor."
        );

    public static NoiseException TooLarge(GridRegion amplified) =>
        new(
            "GridTooLarge",
            LimitExceeded,
            $"Amplified, the grid is {amplified}, which is past the limit of {Limits.MaxSamples:N0} samples.",
            $"Give a smaller factor, or write it in tiles with Export-HeightmapTile -Amplify."
        );
}
