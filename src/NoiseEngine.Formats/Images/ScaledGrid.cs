using System.Numerics;
using NoiseEngine.Model;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>One of several grids that make an image together, read as fractions of its range.</summary>
internal sealed class ScaledGrid
{
    private readonly NoiseGrid _grid;
    private readonly LevelScale _scale;

    /// <param name="grid">The samples.</param>
    /// <param name="main">The grid that gives the image its size.</param>
    /// <param name="settings">May give another range than the grid's own.</param>
    /// <exception cref="NoiseException">The two grids differ in size, or the range makes no sense.</exception>
    public ScaledGrid(NoiseGrid grid, NoiseGrid main, ImageSettings? settings)
    {
        // This refuses a grid of another size.
        grid.Alongside(main);
        _grid = grid.Filled();
        _scale = ScaleOf(grid, settings);
    }

    public static LevelScale ScaleOf(NoiseGrid grid, ImageSettings? settings) =>
        PictureScale.Of(grid, settings?.Range, settings?.Normalize == true);

    /// <summary>From 0 to 1. A grid of one slice serves every frame.</summary>
    public double FractionAt(int x, int y, int frame) => _scale.Fraction(_grid[x, y, frame % _grid.Depth]);

    /// <summary>The same for a whole run.</summary>
    public void ReadFractions(PixelRun run, Span<Vector<double>> fractions)
    {
        run.Read(_grid, fractions);
        _scale.ToFractions(fractions);
    }

    /// <summary>A fraction as a level from 0 to 255, and not rounded.</summary>
    public double LevelAt(int x, int y, int frame) => byte.MaxValue * FractionAt(x, y, frame);
}
