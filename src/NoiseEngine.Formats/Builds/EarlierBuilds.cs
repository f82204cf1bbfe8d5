using System.Globalization;
using NoiseEngine.Formats.Files;

namespace NoiseEngine.Formats.Builds;

/// <summary>What the manifests that earlier runs left in a folder mean for a new build of the same name.</summary>
internal sealed class EarlierBuilds
{
    private readonly TilePlan _plan;
    private readonly int _shardCount;
    private readonly Dictionary<string, TileEntry> _reusableByName = [];
    private readonly List<string> _supersededManifests = [];
    private readonly HashSet<string> _suffixes = [];

    private EarlierBuilds(TilePlan plan, int shardCount)
    {
        _plan = plan;
        _shardCount = shardCount;
    }

    /// <summary>The paths of the manifests to delete, once the new build has saved its own.</summary>
    public IReadOnlyList<string> SupersededManifests => _supersededManifests;

    /// <summary>Those of the companions that the manifests have or hand on.</summary>
    public IEnumerable<string> CompanionSuffixes => _suffixes;

    /// <summary>Reads the manifests. It warns of damaged ones, and of tiles that the new build leaves over.</summary>
    /// <exception cref="NoiseException">A manifest is from a newer release, and must not be replaced.</exception>
    public static EarlierBuilds Read(string folder, TilePlan plan, int shardCount, Action<string>? warn)
    {
        var earlier = new EarlierBuilds(plan, shardCount);
        HashSet<string> listedNames = [];
        foreach (ManifestFile file in ManifestFile.FindAll(folder).Where(file => file.BuildName == plan.Name))
        {
            Manifest? manifest = TryRead(file, warn);
            if (manifest is not null)
            {
                earlier.AddReusableTiles(manifest);
                earlier._suffixes.UnionWith(manifest.LeftoverSuffixes);
                earlier._suffixes.UnionWith(manifest.Plan.Companions.SelectMany(companion => companion.Suffixes()));
                listedNames.UnionWith(manifest.Tiles.Values.Select(entry => entry.File));
            }

            if (earlier.IsSuperseded(file, manifest))
            {
                earlier._supersededManifests.Add(file.Path);
            }
        }

        WarnOfLeftovers(folder, plan, listedNames, warn);
        return earlier;
    }

    /// <summary>What a run with the same settings recorded of a tile. Its files may have changed since.</summary>
    public TileEntry? EntryOf(int tile) => _reusableByName.GetValueOrDefault(_plan.HeightmapName(tile));

    private static Manifest? TryRead(ManifestFile file, Action<string>? warn)
    {
        string? text = null;
        try
        {
            text = file.ReadText();
            return file.Parse(text);
        }
        catch (Exception exception) when (exception is NoiseException or FileNotFoundException)
        {
            if (exception is NoiseException refusal && text is not null && Manifest.IsNewer(text))
            {
                throw FileErrors.InFile(file.Path, refusal);
            }

            // Another shard may have removed the file meanwhile, which needs no warning.
            if (File.Exists(file.Path))
            {
                warn?.Invoke($"'{file.Path}' cannot be used, so its tiles are built again. {exception.Message}");
            }

            return null;
        }
    }

    private static void WarnOfLeftovers(string folder, TilePlan plan, HashSet<string> listedNames, Action<string>? warn)
    {
        listedNames.ExceptWith(Enumerable.Range(0, plan.TileCount).Select(plan.HeightmapName));
        string[] leftovers = [.. listedNames.Where(name => File.Exists(Path.Join(folder, name)))];
        if (leftovers is [string only])
        {
            warn?.Invoke($"The tile '{only}' of an earlier build is no part of this one. It is still in '{folder}'.");
        }
        else if (leftovers.Length > 1)
        {
            string count = leftovers.Length.ToString(CultureInfo.InvariantCulture);
            warn?.Invoke(
                $"{count} tiles of an earlier build, such as '{leftovers[0]}', are no part of this one. "
                    + $"They are still in '{folder}'."
            );
        }
    }

    private void AddReusableTiles(Manifest manifest)
    {
        if (!manifest.Plan.SharesTilesWith(_plan))
        {
            return;
        }

        Companion[] shared = [.. _plan.CompanionsSharedWith(manifest.Plan)];

        // By name, because a tile's number changes with the number of columns.
        foreach (TileEntry entry in manifest.Tiles.Values)
        {
            TileEntry reusable = entry.With(shared, entry.HashOf);
            if (_reusableByName.TryGetValue(entry.File, out TileEntry? known) && known.AgreesWith(reusable))
            {
                reusable = reusable.JoinedWith(known, _plan);
            }

            _reusableByName[entry.File] = reusable;
        }
    }

    private bool IsSuperseded(ManifestFile file, Manifest? manifest)
    {
        // With as many shards, the file is this shard's own, or that of a sibling which will replace it itself.
        if (file.ShardCount == _shardCount.ToString(CultureInfo.InvariantCulture))
        {
            return false;
        }

        // A run without shards lists every tile.
        if (_shardCount == 1)
        {
            return true;
        }

        // A shard lists only its own tiles, so a manifest of the same plan is still of use to its siblings.
        return manifest is null || !manifest.Plan.IsSameAs(_plan);
    }
}
