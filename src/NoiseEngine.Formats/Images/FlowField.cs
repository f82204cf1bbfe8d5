using System.Globalization;
using NoiseEngine.Grounds;
using NoiseEngine.Terrain;
using static System.FormattableString;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// The curl of heights: their slope turned by a right angle, so that it runs along the contours, clockwise round a
/// peak. It has no divergence, so whatever drifts with it neither gathers nor thins out.
/// </summary>
internal sealed class FlowField
{
    private const double Middle = 127.5;

    // Rounding to two digits raises a number by less than this factor.
    private const double RoomToRound = 1.05;

    private readonly SlopeAt _slopeAt;

    private FlowField(NoiseGrid grid, SlopeAt slopeAt)
    {
        Grid = grid;
        _slopeAt = slopeAt;
    }

    /// <summary>Makes a field, which may take long.</summary>
    public delegate FlowField Factory(ImageSettings settings, SampleOptions options);

    /// <summary>Rise over run along the row, and at right angles to that, down the picture.</summary>
    private delegate (double Across, double Down) SlopeAt(int x, int y, int frame);

    /// <summary>A grid with the size, the seed, the rim and the voids of the picture.</summary>
    public NoiseGrid Grid { get; }

    /// <summary>From the differences between samples, as in a normal map.</summary>
    public static FlowField Of(NoiseGrid grid, ImageSettings settings, SampleOptions options)
    {
        var slopes = new ExaggeratedSlopes(grid.Filled(options), MetricOf(grid, settings), exaggeration: 1);
        return new FlowField(grid, slopes.OnGround);
    }

    /// <summary>From exact derivatives, if the region is a plane, whose rows and columns follow x and y.</summary>
    public static FlowField Of(NoiseConfig config, GridRegion region, ImageSettings settings, SampleOptions options)
    {
        if (region.Projection != Projection.Plane || region.Dimensions == 1)
        {
            return Of(config.GetGrid(region, options), settings, options);
        }

        NoiseGrid alongX = config.Derivative(axis: 0).GetGrid(region, options);
        NoiseGrid alongY = config.Derivative(axis: 1).GetGrid(region, options);

        // A step may be negative, and the user may say that it is another distance on the ground.
        Cell cell = MetricOf(alongX, settings).Reference;
        double scaleX = region.Step[0] / cell.Width;
        double scaleY = region.Step[1] / cell.Height;
        return new FlowField(alongX, (x, y, frame) => (alongX[x, y, frame] * scaleX, alongY[x, y, frame] * scaleY));
    }

    /// <summary>How to paint the flow.</summary>
    /// <param name="style">Which way green points.</param>
    /// <param name="exaggeration">Null fits it to the fastest flow.</param>
    /// <param name="options">Where to say what it was fitted to, and to warn.</param>
    public FlowScale ScaleFor(NormalStyle style, double? exaggeration, SampleOptions options) =>
        new(ChooseFactor(exaggeration, options), NormalMaps.GreenScaleOf(style));

    /// <summary>The flow times the exaggeration, from -1 to 1, as levels from 0 to 255 that are not rounded.</summary>
    public (double Red, double Green) LevelsAt(int x, int y, int frame, FlowScale scale)
    {
        (double across, double down) = _slopeAt(x, y, frame);
        double right = scale.Exaggeration * down;
        double up = scale.Exaggeration * across;

        // A flow that is too fast for the channels keeps its direction.
        double excess = Math.Max(1, Math.Max(Math.Abs(right), Math.Abs(up)));
        return (Middle + (Middle * right / excess), Middle + (scale.Green * up / excess));
    }

    private static Metric MetricOf(NoiseGrid grid, ImageSettings settings) =>
        grid.Ground.MetricWith(GivenCellSize.Of(settings.CellSize, settings.CellSizeY));

    private double ChooseFactor(double? exaggeration, SampleOptions options)
    {
        double fastest = Fastest(options);
        if (fastest == 0)
        {
            options.Warn?.Invoke("The flow map shows no flow, as its input is level but for jumps. Use a smooth one.");
            return 1;
        }

        // With two digits, the number that is stated gives the same picture when it is given back.
        string fitted = Invariant($"{1 / (fastest * RoomToRound):G2}");
        if (exaggeration is not { } given)
        {
            options.Log?.Invoke($"The flow map has an Exaggeration of {fitted}. Give that to maps that must fit it.");
            return double.Parse(fitted, CultureInfo.InvariantCulture);
        }

        if (Math.Abs(given) * fastest > 1)
        {
            options.Warn?.Invoke(
                Invariant($"At an Exaggeration of {given}, the fastest flow does not fit the channels, and is slowed. ")
                    + $"Give {fitted} or less."
            );
        }

        return given;
    }

    /// <summary>The largest component of any flow that shows.</summary>
    private double Fastest(SampleOptions options)
    {
        float? voidMark = Grid.VoidMark;
        double[] ofRows = new double[Grid.Height * Grid.Depth];
        new Sweep(options with { Progress = null }).Rows(ofRows.Length, GridImages.CostOfPixel * Grid.Width, row =>
        {
            (int frame, int y) = int.DivRem(row, Grid.Height);
            double fastest = 0;
            for (int x = 0; x < Grid.Width; x++)
            {
                if (voidMark is null || Grid[x, y, frame] != voidMark)
                {
                    (double across, double down) = _slopeAt(x, y, frame);
                    fastest = Math.Max(fastest, Math.Max(Math.Abs(across), Math.Abs(down)));
                }
            }

            ofRows[row] = fastest;
        });
        return ofRows.Max();
    }
}
