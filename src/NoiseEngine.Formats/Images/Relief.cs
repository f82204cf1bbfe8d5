using System.Numerics;
using System.Runtime.CompilerServices;
using NoiseEngine.Grounds;

namespace NoiseEngine.Formats.Images;

/// <summary>A grid's slopes, and the light on them.</summary>
internal sealed class Relief
{
    public const double SteepestDegrees = 90;
    public const double MaxExaggeration = 1e12;

    // Heights within ±1 have no unit, and would be all but flat.
    private const double UnitlessExaggeration = 50;

    private readonly ExaggeratedSlopes _slopes;
    private readonly Shading _shading;

    /// <param name="grid">The heights, with any voids filled.</param>
    /// <param name="settings">Those of the picture.</param>
    /// <param name="hiddenUpTo">The level of a sea that hides the relief under it.</param>
    /// <exception cref="NoiseException">A setting is out of bounds.</exception>
    public Relief(NoiseGrid grid, ImageSettings settings, double? hiddenUpTo = null)
    {
        Metric metric = grid.Ground.MetricWith(GivenCellSize.Of(settings.CellSize, settings.CellSizeY));
        _slopes = new ExaggeratedSlopes(grid, metric, ExaggerationFor(settings, grid.Bounds.Magnitude));
        _shading = new Shading(grid, _slopes, settings, hiddenUpTo);
    }

    /// <summary>Refuses settings that suit no grid, by trying them on the smallest.</summary>
    public static void Check(ImageSettings settings) =>
        _ = new Relief(NoiseGrid.FromValues([0], new GridRegion(1)), settings);

    /// <summary>What slopes are multiplied by, where no height is further from 0 than the magnitude.</summary>
    public static double ExaggerationFor(ImageSettings settings, double magnitude)
    {
        bool isUnitless = settings.CellSize is null && magnitude <= 1;
        double byDefault = isUnitless ? UnitlessExaggeration : 1;
        return Limits.Check("Exaggeration", settings.Exaggeration ?? byDefault, -MaxExaggeration, MaxExaggeration);
    }

    /// <summary>The slopes of a run, along its row and at right angles to that, downwards.</summary>
    public void Slopes(PixelRun run, Span<Vector<double>> across, Span<Vector<double>> down) =>
        _slopes.OnGround(run, across, down);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public void SlopeDegrees(PixelRun run, Span<Vector<double>> degrees)
    {
        Span<Vector<double>> across = stackalloc Vector<double>[run.Vectors];
        Span<Vector<double>> down = stackalloc Vector<double>[run.Vectors];
        Slopes(run, across, down);
        for (int i = 0; i < degrees.Length; i++)
        {
            degrees[i] = Vector.SquareRoot((across[i] * across[i]) + (down[i] * down[i]));
        }

        DoubleLanes.AtanDegrees(degrees);
    }

    /// <inheritdoc cref="Shading.Brightness"/>
    public void Brightness(PixelRun run, Span<Vector<double>> light) => _shading.Brightness(run, light);

    /// <inheritdoc cref="Shading.LevelBrightness"/>
    public void LevelBrightness(PixelRun run, Span<Vector<double>> light) => _shading.LevelBrightness(run, light);
}
