using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using NoiseEngine.Imaging;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>Paints normals as colours. Each axis, from -1 to 1, becomes a channel from 0 to 255.</summary>
internal static class NormalMaps
{
    private const double Middle = 127.5;

    /// <summary>What a unit up the picture adds to green.</summary>
    public static double GreenScaleOf(NormalStyle style) =>
        style switch
        {
            NormalStyle.OpenGL => Middle,
            NormalStyle.DirectX => -Middle,
            _ => throw new UnreachableException(),
        };

    /// <exception cref="NoiseException">There is no such style.</exception>
    public static Painter PainterFor(NormalStyle style)
    {
        double greenScale = GreenScaleOf(Limits.CheckDefined("NormalMap", style));
        return (relief, run, colours) => Paint(relief, run, greenScale, colours);
    }

    /// <summary>A square of a grid's normal map. Its edges take their slopes from the samples beyond them.</summary>
    public static NoiseImage Square(
        NoiseGrid grid,
        int left,
        int top,
        int size,
        NormalStyle style,
        ImageSettings settings,
        SampleOptions options
    )
    {
        var relief = new Relief(grid.Filled(options), settings);
        Painter paint = PainterFor(style);
        var pixels = new Rgba[size * size];
        new Sweep(options).Rows(size, GridImages.CostOfPixel * size, y =>
        {
            Span<RgbaLanes> buffer = stackalloc RgbaLanes[PixelRun.MaxLength / Vector<double>.Count];
            var row = new PixelRun(left, top + y, Frame: 0, size);
            for (int x = 0; x < size; x += PixelRun.MaxLength)
            {
                PixelRun run = row.From(x);
                Span<RgbaLanes> colours = buffer[..run.Vectors];
                paint(relief, run, colours);
                RgbaLanes.CopyTo(colours, pixels.AsSpan((y * size) + x, run.Length));
            }
        });
        return new NoiseImage(pixels, size, size);
    }

    /// <summary>The levels of <see cref="Paint"/>, in 16 bits.</summary>
    public static void PaintDeep(Relief relief, PixelRun run, NormalStyle style, Span<DeepRgba> colours)
    {
        Span<Vector<double>> across = stackalloc Vector<double>[run.Vectors];
        Span<Vector<double>> down = stackalloc Vector<double>[run.Vectors];
        relief.Slopes(run, across, down);

        double greenScale = GreenScaleOf(style);
        for (int i = 0; i < colours.Length; i++)
        {
            DoubleVector normal = new DoubleVector(-across.Lanes()[i], down.Lanes()[i], 1).Normalized();
            double red = Middle + (Middle * normal.X);
            double green = Middle + (greenScale * normal.Y);
            double blue = Middle + (Middle * normal.Z);
            colours[i] = DeepRgba.Of(red, green, blue);
        }
    }

    /// <summary>
    /// A normal leans away from where the ground rises. Its x runs along the row, its y at right angles to that up the
    /// picture, and its z out of level ground.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private static void Paint(Relief relief, PixelRun run, double greenScale, Span<RgbaLanes> colours)
    {
        Span<Vector<double>> across = stackalloc Vector<double>[run.Vectors];
        Span<Vector<double>> down = stackalloc Vector<double>[run.Vectors];
        relief.Slopes(run, across, down);

        var middle = new Vector<double>(Middle);
        for (int i = 0; i < colours.Length; i++)
        {
            Vector<double> squared = (across[i] * across[i]) + (down[i] * down[i]) + Vector<double>.One;
            Vector<double> length = Vector.SquareRoot(squared);
            Vector<double> right = -across[i] / length;
            Vector<double> up = down[i] / length;
            Vector<double> front = Vector<double>.One / length;
            colours[i] = RgbaLanes.Of(middle + (middle * right), middle + (greenScale * up), middle + (middle * front));
        }
    }
}
