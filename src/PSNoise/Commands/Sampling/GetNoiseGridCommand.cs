using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Model;

namespace PSNoise.Commands;

/// <summary>Samples a config along a line, on a plane or a curved surface, or through a volume or time.</summary>
[Cmdlet(VerbsCommon.Get, "NoiseGrid")]
[OutputType(typeof(NoiseGrid))]
public sealed class GetNoiseGridCommand : SamplingCommand
{
    private GridRegion? _region;

    /// <summary>Samples along x.</summary>
    [Parameter(Position = 0)]
    public int Width { get; set; } = DefaultWidth;

    /// <summary>Samples along y; the width by default.</summary>
    [Parameter(Position = 1)]
    public int? Height { get; set; }

    /// <summary>Samples along z, for a volume.</summary>
    [Parameter(Position = 2)]
    public int? Depth { get; set; }

    /// <summary>The noise to sample, or a curved grid to project anew.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public NoiseConfig Config { get; set; } = null!;

    /// <summary>Gives the config the grid's extent as its period, so that copies of the grid tile.</summary>
    [Parameter]
    public SwitchParameter Seamless { get; set; }

    /// <summary>The surface to sample on; a plane by default.</summary>
    [Parameter]
    public Projection Projection { get; set; }

    /// <summary>Of a sphere, cylinder or circle; 100 by default.</summary>
    [Parameter]
    public double? Radius { get; set; }

    /// <summary>The southern and northern edge of a map, in degrees.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? Latitude { get; set; }

    /// <summary>The western and eastern edge of a map or cylinder, in degrees.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? Longitude { get; set; }

    /// <summary>The latitude and longitude at the centre of a globe.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? View { get; set; }

    /// <summary>The frames of an animation, which become the slices of the grid.</summary>
    [Parameter]
    public int? Frames { get; set; }

    /// <summary>The position units from one frame to the next; 1 by default.</summary>
    [Parameter]
    public double? TimeStep { get; set; }

    /// <summary>Makes the last frame lead into the first.</summary>
    [Parameter]
    public SwitchParameter Loop { get; set; }

    private protected override object? Target => Config;

    private protected override void Begin()
    {
        base.Begin();
        RefuseUnusedParameters();
        _region = CreateRegion(new ProjectionSettings(), Origin);
        WarnOfUnusedParameters(_region);

        // This throws for a grid that is too large, before the pipeline starts.
        _ = _region.CheckedCount;
    }

    private protected override void Process()
    {
        if (Config is GridConfig { IsConverted: true, Original: var grid } && grid.CanTurnTo(_region!))
        {
            WriteObject(Reproject(grid));
            return;
        }

        WriteObject(Sample(Config, _region!, Options));
    }

    /// <summary>The same planet: its radius, centre, frames and loop stay unless others are given.</summary>
    private NoiseGrid Reproject(NoiseGrid grid)
    {
        ProjectionSettings? own = grid.Region.Surface?.Settings;
        var defaults = new ProjectionSettings
        {
            Radius = own?.Radius ?? grid.Ground.Sphere!.Radius,
            Frames = grid.Depth > 1 ? grid.Depth : null,
            TimeStep = own?.TimeStep ?? 1,
        };
        GridRegion region = CreateRegion(defaults, Origin ?? (own is null ? null : grid.Origin));
        bool keepsFrames = defaults.Frames is not null && Frames is null && !IsGiven(nameof(Loop));
        if (keepsFrames && grid.Region.IsLooped)
        {
            region = region.Looped();
        }

        return Compute($"Projecting the {grid}", options => grid.Reproject(region, options: options));
    }

    private void RefuseUnusedParameters()
    {
        string what = $"The {Projection} projection";
        bool isFlat = Projection is Projection.Plane or Projection.Disc;
        bool isMap = Projection is Projection.Equirectangular or Projection.EqualArea;
        RefuseUnless(!isFlat, what, nameof(Radius));
        RefuseUnless(isMap, what, nameof(Latitude));
        RefuseUnless(isMap || Projection is Projection.Cylinder, what, nameof(Longitude));
        RefuseUnless(Projection is Projection.Globe, what, nameof(View));
        RefuseUnless(Frames is not null, "A grid without -Frames", nameof(TimeStep));
    }

    private void WarnOfUnusedParameters(GridRegion region)
    {
        bool hasOneFrame = Frames == 1;
        WarnUnless(!hasOneFrame || Loop, "with one frame", nameof(TimeStep));

        int slices = Frames is null ? region.Depth : 1;
        bool hasEdgesToJoin = region.Width > 1 || region.Height > 1 || slices > 1;
        WarnUnless(hasEdgesToJoin, "on a single sample", nameof(Seamless));

        int axesOfSpace = region.Placement.TimeAxis ?? region.Step.Count;
        if (Step?.Length > axesOfSpace)
        {
            string axes = Plural.Count(axesOfSpace, "axis", "axes");
            WarnOnce(
                $"-Step has {Step.Length} numbers, but the grid extends along {axes}, so the rest have no effect. "
                    + "-Depth adds an axis, and -TimeStep spaces frames."
            );
        }
    }

    private GridRegion CreateRegion(ProjectionSettings defaults, IReadOnlyList<double>? origin)
    {
        GridRegion region;
        if (Projection is Projection.Plane && Frames is null)
        {
            region = new GridRegion(Width, Height, Depth, origin, Step);
        }
        else
        {
            Refuse("A projection or an animation", nameof(Depth));
            region = new GridRegion(ReadProjection(defaults), Width, Height, origin, Step);
        }

        if (Seamless)
        {
            region = region.Seamless();
        }

        return Loop ? region.Looped() : region;
    }

    private ProjectionSettings ReadProjection(ProjectionSettings defaults) =>
        new()
        {
            Projection = Projection,
            Radius = Radius ?? defaults.Radius,
            Latitude = RangeOf(Latitude) ?? defaults.Latitude,
            Longitude = RangeOf(Longitude) ?? defaults.Longitude,
            View = View ?? defaults.View,
            Frames = Frames ?? defaults.Frames,
            TimeStep = TimeStep ?? defaults.TimeStep,
        };
}
