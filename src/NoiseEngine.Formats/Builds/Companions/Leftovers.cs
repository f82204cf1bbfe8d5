using System.Globalization;

namespace NoiseEngine.Formats.Builds;

/// <summary>
/// The files beside a build's tiles that an earlier plan had and the present one has not. They may no longer match the
/// heights. A normal map is known by its name. Any other name could be that of a user's own file, so a manifest hands
/// on the suffixes of dropped companions for as long as one of their files is there.
/// </summary>
/// <param name="Files">Their names, in the order of the tiles.</param>
/// <param name="Suffixes">What the manifest is to hand on.</param>
internal sealed record Leftovers(IReadOnlyList<string> Files, IReadOnlyList<string> Suffixes)
{
    /// <param name="folder">Where the tiles are.</param>
    /// <param name="plan">The present build.</param>
    /// <param name="earlierSuffixes">Those of earlier companions. Any text will do, as it goes into no path.</param>
    public static Leftovers Find(string folder, TilePlan plan, IEnumerable<string> earlierSuffixes)
    {
        if (!Directory.Exists(folder))
        {
            return new Leftovers([], []);
        }

        HashSet<string> present = [.. Directory.EnumerateFiles(folder).Select(path => Path.GetFileName(path))];
        string[] dropped = [.. earlierSuffixes.Append(TilePlan.NormalMapSuffix).Except(plan.Suffixes())];
        Array.Sort(dropped, StringComparer.Ordinal);

        List<string> files = [];
        SortedSet<string> suffixes = new(StringComparer.Ordinal);
        for (int tile = 0; tile < plan.TileCount; tile++)
        {
            foreach (string suffix in dropped.Where(suffix => present.Contains(plan.NameOf(tile, suffix))))
            {
                files.Add(plan.NameOf(tile, suffix));
                suffixes.Add(suffix);
            }
        }

        suffixes.Remove(TilePlan.NormalMapSuffix);
        return new Leftovers(files, [.. suffixes]);
    }

    public IEnumerable<AssetProblem> AsProblems() =>
        Files.Select(name => new AssetProblem(
            name,
            AssetProblemKind.Stale,
            $"It is no part of this build, and may not match its tile. Delete it, or ask the build for it."
        ));

    public void Warn(string folder, Action<string>? warn)
    {
        if (Files.Count == 0)
        {
            return;
        }

        if (Files.Count == 1)
        {
            warn?.Invoke(
                $"The file '{Files[0]}' beside the tiles in '{folder}' is no part of this build, and may not match it. "
                    + "Delete it, or ask the build for it."
            );
            return;
        }

        string count = Files.Count.ToString(CultureInfo.InvariantCulture);
        warn?.Invoke(
            $"{count} files beside the tiles in '{folder}', such as '{Files[0]}', are no part of this build, and may "
                + "not match it. Delete them, or ask the build for them."
        );
    }
}
