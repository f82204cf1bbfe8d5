namespace NoiseEngine.Formats;

/// <summary>How <see cref="JoinedImages.ToSheet"/> lays pictures out.</summary>
public sealed record SheetSettings
{
    /// <summary>The cells in a row. By default it is the square root of their number, rounded up.</summary>
    public int? Columns { get; init; }

    /// <summary>
    /// The text below each cell, one for each frame of each image; null or empty leaves a cell without. With no list,
    /// the sheet is a flipbook that has no gaps.
    /// </summary>
    public IReadOnlyList<string?>? Labels { get; init; }
}
