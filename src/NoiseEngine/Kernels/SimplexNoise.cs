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
    // The greatest value that the gradients can give in 3 and 4 dimensions, rounded up. FormulaTests finds it by search.
    private static readonly Gradients[] s_gradients = [Gradients.For(3, 0.00926749), Gradients.For(4, 0.00919675)];

    /// <summary>A skewed lattice cannot be cut to a period, and in two dimensions the other form is much the faster on grids.</summary>
    public static Real Trace(Octave octave) => octave.Dimensions < 3 || octave.Repeats ? SublatticeNoise.Narrow(octave) : Simplices(octave);

    /// <summary>Adds the slope through a lattice point, faded as (reach² - distance²)^4.</summary>
    public static Real AddCorner(Real sum, Real[] gradient, Real[] distance, float reachSquared, int[] axes)
    {
        Real excess = Fma(distance[0], distance[0], -reachSquared), slope = gradient[0] * distance[0];
        foreach (int i in axes[1..])
        {
            excess = Fma(distance[i], distance[i], excess);
            slope = Fma(gradient[i], distance[i], slope);
        }

        Real fade = Min(excess, 0);
        fade *= fade;
        return Fma(fade * fade, slope, sum);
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

            sum = AddCorner(sum, s_gradients[n - 3].At(keys), distance, 0.5f, [.. Enumerable.Range(0, n)]);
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
        3 => [[1, -1, 0], [1, 1, -2], [1, 1, 1]],
        _ => [[0, 1, -2, 2], [1, 5, 5, 4], [5, 4, 1, 0], [6, -1, 4, 6]],
    };
}
