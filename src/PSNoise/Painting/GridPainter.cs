using System.Collections;
using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Formats;
using NoiseEngine.Formats.Images;
using PSNoise.Parameters;

namespace PSNoise.Painting;

/// <summary>
/// Paints one grid in each of the ways that ConvertTo-NoiseImage offers. Some take further grids, such as masks, and
/// read those from the parameters.
/// </summary>
internal sealed class GridPainter(NoiseGrid grid, ImageSettings settings, SessionState session, SampleOptions options)
{
    // The progress bar follows the painting alone.
    private readonly CompanionReader _companions = new(grid, session, options with { Progress = null });

    public NoiseImage ByPalette(Palette? palette) => grid.ToImage(palette, settings, options);

    public NoiseImage AsNormalMap(NormalStyle style) => grid.ToNormalMap(style, settings, options);

    public NoiseImage AsFlowMap(NormalStyle style) => grid.ToFlowMap(style, settings, options);

    public NoiseImage AsSlopeMap(Palette? palette) => grid.ToSlopeMap(palette, settings, options);

    public NoiseImage AsSplatMap(IDictionary[] layers) => grid.ToSplatMap(ReadLayers(layers), settings, options);

    public NoiseImage InLayers(IDictionary[] layers) => grid.ToTexture(ReadLayers(layers), settings, options);

    /// <summary>Without a seed, the hue is that of the noise that the grid was made from.</summary>
    public NoiseImage RoundHue(NoiseSeed? seed, ValueRange? hue, ValueRange? saturation, ValueRange? lightness) =>
        ByPalette(Palette.Hsl(seed ?? OwnHueSeed(), hue, saturation, lightness));

    public NoiseImage AsBiomes(PSObject temperature, PSObject moisture)
    {
        NoiseGrid temperatures = _companions.ReadGrid("Temperature", temperature);
        NoiseGrid moistures = _companions.ReadGrid("Moisture", moisture);
        return grid.ToBiomeMap(temperatures, moistures, settings, options);
    }

    /// <summary>The grid itself says where the three channels are sampled, and gives the image its seed.</summary>
    /// <param name="red">Null if the grid is the red channel.</param>
    /// <param name="green">A config, a grid or an expression.</param>
    /// <param name="blue">Likewise.</param>
    public NoiseImage FromChannels(PSObject? red, PSObject green, PSObject blue)
    {
        NoiseGrid reds = red is null ? grid : ReadChannel("Red", red);
        NoiseGrid greens = ReadChannel("Green", green);
        NoiseGrid blues = ReadChannel("Blue", blue);
        NoiseImage image = reds.ToRgbImage(greens, blues, settings, options);
        return image.WithSeed(grid.Seed ?? reds.Seed ?? greens.Seed ?? blues.Seed);
    }

    /// <summary>Gives an image of the grid an opacity, which is sampled where the grid was.</summary>
    public NoiseImage Fade(NoiseImage image, PSObject alpha, ValueRange? range, bool normalize) =>
        image.WithAlpha(ReadChannel("Alpha", alpha), range, normalize, options);

    private NoiseGrid ReadChannel(string name, PSObject value)
    {
        if (_companions.TryReadByPosition(name, value) is not { } config)
        {
            return _companions.ReadGrid(name, value);
        }

        return KeptSamples.NoteSampled(_companions.ReadGrid(name, PSObject.AsPSObject(config)), config);
    }

    private NoiseSeed OwnHueSeed()
    {
        if (grid.Ground.Seed is not { } seed)
        {
            return default;
        }

        if (seed.OfHue != seed.Text)
        {
            options.Warn?.Invoke(
                "-Hsl gives a preset or composition one hue, whatever its seed. Give -Seed for others."
            );
        }

        return seed.OfHue;
    }

    private PaintLayer[] ReadLayers(IDictionary[] tables)
    {
        var reader = new LayerReader(session, _companions.ReadGrid, warning => options.Warn?.Invoke(warning));
        return Array.ConvertAll(tables, reader.Read);
    }
}
