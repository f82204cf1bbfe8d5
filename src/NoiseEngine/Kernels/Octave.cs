using NoiseEngine.Tracing;

namespace NoiseEngine.Kernels;

/// <summary>What a kernel is given: a position on a lattice that has its own seed and its own shift from the origin.</summary>
internal sealed class Octave
{
    private readonly Lattice _lattice;
    private readonly int _multiple;
    private readonly float[] _shift;
    private readonly Bits[] _salt;

    /// <summary>The octave at <paramref name="multiple"/> times the frequency of <paramref name="lattice"/>.</summary>
    public Octave(Lattice lattice, int multiple, SeedStream seeds)
    {
        (_lattice, _multiple) = (lattice, multiple);
        _shift = new float[Dimensions];
        _salt = new Bits[Dimensions];
        for (int axis = 0; axis < Dimensions; axis++)
        {
            // From 1/16 to 15/16 of a cell: whole coordinates stay off the lattice, where gradient noise is 0.
            ulong random = seeds.Next();
            _shift[axis] = (1 + (14 * (float)(random >> 48) / 65536)) / 16;
            _salt[axis] = Bits.Argument((uint)random);
        }
    }

    public int Dimensions => _lattice.Dimensions;

    /// <summary>
    /// The axes in the order in which a kernel should combine them: x, then z and w, and y last. Within a plane of a grid
    /// everything before y then holds for a whole band of rows, and leaves the pixel loop.
    /// </summary>
    public int[] BlendOrder => Dimensions == 1 ? [0] : [0, .. Enumerable.Range(2, Dimensions - 2), 1];

    /// <summary>Where the position lies along an axis, on a lattice with <paramref name="density"/> cells to a wavelength.</summary>
    public LatticeCoordinate Locate(int axis, double density = 1)
    {
        (Bits cell, Real offset) = _lattice.Locate(axis, density);
        Real shift = Real.Argument(_shift[axis]);
        return _multiple == 1 ? new(cell, offset + shift) : new(cell * Bits.Argument((uint)_multiple), Real.Fma(offset, Real.Argument(_multiple), shift));
    }

    /// <summary>The position's cell on the square lattice, and its offset from 0 to 1 within it, for each axis.</summary>
    public LatticeCoordinate[] LocateInCell() => [.. Enumerable.Range(0, Dimensions).Select(axis => Locate(axis).Normalized())];

    /// <summary>The hash key of the cell that lies <paramref name="step"/> cells past <paramref name="cell"/> along an axis.</summary>
    public Bits Key(int axis, Bits cell, int step = 0) => LatticeHash.Key(axis, cell, step, _salt[axis], Dimensions);
}
