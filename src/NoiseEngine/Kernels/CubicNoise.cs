using NoiseEngine.Tracing;
using static NoiseEngine.Tracing.Real;

namespace NoiseEngine.Kernels;

/// <summary>A Catmull-Rom spline through random heights, four along each axis.</summary>
internal static class CubicNoise
{
    // Halfway between two points the weights are -1, 9, 9 and -1 sixteenths, so a spline can reach 5/4 of its heights.
    private const float Headroom = 0.8f;

    public static Real Trace(Octave octave)
    {
        LatticeCoordinate[] at = octave.LocateInCell();
        return ValueNoise.Blend(octave, at, (axis, height) =>
        {
            Real t = at[axis].Offset, rest = 1 - t, bow = t * rest * (-Headroom / 2);
            Real Inner(Real near) => Fma(near * near, Fma(near, 1.5f * Headroom, -2.5f * Headroom), Headroom);
            return Fma(height(2), bow * t, Fma(height(1), Inner(rest), Fma(height(0), Inner(t), height(-1) * (bow * rest))));
        });
    }
}
