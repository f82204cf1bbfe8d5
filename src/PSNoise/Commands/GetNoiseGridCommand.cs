using System.Management.Automation;
using NoiseEngine;

namespace PSNoise.Commands;

/// <summary>Samples a config along a line, on a plane or through a volume.</summary>
[Cmdlet(VerbsCommon.Get, "NoiseGrid")]
[OutputType(typeof(NoiseGrid))]
public sealed class GetNoiseGridCommand : SamplingCommand
{
    internal const int DefaultWidth = 256;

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

    /// <summary>The noise to sample.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public NoiseConfig Config { get; set; } = null!;

    private protected override object? Target => Config;

    private protected override void Begin()
    {
        base.Begin();
        _region = new GridRegion(Width, Height, Depth, Origin, Step);
        _ = _region.CheckedCount;
    }

    private protected override void Process() => WriteObject(Sample(Config, _region!));
}
