using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace NoiseEngine.Terrain;

/// <summary>
/// The slopes that set the rates of erosion, as the scaled rise over one <see cref="RowGeometry.Side"/>. Unlike those
/// of <see cref="SlopeReader"/>, they are one-sided, and are read from rows that may have different numbers of cells.
/// </summary>
/// <param name="heights">The terrain, unscaled.</param>
/// <param name="geometry">Where its samples lie.</param>
/// <param name="heightScale">The difference in heights that a scaled height of 1 stands for.</param>
/// <param name="seaLevel">The height of the sea, which the mean leaves out.</param>
internal sealed class PlotSlopes(Heights heights, RowGeometry geometry, double heightScale, double? seaLevel = null)
{
    /// <summary>The slope in the steepest direction, from the rises to the next column and the next row.</summary>
    public double At(int x, int y)
    {
        if (!geometry.IsPlain)
        {
            return OnStrips(x, y);
        }

        double here = heights[x, y];
        double riseX = heights[x + 1, y] - here;
        double riseY = heights[x, y + 1] - here;
        return Math.Sqrt((riseX * riseX) + (riseY * riseY)) / heightScale;
    }

    /// <summary>Writes <see cref="At"/> for the ground of a row, each slope at the index of its column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadRow(int y, Span<double> slopes)
    {
        Stretch inside = geometry.Inside(y);
        int x = inside.First;
        if (geometry.IsPlain && y + 1 < geometry.Height)
        {
            ReadOnlySpan<float> row = heights.Row(y);
            ReadOnlySpan<float> rowBelow = heights.Row(y + 1);
            for (; x + Vector<float>.Count < inside.End; x += Vector<float>.Count)
            {
                Vector.Widen(new Vector<float>(row[x..]), out Vector<double> here, out Vector<double> nextHere);
                Vector.Widen(new Vector<float>(row[(x + 1)..]), out Vector<double> right, out Vector<double> nextRight);
                Vector.Widen(new Vector<float>(rowBelow[x..]), out Vector<double> below, out Vector<double> nextBelow);
                Steepest(here, right, below).CopyTo(slopes[x..]);
                Steepest(nextHere, nextRight, nextBelow).CopyTo(slopes[(x + Vector<double>.Count)..]);
            }
        }

        for (; x < inside.End; x++)
        {
            slopes[x] = At(x, y);
        }
    }

    /// <summary>The mean over the land, by area.</summary>
    public double Mean(Sweep sweep)
    {
        // Each row has its own sum, so that the order of the additions does not depend on the threads.
        double[] rowSums = new double[geometry.Height];
        int[] counts = new int[geometry.Height];
        sweep.Rows(geometry.Height, geometry.Width, y => (rowSums[y], counts[y]) = SumOfRow(y), showsProgress: false);
        if (geometry.IsPlain && seaLevel is null)
        {
            return rowSums.Sum() / geometry.Width / geometry.Height;
        }

        double sum = 0;
        double area = 0;
        for (int y = 0; y < rowSums.Length; y++)
        {
            GroundRow row = geometry[y];
            sum += rowSums[y] * row.CellArea;
            area += counts[y] * row.CellArea;
        }

        // A tile in the corner of a disc may have no ground, and a sea no land.
        return area > 0 ? sum / area : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Steepest(Vector<double> here, Vector<double> right, Vector<double> below)
    {
        Vector<double> riseX = right - here;
        Vector<double> riseY = below - here;
        return Vector.SquareRoot((riseX * riseX) + (riseY * riseY)) / heightScale;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Sum, int Count) SumOfRow(int y)
    {
        double[] slopes = ArrayPool<double>.Shared.Rent(geometry.Width);
        ReadRow(y, slopes);

        ReadOnlySpan<float> row = heights.Row(y);
        Stretch inside = geometry.Inside(y);
        double sum = 0;
        int count = 0;
        for (int x = inside.First; x < inside.End; x++)
        {
            if (seaLevel is null || row[x] > seaLevel)
            {
                sum += slopes[x];
                count++;
            }
        }

        ArrayPool<double>.Shared.Return(slopes);
        return (sum, count);
    }

    private double OnStrips(int x, int y)
    {
        GroundRow row = geometry[y];
        double here = heights[x, y];
        double slopeX = (Sample(x + 1, y, row.Columns) - here) / row.CellWidth;
        double slopeY = 0;
        if (geometry.RowBeside(y, step: 1) is int below)
        {
            slopeY = (Between(below, along: (x + 0.5) / row.Columns) - here) / geometry.Gap(y, step: 1);
        }

        return Math.Sqrt((slopeX * slopeX) + (slopeY * slopeY)) * geometry.Side / heightScale;
    }

    /// <summary>The height at a fraction of the way along a row.</summary>
    private double Between(int y, double along)
    {
        int columns = geometry[y].Columns;
        double x = (along * columns) - 0.5;
        int left = (int)Math.Floor(x);
        double atLeft = Sample(left, y, columns);
        return atLeft + ((Sample(left + 1, y, columns) - atLeft) * (x - left));
    }

    /// <summary>A sample of a row with this many cells, or the one that is just past either of its ends.</summary>
    private float Sample(int x, int y, int columns)
    {
        int column = geometry.Topology.WrapsX ? (x + columns) % columns : Math.Clamp(x, 0, columns - 1);
        return heights[column, y];
    }
}
