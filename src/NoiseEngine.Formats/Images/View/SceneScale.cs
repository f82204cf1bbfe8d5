using NoiseEngine.Grounds;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// Takes a grid to the scene, the same for all its frames. There x runs along the rows, y down the columns and z up,
/// and the grid's longer side has a length of 1. The terrain stands on an endless plane at z = 0, which is the open sea
/// round an island, and otherwise a floor a little below the lowest ground.
/// </summary>
internal sealed class SceneScale
{
    // How thick the block is under its lowest ground.
    private const double BaseThickness = 0.015;

    // Heights without a unit get this mean slope, unless they would then stand higher than this.
    private const double FittedSlope = 0.45;
    private const double HighestFitted = 0.16;

    // Past this, the camera would stand so far away that floats could not tell neighbouring samples apart.
    private const double HighestRelief = 100;

    // The mean slope is taken from at most this many samples on a side.
    private const int SlopeSamples = 128;

    private readonly double _zPerHeight;
    private readonly double _lowestHeight;
    private readonly double _lowestZ;

    /// <param name="grid">The heights, with any voids filled.</param>
    /// <param name="view">The size of its cells, its exaggeration, and whether water shows.</param>
    /// <param name="options">Where the fitted exaggeration is logged, and where a warning goes.</param>
    /// <exception cref="NoiseException">The terrain is far higher than it is wide.</exception>
    public SceneScale(NoiseGrid grid, ViewSettings view, SampleOptions options)
    {
        Metric metric = grid.Ground.MetricWith(GivenCellSize.Of(view.CellSize, view.CellSizeY));
        Cell cell = metric.CellAt(grid.Width / 2, grid.Height / 2);
        double side = Math.Max(cell.Width * (grid.Width - 1), cell.Height * (grid.Height - 1));
        CellWidth = (float)(cell.Width / side);
        CellHeight = (float)(cell.Height / side);

        ValueRange heights = PictureScale.Of(grid, range: null, normalize: true).Range;
        SeaLevel = view.NoWater || grid.SeaLevel < heights.Low ? null : grid.SeaLevel;
        HasOpenSea = SeaLevel is { } sea && IsMostlySeaAtEdge(grid, sea);
        _lowestHeight = SeaLevel ?? heights.Low;
        _lowestZ = HasOpenSea ? 0 : BaseThickness;

        double relief = Math.Max(0, heights.High - _lowestHeight);
        bool isUnitless = view.CellSize is null && view.Exaggeration is null && grid.Bounds.Magnitude <= 1;
        double exaggeration = view.Exaggeration ?? 1;
        if (isUnitless && relief > 0)
        {
            exaggeration = Math.Min(FittedSlope / MeanSlope(grid, cell), HighestFitted * side / relief);
            options.Log?.Invoke(FormattableString.Invariant($"The view has an exaggeration of {exaggeration:G4}."));
        }

        _zPerHeight = exaggeration / side;
        CheckRelief(relief * _zPerHeight, isScaleGiven: view.Exaggeration is not null, options);
    }

    public float CellWidth { get; }

    public float CellHeight { get; }

    /// <summary>Null if no sea shows.</summary>
    public double? SeaLevel { get; }

    /// <summary>Whether the plane is the sea.</summary>
    public bool HasOpenSea { get; }

    /// <summary>The samples along each of a grid's four edges, so each corner comes twice.</summary>
    public static (int X, int Y)[] EdgeSamples(int width, int height)
    {
        List<(int X, int Y)> samples = [];
        for (int x = 0; x < width; x++)
        {
            samples.Add((x, 0));
            samples.Add((x, height - 1));
        }

        for (int y = 0; y < height; y++)
        {
            samples.Add((0, y));
            samples.Add((width - 1, y));
        }

        return [.. samples];
    }

    /// <summary>The z of the ground at a height, or of the sea above it.</summary>
    public float ZOf(double height) => (float)(_lowestZ + (Math.Max(0, height - _lowestHeight) * _zPerHeight));

    private static bool IsMostlySeaAtEdge(NoiseGrid grid, double seaLevel)
    {
        (int X, int Y)[] edge = EdgeSamples(grid.Width, grid.Height);
        int wet = edge.Count(sample => grid[sample.X, sample.Y] <= seaLevel);
        return wet > edge.Length / 2;
    }

    private static void CheckRelief(double relief, bool isScaleGiven, SampleOptions options)
    {
        const string Fix = "Give the distance between its samples as CellSize, or a smaller Exaggeration.";
        if (relief > HighestRelief)
        {
            throw new NoiseException(
                "InvalidView",
                NoiseErrorKind.InvalidArgument,
                $"The terrain is {relief:G3} times as high as it is wide.",
                $"{Fix}"
            );
        }

        if (relief > 1 && !isScaleGiven)
        {
            options.Warn?.Invoke(
                FormattableString.Invariant($"The terrain is {relief:G3} times as high as it is wide. {Fix}")
            );
        }
    }

    /// <summary>Of the land in the first frame; 0 if none is found.</summary>
    private double MeanSlope(NoiseGrid grid, Cell cell)
    {
        int stride = 1 + (Math.Max(grid.Width, grid.Height) / SlopeSamples);
        double sum = 0;
        int count = 0;
        for (int y = 0; y < grid.Height - 1; y += stride)
        {
            for (int x = 0; x < grid.Width - 1; x += stride)
            {
                if (grid[x, y] <= SeaLevel)
                {
                    continue;
                }

                double across = ((double)grid[x + 1, y] - grid[x, y]) / cell.Width;
                double down = ((double)grid[x, y + 1] - grid[x, y]) / cell.Height;
                sum += ExaggeratedSlopes.Steepness((across, down));
                count++;
            }
        }

        return sum / Math.Max(count, 1);
    }
}
