using NoiseEngine.Tracing;
using static NoiseEngine.Tracing.Real;

namespace NoiseEngine.Kernels;

/// <summary>A random slope through each corner of the cell, blended smoothly.</summary>
internal static class PerlinNoise
{
    // The greatest value that the gradients can give in 1 to 4 dimensions, rounded up. FormulaTests finds it by search.
    private static readonly Gradients[] s_gradients = Gradients.ScaledBy(0.5, 0.695353, 0.792102, 0.872475);

    public static Real Trace(Octave octave)
    {
        LatticeCoordinate[] at = octave.LocateInCell();
        int[] axes = octave.BlendOrder;
        return Blend(axes.Length - 1, 0).Height;

        // A blend of planes is a plane: a height, and slopes along the axes that are still to be blended.
        (Real Height, Real[] Slope) Blend(int depth, Bits corner)
        {
            int axis = axes[depth];
            (Real Height, Real[] Slope) Side(int side)
            {
                Bits keys = octave.Key(axis, at[axis].Cell, side) ^ corner;
                Real distance = at[axis].Offset - side;
                if (depth == 0)
                {
                    Real[] gradient = s_gradients[axes.Length - 1].At(keys);
                    return (gradient[axis] * distance, gradient);
                }

                (Real height, Real[] slope) = Blend(depth - 1, keys);
                return (Fma(slope[axis], distance, height), slope);
            }

            var (near, far) = (Side(0), Side(1));
            Real share = Curves.Quintic(at[axis].Offset);
            return (Lerp(near.Height, far.Height, share), [.. near.Slope.Select((slope, i) => Lerp(slope, far.Slope[i], share))]);
        }
    }
}
