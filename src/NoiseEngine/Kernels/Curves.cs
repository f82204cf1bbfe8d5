using NoiseEngine.Tracing;
using static NoiseEngine.Tracing.Real;

namespace NoiseEngine.Kernels;

/// <summary>How one lattice point gives way to the next.</summary>
internal static class Curves
{
    /// <summary>6t^5 - 15t^4 + 10t^3, whose first two derivatives are 0 at both ends.</summary>
    public static Real Quintic(Real t) => t * t * t * Fma(t, Fma(t, 6, -15), 10);
}
