using System.Management.Automation;
using NoiseEngine;
using PSNoise.Basics;
using PSNoise.Painting;
using PSNoise.Parameters;

namespace PSNoise.Commands;

// Which parameters count in which kind of image. The parameter sets rule out only some of the others.
public sealed partial class ConvertToNoiseImageCommand
{
    private const double Overhead = 90;

    private static readonly string[] s_lightAngles = [nameof(LightAzimuth), nameof(LightAltitude)];
    private static readonly string[] s_lightParameters = [nameof(Shade), .. s_lightAngles];
    private static readonly string[] s_scaleParameters = [nameof(Range), nameof(Normalize)];

    private static readonly string[] s_hslParameters =
    [
        nameof(Seed),
        nameof(HueRange),
        nameof(SaturationRange),
        nameof(LightnessRange),
    ];

    // A planet's outline is drawn straight from its config, with no grid.
    private static readonly string[] s_gridParameters =
    [
        nameof(Height),
        nameof(Origin),
        nameof(Step),
        .. s_scaleParameters,
        .. s_lightParameters,
        nameof(NoWater),
        nameof(CellSize),
    ];

    private void WarnOfUnusedParameters(object input, Palette? palette)
    {
        WarnUnless(SamplesAnything(input), "on finished grids, as nothing is sampled", nameof(Device));
        if (Red is not null && InputObject?.Unwrap() is NoiseConfig)
        {
            WarnOnce("The piped config has no effect beside -Red, -Green and -Blue. Give it as one of those.");
        }

        WarnUnless(Hsl, "without -Hsl", s_hslParameters);
        WarnUnless(NormalMap || Curl, "without -NormalMap or -Curl", nameof(Style));
        WarnUnless(Planet, "without -Planet", nameof(Radius));
        WarnUnless(View3D, "without -View3D", s_viewParameters);
        WarnUnless(!View3D, "in a 3D view, which is always lit", nameof(Shade));
        WarnUnless(IsShaded || View3D, "without -Shade", s_lightAngles);
        WarnUnless(LightAltitude != Overhead, "with the light straight overhead", nameof(LightAzimuth));

        bool showsSlopes = Kind is ImageKind.NormalMap or ImageKind.SlopeMap;
        bool hasOwnStops = Kind == ImageKind.Palette && palette is { IsAbsolute: true };
        WarnUnless(!showsSlopes, "on a normal or slope map. -Exaggeration steepens that", s_scaleParameters);
        WarnUnless(!Curl, "on a flow map. -Exaggeration sets its scale", s_scaleParameters);
        WarnUnless(Layer is null, "on layers, whose rules name the heights themselves", s_scaleParameters);
        WarnUnless(!hasOwnStops, "with a palette whose stops name the heights themselves", s_scaleParameters);

        // The first layer covers everything, whatever its rules.
        bool hasSlopeRule = LayerReader.ValuesOf("Slope", Layer?.Skip(1) ?? []).Any();
        bool usesSlopes = showsSlopes || Curl || IsShaded || View3D || hasSlopeRule;
        const string WithoutSlopes = "without -Shade, -View3D, -NormalMap, -SlopeMap, -Curl or a layer with a Slope";
        WarnUnless(usesSlopes, WithoutSlopes, nameof(CellSize), nameof(Exaggeration));
    }

    private bool SamplesAnything(object input)
    {
        object?[] sources =
        [
            input,
            Red,
            Green,
            Blue,
            Alpha,
            Temperature,
            Moisture,
            .. LayerReader.ValuesOf("Mask", Layer ?? []),
        ];
        return sources.OfType<object>().Any(source => PSObject.AsPSObject(source).Unwrap() is not NoiseGrid);
    }
}
