namespace NoiseEngine;

/// <summary>Ways to smooth a grid.</summary>
public enum SmoothingMethod
{
    /// <summary>A bell-shaped blur.</summary>
    Gaussian,

    /// <summary>The mean of a square.</summary>
    Mean,

    /// <summary>The median of a square, which removes spikes and keeps cliffs.</summary>
    Median,

    /// <summary>Holds each sample within the extremes of its neighbours, and changes nothing else.</summary>
    Conservative,
}
