using System.Numerics;
using System.Runtime.CompilerServices;

namespace PSNoise.Previews;

/// <summary>Some of a picture's colours, which are to share one entry of a palette.</summary>
internal sealed class ColorBox
{
    // The eye is most sensitive to an error in green, and least to one in blue.
    private static readonly Vector3 s_channelWeights = new(3, 4, 2);

    private readonly Memory<Entry> _entries;
    private readonly Vector3 _mean;

    // The weighted squared error in each channel, summed over the pixels.
    private readonly Vector3 _errors;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ColorBox(Memory<Entry> entries)
    {
        _entries = entries;

        // Measuring from one of the colours keeps the sums small enough for floats, and a single colour exact.
        Vector3 first = entries.Span[0].Channels;
        Vector3 sum = Vector3.Zero;
        Vector3 squares = Vector3.Zero;
        float pixels = 0;
        foreach (Entry entry in entries.Span)
        {
            Vector3 offset = entry.Channels - first;
            sum += offset * entry.Pixels;
            squares += offset * offset * entry.Pixels;
            pixels += entry.Pixels;
        }

        _mean = first + (sum / pixels);
        _errors = (squares - (sum * sum / pixels)) * s_channelWeights;
    }

    public ReadOnlySpan<Entry> Entries => _entries.Span;

    /// <summary>How wrong the picture is where these colours are drawn as their mean.</summary>
    public float Error => Vector3.Sum(_errors);

    public SixelColor Mean => new((byte)MathF.Round(_mean.X), (byte)MathF.Round(_mean.Y), (byte)MathF.Round(_mean.Z));

    /// <summary>Cuts a box of two or more colours at its mean, across the channel with the largest error.</summary>
    public (ColorBox Low, ColorBox High) Split()
    {
        int channel = _errors.Y > _errors.X ? 1 : 0;
        if (_errors.Z > _errors[channel])
        {
            channel = 2;
        }

        // Rounding may put the mean on an outermost colour, and neither half may be empty.
        int lowCount = MoveLowOnesFirst(channel);
        lowCount = Math.Clamp(lowCount, 1, _entries.Length - 1);
        return (new ColorBox(_entries[..lowCount]), new ColorBox(_entries[lowCount..]));
    }

    /// <summary>Returns how many colours lie below the mean.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MoveLowOnesFirst(int channel)
    {
        Span<Entry> entries = _entries.Span;
        float mean = _mean[channel];
        int lowCount = 0;
        for (int i = 0; i < entries.Length; i++)
        {
            if (entries[i].Channels[channel] < mean)
            {
                (entries[lowCount], entries[i]) = (entries[i], entries[lowCount]);
                lowCount++;
            }
        }

        return lowCount;
    }

    /// <summary>A colour, and how many pixels have it.</summary>
    public readonly record struct Entry(SixelColor Color, int Pixels)
    {
        public Vector3 Channels => new(Color.Red, Color.Green, Color.Blue);
    }
}
