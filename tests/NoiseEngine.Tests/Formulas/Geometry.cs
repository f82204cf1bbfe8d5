namespace NoiseEngine.Tests.Formulas;

/// <summary>The textbook shapes of gradient noise, in doubles, with none of the engine's code.</summary>
internal static class Geometry
{
    public static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    public static double Quintic(double t) => (6 * Math.Pow(t, 5)) - (15 * Math.Pow(t, 4)) + (10 * Math.Pow(t, 3));

    /// <summary>Every cell from <paramref name="before"/> cells before the point's own to <paramref name="after"/> cells after it.</summary>
    public static IEnumerable<long[]> CellsAround(double[] point, int before, int after) =>
        point.Aggregate((IEnumerable<long[]>)[[]], (cells, x) =>
            cells.SelectMany(cell => Enumerable.Range(-before, before + after + 1).Select(step => (long[])[.. cell, (long)Math.Floor(x) + step])));

    public static double[] Minus(double[] point, long[] cell) => [.. point.Zip(cell, (x, c) => x - c)];

    /// <summary>The corners that blend into a point of a square lattice.</summary>
    public static IEnumerable<(long[] Cell, double[] Offset, double Weight)> SquareCorners(double[] point) =>
        from cell in CellsAround(point, 0, 1)
        let offset = Minus(point, cell)
        select (cell, offset, offset.Aggregate(1.0, (weight, d) => weight * Quintic(1 - Math.Abs(d))));

    /// <summary>All lattice points near a point given in Perlin's skewed coordinates, with no search for its simplex.</summary>
    public static IEnumerable<(long[] Cell, double[] Offset, double Weight)> SimplexCorners(double[] skewed)
    {
        double unskew = (1 - (1 / Math.Sqrt(skewed.Length + 1))) / skewed.Length;
        return from cell in CellsAround(skewed, 1, 2)
               let step = Minus(skewed, cell)
               let offset = step.Select(d => d - (unskew * step.Sum())).ToArray()
               where Dot(offset, offset) < 0.5
               select (cell, offset, Math.Pow(0.5 - Dot(offset, offset), 4));
    }

    /// <summary>All points near a position on a triangular lattice with edges of √(2/3), whose rows lie along x.</summary>
    public static IEnumerable<(long[] Cell, double[] Offset, double Weight)> TriangleCorners(double[] position)
    {
        double edge = Math.Sqrt(2.0 / 3), rowHeight = edge * Math.Sqrt(3) / 2;
        return from cell in CellsAround([position[0] / edge, position[1] / rowHeight], 2, 2)
               let offset = new[] { position[0] - ((cell[0] + ((cell[1] & 1) / 2.0)) * edge), position[1] - ((cell[1] + 1) * rowHeight) }
               where Dot(offset, offset) < 0.5
               select (cell, offset, Math.Pow(0.5 - Dot(offset, offset), 4));
    }

    public static double[][] Gradients(int dimensions) => dimensions switch
    {
        1 => [.. Enumerable.Range(0, 16).Select(i => new[] { (i < 8 ? 1 : -1) * ((i % 8) + 1) / 8.0 })],
        2 => [.. Enumerable.Range(0, 16).Select(i => new[] { Math.Cos((i + 0.5) * Math.PI / 8), Math.Sin((i + 0.5) * Math.PI / 8) })],
        3 => Directions("++0 +-0 +0+ +0- 0++ 0+- --0 -+0 -0- -0+ 0-- 0-+ +++ +-- -+- --+"),
        _ => Directions("0+++ +0+- +-0+ ++-0 0+-+ +0++ ++0- +--0 0--- -0-+ -+0- --+0 0-+- -0-- --0+ -++0"),
    };

    private static double[][] Directions(string signs) =>
        [.. signs.Split(' ').Select(word => word.Select(c => (c == '0' ? 0 : c == '+' ? 1 : -1) / Math.Sqrt(word.Count(other => other != '0'))).ToArray())];
}
