using NoiseEngine;
using static NoiseEngine.NoiseErrorKind;

namespace PSNoise.Exploring;

/// <summary>The errors of Show-Noise -Interactive.</summary>
internal static class ExplorerErrors
{
    public static NoiseException NoTerminal(string why) =>
        new(
            "NoTerminal",
            InvalidArgument,
            $"-Interactive needs a terminal, but {why}.",
            $"Run it at the prompt of a terminal, or leave out -Interactive to draw one picture."
        );

    public static NoiseException NoSurface(string what) =>
        new(
            "InvalidInput",
            InvalidArgument,
            $"-Interactive explores a surface, but {what} gives a line.",
            $"Leave out -Interactive to plot it."
        );

    public static NoiseException FinishedImage(NoiseImage image) =>
        new(
            "InvalidInput",
            InvalidArgument,
            $"-Interactive explores a config or a grid, and not the {image}.",
            $"Pipe in the grid that it was made from, or leave out -Interactive to draw it."
        );

    /// <summary>It never becomes an error record: the status line shows it.</summary>
    public static NoiseException CannotAct(string why) => new("CannotAct", InvalidArgument, $"{why}");
}
