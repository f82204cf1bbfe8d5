using PSNoise.Previews;

namespace PSNoise.Exploring;

/// <summary>The room for the picture, in half blocks, which are square.</summary>
/// <param name="Width">Half blocks across.</param>
/// <param name="Height">Half blocks down.</param>
/// <param name="Detail">The samples along a half block's side: 1, or more where the terminal has real pixels.</param>
internal readonly record struct PictureSize(int Width, int Height, int Detail = 1)
{
    // A key moves the map by this part of its shorter side.
    private const int PansToCross = 6;

    // With more samples than this on a side, a 3D view takes too long to follow the keys.
    private const int MostTerrainSide = 256;

    public int ShorterSide => Math.Min(Width, Height);

    /// <summary>In half blocks.</summary>
    public int PanDistance => Math.Max(1, ShorterSide / PansToCross);

    /// <summary>The side of the square of ground that a 3D view shows, in half blocks of the map.</summary>
    public int TerrainSide => Math.Clamp(ShorterSide * 4 / 3, 2, MostTerrainSide);

    /// <summary>The samples along a half block's side in that square.</summary>
    public int TerrainDetail => Math.Clamp(MostTerrainSide / TerrainSide, 1, Detail);

    public static PictureSize Of(TextArea area, int detail = 1) =>
        new(area.Columns, area.Lines * TextArea.RowsPerLine, detail);
}
