using System.Runtime.CompilerServices;
using NoiseEngine;
using NoiseEngine.Regions;

namespace PSNoise.Previews;

/// <summary>Averages blocks of one slice of a grid, without its voids and what lies outside its rim.</summary>
internal sealed class GroundMeans(NoiseGrid grid, int slice, CancellationToken cancellation)
{
    private readonly NoiseGrid? _coverage = grid.Layers.GetValueOrDefault(Rim.LayerName);

    /// <summary>The mean of the ground in a block, and the fraction of the block that is ground.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Mean, double Inside) Of(SampleRun columns, SampleRun rows)
    {
        double sum = 0;
        double area = 0;
        for (int y = rows.First; y < rows.End; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int x = columns.First; x < columns.End; x++)
            {
                float sample = grid[x, y, slice];
                double weight = sample == grid.VoidMark ? 0 : _coverage?[x, y] ?? 1;
                sum += weight * sample;
                area += weight;
            }
        }

        double mean = area > 0 ? sum / area : 0;
        return (mean, area / rows.Count / columns.Count);
    }
}
