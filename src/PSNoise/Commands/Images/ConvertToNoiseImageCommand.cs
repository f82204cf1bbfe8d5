using System.Collections;
using System.Diagnostics;
using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Formats;
using NoiseEngine.Formats.Images;
using PSNoise.Basics;
using PSNoise.Painting;
using PSNoise.Parameters;

namespace PSNoise.Commands;

/// <summary>
/// Turns a grid or a config into an image: by a palette, as a normal, slope, flow or splat map, in layers, as biomes,
/// or from channels. Each way is a parameter set, and a method of <see cref="GridPainter"/> or
/// <see cref="PlanetPainter"/>. Its other parts know which parameters count in each, add opacity and depth, and lay
/// the colours over a view in perspective.
/// </summary>
[Cmdlet(VerbsData.ConvertTo, "NoiseImage", DefaultParameterSetName = nameof(Palette))]
[OutputType(typeof(NoiseImage))]
public sealed partial class ConvertToNoiseImageCommand : SamplingCommand
{
    /// <summary>A grid or a config.</summary>
    [Parameter(ValueFromPipeline = true)]
    [Alias("Grid", "Config")]
    [ValidateNotNull]
    public PSObject? InputObject { get; set; }

    /// <summary>The pixels across: for a config 256 by default, and for a 3D view 1280.</summary>
    [Parameter]
    public int? Width { get; set; }

    /// <summary>The pixels down: for a config the width by default, and for a 3D view 9/16 of it.</summary>
    [Parameter]
    public int? Height { get; set; }

    /// <summary>A palette's name, a list of colours, or a table of values and colours; Gray by default.</summary>
    [Parameter(ParameterSetName = nameof(Palette), Position = 0)]
    [Parameter(ParameterSetName = nameof(SlopeMap))]
    [Parameter(ParameterSetName = nameof(Planet))]
    [ArgumentCompleter(typeof(PaletteReader))]
    [ValidateNotNullOrEmpty]
    public object[]? Palette { get; set; }

    /// <summary>Colours round a hue that the seed picks.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Hsl))]
    public SwitchParameter Hsl { get; set; }

    /// <summary>Picks the hue; by default the seed of the single noise that the input is or came from.</summary>
    [Parameter(ParameterSetName = nameof(Hsl))]
    [ValidateNotNull]
    public PSObject? Seed { get; set; }

    /// <summary>Degrees to add to the hue; -40 to 40 by default.</summary>
    [Parameter(ParameterSetName = nameof(Hsl))]
    [ValidateNotNull]
    public double[]? HueRange { get; set; }

    /// <summary>Within 0 to 1; 0.55 to 0.9 by default.</summary>
    [Parameter(ParameterSetName = nameof(Hsl))]
    [ValidateNotNull]
    public double[]? SaturationRange { get; set; }

    /// <summary>Within 0 to 1; 0.15 to 0.85 by default.</summary>
    [Parameter(ParameterSetName = nameof(Hsl))]
    [ValidateNotNull]
    public double[]? LightnessRange { get; set; }

    /// <summary>The config or grid that gives red.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Red))]
    public PSObject? Red { get; set; }

    /// <summary>The config or grid that gives green.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Red))]
    public PSObject? Green { get; set; }

    /// <summary>The config or grid that gives blue.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Red))]
    public PSObject? Blue { get; set; }

    /// <summary>Makes a normal map.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(NormalMap))]
    public SwitchParameter NormalMap { get; set; }

    /// <summary>Makes a flow map, whose flow runs along the contours.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Curl))]
    public SwitchParameter Curl { get; set; }

    /// <summary>Which way green points; OpenGL by default.</summary>
    [Parameter(ParameterSetName = nameof(NormalMap), Position = 0)]
    [Parameter(ParameterSetName = nameof(Curl), Position = 0)]
    public NormalStyle Style { get; set; }

    /// <summary>Colours by slope, from 0 to 90 degrees.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(SlopeMap))]
    public SwitchParameter SlopeMap { get; set; }

    /// <summary>
    /// Materials, each covering those before: tables with Color or Texture, and Height, Slope, Mask and Falloff.
    /// </summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Layer))]
    public IDictionary[]? Layer { get; set; }

    /// <summary>Gives the fraction that each of up to four layers covers as a channel, in place of colours.</summary>
    [Parameter(ParameterSetName = nameof(Layer))]
    public SwitchParameter Splat { get; set; }

    /// <summary>For biomes, a config or grid of warmth.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Temperature))]
    public PSObject? Temperature { get; set; }

    /// <summary>For biomes, a config or grid of wetness.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Temperature))]
    public PSObject? Moisture { get; set; }

    /// <summary>The values at the ends of the palette; the input's range by default.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? Range { get; set; }

    /// <summary>Stretches to the measured extremes.</summary>
    [Parameter]
    public SwitchParameter Normalize { get; set; }

    /// <summary>Lights the relief, and the ball of a globe.</summary>
    [Parameter]
    public SwitchParameter Shade { get; set; }

    /// <summary>Shows the bare ground, and draws no sea, lakes or rivers over it.</summary>
    [Parameter]
    public SwitchParameter NoWater { get; set; }

    /// <summary>Where the light comes from, in degrees clockwise from the top; 315 by default.</summary>
    [Parameter]
    public double LightAzimuth { get; set; } = 315;

    /// <summary>How high the light stands, in degrees; 45 by default.</summary>
    [Parameter]
    public double LightAltitude { get; set; } = 45;

    /// <summary>The distance between samples: one number, or one for each of x and y.</summary>
    [Parameter]
    public double[]? CellSize { get; set; }

    /// <summary>Multiplies slopes: 1 by default, or 50 for heights within ±1. A flow map fits it.</summary>
    [Parameter]
    public double? Exaggeration { get; set; }

    /// <summary>Draws a one-dimensional config as the outline of a whole planet.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Planet))]
    public SwitchParameter Planet { get; set; }

    /// <summary>The planet's radius. By default, that of the terrain formula in the config.</summary>
    [Parameter(ParameterSetName = nameof(Planet))]
    public double? Radius { get; set; }

    private protected override object? Target => InputObject;

    // -Hsl:$false and its like select their parameter sets, but ask for an ordinary picture.
    private ImageKind Kind =>
        ParameterSetName switch
        {
            nameof(Hsl) when Hsl => ImageKind.Hsl,
            nameof(Red) => ImageKind.Channels,
            nameof(NormalMap) when NormalMap => ImageKind.NormalMap,
            nameof(SlopeMap) when SlopeMap => ImageKind.SlopeMap,
            nameof(Curl) when Curl => ImageKind.FlowMap,
            nameof(Layer) => Splat ? ImageKind.Splat : ImageKind.Layers,
            nameof(Temperature) => ImageKind.Biomes,
            nameof(Planet) when Planet => ImageKind.Planet,
            _ => ImageKind.Palette,
        };

    // An angle of the light turns it on, unless -Shade:$false says otherwise.
    private bool IsShaded => IsGiven(nameof(Shade)) ? Shade : s_lightAngles.Any(IsGiven);

    private protected override void Begin()
    {
        base.Begin();
        RefuseUnless(Kind is not (ImageKind.NormalMap or ImageKind.Splat), "A normal or splat map", s_lightParameters);
        RefuseUnless(!Curl, "A flow map", s_lightParameters);
        CheckView();
        CheckTexture();
    }

    private protected override void Process()
    {
        // Three channels need no input: red then stands in for it.
        PSObject input = InputObject ?? Red ?? throw ShellErrors.Needs("An image", "a grid or a config, piped in");
        Palette? palette = Palette is null ? null : PaletteReader.Read(Palette);
        NoiseImage image = Planet ? PaintPlanet(input.Unwrap(), palette) : PaintGrid(input.Unwrap(), palette);
        WriteObject(WithAnyBitDepth(image));
    }

    private NoiseImage PaintPlanet(object input, Palette? palette)
    {
        Refuse("A planet", [.. s_gridParameters, .. s_viewParameters]);
        var painter = new PlanetPainter(input, Radius);
        return Compute("Drawing a planet", options => painter.Paint(Width, Exaggeration, palette, options));
    }

    private NoiseImage PaintGrid(object input, Palette? palette)
    {
        ImageSettings settings = ReadSettings();
        Relief.Check(settings);
        WarnOfUnusedParameters(input, palette);
        if (View3D)
        {
            return PaintView(input, palette, settings);
        }

        // The flow of a config comes from its derivatives, so it needs a grid only for -Alpha to go with.
        NoiseImage? flowMap = Curl && input is NoiseConfig flowing ? PaintExactFlow(flowing, settings) : null;
        if (flowMap is not null && Alpha is null)
        {
            return flowMap;
        }

        NoiseGrid grid = GridOf(input, CreateRegion, Options, nameof(Width), nameof(Height));
        if (input is NoiseConfig config)
        {
            KeptSamples.NoteSampled(grid, config);
        }

        return Compute($"Painting the {grid}", options =>
        {
            var painter = new GridPainter(grid, settings, SessionState, options);
            return WithAnyAlpha(flowMap ?? PaintWith(painter, palette), painter);
        });
    }

    private NoiseImage PaintExactFlow(NoiseConfig config, ImageSettings settings)
    {
        GridRegion region = CreateRegion();
        return Compute($"Painting {region}", options => config.ToFlowMap(region, Style, settings, options));
    }

    private NoiseImage PaintWith(GridPainter painter, Palette? palette) =>
        Kind switch
        {
            ImageKind.Palette => painter.ByPalette(palette),
            ImageKind.Hsl => PaintRoundHue(painter),
            ImageKind.Channels => painter.FromChannels(InputObject is null ? null : Red, Green!, Blue!),
            ImageKind.NormalMap => painter.AsNormalMap(Style),
            ImageKind.SlopeMap => painter.AsSlopeMap(palette),
            ImageKind.FlowMap => painter.AsFlowMap(Style),
            ImageKind.Layers => painter.InLayers(Layer!),
            ImageKind.Splat => painter.AsSplatMap(Layer!),
            ImageKind.Biomes => painter.AsBiomes(Temperature!, Moisture!),
            ImageKind.Planet => throw new UnreachableException("A planet is drawn without a grid."),
            _ => throw new UnreachableException(),
        };

    private NoiseImage PaintRoundHue(GridPainter painter)
    {
        NoiseSeed? seed = Seed is null ? default(NoiseSeed?) : SeedOf(Seed);
        return painter.RoundHue(seed, RangeOf(HueRange), RangeOf(SaturationRange), RangeOf(LightnessRange));
    }

    private GridRegion CreateRegion() => ImageRegion(Width, Height, Origin, Step);

    private ImageSettings ReadSettings()
    {
        (double? cellSize, double? cellSizeY) = CellSizeOf(CellSize);
        return new ImageSettings
        {
            Range = RangeOf(Range),
            Normalize = Normalize,
            Shade = IsShaded,
            NoWater = NoWater,
            LightAzimuth = LightAzimuth,
            LightAltitude = LightAltitude,
            CellSize = cellSize,
            CellSizeY = cellSizeY,
            Exaggeration = Exaggeration,
        };
    }
}
