namespace NoiseEngine.Formats;

/// <summary>A kind of heightmap file.</summary>
/// <param name="Name">Its extension, without the dot.</param>
/// <param name="BitDepths">Those that it can hold, the default first.</param>
/// <param name="Write">Writes the whole file.</param>
internal sealed record HeightmapFormat(string Name, int[] BitDepths, Action<Stream, SampleSource> Write)
{
    public static HeightmapFormat[] All { get; } =
    [
        new("png", [16, 8], PngFormat.Write) { IsBigEndian = true, HoldsVolumes = false, MaxSide = PngFormat.MaxSide },
        new("r16", [16], RawFormat.Write),
        new("raw", [16, 8, 32], RawFormat.Write),
        new("r8", [8], RawFormat.Write),
        new("r32", [32], RawFormat.Write),
    ];

    public bool IsBigEndian { get; init; }

    public bool HoldsVolumes { get; init; } = true;

    public int MaxSide { get; init; } = int.MaxValue;

    public static HeightmapFormat? Find(string name) => Array.Find(All, format => format.Name.Equals(name.TrimStart('.'), StringComparison.OrdinalIgnoreCase));
}
