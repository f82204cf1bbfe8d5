using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace NoiseEngine;

/// <summary>Immutable 32-bit samples: x runs fastest, then y, then z, and row 0 is the top.</summary>
public sealed class NoiseGrid
{
    private readonly ReadOnlyMemory<float> _samples;

    internal NoiseGrid(ReadOnlyMemory<float> samples, GridShape shape, ValueRange range, SampleReport report, Dictionary<string, NoiseGrid>? layers = null)
    {
        _samples = samples;
        Shape = shape;
        Layers = new Dictionary<string, NoiseGrid>(layers ?? [], StringComparer.OrdinalIgnoreCase).AsReadOnly();
        (Minimum, Maximum, Device, Elapsed) = (report.Minimum, report.Maximum, report.Device, report.Elapsed);
        Range = range;
    }

    /// <summary>Samples along x.</summary>
    public int Width => Shape.Width;

    /// <summary>Samples along y; 1 for a line.</summary>
    public int Height => Shape.Height;

    /// <summary>Samples along z; 1 for a line or plane.</summary>
    public int Depth => Shape.Depth;

    /// <summary>The surface that it was sampled on.</summary>
    public Projection Projection => Shape.Projection;

    /// <summary>Whether copies of it tile.</summary>
    public bool IsSeamless => Shape.IsSeamless;

    /// <summary>The lowest sample.</summary>
    public float Minimum { get; }

    /// <summary>The highest sample.</summary>
    public float Maximum { get; }

    /// <summary>What the samples could have been: the range of the config. Integer files are scaled by it.</summary>
    public ValueRange Range { get; }

    /// <summary>Companion grids by name. A disc or globe has <c>Coverage</c>: the share of each pixel that lies inside its rim.</summary>
    public IReadOnlyDictionary<string, NoiseGrid> Layers { get; }

    /// <summary>SHA-256 of the little-endian samples, in upper-case hex, as Get-FileHash gives it for an .r32 file.</summary>
    public string Hash => field ??= ComputeHash();

    /// <summary>The id of the device that computed it.</summary>
    public string Device { get; }

    /// <summary>The wall-clock time that computing took, compiling included.</summary>
    public TimeSpan Elapsed { get; }

    internal GridShape Shape { get; }

    /// <summary>The sample in column <paramref name="x"/> and row <paramref name="y"/>, of the first slice in a volume.</summary>
    public float this[int x, int y] => this[x, y, 0];

    /// <summary>The sample in column <paramref name="x"/>, row <paramref name="y"/> and slice <paramref name="z"/>.</summary>
    public float this[int x, int y, int z] => _samples.Span[(((Inside(z, Depth, nameof(z)) * Height) + Inside(y, Height, nameof(y))) * Width) + Inside(x, Width, nameof(x))];

    /// <summary>A copy of the samples.</summary>
    public float[] ToArray() => _samples.ToArray();

    /// <summary>The samples, without copying them.</summary>
    public ReadOnlySpan<float> AsSpan() => _samples.Span;

    /// <summary>Such as "512 x 256 grid".</summary>
    public override string ToString() => FormattableString.Invariant($"{Width} x {Height}{(Depth > 1 ? $" x {Depth}" : "")} grid");

    private static int Inside(int index, int size, string name) =>
        (uint)index < (uint)size ? index : throw new ArgumentOutOfRangeException(name, index, FormattableString.Invariant($"Give an index from 0 to {size - 1}."));

    private string ComputeHash()
    {
        // In pieces, because a span of bytes ends at 2 GiB.
        const int Piece = 1 << 16;
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        for (int start = 0; start < _samples.Length; start += Piece)
        {
            hash.AppendData(MemoryMarshal.AsBytes(_samples.Span.Slice(start, Math.Min(Piece, _samples.Length - start))));
        }

        return Convert.ToHexString(hash.GetHashAndReset());
    }
}
