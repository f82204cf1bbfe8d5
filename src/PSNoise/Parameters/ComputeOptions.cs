using NoiseEngine;
using NoiseEngine.Devices;

namespace PSNoise.Parameters;

/// <summary>Reads -Device and -ThreadCount.</summary>
internal static class ComputeOptions
{
    /// <summary>Refuses an unknown device now, not once for each piped item.</summary>
    public static SampleOptions From(string? device, int? threadCount, CancellationToken cancellation)
    {
        var options = new SampleOptions
        {
            Device = device ?? SampleOptions.Default.Device,
            ThreadCount = threadCount ?? SampleOptions.Default.ThreadCount,
            Cancellation = cancellation,
        };
        DeviceChoice.Choose(options.Device, 0);
        return options;
    }
}
