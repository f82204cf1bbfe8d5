namespace NoiseEngine.Formats;

/// <summary>How an <see cref="ImageWriter"/> writes.</summary>
public sealed record ImageOptions
{
    /// <summary>One of <see cref="ImageWriter.Formats"/>. By default the extension decides.</summary>
    public string? Format { get; init; }

    /// <summary>From 1 to 100. JPEG has 90 by default; WebP is lossless unless this is given.</summary>
    public int? Quality { get; init; }

    /// <summary>The bits of each channel: 8 by default, or in a PNG 16.</summary>
    public int BitDepth { get; init; } = 8;

    /// <summary>Frames a second in a GIF, on average; from 0.1 to 50; 25 by default.</summary>
    public double FrameRate { get; init; } = 25;

    /// <summary>Refuses to replace a file.</summary>
    public bool NoClobber { get; init; }

    /// <summary>Replaces a read-only file too.</summary>
    public bool Force { get; init; }
}
