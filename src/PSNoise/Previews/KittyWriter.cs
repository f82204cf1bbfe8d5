using System.Globalization;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using NoiseEngine;

namespace PSNoise.Previews;

/// <summary>Writes a picture in Kitty's terminal graphics protocol: deflated RGBA, in chunks of Base64.</summary>
/// <param name="image">The picture is its first frame.</param>
/// <param name="zoom">Each pixel is sent as a square of this side. The terminal's own enlarging would blur it.</param>
internal sealed class KittyWriter(NoiseImage image, int zoom)
{
    /// <summary>Takes away the picture that <see cref="ReplacesLast"/> drew, and frees its memory.</summary>
    public const string Erase = $"{Start}a=d,d=I,i={ReusedId},q=2{End}";

    private const string Start = "\e_G";
    private const string End = "\e\\";

    // Any number would do that other programs are unlikely to use.
    private const string ReusedId = "7701473";

    // These make the 4096 characters that a chunk may have.
    private const int BytesPerChunk = 3072;

    // Level 1 has only fixed codes, and gives far more bytes to send.
    private const int Effort = 2;

    /// <summary>The characters that the terminal is to stretch the picture over. Null to keep its size.</summary>
    public TextArea? Area { get; init; }

    /// <summary>Takes the place of the last picture that was so marked, and leaves the cursor where it is.</summary>
    public bool ReplacesLast { get; init; }

    public string Write(CancellationToken cancellation)
    {
        ReadOnlySpan<byte> rest = Compress(cancellation);
        var text = new StringBuilder();
        string keys = FirstKeys();
        while (!rest.IsEmpty)
        {
            ReadOnlySpan<byte> chunk = rest[..Math.Min(BytesPerChunk, rest.Length)];
            rest = rest[chunk.Length..];
            string more = rest.IsEmpty ? "m=0;" : "m=1;";
            text.Append(Start).Append(keys).Append(more).Append(Convert.ToBase64String(chunk)).Append(End);
            keys = "";
        }

        return text.ToString();
    }

    private string FirstKeys()
    {
        // Transmit and show; 32 bits a pixel; deflated; and no reply, which would arrive as typed keys.
        var keys = new StringBuilder("a=T,f=32,o=z,q=2,");
        keys.Append(CultureInfo.InvariantCulture, $"s={image.Width * zoom},v={image.Height * zoom},");
        if (Area is { } area)
        {
            keys.Append(CultureInfo.InvariantCulture, $"c={area.Columns},r={area.Lines},");
        }

        if (ReplacesLast)
        {
            keys.Append($"i={ReusedId},p=1,C=1,");
        }

        return keys.ToString();
    }

    private byte[] Compress(CancellationToken cancellation)
    {
        using var compressed = new MemoryStream();
        using (var deflater = new ZLibStream(compressed, new ZLibCompressionOptions { CompressionLevel = Effort }))
        {
            var wideRow = new Rgba[image.Width * zoom];
            for (int y = 0; y < image.Height; y++)
            {
                cancellation.ThrowIfCancellationRequested();
                ReadOnlySpan<Rgba> row = Widen(image.Frame(0).Slice(y * image.Width, image.Width), wideRow);
                for (int copy = 0; copy < zoom; copy++)
                {
                    deflater.Write(MemoryMarshal.AsBytes(row));
                }
            }
        }

        return compressed.ToArray();
    }

    private ReadOnlySpan<Rgba> Widen(ReadOnlySpan<Rgba> row, Span<Rgba> buffer)
    {
        if (zoom == 1)
        {
            return row;
        }

        for (int x = 0; x < row.Length; x++)
        {
            buffer.Slice(x * zoom, zoom).Fill(row[x]);
        }

        return buffer;
    }
}
