using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using NoiseEngine;
using NoiseEngine.Terrain;

namespace PSNoise.Previews;

/// <summary>Writes a picture as Sixel, by chapter 14 of DEC's VT330/VT340 Programmer Reference Manual.</summary>
/// <param name="image">The picture is its first frame.</param>
/// <param name="zoom">Each pixel is drawn as a square of this side.</param>
internal sealed class SixelWriter(NoiseImage image, int zoom)
{
    // The 9 asks for square pixels, and the 1 leaves those that are not drawn as they are.
    private const string Start = "\eP9;1q";
    private const string End = "\e\\";
    private const char NextBand = '-';

    // Bands are shared among threads in groups that use one buffer.
    private const int BandsPerGroup = 16;

    public int MostColors { get; init; } = SixelPalette.MaxColors;

    /// <summary>Draws what is wholly transparent as black, so that nothing of an earlier picture stays.</summary>
    public bool IsOpaque { get; init; }

    /// <summary>Moves down by a band at the end, which takes the text cursor along.</summary>
    public bool EndsBelow { get; init; }

    private int Height => image.Height * zoom;

    private int Bands => (Height + SixelBand.Rows - 1) / SixelBand.Rows;

    public string Write(SampleOptions options)
    {
        var palette = new SixelPalette(image.Frame(0), MostColors);
        string[] groups = new string[(Bands + BandsPerGroup - 1) / BandsPerGroup];
        long pixelsPerGroup = (long)BandsPerGroup * SixelBand.Rows * image.Width;
        new Sweep(options).Rows(groups.Length, pixelsPerGroup, group => groups[group] = WriteGroup(group, palette));
        return string.Concat([Header(palette), .. groups, End]);
    }

    private string Header(SixelPalette palette)
    {
        // The raster attributes give the shape of a pixel again, and then the size of the picture.
        var text = new StringBuilder(Start);
        text.Append(CultureInfo.InvariantCulture, $"\"1;1;{image.Width * zoom};{Height}");
        for (int index = 0; index < palette.Colors.Count; index++)
        {
            // The 2 means red, green and blue.
            SixelColor color = palette.Colors[index];
            text.Append(CultureInfo.InvariantCulture, $"#{index};2;{color.Red};{color.Green};{color.Blue}");
        }

        return text.ToString();
    }

    private string WriteGroup(int group, SixelPalette palette)
    {
        var text = new StringBuilder();
        var band = new SixelBand(image.Width, zoom);
        int end = Math.Min(Bands, (group + 1) * BandsPerGroup);
        for (int number = group * BandsPerGroup; number < end; number++)
        {
            Fill(band, number * SixelBand.Rows, palette);
            band.WriteTo(text);
            if (number < Bands - 1 || EndsBelow)
            {
                text.Append(NextBand);
            }
        }

        return text.ToString();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(SixelBand band, int top, SixelPalette palette)
    {
        int bottom = Math.Min(top + SixelBand.Rows, Height);
        for (int y = top / zoom; y * zoom < bottom; y++)
        {
            // An enlarged row of the image covers several rows of the band.
            int firstRow = Math.Max(y * zoom, top) - top;
            int endRow = Math.Min((y + 1) * zoom, bottom) - top;
            byte rows = (byte)((1 << endRow) - (1 << firstRow));
            ReadOnlySpan<Rgba> pixels = image.Frame(0).Slice(y * image.Width, image.Width);
            for (int x = 0; x < pixels.Length; x++)
            {
                if (pixels[x].A > 0 || IsOpaque)
                {
                    band.Set(x, rows, palette.IndexOf(pixels[x]));
                }
            }
        }
    }
}
