using System.Collections.ObjectModel;

namespace NoiseEngine.Terrain;

/// <summary>A list that reads as "24 bars", not as the name of its type, in one cell of a CSV file.</summary>
internal sealed class DescribedList<T>(IList<T> items, string noun) : ReadOnlyCollection<T>(items)
{
    public override string ToString() => Plural.Count(Count, noun);
}
