using System.Management.Automation;
using NoiseEngine;
using PSNoise.Hosting;
using PSNoise.Parameters;

namespace PSNoise.Commands;

/// <summary>A cmdlet that turns configs into grids.</summary>
public abstract class SamplingCommand : NoiseCommand
{
    private SampleOptions _options = SampleOptions.Default;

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

    private protected override void Begin() => _options = ComputeOptions(Device, ThreadCount);

    private protected NoiseGrid Sample(NoiseConfig config, GridRegion region)
    {
        NoiseGrid grid = WithProgress($"Sampling {region}", progress => config.GetGrid(region, _options with { Progress = progress }));
        WriteVerbose(FormattableString.Invariant($"Sampled {region} on {grid.Device} in {grid.Elapsed.TotalMilliseconds:F1} ms."));
        return grid;
    }

    /// <summary>The input itself if it is a grid, with which the parameters that place samples would have no effect.</summary>
    private protected NoiseGrid GridOf(PSObject input, Func<GridRegion> region, params string[] sizeParameters)
    {
        string? misplaced = sizeParameters.Concat([nameof(Origin), nameof(Step)]).FirstOrDefault(MyInvocation.BoundParameters.ContainsKey);
        return input.BaseObject switch
        {
            NoiseGrid grid => misplaced is null ? grid : throw ShellErrors.SizeWithGrid(misplaced),
            NoiseConfig config => Sample(config, region()),
            _ => throw ShellErrors.WrongInput(input.BaseObject, "a grid or a config. Pipe in the result of Get-NoiseGrid or New-NoiseConfig"),
        };
    }
}
