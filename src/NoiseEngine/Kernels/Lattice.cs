using NoiseEngine.Tracing;

namespace NoiseEngine.Kernels;

/// <summary>
/// A position at one frequency. Splitting it into cell and offset is a good part of an octave's cost, so octaves at whole
/// multiples of the frequency share the split.
/// </summary>
internal sealed class Lattice(Coordinate[] position, double[] frequency)
{
    /// <summary>A multiple enlarges the offset's rounding error with it; this one keeps that near 2^-17 of a cell.</summary>
    public const int MaxMultiple = 128;

    private readonly Dictionary<(int Axis, double Density), LatticeCoordinate> _located = [];

    public int Dimensions => position.Length;

    public LatticeCoordinate Locate(int axis, double density)
    {
        if (!_located.TryGetValue((axis, density), out LatticeCoordinate located))
        {
            _located[(axis, density)] = located = LatticeCoordinate.From(position[axis], frequency[axis] * density);
        }

        return located;
    }
}
