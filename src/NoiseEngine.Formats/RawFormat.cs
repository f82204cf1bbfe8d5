namespace NoiseEngine.Formats;

/// <summary>Little-endian samples with no header, top row first, and the slices of a volume one after another.</summary>
internal static class RawFormat
{
    private const int SamplesPerWrite = 1 << 16;

    public static void Write(Stream stream, SampleSource source)
    {
        byte[] buffer = new byte[SamplesPerWrite * source.SampleBytes];
        while (source.Remaining > 0)
        {
            Span<byte> bytes = buffer.AsSpan(0, Math.Min(SamplesPerWrite, source.Remaining) * source.SampleBytes);
            source.Read(bytes, bigEndian: false);
            stream.Write(bytes);
        }
    }
}
