using System.Numerics;
using System.Runtime.CompilerServices;
using NoiseEngine.Imaging;

namespace NoiseEngine.Formats.Images;

/// <summary>Paints three grids as red, green and blue.</summary>
internal sealed class ChannelPainter(ScaledGrid reds, ScaledGrid greens, ScaledGrid blues)
{
    /// <inheritdoc cref="Painter"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Paint(Relief _, PixelRun run, Span<RgbaLanes> colours)
    {
        Span<Vector<double>> red = stackalloc Vector<double>[run.Vectors];
        Span<Vector<double>> green = stackalloc Vector<double>[run.Vectors];
        Span<Vector<double>> blue = stackalloc Vector<double>[run.Vectors];
        reds.ReadFractions(run, red);
        greens.ReadFractions(run, green);
        blues.ReadFractions(run, blue);

        var full = new Vector<double>(byte.MaxValue);
        for (int i = 0; i < colours.Length; i++)
        {
            colours[i] = RgbaLanes.Of(full * red[i], full * green[i], full * blue[i]);
        }
    }
}
