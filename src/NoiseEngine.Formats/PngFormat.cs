using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace NoiseEngine.Formats;

/// <summary>
/// Greyscale PNG, streamed through the runtime's zlib. The low bytes of a heightmap are all but random, so searching them
/// for matches is wasted time: the Up filter with run-length matching gives much the same size many times sooner.
/// </summary>
internal static class PngFormat
{
    /// <summary>The default limit of libpng, and so of most programs that would open the file.</summary>
    public const int MaxSide = 1_000_000;

    private const byte UpFilter = 2;
    private const int ChunkBytes = 1 << 18;

    public static void Write(Stream stream, SampleSource source)
    {
        stream.Write([0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A]);

        // The zeros that are left mean greyscale, deflate, the standard filters and no interlacing.
        Span<byte> header = stackalloc byte[13];
        BinaryPrimitives.WriteInt32BigEndian(header, source.Grid.Width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], source.Grid.Height);
        header[8] = (byte)source.BitDepth;
        WriteChunk(stream, "IHDR"u8, header);
        WriteChunk(stream, "tEXt"u8, Encoding.Latin1.GetBytes(FormattableString.Invariant($"PSNoise Range\0{source.Range.Low:R} {source.Range.High:R}")));
        WriteRows(stream, source);
        WriteChunk(stream, "IEND"u8, []);
    }

    private static void WriteRows(Stream stream, SampleSource source)
    {
        int length = source.Grid.Width * source.SampleBytes;
        byte[] row = new byte[length], above = new byte[length], filtered = new byte[1 + length];
        filtered[0] = UpFilter;
        using var pending = new MemoryStream();
        void WritePending()
        {
            WriteChunk(stream, "IDAT"u8, pending.GetBuffer().AsSpan(0, (int)pending.Length));
            pending.SetLength(0);
        }

        var options = new ZLibCompressionOptions { CompressionStrategy = ZLibCompressionStrategy.RunLengthEncoding };
        using (var zlib = new ZLibStream(pending, options, leaveOpen: true))
        {
            for (; source.Remaining > 0; (row, above) = (above, row))
            {
                source.Read(row, bigEndian: true);
                Subtract(row, above, filtered.AsSpan(1));
                zlib.Write(filtered);
                if (pending.Length >= ChunkBytes)
                {
                    WritePending();
                }
            }
        }

        WritePending();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Subtract(byte[] row, byte[] above, Span<byte> difference)
    {
        int i = 0;
        for (; i <= row.Length - Vector<byte>.Count; i += Vector<byte>.Count)
        {
            (new Vector<byte>(row, i) - new Vector<byte>(above, i)).CopyTo(difference[i..]);
        }

        for (; i < row.Length; i++)
        {
            difference[i] = (byte)(row[i] - above[i]);
        }
    }

    private static void WriteChunk(Stream stream, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        var crc = new Crc32();
        crc.Append(type);
        crc.Append(data);
        Span<byte> word = stackalloc byte[sizeof(uint)];
        BinaryPrimitives.WriteInt32BigEndian(word, data.Length);
        stream.Write(word);
        stream.Write(type);
        stream.Write(data);
        BinaryPrimitives.WriteUInt32BigEndian(word, crc.GetCurrentHashAsUInt32());
        stream.Write(word);
    }
}
