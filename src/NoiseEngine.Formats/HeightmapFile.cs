namespace NoiseEngine.Formats;

/// <summary>A file that was written, with what an importer asks about it.</summary>
public sealed class HeightmapFile
{
    internal HeightmapFile(string path, long length, HeightmapFormat format, SampleSource source)
    {
        (Path, Length, Format) = (path, length, format.Name);
        (Width, Height, Depth) = (source.Grid.Width, source.Grid.Height, source.Grid.Depth);
        (BitDepth, Range, ClippedSamples) = (source.BitDepth, source.Range, source.Clipped);
        ByteOrder = format.IsBigEndian ? "BigEndian" : "LittleEndian";
    }

    /// <summary>The full path.</summary>
    public string Path { get; }

    /// <summary>The size in bytes.</summary>
    public long Length { get; }

    /// <summary>One of <see cref="HeightmapWriter.Formats"/>.</summary>
    public string Format { get; }

    /// <summary>Samples in a row.</summary>
    public int Width { get; }

    /// <summary>Rows in a slice.</summary>
    public int Height { get; }

    /// <summary>Slices; 1 unless the file holds a volume.</summary>
    public int Depth { get; }

    /// <summary>8 or 16 for unsigned integers, 32 for floats.</summary>
    public int BitDepth { get; }

    /// <summary><c>LittleEndian</c> or <c>BigEndian</c>.</summary>
    public string ByteOrder { get; }

    /// <summary>Which row of the grid the file starts with: <c>Top</c>.</summary>
    public string FirstRow { get; } = "Top";

    /// <summary>What the lowest and highest level stand for; in a float file, the grid's range.</summary>
    public ValueRange Range { get; }

    /// <summary>How many samples lay outside <see cref="Range"/>, and were written as its nearest end.</summary>
    public long ClippedSamples { get; }

    /// <summary>The <see cref="Path"/>.</summary>
    public override string ToString() => Path;
}
