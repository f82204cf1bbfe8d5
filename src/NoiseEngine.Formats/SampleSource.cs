using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace NoiseEngine.Formats;

/// <summary>Feeds a format the encoded samples of a grid in order, and looks after clipping, progress and cancellation.</summary>
internal sealed class SampleSource(NoiseGrid grid, int bitDepth, LevelScale scale, int threadCount, IProgress<double>? progress, CancellationToken cancellation)
{
    private const int FloatBits = 32;

    private ushort[] _levels = [];
    private int _position;

    public NoiseGrid Grid => grid;

    public int ThreadCount => threadCount;

    public int BitDepth => bitDepth;

    public int SampleBytes => bitDepth / 8;

    public ValueRange Range => bitDepth == FloatBits ? grid.Range : scale.Range;

    public int Remaining => grid.AsSpan().Length - _position;

    public long Clipped { get; private set; }

    /// <summary>Fills <paramref name="bytes"/> with the next samples. Floats are little-endian in any case, as every system that .NET supports is.</summary>
    public void Read(Span<byte> bytes, bool bigEndian)
    {
        cancellation.ThrowIfCancellationRequested();
        progress?.Report((double)_position / grid.AsSpan().Length);
        ReadOnlySpan<float> samples = grid.AsSpan().Slice(_position, bytes.Length / SampleBytes);
        _position += samples.Length;
        switch (bitDepth)
        {
            case FloatBits:
                MemoryMarshal.AsBytes(samples).CopyTo(bytes);
                break;
            case 16:
                Span<ushort> words = MemoryMarshal.Cast<byte, ushort>(bytes);
                Clipped += scale.Quantize(samples, words, ushort.MaxValue);
                if (bigEndian)
                {
                    BinaryPrimitives.ReverseEndianness(words, words);
                }

                break;
            default:
                _levels = _levels.Length < samples.Length ? new ushort[samples.Length] : _levels;
                Clipped += scale.Quantize(samples, _levels, byte.MaxValue);
                for (int i = 0; i < bytes.Length; i++)
                {
                    bytes[i] = (byte)_levels[i];
                }

                break;
        }
    }
}
