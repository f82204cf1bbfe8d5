namespace NoiseEngine.Formats;

/// <summary>Writes grids to one heightmap file. Making it checks the request, so that a mistake shows before any noise is computed.</summary>
public sealed class HeightmapWriter
{
    private readonly HeightmapOptions _options;
    private readonly HeightmapFormat _format;
    private readonly int _bitDepth;
    private readonly OutputFile _file;

    /// <summary>Touches no file yet.</summary>
    /// <exception cref="NoiseException">The options do not fit the format, or the path may not be written.</exception>
    public HeightmapWriter(string path, HeightmapOptions? options = null)
    {
        _options = options ?? new HeightmapOptions();
        _file = new OutputFile(path, _options.NoClobber, _options.Force);
        _format = HeightmapFormat.Find(_options.Format ?? System.IO.Path.GetExtension(path)) ?? throw FileErrors.UnknownFormat(path, _options.Format);
        _bitDepth = _options.BitDepth ?? _format.BitDepths[0];
        if (!_format.BitDepths.Contains(_bitDepth))
        {
            throw FileErrors.InvalidBitDepth(_format, _bitDepth);
        }

        LevelScale.Check(_options.Range, _options.Normalize);
    }

    /// <summary>The names of the formats, which are also their extensions.</summary>
    public static IReadOnlyList<string> Formats => [.. HeightmapFormat.All.Select(format => format.Name)];

    /// <summary>The full path of the file.</summary>
    public string Path => _file.Path;

    /// <summary>Writes to a temporary sibling and renames it, so that a failure or cancellation leaves an existing file as it was.</summary>
    /// <param name="grid">The heights.</param>
    /// <param name="progress">Told the share that is done, from 0 to 1, on the calling thread.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="NoiseException">The format cannot hold this grid, or the path may not be written.</exception>
    /// <exception cref="IOException">The system could not write the file.</exception>
    public HeightmapFile Write(NoiseGrid grid, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        if (grid.Depth > 1 && !_format.HoldsVolumes)
        {
            throw FileErrors.VolumeNotSupported(_format, grid);
        }

        if (Math.Max(grid.Width, grid.Height) > _format.MaxSide)
        {
            throw FileErrors.SideTooLong(_format, grid);
        }

        // Floats are not scaled, so their range may be infinite.
        LevelScale scale = _bitDepth == 32 ? LevelScale.For(grid, null, normalize: true) : LevelScale.For(grid, _options.Range, _options.Normalize);
        var source = new SampleSource(grid, _bitDepth, scale, _options.ThreadCount, progress, cancellation);
        long length = _file.Write(stream => _format.Write(stream, source), cancellation);
        return new HeightmapFile(Path, length, _format, source);
    }
}
