namespace NoiseEngine.Formats.Images;

/// <summary>
/// How far from the middle of the grid a camera must stand to see all the land, from whichever azimuth. So nothing
/// swells or shrinks as the camera turns.
/// </summary>
internal sealed class Framing
{
    // Whatever the shape of the picture, the camera keeps this many times as far away as the land reaches.
    private const double Clearance = 1.3;

    // Any land is taken to reach this far from the middle.
    private const double LeastRadius = 0.15;

    // The land is fitted as this many rings, each at so many points on one side of the line of sight.
    private const int Rings = 32;
    private const int PointsOnRing = 13;

    private const double DistanceStep = 1.01;

    private readonly List<(double Right, double Up, double Forward)> _points = [];

    /// <param name="middle">What the camera aims at.</param>
    /// <param name="scale">The size of a cell.</param>
    /// <param name="blocks">The land.</param>
    /// <param name="altitudeDegrees">How high the camera stands.</param>
    /// <param name="halfView">The tangents of half the angles within which the land is to lie.</param>
    public Framing(
        SceneVector middle,
        SceneScale scale,
        SceneBlock[] blocks,
        double altitudeDegrees,
        (double Across, double Down) halfView
    )
    {
        double[] radii = Array.ConvertAll(blocks, block => FarthestCorner(block, middle, scale));
        Radius = Math.Max(LeastRadius, radii.DefaultIfEmpty().Max());

        double[] highestInRing = new double[Rings + 1];
        for (int i = 0; i < blocks.Length; i++)
        {
            int ring = (int)Math.Ceiling(radii[i] / Radius * Rings);
            highestInRing[ring] = Math.Max(highestInRing[ring], blocks[i].HighestZ);
        }

        (double Sin, double Cos) altitude = Degrees.SinCos(altitudeDegrees);
        AddRing(Radius, rise: -middle.Z, altitude);
        for (int ring = 0; ring <= Rings; ring++)
        {
            AddRing(Radius * ring / Rings, highestInRing[ring] - middle.Z, altitude);
        }

        double farthest = _points.Max(point => new DoubleVector(point.Right, point.Up, point.Forward).Length);
        Distance = Clearance * farthest;
        (double widest, double lowest, double highest) = TangentsFrom(Distance);
        while (widest > halfView.Across || highest - lowest > 2 * halfView.Down)
        {
            Distance *= DistanceStep;
            (widest, lowest, highest) = TangentsFrom(Distance);
        }

        Lift = (highest + lowest) / 2;
    }

    /// <summary>How far the land reaches from the middle of the grid.</summary>
    public double Radius { get; }

    public double Distance { get; }

    /// <summary>The tangent by which the middle of the land lies above what the camera aims at.</summary>
    public double Lift { get; }

    private static double FarthestCorner(SceneBlock block, SceneVector middle, SceneScale scale)
    {
        double across = Math.Max(middle.X - (block.Left * scale.CellWidth), (block.Right * scale.CellWidth) - middle.X);
        double down = Math.Max(middle.Y - (block.Top * scale.CellHeight), (block.Bottom * scale.CellHeight) - middle.Y);
        return Math.Sqrt((across * across) + (down * down));
    }

    private void AddRing(double radius, double rise, (double Sin, double Cos) altitude)
    {
        for (int point = 0; point < PointsOnRing; point++)
        {
            (double sin, double cos) = Degrees.SinCos(180.0 * point / (PointsOnRing - 1));
            double away = radius * cos;
            double up = (away * altitude.Sin) + (rise * altitude.Cos);
            double forward = (away * altitude.Cos) - (rise * altitude.Sin);
            _points.Add((radius * sin, up, forward));
        }
    }

    private (double Widest, double Lowest, double Highest) TangentsFrom(double distance)
    {
        double widest = 0;
        double lowest = double.PositiveInfinity;
        double highest = double.NegativeInfinity;
        foreach ((double right, double up, double forward) in _points)
        {
            widest = Math.Max(widest, right / (distance + forward));
            lowest = Math.Min(lowest, up / (distance + forward));
            highest = Math.Max(highest, up / (distance + forward));
        }

        return (widest, lowest, highest);
    }
}
