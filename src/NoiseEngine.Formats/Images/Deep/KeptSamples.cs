using System.Runtime.CompilerServices;
using NoiseEngine.Grounds;
using NoiseEngine.Regions;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// How an image gets its samples back, to paint them in 16 bits. It shares those of a grid that the caller gave. A grid
/// that was sampled only to be painted takes as much memory as the image, so it is let go, and sampled anew if need be.
/// </summary>
internal sealed class KeptSamples(Func<SampleOptions, NoiseGrid> getGrid)
{
    private static readonly ConditionalWeakTable<NoiseGrid, NoiseConfig> s_configs = [];

    /// <summary>Notes that sampling the config in the grid's region gives that grid. Returns the grid.</summary>
    public static NoiseGrid NoteSampled(NoiseGrid grid, NoiseConfig config)
    {
        s_configs.AddOrUpdate(grid, config);
        return grid;
    }

    public static KeptSamples Of(NoiseGrid grid) =>
        s_configs.TryGetValue(grid, out NoiseConfig? config) ? Resampling(grid, config) : Sharing(grid);

    public NoiseGrid Get(SampleOptions options) => getGrid(options with { Progress = null });

    private static KeptSamples Resampling(NoiseGrid grid, NoiseConfig config)
    {
        // Within one pipeline the grid is mostly still there. The samples are the same either way.
        var lastSeen = new WeakReference<NoiseGrid>(grid);
        Ground ground = grid.Ground;
        return new KeptSamples(options =>
        {
            if (lastSeen.TryGetTarget(out NoiseGrid? alive))
            {
                return alive;
            }

            NoiseGrid sampled = config.GetGrid(ground.Region, options);
            return sampled.With(ground, sampled.Layers);
        });
    }

    private static KeptSamples Sharing(NoiseGrid grid)
    {
        // No other layer plays a part in 16 bits, and each is as large as the grid.
        NoiseGrid bare = grid.With(grid.Ground, grid.Layers.Where(layer => layer.Key == Rim.LayerName).ToDictionary());
        return new KeptSamples(_ => bare);
    }
}
