using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using NoiseEngine;

namespace PSNoise.Hosting;

/// <summary>
/// Most of a first grid's time goes on the runtime compiling the engine, so a spare core samples small grids while
/// PowerShell imports the module.
/// </summary>
internal static class WarmUp
{
    private const int GridWidth = 256;

    [ModuleInitializer]
    [SuppressMessage(
        "Usage",
        "CA2255",
        Justification = "OnImport comes after the type and format files, too late to overlap with them."
    )]
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            Task.Run(SampleSmallGrids);
        }
    }

    private static void SampleSmallGrids()
    {
        var region = new GridRegion(GridWidth);
        var options = new SampleOptions { Device = "Cpu", ThreadCount = 1 };
        var noise = new SingleNoiseConfig(new NoiseSettings());
        noise.GetGrid(region, options);

        // Presets and other compositions also need the parts of the engine that warp, and that skip what masks hide.
        var octave = new SingleNoiseConfig(new NoiseSettings { Type = NoiseType.Value, Octaves = 1 });
        NoiseConfig warped = octave.Warp(new WarpSettings { Type = NoiseType.Value, Octaves = 1 });
        NoiseConfig masked = (warped * octave.Clamp(0, 1)) + octave;
        masked.GetGrid(region, options);
    }
}
