using NoiseEngine.Formats.Files;
using NoiseEngine.Model;

namespace NoiseEngine.Formats.Builds;

/// <summary>
/// Checks single tiles of a build: that their files are there, have the recorded hashes and can be read. It serves one
/// worker.
/// </summary>
/// <param name="folder">Where the tiles are.</param>
/// <param name="manifest">The manifest of the whole build, with its shards joined.</param>
/// <param name="maker">Computes the samples and the companions again; null if only the files are checked.</param>
internal sealed class TileCheck(string folder, Manifest manifest, TileMaker? maker)
{
    private const int ShownHashDigits = 8;

    private readonly TilePlan _plan = manifest.Plan;

    public TileFindings Check(int tile, SampleOptions options)
    {
        var findings = new TileFindings();
        if (!manifest.Tiles.TryGetValue(tile, out TileEntry? entry))
        {
            findings.AddUnlisted(_plan.HeightmapName(tile));
            return findings;
        }

        // A reader's warnings, such as that 8 bits look terraced, say nothing about the build.
        SampleOptions readOptions = options with { Warn = null };
        var heightmap = new ListedFile(tile, _plan.HeightmapName, entry.Hash, ReadHeightmap);
        NoiseGrid? stored = CheckFile(heightmap, findings, readOptions)?[0];
        if (_plan.Files.NormalMap is not null)
        {
            var normalMap = new ListedFile(tile, _plan.NormalMapName, entry.NormalMapHash, ReadNormalMap);
            CheckFile(normalMap, findings, readOptions);
        }

        Dictionary<string, NoiseGrid[]> readable = CheckCompanions(tile, entry, findings, readOptions);
        if (maker is not null)
        {
            var job = new TileJob(tile, Heights: false, [.. Enumerable.Range(0, _plan.Companions.Count)]);
            TileSurroundings around = maker.Surround(job, options);
            NoiseGrid computed = maker.HeightsOf(around);
            int differing = stored is null ? 0 : CountDiffering(computed, stored, around, readOptions);
            CheckSamples(computed, differing, entry, findings);
            foreach (Companion companion in _plan.Companions)
            {
                Regenerate(companion, around, entry, readable, findings, readOptions);
            }
        }

        return findings;
    }

    /// <summary>Red and green as one number for each pixel. They fix the normal, so blue is left out.</summary>
    private static NoiseGrid[] ReadNormalMap(string path, SampleOptions options)
    {
        NoiseGrid red = ImageFile.ReadChannel(path, ImageChannel.Red, options);
        NoiseGrid green = ImageFile.ReadChannel(path, ImageChannel.Green, options);
        return [(red * 256) + green];
    }

    /// <summary>What the bytes of a file hold. Readers take paths, so the bytes go through a temporary file.</summary>
    private static NoiseGrid[] Decode(ReadOnlySpan<byte> bytes, string name, Func<string, NoiseGrid[]> read)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("psnoise-");
        try
        {
            string path = Path.Join(scratch.FullName, name);
            File.WriteAllBytes(path, bytes);
            return read(path);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static string StartOf(string hash) => hash[..Math.Min(hash.Length, ShownHashDigits)];

    private NoiseGrid[] ReadHeightmap(string path, SampleOptions options)
    {
        // Voids that were filled from each tile's own heights would differ along a seam.
        ImportOptions readBack = _plan.Files.OptionsToReadBack(_plan.Layout.TileSize) with { VoidValue = 0 };
        return [HeightmapReader.Read(path, readBack, options)];
    }

    /// <summary>Returns what the files that are there hold, by suffix.</summary>
    private Dictionary<string, NoiseGrid[]> CheckCompanions(
        int tile,
        TileEntry entry,
        TileFindings findings,
        SampleOptions options
    )
    {
        Dictionary<string, NoiseGrid[]> readable = [];
        foreach (Companion companion in _plan.Companions)
        {
            foreach (string suffix in companion.Suffixes())
            {
                var file = new ListedFile(
                    tile,
                    other => _plan.NameOf(other, suffix),
                    entry.HashOf(suffix),
                    companion.Read
                );
                if (file.RecordedHash is null)
                {
                    findings.AddUnlisted(file.NameOf(tile));
                }
                else if (CheckFile(file, findings, options) is { } grids)
                {
                    readable[suffix] = grids;
                }
            }
        }

        return readable;
    }

    /// <summary>Another zlib gives a PNG other bytes, so a file that can be read is judged by its samples.</summary>
    private void Regenerate(
        Companion companion,
        TileSurroundings around,
        TileEntry entry,
        Dictionary<string, NoiseGrid[]> readable,
        TileFindings findings,
        SampleOptions options
    )
    {
        foreach ((string suffix, byte[] bytes) in companion.Suffixes().Zip(companion.Make(around, options)))
        {
            if (!readable.TryGetValue(suffix, out NoiseGrid[]? stored) || ContentHash.Of(bytes) == entry.HashOf(suffix))
            {
                continue;
            }

            string name = _plan.NameOf(around.Tile, suffix);
            NoiseGrid[] made = Decode(bytes, name, path => companion.Read(path, options));
            if (made.Length == 0 || !made.Select(grid => grid.Hash).SequenceEqual(stored.Select(grid => grid.Hash)))
            {
                findings.AddProblem(name, AssetProblemKind.Samples, $"It is not what the build's settings give.");
            }
        }
    }

    /// <summary>Adds a file's problems and edges to the findings. It returns what the file holds, or null.</summary>
    private NoiseGrid[]? CheckFile(ListedFile file, TileFindings findings, SampleOptions options)
    {
        string name = file.NameOf(file.Tile);
        string path = Path.Join(folder, name);
        try
        {
            string? hash = ContentHash.OfFile(path, options.Cancellation);
            if (hash is null)
            {
                string state = File.Exists(path) ? "empty, or a link" : "missing";
                findings.AddProblem(name, AssetProblemKind.Missing, $"It is {state}.");
                return null;
            }

            // A changed file is still read, since its seams and samples show how much has changed.
            if (hash != file.RecordedHash)
            {
                string recorded = StartOf(file.RecordedHash ?? "");
                findings.AddProblem(
                    name,
                    AssetProblemKind.Changed,
                    $"It has changed: its SHA-256 starts {StartOf(hash)}, and the manifest's {recorded}."
                );
            }

            NoiseGrid[] grids = file.Read(path, options);
            Array.ForEach(grids, CheckSize);
            findings.Edges.AddRange(TileEdge.AllOf(_plan.Layout, file.Tile, grids, file.NameOf));
            return grids;
        }
        catch (Exception exception) when (FileErrors.IsFaultOfFile(exception))
        {
            findings.AddProblem(name, AssetProblemKind.Changed, $"{exception.Message}");
            return null;
        }
    }

    private void CheckSize(NoiseGrid grid)
    {
        int size = _plan.Layout.TileSize;
        if (grid.Width != size || grid.Height != size || grid.Depth != 1)
        {
            throw FileErrors.Damaged($"It is {grid.Region}, not {size} x {size}");
        }
    }

    /// <summary>Reports the samples that differ from the file, or else compares them all with the manifest.</summary>
    private void CheckSamples(NoiseGrid computed, int differing, TileEntry entry, TileFindings findings)
    {
        string origin = _plan.Amplify is null ? "config" : "amplified grid";
        if (differing > 0)
        {
            string areNot = Plural.Choose(differing, "is not the one", "are not those");
            findings.AddProblem(
                entry.File,
                AssetProblemKind.Samples,
                $"{differing} of its {computed.Samples.Length} samples {areNot} that the {origin} gives."
            );
        }
        else if (computed.Hash != entry.Samples)
        {
            findings.AddProblem(
                entry.File,
                AssetProblemKind.Samples,
                $"The {origin} gives other samples than the manifest records."
            );
        }
    }

    private int CountDiffering(NoiseGrid computed, NoiseGrid stored, TileSurroundings around, SampleOptions options)
    {
        if (around.Whole.NoData is null)
        {
            return CountDiffering(computed.AsSpan(), stored.AsSpan(), _plan.Files.Scale());
        }

        // Each format has its own way with voids, so the samples take the way that the stored ones took.
        ArraySegment<byte> bytes = maker!.EncodeHeightmap(computed, options, out _);
        NoiseGrid expected = Decode(bytes, _plan.HeightmapName(around.Tile), path => ReadHeightmap(path, options))[0];
        return CountDiffering(expected.AsSpan(), stored.AsSpan(), scale: null);
    }

    /// <summary>With a scale, the computed samples are rounded to levels first.</summary>
    private int CountDiffering(ReadOnlySpan<float> computed, ReadOnlySpan<float> stored, LevelScale? scale)
    {
        ushort[]? levels = null;
        if (scale is not null)
        {
            levels = new ushort[computed.Length];
            scale.Quantize(computed, levels, _plan.Files.TopLevel());
        }

        int differing = 0;
        for (int i = 0; i < computed.Length; i++)
        {
            float expected = levels is null ? computed[i] : levels[i];
            if (stored[i] != expected)
            {
                differing++;
            }
        }

        return differing;
    }

    /// <summary>One of the files of a tile.</summary>
    /// <param name="Tile">The tile's number.</param>
    /// <param name="NameOf">Gives the name of this kind of file for any tile.</param>
    /// <param name="RecordedHash">What the manifest has for the file, which may be anything if it was edited.</param>
    /// <param name="Read">Reads this kind of file from a path.</param>
    private sealed record ListedFile(
        int Tile,
        Func<int, string> NameOf,
        string? RecordedHash,
        Func<string, SampleOptions, NoiseGrid[]> Read
    );
}
