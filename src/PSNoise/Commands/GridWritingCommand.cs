using System.Management.Automation;
using NoiseEngine;
using PSNoise.Hosting;
using PSNoise.Parameters;

namespace PSNoise.Commands;

/// <summary>A cmdlet that writes a file from a grid, or from a config that it samples.</summary>
public abstract class GridWritingCommand : FileWritingCommand
{
    private ShellSampler? _sampler;

    /// <summary>A grid or a config.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Grid", "Config")]
    public PSObject InputObject { get; set; } = null!;

    /// <summary>For a config, the samples along x; 256 by default.</summary>
    [Parameter]
    public int? Width { get; set; }

    /// <summary>For a config, the samples along y; the width by default.</summary>
    [Parameter]
    public int? Height { get; set; }

    /// <inheritdoc cref="SamplingCommand.Origin"/>
    [Parameter]
    [ValidateNotNull]
    public double[]? Origin { get; set; }

    /// <inheritdoc cref="SamplingCommand.Step"/>
    [Parameter]
    [ValidateNotNull]
    public double[]? Step { get; set; }

    /// <inheritdoc cref="ComputingCommand.Device"/>
    [Parameter]
    [ArgumentCompleter(typeof(DeviceCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Device { get; set; }

    /// <inheritdoc cref="ComputingCommand.ThreadCount"/>
    [Parameter]
    public int? ThreadCount { get; set; }

    private protected override object? Target => InputObject;

    private protected override void Begin()
    {
        _sampler = new ShellSampler(this, ComputeOptions(Device, ThreadCount));
        _ = Region().CheckedCount;
    }

    private protected NoiseGrid InputGrid() => _sampler!.GridOf(InputObject, Region, nameof(Width), nameof(Height));

    private GridRegion Region() => new(Width ?? GetNoiseGridCommand.DefaultWidth, Height, null, Origin, Step);
}
