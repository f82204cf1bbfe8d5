using System.Numerics;
using System.Runtime.CompilerServices;
using NoiseEngine.Imaging;
using NoiseEngine.Model;

namespace NoiseEngine.Formats.Images;

/// <summary>Colours a measure of the ground by a palette.</summary>
internal static class PalettePainters
{
    /// <param name="grid">The heights and the sea level.</param>
    /// <param name="palette">The colours.</param>
    /// <param name="scale">The heights at the palette's ends.</param>
    /// <param name="lowest">Lower samples have the colour of this height.</param>
    public static Painter ByHeight(NoiseGrid grid, Palette palette, LevelScale scale, double lowest)
    {
        return Paint;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        [SkipLocalsInit]
        void Paint(Relief relief, PixelRun run, Span<RgbaLanes> colours)
        {
            Span<Vector<double>> heights = stackalloc Vector<double>[run.Vectors];
            run.Read(grid, heights);
            if (lowest > double.NegativeInfinity)
            {
                foreach (ref Vector<double> height in heights)
                {
                    height = DoubleLanes.AtLeast(height, new Vector<double>(lowest));
                }
            }

            palette.ColorsOf(heights, scale, grid.SeaLevel, colours);
        }
    }

    /// <summary>A palette that has no values of its own is spread from 0 to 90 degrees.</summary>
    public static double DegreesPerPlace(Palette palette) => palette.IsAbsolute ? 1 : Relief.SteepestDegrees;

    public static Painter BySlope(Palette palette)
    {
        double degreesPerPlace = DegreesPerPlace(palette);
        return (relief, run, colours) =>
        {
            Span<Vector<double>> places = stackalloc Vector<double>[run.Vectors];
            relief.SlopeDegrees(run, places);
            foreach (ref Vector<double> place in places)
            {
                place /= degreesPerPlace;
            }

            palette.Table.At(places, colours);
        };
    }
}
