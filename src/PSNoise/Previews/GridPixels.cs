using NoiseEngine;
using NoiseEngine.Model;
using NoiseEngine.Terrain;

namespace PSNoise.Previews;

/// <summary>Colours one slice of a grid for real pixels, in no more memory than the screen calls for.</summary>
internal static class GridPixels
{
    /// <summary>
    /// A grid that is several times too large is averaged in blocks of a whole size, which leaves the image less than
    /// twice too large. Voids, and what lies outside a rim, are transparent.
    /// </summary>
    public static NoiseImage Paint(
        NoiseGrid grid,
        int slice,
        LevelScale scale,
        Palette palette,
        PixelSize room,
        SampleOptions options
    )
    {
        var whole = new PixelSize(grid.Width, grid.Height);
        int blockSide = Math.Max(1, (int)(1 / whole.ZoomToFit(room)));
        PixelSize size = whole.Times(1.0 / blockSide);
        var means = new GroundMeans(grid, slice, options.Cancellation);
        double? seaLevel = grid.SeaLevel;

        var pixels = new Rgba[size.Width * size.Height];
        new Sweep(options).Rows(size.Height, (long)grid.Width * blockSide, y =>
        {
            var rows = SampleRun.Under(y, size.Height, grid.Height);
            for (int x = 0; x < size.Width; x++)
            {
                (double mean, double inside) = means.Of(SampleRun.Under(x, size.Width, grid.Width), rows);
                Rgba color = palette.ColorOf(mean, scale, seaLevel);
                pixels[(y * size.Width) + x] = color with { A = Rgba.ToByte(inside * color.A) };
            }
        });
        return new NoiseImage(pixels, size.Width, size.Height);
    }
}
