using static NoiseEngine.NoiseErrorKind;

namespace NoiseEngine.Formats.Images;

/// <summary>The errors about joining images. The ids are part of the interface.</summary>
internal static class SheetErrors
{
    public static NoiseException NoImages() =>
        new("NoImages", InvalidArgument, $"There is nothing to join. Give at least one image.");

    public static NoiseException LabelCount(int labels, int pictures) =>
        new(
            "InvalidLabel",
            InvalidArgument,
            $"There {Plural.Choose(labels, "is", "are")} {Plural.Count(labels, "label")}",
            $"for {Plural.Count(pictures, "picture")}. Give one for each frame of each image."
        );

    public static NoiseException LabelFailed(int index, string reason) =>
        new("InvalidLabel", InvalidArgument, $"The label of picture {index} failed, and is left blank. {reason}");

    public static NoiseException TooLarge(double pixels) =>
        new(
            "GridTooLarge",
            LimitExceeded,
            $"The joined image needs {pixels:N0} pixels or more, past the limit of {NoiseImage.MaxPixels:N0}.",
            $"Join fewer or smaller pictures, in no more columns than they fill."
        );
}
