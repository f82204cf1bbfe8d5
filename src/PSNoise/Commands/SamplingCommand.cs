using System.Management.Automation;
using PSNoise.Hosting;
using PSNoise.Parameters;

namespace PSNoise.Commands;

/// <summary>A cmdlet that turns configs into grids.</summary>
public abstract class SamplingCommand : NoiseCommand
{
    /// <summary>The position of the first sample. The noise has as many dimensions as this has numbers.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? Origin { get; set; }

    /// <summary>The distance between samples: one number, or one for each axis.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? Step { get; set; }

    /// <summary>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(DeviceCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Device { get; set; }

    /// <summary>The most threads to use.</summary>
    [Parameter]
    public int? ThreadCount { get; set; }

    private protected ShellSampler Sampler { get; private set; } = null!;

    private protected override void Begin() => Sampler = new ShellSampler(this, ComputeOptions(Device, ThreadCount));
}
