using NoiseEngine.Formats.Files;
using NoiseEngine.Formats.Samples;
using NoiseEngine.Grounds;

namespace NoiseEngine.Formats.Heightmaps;

/// <summary>
/// Gives a value to the samples that a file has no data for: the user's, or one from their neighbours.
/// </summary>
internal static class Voids
{
    /// <summary>Replaces every NaN, and warns of how many there were. Returns the ground, with its mark.</summary>
    public static Ground Settle(DecodedGrid decoded, Ground ground, FoundVoids found, InputFile file)
    {
        double? voidValue = file.Options.VoidValue;
        if (voidValue is not null)
        {
            Limits.CheckValue("VoidValue", voidValue.Value);
        }

        if (ground.NoData is { } noted && decoded.HighestLevel is null)
        {
            found = WithNoted(found, noted.Value, decoded.Samples);
        }

        foreach (float suspect in found.Suspects)
        {
            file.Warn(
                $"has samples of {suspect}, far from its other heights. If they are voids, give -NoData {suspect}"
            );
        }

        if (found.Count > 0 && voidValue is not null)
        {
            return ground.WithNoData(SetTo((float)voidValue.Value, decoded.Samples, found, file));
        }

        if (found.Count > 0)
        {
            FillFromNeighbours(decoded, ground.Topology, file);
            string filled = Plural.Choose(found.Count, "was filled from its", "were filled from their");
            file.Warn($"has {Plural.Count(found.Count, "void")}, which {filled} neighbours");
        }
        else if (voidValue is not null)
        {
            file.Warn($"has no voids, so VoidValue has no effect");
        }

        // A tag that names a level means nothing among the heights that the levels have become.
        float? heightTag = decoded.HighestLevel is null ? found.Tag : null;
        return ground.WithNoData(heightTag is { } tag ? new NoDataMark(tag, HasVoids: false) : null);
    }

    /// <summary>Adds the voids that the note of the ground names, in a format that has no tag for them.</summary>
    private static FoundVoids WithNoted(FoundVoids found, float mark, Span<float> samples)
    {
        int count = samples.Count(mark);
        samples.Replace(mark, float.NaN);
        return new FoundVoids(found.Count + count, mark, [.. found.Suspects.Where(suspect => suspect != mark)]);
    }

    /// <summary>Returns null if the value is a height, so that the voids are voids no more.</summary>
    private static NoDataMark? SetTo(float value, Span<float> samples, FoundVoids found, InputFile file)
    {
        bool isMark = CustomaryMarks.IsMark(value, samples, found.Tag);
        samples.Replace(float.NaN, value);
        string were = Plural.Choose(found.Count, "was", "were");
        string meaning = isMark
            ? Plural.Choose(found.Count, "stays a void", "stay voids")
            : Plural.Choose(found.Count, "counts as a height", "count as heights");
        file.Warn($"has {Plural.Count(found.Count, "void")}, which {were} set to the given value and {meaning}");
        return isMark ? new NoDataMark(value, HasVoids: true) : null;
    }

    private static void FillFromNeighbours(DecodedGrid decoded, Topology topology, InputFile file)
    {
        for (int z = 0; z < decoded.Depth; z++)
        {
            // The reading has taken the progress to its end already.
            if (!VoidFiller.TryFill(decoded.Slice(z), topology, () => file.Report(1)))
            {
                throw FileErrors.Damaged($"Every sample is a void. Give VoidValue to read it all the same");
            }
        }
    }
}
