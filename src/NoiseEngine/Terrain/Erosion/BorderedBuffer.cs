using System.Runtime.CompilerServices;

namespace NoiseEngine.Terrain;

/// <summary>
/// A rectangle of samples with a border of one more all round, so that a stencil needs no test for the edge. It is
/// allocated for the full size, and the same memory serves every smaller level of detail.
/// </summary>
internal sealed unsafe class BorderedBuffer
{
    // Large arrays start at the same place in a page, so the same sample of each would compete for one set of the
    // cache. Each buffer therefore starts this many floats, or five cache lines, later than the one before.
    private const int Stagger = 5 * CacheLine.Floats;

    private const int LeastPaddedWidth = 256;

    // Pinned, so that a stencil can hold a pointer into it for as long as this object is in use.
    private readonly float[] _memory;

    // The index of the border's first sample. It ends a cache line, so that the samples of each row begin one.
    private readonly int _start;

    /// <param name="fullWidth">At the finest level.</param>
    /// <param name="fullHeight">At the finest level.</param>
    /// <param name="number">Differs among the buffers that a stencil uses together.</param>
    public BorderedBuffer(int fullWidth, int fullHeight, int number)
    {
        Resize(fullWidth, fullHeight);
        int stagger = number * Stagger;
        _memory = GC.AllocateArray<float>(stagger + CacheLine.Floats + (Pitch * (Height + 2)), pinned: true);
        _start = stagger + CacheLine.FloatsToNext((float*)Unsafe.AsPointer(ref _memory[1]));
    }

    /// <summary>At the current level, without the border.</summary>
    public int Width { get; private set; }

    /// <inheritdoc cref="Width"/>
    public int Height { get; private set; }

    /// <summary>How many floats lie from one sample to the one below it.</summary>
    public int Pitch { get; private set; }

    /// <summary>The address of sample 0, 0.</summary>
    public float* Origin => (float*)Unsafe.AsPointer(ref _memory[_start + Pitch + 1]);

    /// <summary>All the memory of the current level.</summary>
    public Span<float> WithBorder => _memory.AsSpan(_start, Pitch * (Height + 2));

    public Span<float> Row(int y) => _memory.AsSpan(_start + ((y + 1) * Pitch) + 1, Width);

    /// <summary>How many floats lie from the origin to a sample.</summary>
    public nint IndexOf(int x, int y) => ((nint)y * Pitch) + x;

    /// <summary>Takes a new size, with any values.</summary>
    public void Resize(int width, int height)
    {
        Width = width;
        Height = height;

        // Short rows are not padded, as that could multiply the memory of a narrow grid.
        Pitch = width < LeastPaddedWidth ? width + 2 : CacheLine.RoundUp(width + 2);
    }

    /// <summary>Takes a new size, with the samples and the border all 0.</summary>
    public void Reset(int width, int height)
    {
        Resize(width, height);
        WithBorder.Clear();
    }

    /// <summary>Copies the samples and the border to a buffer of the same size.</summary>
    public void CopyTo(BorderedBuffer other) => WithBorder.CopyTo(other._memory.AsSpan(other._start));

    /// <summary>Removes the border by closing up the rows in place. Reset the buffer before using it again.</summary>
    public Memory<float> Pack()
    {
        for (int y = 0; y < Height; y++)
        {
            Row(y).CopyTo(_memory.AsSpan(y * Width));
        }

        return _memory.AsMemory(0, Width * Height);
    }
}
