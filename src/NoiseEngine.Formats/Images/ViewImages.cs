using NoiseEngine.Formats.Images;
using NoiseEngine.Imaging;
using NoiseEngine.Model;

namespace NoiseEngine.Formats;

/// <summary>
/// Draws terrain in perspective, with sun, shadows, water and haze, and a frame for each slice. Every method throws
/// <see cref="NoiseException"/> for bad arguments.
/// </summary>
public static class ViewImages
{
    /// <summary>
    /// Colours the ground by its height. The palette is Terrain by default, or Land for a grid that has no sea level
    /// and no heights on both sides of 0. Where the grid has no sea level, Terrain puts one in the middle of its range.
    /// </summary>
    public static NoiseImage ToView3D(
        this NoiseGrid grid,
        Palette? palette = null,
        ViewSettings? view = null,
        SampleOptions? options = null
    )
    {
        view ??= new ViewSettings();
        ViewChecks.Check(view);
        palette ??= DefaultPaletteOf(grid);
        var settings = new ImageSettings { IsForView = true };
        NoiseGrid terrain = palette.HasSea ? WithSea(grid, settings) : grid;
        NoiseImage colours = terrain.ToImage(
            palette,
            settings,
            (options ?? SampleOptions.Default) with
            {
                Progress = null,
            }
        );
        return terrain.ToDrapedView3D(colours, view, options);
    }

    /// <summary>Lays an unshaded image over the ground, which has a pixel for each sample.</summary>
    public static NoiseImage ToDrapedView3D(
        this NoiseGrid grid,
        NoiseImage colours,
        ViewSettings? view = null,
        SampleOptions? options = null
    )
    {
        view ??= new ViewSettings();
        options ??= SampleOptions.Default;
        ViewChecks.Check(view);
        ViewChecks.Check(grid, colours, view, options);
        return MemoryGuard.Run($"Viewing the {grid}", () => ViewRenderer.Render(grid, colours, view, options));
    }

    internal static Palette DefaultPaletteOf(NoiseGrid grid)
    {
        bool spansZero = grid.Range.Low < 0 && grid.Range.High > 0;
        return Palette.Named(grid.SeaLevel is not null || spansZero ? "Terrain" : "Land");
    }

    /// <summary>For colours that have a sea in their lower half, which must then lie level.</summary>
    internal static NoiseGrid WithSea(NoiseGrid grid, ImageSettings settings)
    {
        if (grid.SeaLevel is not null || WaterLayers.IsInland(grid))
        {
            return grid;
        }

        ValueRange range = ScaledGrid.ScaleOf(grid, settings).Range;
        return grid.WithSeaLevel(Doubles.Lerp(range.Low, range.High, Shore.Place));
    }
}
