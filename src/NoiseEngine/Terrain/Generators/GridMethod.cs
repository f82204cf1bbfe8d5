namespace NoiseEngine;

/// <summary>Ways to make a whole grid.</summary>
public enum GridMethod
{
    /// <summary>Midpoint displacement.</summary>
    DiamondSquare,

    /// <summary>Many straight faults, each raising one side.</summary>
    Fault,

    /// <summary>Round hills piled up.</summary>
    Hill,

    /// <summary>Hills gathered in the middle.</summary>
    HillIsland,

    /// <summary>Heaps of grains, dropped by wandering sources.</summary>
    Particles,

    /// <summary>Waves along both axes.</summary>
    Cosine,

    /// <summary>Ever finer waves in random directions.</summary>
    Weierstrass,

    /// <summary>A random walk of heights that spreads from one place.</summary>
    Brownian,

    /// <summary>The distance to the nearest of some sites.</summary>
    Worley,

    /// <summary>Independent samples.</summary>
    WhiteNoise,

    /// <summary>Tileable noise whose power falls with the square of the frequency.</summary>
    BrownNoise,

    /// <summary>A tileable dither pattern with no low frequencies, by Ulichney's void-and-cluster method.</summary>
    BlueNoise,
}
