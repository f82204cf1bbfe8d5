using static NoiseEngine.NoiseErrorKind;

namespace NoiseEngine.Imaging;

/// <summary>The errors about colours and images. The ids are part of the interface.</summary>
internal static class ImageErrors
{
    /// <summary>For the warnings that there are no 16 bits.</summary>
    public const string WhatHasEightBits = "Layers, biomes, drawn water, outlines and 3D views never have more";

    public static NoiseException InvalidBitDepth(int bitDepth) =>
        new("InvalidBitDepth", InvalidArgument, $"BitDepth is {bitDepth}. Give 8 or 16 for an image.");

    public static NoiseException AlphaSizeDiffers(NoiseImage image, NoiseGrid alpha) =>
        new(
            "SizeMismatch",
            InvalidArgument,
            $"Alpha is a {alpha}, which does not fit the {image}. Give it a sample for each pixel."
        );

    public static NoiseException AlphaRangeHasNoWidth(ValueRange range) =>
        new(
            "InvalidRange",
            InvalidArgument,
            $"The range of Alpha is {range}. Give two different values: where it is clear, and where it is opaque."
        );

    public static NoiseException InvalidColor(object? given) =>
        new(
            "InvalidColor",
            InvalidArgument,
            $"'{Errors.Shorten(given)}' is not a colour.",
            $"Give a name such as SeaGreen, hex digits such as '#2E8B57' in quotes,",
            $"or three whole numbers from 0 to 255."
        );

    public static NoiseException InvalidStops() =>
        new(
            "InvalidPalette",
            InvalidArgument,
            $"A palette needs from 2 to {Palette.MaxStops} colours, at finite places that are not all the same."
        );

    public static NoiseException InvalidLayers(int count, int most) =>
        new(
            "InvalidLayer",
            InvalidArgument,
            $"There are {count} layers. Give from 1 to {most}; a splat map has a channel for each."
        );

    public static NoiseException RuleNeedsTwoOrFour(string name, int count) =>
        new(
            "InvalidRange",
            InvalidArgument,
            $"A layer's {name} has {Plural.Count(count, "value")}.",
            $"Give two for a band, or four to fade in over the first pair and out over the second."
        );

    public static NoiseException FadesOverlap(string name, ValueRange fadeIn, ValueRange fadeOut) =>
        new(
            "InvalidRange",
            InvalidArgument,
            $"A layer's {name} fades in from {fadeIn}, and out from {fadeOut}.",
            $"Give the four numbers in rising order."
        );

    public static NoiseException TooLarge(GridRegion region) =>
        new(
            "GridTooLarge",
            LimitExceeded,
            $"{region} is past the limit of {NoiseImage.MaxPixels:N0} pixels for an image. Use a smaller grid."
        );
}
