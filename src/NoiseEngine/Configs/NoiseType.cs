namespace NoiseEngine;

/// <summary>The kinds of noise. Members keep their numbers, and new ones go at the end.</summary>
public enum NoiseType
{
    /// <summary>Gradient noise on a lattice of triangles or their kin in more dimensions; the least grid-like.</summary>
    Simplex,

    /// <summary>Gradient noise on a square lattice.</summary>
    Perlin,

    /// <summary>Random heights on a square lattice; the fastest and the most blocky.</summary>
    Value,

    /// <summary>The distance to the nearest of scattered points, also called Worley noise.</summary>
    Cellular,
}
