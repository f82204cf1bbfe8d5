using NoiseEngine;

namespace PSNoise.Previews;

/// <summary>Chooses where to sample a config so that its preview fills the room.</summary>
internal static class PreviewRegion
{
    /// <summary>An ordinary window then shows a few features at the default frequency.</summary>
    public const double DefaultStep = 4;

    // A whole planet is sampled more finely than it is drawn, so that narrow peaks show.
    private const int PlanetSamplesPerColumn = 16;

    public static GridRegion For(NoiseConfig config, TextArea area, double[]? origin, double[]? step)
    {
        PlanetConfig? planet = PlanetConfig.Within(config);
        bool isLine = origin?.Length == 1;
        if (planet is not null && (origin is null || isLine))
        {
            return Profile(planet, area.Columns, origin ?? [0], step);
        }

        int rows = isLine ? 1 : TextArea.RowsPerLine * area.Lines;
        return new GridRegion(area.Columns, rows, depth: null, origin, step ?? [DefaultStep]);
    }

    /// <summary>The same part of the noise as a region of blocks, with a sample for each real pixel.</summary>
    public static GridRegion Refined(GridRegion blocks, PixelSize room, double[]? origin, double[]? step)
    {
        var coarse = new PixelSize(blocks.Width, blocks.Height);
        double zoom = coarse.ZoomToFit(room);
        PixelSize fine = coarse.Times(zoom);
        double[] fineStep = Array.ConvertAll(step ?? [DefaultStep], distance => distance / zoom);

        // A single row would be taken for a line.
        return new GridRegion(fine.Width, Math.Max(2, fine.Height), depth: null, origin, fineStep);
    }

    /// <summary>A sample for each column if a step is given, and otherwise all the way round.</summary>
    private static GridRegion Profile(PlanetConfig planet, int columns, double[] origin, double[]? step)
    {
        if (step is not null)
        {
            return new GridRegion(columns, origin: origin, step: step);
        }

        double spacing = planet.Circumference / PlanetSamplesPerColumn / columns;
        return new GridRegion(PlanetSamplesPerColumn * columns, origin: origin, step: [spacing]);
    }
}
