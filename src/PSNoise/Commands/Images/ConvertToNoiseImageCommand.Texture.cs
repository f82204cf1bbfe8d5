using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Formats.Images;
using PSNoise.Painting;

namespace PSNoise.Commands;

// The fourth channel and the depth, which go with any kind of map.
public sealed partial class ConvertToNoiseImageCommand
{
    /// <summary>The config, grid or number that gives opacity.</summary>
    [Parameter]
    [ValidateNotNull]
    public PSObject? Alpha { get; set; }

    /// <summary>The values of -Alpha that are clear and opaque; its range by default.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? AlphaRange { get; set; }

    /// <summary>16 stores that many bits in the image, so that they are serialised too. 8 drops them.</summary>
    [Parameter]
    public int? BitDepth { get; set; }

    private void CheckTexture()
    {
        RefuseUnless(!View3D, "A 3D view", nameof(Alpha));
        RefuseUnless(!Planet, "A planet", nameof(Alpha));
        bool fillsAllChannels = Splat && Layer!.Length >= LayerPainters.SplatChannels;
        RefuseUnless(!fillsAllChannels, "A splat map of four layers", nameof(Alpha));
        WarnUnless(Alpha is not null, "without -Alpha", nameof(AlphaRange));
        if (BitDepth is { } bitDepth)
        {
            NoiseImage.CheckBitDepth(bitDepth);
        }
    }

    private NoiseImage WithAnyAlpha(NoiseImage image, GridPainter painter)
    {
        if (Alpha is null)
        {
            return image;
        }

        // -Range and -Normalize scale all four channels alike. In any other image they are about its heights.
        if (Kind == ImageKind.Channels && AlphaRange is null)
        {
            return painter.Fade(image, Alpha, RangeOf(Range), Normalize);
        }

        return painter.Fade(image, Alpha, RangeOf(AlphaRange), normalize: false);
    }

    private NoiseImage WithAnyBitDepth(NoiseImage image)
    {
        if (BitDepth is not { } bitDepth)
        {
            return image;
        }

        return Compute($"Painting the {image} in {bitDepth} bits", options => image.WithBitDepth(bitDepth, options));
    }
}
