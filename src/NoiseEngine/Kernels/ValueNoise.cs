using NoiseEngine.Tracing;
using static NoiseEngine.Tracing.Real;

namespace NoiseEngine.Kernels;

/// <summary>A random height at each corner of the cell, blended smoothly.</summary>
internal static class ValueNoise
{
    public static Real Trace(Octave octave)
    {
        LatticeCoordinate[] at = octave.LocateInCell();
        int[] axes = octave.BlendOrder;
        return Blend(axes.Length - 1, 0);

        Real Blend(int depth, Bits corner)
        {
            if (depth < 0)
            {
                return LatticeHash.Number(corner) * (1 / Primitives.IntegerLimit);
            }

            int axis = axes[depth];
            Real Side(int side) => Blend(depth - 1, octave.Key(axis, at[axis].Cell, side) ^ corner);
            return Lerp(Side(0), Side(1), Curves.Quintic(at[axis].Offset));
        }
    }
}
