using NoiseEngine.Tracing;
using static NoiseEngine.Tracing.Real;

namespace NoiseEngine.Kernels;

/// <summary>
/// A random slope through each corner of a simplex, fading with distance as (1/2 - r²)^4, which reaches 0 at the opposite
/// face. The lattice has the usual size but is turned to line up with the axes: the skew is then a matrix of whole
/// numbers, which maps cells to cells exactly at any distance, and a plane of 3D noise cuts it in hexagons, not squares.
/// </summary>
internal static class SimplexNoise
{
    // The greatest value that unit gradients can give in 1 to 4 dimensions, rounded up. RangeTests searches for it.
    private static readonly Gradients[] s_gradients = Gradients.ScaledBy(0.013984, 0.010081, 0.0092, 0.0092);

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

    /// <summary>The last axis runs along the lattice's main diagonal; the others along (1,-1,0..), (1,1,-2,0..) and so on.</summary>
    private static LatticeCoordinate[] Skew(Octave octave)
    {
        int n = octave.Dimensions;
        var skewed = new LatticeCoordinate[n];
        LatticeCoordinate shared = octave.Locate(n - 1, Math.Sqrt((n + 1.0) / n));
        for (int i = n - 1; i > 0; i--)
        {
            LatticeCoordinate along = octave.Locate(i - 1, 1 / Math.Sqrt(i * (i + 1)));
            skewed[i] = (shared - (along * i)).Normalized();
            shared += along;
        }

        skewed[0] = shared.Normalized();
        return skewed;
    }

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
