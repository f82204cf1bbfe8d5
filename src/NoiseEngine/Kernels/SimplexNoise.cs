using NoiseEngine.Tracing;
using static NoiseEngine.Tracing.Real;

namespace NoiseEngine.Kernels;

/// <summary>
/// A random slope through each corner of a simplex, fading with distance as (1/2 - r²)^4, which reaches 0 at the opposite
/// face. The lattice has the usual size, but is placed so that its skew is a matrix of whole numbers, which maps cells to
/// cells exactly at any distance from the origin.
/// </summary>
internal static class SimplexNoise
{
    // The greatest value that the gradients can give in 1 to 4 dimensions, rounded up. FormulaTests finds it by search.
    private static readonly Gradients[] s_gradients = Gradients.ScaledBy(0.01398332, 0.01005875, 0.00926749, 0.00919675);

    public static Real Trace(Octave octave) => octave.Dimensions == 2 ? Triangles(octave) : Simplices(octave);

    /// <summary>
    /// A triangular lattice is two rectangular ones, half a cell apart. Only the nearest row of each is in reach, and two
    /// points of that row. That is one point more than a triangle has, but which points they are changes only by the band.
    /// </summary>
    private static Real Triangles(Octave octave)
    {
        const double Edge = 0.816496580927726, RowGap = 1.4142135623730951; // √(2/3) and √2
        LatticeCoordinate x = octave.Locate(0, 1 / Edge), y = octave.Locate(1, 1 / RowGap);
        Real sum = 0;
        for (int lattice = 0; lattice < 2; lattice++)
        {
            LatticeCoordinate column = (x with { Offset = x.Offset - (lattice / 2f) }).Normalized();
            LatticeCoordinate row = (y with { Offset = y.Offset - (lattice / 2f) }).Normalized();
            Bits rowKey = octave.Key(1, row.Cell + row.Cell, lattice);
            Real dy = Fma(row.Offset, (float)RowGap, (float)(-RowGap / 2));
            for (int side = 0; side < 2; side++)
            {
                Real dx = Fma(column.Offset, (float)Edge, (float)(-Edge * side));
                sum = AddCorner(sum, octave.Key(0, column.Cell, side) ^ rowKey, [dx, dy]);
            }
        }

        return sum;
    }

    private static Real Simplices(Octave octave)
    {
        int n = octave.Dimensions;
        LatticeCoordinate[] at = Skew(octave);

        // The corners are reached by stepping along one axis after another, the one with the largest offset first.
        Real[] turn = new Real[n];
        Array.Fill(turn, 0);
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < i; j++)
            {
                Real later = IfLess(at[j].Offset, at[i].Offset, 0, 1);
                (turn[i], turn[j]) = (turn[i] + later, turn[j] + (1 - later));
            }
        }

        float unskew = (float)((1 - (1 / Math.Sqrt(n + 1))) / n);
        Real total = at.Select(a => a.Offset).Aggregate((a, b) => a + b);
        Real[] first = Array.ConvertAll(at, a => Fma(total, -unskew, a.Offset));
        Real sum = 0;
        for (int corner = 0; corner <= n; corner++)
        {
            Bits keys = 0;
            Real[] distance = new Real[n];
            for (int i = n - 1; i >= 0; i--)
            {
                Bits stays = octave.Key(i, at[i].Cell), steps = octave.Key(i, at[i].Cell, 1);
                float back = -corner * unskew;
                keys = (corner == 0 ? stays : corner == n ? steps : Bits.IfLess(turn[i], corner, steps, stays)) ^ keys;
                distance[i] = first[i] - (corner == 0 ? 0 : corner == n ? back + 1 : IfLess(turn[i], corner, back + 1, back));
            }

            sum = AddCorner(sum, keys, distance);
        }

        return sum;
    }

    private static LatticeCoordinate[] Skew(Octave octave)
    {
        int n = octave.Dimensions;
        var skewed = new LatticeCoordinate?[n];
        for (int axis = n - 1; axis >= 0; axis--)
        {
            int[] step = Axes(n)[axis];
            double length = Math.Sqrt(step.Sum(k => k * k) - (step.Sum() * step.Sum() / (n + 1.0)));
            LatticeCoordinate along = octave.Locate(axis, 1 / length);
            foreach (int i in Enumerable.Range(0, n).Where(i => step[i] != 0))
            {
                skewed[i] = skewed[i] is not { } sum ? along * step[i] : step[i] < 0 ? sum - (along * -step[i]) : sum + (along * step[i]);
            }
        }

        return Array.ConvertAll(skewed, coordinate => coordinate!.Value.Normalized());
    }

    /// <summary>
    /// Lattice steps, at right angles to each other, for the axes to run along. They were found by search, so that the xy
    /// plane lies along no dense layer of the lattice. In the usual 4D placing it does, and its contrast pulses with z.
    /// </summary>
    private static int[][] Axes(int dimensions) => dimensions switch
    {
        1 => [[1]],
        3 => [[1, -1, 0], [1, 1, -2], [1, 1, 1]],
        _ => [[0, 1, -2, 2], [1, 5, 5, 4], [5, 4, 1, 0], [6, -1, 4, 6]],
    };

    private static Real AddCorner(Real sum, Bits keys, Real[] distance)
    {
        Real[] gradient = s_gradients[distance.Length - 1].At(keys);
        Real excess = Fma(distance[0], distance[0], -0.5f), slope = gradient[0] * distance[0];
        for (int i = 1; i < distance.Length; i++)
        {
            excess = Fma(distance[i], distance[i], excess);
            slope = Fma(gradient[i], distance[i], slope);
        }

        Real fade = Min(excess, 0);
        fade *= fade;
        return Fma(fade * fade, slope, sum);
    }
}
