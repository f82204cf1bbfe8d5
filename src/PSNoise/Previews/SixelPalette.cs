using System.Runtime.CompilerServices;
using NoiseEngine;

namespace PSNoise.Previews;

/// <summary>
/// The colours for one picture. All of the picture's start in one box, and the box with the largest error is cut in two
/// until there are enough. A picture with few colours thus ends with a box for each, and keeps them all.
/// </summary>
internal sealed class SixelPalette
{
    /// <summary>Windows Terminal has this many, and few terminals have more.</summary>
    public const int MaxColors = 256;

    // The place in the palette of each colour of the picture, by its key.
    private readonly byte[] _indices = new byte[SixelColor.Count];

    public SixelPalette(ReadOnlySpan<Rgba> pixels, int mostColors)
    {
        List<ColorBox> boxes = Divide(CountColors(pixels), mostColors);
        Colors = boxes.ConvertAll(box => box.Mean);
        for (int index = 0; index < boxes.Count; index++)
        {
            foreach (ColorBox.Entry entry in boxes[index].Entries)
            {
                _indices[entry.Color.Key] = (byte)index;
            }
        }
    }

    public IReadOnlyList<SixelColor> Colors { get; }

    /// <summary>The place in <see cref="Colors"/> for a pixel of the picture.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte IndexOf(Rgba pixel) => _indices[SixelColor.Of(pixel).Key];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ColorBox.Entry[] CountColors(ReadOnlySpan<Rgba> pixels)
    {
        int[] counts = new int[SixelColor.Count];
        List<SixelColor> found = [];
        foreach (Rgba pixel in pixels)
        {
            var color = SixelColor.Of(pixel);
            ref int count = ref counts[color.Key];
            if (count == 0)
            {
                found.Add(color);
            }

            count++;
        }

        return [.. found.Select(color => new ColorBox.Entry(color, counts[color.Key]))];
    }

    private static List<ColorBox> Divide(ColorBox.Entry[] entries, int mostColors)
    {
        List<ColorBox> single = [];
        PriorityQueue<ColorBox, float> worstFirst = new();
        Add(new ColorBox(entries));
        while (worstFirst.Count > 0 && single.Count + worstFirst.Count < mostColors)
        {
            (ColorBox low, ColorBox high) = worstFirst.Dequeue().Split();
            Add(low);
            Add(high);
        }

        return [.. single, .. worstFirst.UnorderedItems.Select(item => item.Element)];

        void Add(ColorBox box)
        {
            if (box.Entries.Length == 1)
            {
                single.Add(box);
            }
            else
            {
                worstFirst.Enqueue(box, -box.Error);
            }
        }
    }
}
