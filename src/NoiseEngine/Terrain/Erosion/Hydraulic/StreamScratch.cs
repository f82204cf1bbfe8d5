namespace NoiseEngine.Terrain;

/// <summary>
/// What the stencils of <see cref="Hydraulic"/> erosion hand to each other, for one piece of a row. Each address is
/// that which sample 0 would have, so a stencil uses the index that it has in every other buffer.
/// </summary>
/// <param name="memory">Room for <see cref="Floats"/> floats.</param>
/// <param name="first">The index of the piece's first sample.</param>
internal readonly unsafe struct StreamScratch(float* memory, nint first)
{
    /// <summary>The most samples in a piece. It is a whole number of any vectors, and fits the nearest cache.</summary>
    public const int Length = 1024;

    public const int Floats = 5 * Length;

    public float* SteepestDrop { get; } = memory - first;

    public float* SteepestRise { get; } = memory + Length - first;

    /// <summary>The sum of the rises, which is positive in a hollow and negative on a crest.</summary>
    public float* Curvature { get; } = memory + (2 * Length) - first;

    public float* Cut { get; } = memory + (3 * Length) - first;

    public float* Laid { get; } = memory + (4 * Length) - first;
}
