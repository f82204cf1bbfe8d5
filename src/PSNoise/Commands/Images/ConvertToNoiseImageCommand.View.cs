using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Formats;
using NoiseEngine.Formats.Images;
using PSNoise.Basics;
using PSNoise.Painting;

namespace PSNoise.Commands;

// The view in perspective, over which any kind of image that has colours can be laid.
public sealed partial class ConvertToNoiseImageCommand
{
    // A config has no size of its own, and -Width is that of the picture.
    private const int ViewedSamples = 513;

    private static readonly string[] s_viewParameters =
    [
        nameof(CameraAzimuth),
        nameof(CameraAltitude),
        nameof(Zoom),
        nameof(LookAt),
        nameof(Haze),
    ];

    /// <summary>Draws the terrain in perspective, with sun, shadows, water and haze.</summary>
    [Parameter]
    public SwitchParameter View3D { get; set; }

    /// <summary>Where the camera stands, in degrees clockwise from the top; 200 by default.</summary>
    [Parameter]
    public double? CameraAzimuth { get; set; }

    /// <summary>How high the camera stands, from 1 to 90 degrees; 25 by default.</summary>
    [Parameter]
    public double? CameraAltitude { get; set; }

    /// <summary>Magnifies the view. At 1, the default, all the land shows.</summary>
    [Parameter]
    public double? Zoom { get; set; }

    /// <summary>The column and row of the sample in the middle of the view.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? LookAt { get; set; }

    /// <summary>How much distant ground fades into the sky, from 0 to 1; 0.3 by default.</summary>
    [Parameter]
    public double? Haze { get; set; }

    private void CheckView()
    {
        if (!View3D)
        {
            return;
        }

        string[] withoutColours = [nameof(NormalMap), nameof(Curl), nameof(Splat), nameof(Planet)];
        if (Array.Find(withoutColours, IsAskedFor) is { } other)
        {
            throw ShellErrors.Conflict(nameof(View3D), other);
        }

        ViewChecks.Check(ReadView());
    }

    private NoiseImage PaintView(object input, Palette? palette, ImageSettings given)
    {
        NoiseGrid grid = GridOf(input, () => ImageRegion(ViewedSamples, ViewedSamples, Origin, Step), Options);
        ImageSettings settings = given with { Shade = false, NoWater = false, IsForView = true };
        if (Kind == ImageKind.Palette)
        {
            palette ??= ViewImages.DefaultPaletteOf(grid);
        }

        bool hasSea = Kind == ImageKind.Biomes || (Kind == ImageKind.Palette && palette!.HasSea);
        NoiseGrid terrain = hasSea ? ViewImages.WithSea(grid, settings) : grid;
        return Compute($"Viewing the {grid}", options =>
        {
            var painter = new GridPainter(terrain, settings, SessionState, options with { Progress = null });
            return terrain.ToDrapedView3D(PaintWith(painter, palette), ReadView(), options);
        });
    }

    private ViewSettings ReadView()
    {
        var defaults = new ViewSettings();
        (double? cellSize, double? cellSizeY) = CellSizeOf(CellSize);
        return new ViewSettings
        {
            Width = Width ?? defaults.Width,
            Height = Height,
            CameraAzimuth = CameraAzimuth ?? defaults.CameraAzimuth,
            CameraAltitude = CameraAltitude ?? defaults.CameraAltitude,
            Zoom = Zoom ?? defaults.Zoom,
            LookAt = LookAt,
            Haze = Haze ?? defaults.Haze,
            LightAzimuth = IsGiven(nameof(LightAzimuth)) ? LightAzimuth : defaults.LightAzimuth,
            LightAltitude = IsGiven(nameof(LightAltitude)) ? LightAltitude : defaults.LightAltitude,
            NoWater = NoWater,
            CellSize = cellSize,
            CellSizeY = cellSizeY,
            Exaggeration = Exaggeration,
        };
    }
}
