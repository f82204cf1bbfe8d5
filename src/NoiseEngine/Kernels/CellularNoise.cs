using NoiseEngine.Tracing;
using static NoiseEngine.Tracing.Real;

namespace NoiseEngine.Kernels;

/// <summary>
/// The distance, in cells, to the nearest of points scattered one to a cell. It is capped at 1: no point outside the
/// neighbouring cells is nearer than that, so searching only those is exact and leaves no cracks.
/// </summary>
internal static class CellularNoise
{
    public static Real Trace(Octave octave)
    {
        LatticeCoordinate[] at = octave.LocateInCell();
        int[] axes = octave.BlendOrder;
        Real nearest = 1;
        foreach (int[] step in Neighbours(axes.Length))
        {
            Bits cell = 0;
            foreach (int axis in axes.Reverse())
            {
                cell = octave.Key(axis, at[axis].Cell, step[axis]) ^ cell;
            }

            Real? squared = null;
            foreach (int axis in axes)
            {
                // A point lies within half a cell of its cell's centre. Along y the offset is subtracted last, as only it changes by the row.
                Real jitter = LatticeHash.Number(cell, axis);
                const float HalfCell = 0.5f / Primitives.IntegerLimit;
                float centre = step[axis] + 0.5f;
                Real distance = axis == 1 ? Fma(jitter, HalfCell, centre) - at[axis].Offset : Fma(jitter, HalfCell, centre - at[axis].Offset);
                squared = squared is { } sum ? Fma(distance, distance, sum) : distance * distance;
            }

            nearest = Min(squared!.Value, nearest);
        }

        return Sqrt(nearest);
    }

    private static IEnumerable<int[]> Neighbours(int dimensions) =>
        dimensions == 0 ? [[]] : Enumerable.Range(-1, 3).SelectMany(step => Neighbours(dimensions - 1).Select(rest => (int[])[.. rest, step]));
}
