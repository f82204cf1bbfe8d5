using NoiseEngine.Grounds;
using NoiseEngine.Model;
using static NoiseEngine.NoiseErrorKind;

namespace NoiseEngine.Formats.Images;

/// <summary>Refuses what cannot be drawn in perspective, and warns of what is drawn otherwise than it is.</summary>
internal static class ViewChecks
{
    private const int MaxSide = 16384;
    private const double MaxAzimuth = 1e6;

    // A map whose cells differ by less than this from top to bottom looks right when it is laid flat.
    private const double MostStretch = 1.1;

    public static int HeightOf(ViewSettings view) => view.Height ?? Math.Max(1, view.Width * 9 / 16);

    /// <summary>Refuses settings that suit no grid.</summary>
    public static void Check(ViewSettings view)
    {
        Limits.Check("Width", view.Width, 1, MaxSide);
        Limits.Check("Height", HeightOf(view), 1, MaxSide);
        Limits.Check("CameraAzimuth", view.CameraAzimuth, -MaxAzimuth, MaxAzimuth);
        Limits.Check("CameraAltitude", view.CameraAltitude, 1, 90);
        Limits.Check("Zoom", view.Zoom, 0.1, 100);
        Limits.Check("Haze", view.Haze, 0, 1);
        Limits.Check("LightAzimuth", view.LightAzimuth, -360, 360);
        Limits.Check("LightAltitude", view.LightAltitude, 0, 90);
        Limits.Check("Exaggeration", view.Exaggeration ?? 1, 0, Relief.MaxExaggeration);
        GivenCellSize.Of(view.CellSize, view.CellSizeY);
        if (view.LookAt is { Count: not 2 })
        {
            throw new NoiseException(
                "InvalidLookAt",
                InvalidArgument,
                $"LookAt takes two numbers, and was given {view.LookAt.Count}.",
                $"Give a column and a row of the grid."
            );
        }
    }

    public static void Check(NoiseGrid grid, NoiseImage colours, ViewSettings view, SampleOptions options)
    {
        CheckGround(grid);
        CheckColours(grid, colours);
        NoiseImage.CheckSize(new GridRegion(view.Width, HeightOf(view), grid.Depth));
        if (view.LookAt is [double column, double row])
        {
            CheckLookAt(grid, column, row);
        }

        if (IsStretched(grid))
        {
            grid.Ground.WarnIfCurved(options, "A 3D view", "For a ball, sample it as a Globe and shade that.");
        }

        if (grid.SeaLevel is null && WaterLayers.Of(grid) is null && view.NoWater)
        {
            options.Warn?.Invoke("NoWater has no effect, as no water would be drawn in this picture.");
        }
    }

    private static void CheckLookAt(NoiseGrid grid, double column, double row)
    {
        bool isOnGrid = column >= 0 && column <= grid.Width - 1 && row >= 0 && row <= grid.Height - 1;
        if (!isOnGrid)
        {
            throw new NoiseException(
                "InvalidLookAt",
                InvalidArgument,
                $"LookAt is {column}, {row}, which lies outside the {grid}.",
                $"Give a column from 0 to {grid.Width - 1} and a row from 0 to {grid.Height - 1}."
            );
        }
    }

    private static void CheckGround(NoiseGrid grid)
    {
        if (grid.Width < 2 || grid.Height < 2)
        {
            throw new NoiseException(
                "InvalidView",
                InvalidArgument,
                $"The {grid} is a line, which has no surface to view.",
                $"Give a grid of at least 2 x 2 samples."
            );
        }

        if (grid.Ground.Sphere is GlobeMap or CubeMap)
        {
            throw new NoiseException(
                "InvalidView",
                InvalidArgument,
                $"A 3D view shows flat ground, and this grid is a {grid.Region.Projection}.",
                $"Shade a Globe to see a ball, or view a part of an Equirectangular map."
            );
        }
    }

    private static void CheckColours(NoiseGrid grid, NoiseImage colours)
    {
        bool hasFittingFrames = colours.Frames == 1 || colours.Frames == grid.Depth;
        if (colours.Width != grid.Width || colours.Height != grid.Height || !hasFittingFrames)
        {
            throw new NoiseException(
                "InvalidView",
                InvalidArgument,
                $"The colours are a {colours}, which does not fit the {grid}.",
                $"Give an image with a pixel for each sample."
            );
        }
    }

    private static bool IsStretched(NoiseGrid grid)
    {
        Metric metric = grid.Ground.Metric;
        double top = metric.CellAt(0, 0).Width;
        double middle = metric.CellAt(0, grid.Height / 2).Width;
        double bottom = metric.CellAt(0, grid.Height - 1).Width;
        return Math.Max(Math.Max(top, middle), bottom) > MostStretch * Math.Min(Math.Min(top, middle), bottom);
    }
}
