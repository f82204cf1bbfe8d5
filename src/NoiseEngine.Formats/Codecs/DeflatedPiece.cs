using System.Buffers.Binary;
using System.IO.Compression;

namespace NoiseEngine.Formats;

/// <summary>Part of a zlib stream (RFC 1950), compressed by itself and ended on a whole byte, so that pieces can simply be joined.</summary>
internal sealed class DeflatedPiece
{
    public const uint EmptyChecksum = 1;

    private const uint AdlerModulus = 65521;
    private const int TrialBytes = 1 << 14;

    private static readonly ZLibCompressionOptions s_runs = new() { CompressionStrategy = ZLibCompressionStrategy.RunLengthEncoding };
    private static readonly ZLibCompressionOptions s_matches = new() { CompressionLevel = 4 };

    private readonly ReadOnlyMemory<byte> _bytes;
    private readonly uint _checksum;
    private readonly int _length;

    private DeflatedPiece(ReadOnlySpan<byte> data, ZLibCompressionOptions options)
    {
        var output = new MemoryStream(data.Length);
        int flushed;
        using (var zlib = new ZLibStream(output, options, leaveOpen: true))
        {
            zlib.Write(data);
            zlib.Flush();
            flushed = (int)output.Length;
        }

        _bytes = output.GetBuffer().AsMemory(Header.Length..flushed);
        _checksum = BinaryPrimitives.ReadUInt32BigEndian(output.GetBuffer().AsSpan((int)output.Length - sizeof(uint)));
        _length = data.Length;
    }

    public static ReadOnlySpan<byte> Header => [0x78, 0x01];

    public ReadOnlySpan<byte> Bytes => _bytes.Span;

    /// <summary>
    /// The low bytes of rough terrain are all but random, and searching them for matches takes several times as long for
    /// nothing. Smooth terrain does repeat. A trial on the last bytes tells which this is.
    /// </summary>
    public static DeflatedPiece Of(ReadOnlySpan<byte> data)
    {
        ReadOnlySpan<byte> trial = data[^Math.Min(TrialBytes, data.Length)..];
        bool repeats = new DeflatedPiece(trial, s_matches).Bytes.Length < 0.97 * new DeflatedPiece(trial, s_runs).Bytes.Length;
        return new DeflatedPiece(data, repeats ? s_matches : s_runs);
    }

    /// <summary>An empty last block, and the checksum of all the data.</summary>
    public static byte[] Trailer(uint checksum) => [0x03, 0x00, (byte)(checksum >> 24), (byte)(checksum >> 16), (byte)(checksum >> 8), (byte)checksum];

    /// <summary>The Adler-32 of earlier data followed by this piece's. Each running sum here would have started from the earlier one, not from 1.</summary>
    public uint ChecksumAfter(uint earlier)
    {
        ulong lead = (earlier & 0xFFFF) + AdlerModulus - 1;
        ulong sum = (lead + (_checksum & 0xFFFF)) % AdlerModulus;
        ulong sumOfSums = ((earlier >> 16) + (_checksum >> 16) + (lead * (ulong)_length)) % AdlerModulus;
        return (uint)((sumOfSums << 16) | sum);
    }
}
