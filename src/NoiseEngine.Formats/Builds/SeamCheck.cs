namespace NoiseEngine.Formats.Builds;

/// <summary>
/// Compares the edges of neighbouring tiles, which may come in any order. An edge is kept only until its counterpart
/// comes, so a large build never has to be in memory.
/// </summary>
internal sealed class SeamCheck
{
    private readonly Dictionary<TileSeam, float[]> _unmatched = [];

    /// <summary>Returns a problem if this is the second edge of its seam, and differs from the first.</summary>
    public AssetProblem? Add(TileEdge edge)
    {
        if (!_unmatched.Remove(edge.Seam, out float[]? counterpart))
        {
            _unmatched.Add(edge.Seam, edge.Samples);
            return null;
        }

        int differing = 0;
        for (int i = 0; i < counterpart.Length; i++)
        {
            if (edge.Samples[i] != counterpart[i])
            {
                differing++;
            }
        }

        if (differing == 0)
        {
            return null;
        }

        string differ = Plural.Choose(differing, "differs", "differ");
        return new AssetProblem(
            edge.Seam.FirstFile,
            AssetProblemKind.Seam,
            $"{differing} of the {counterpart.Length} samples that it shares with {edge.Seam.SecondFile} {differ}."
        );
    }
}
