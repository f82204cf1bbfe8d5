using NoiseEngine;

namespace PSNoise.Bench;

/// <summary>Each OpenCL device, transfers included, beside one thread of FastNoise2 at the CPU's best width.</summary>
internal static class OpenCLBenchmark
{
    public static void Run()
    {
        IReadOnlyList<NoiseDevice> all = NoiseDevice.GetAll();
        int bits = int.Parse(all[0].Id["Cpu:Vector".Length..], null);
        NoiseDevice[] devices = [.. all.Where(device => device.Id.StartsWith("OpenCL", StringComparison.Ordinal))];
        if (devices.Length == 0)
        {
            Console.WriteLine("\nThere is no OpenCL device to time.");
        }

        foreach (NoiseDevice device in devices)
        {
            Table.Start($"{device.Id} ({device.Name}, {device.ComputeUnits} compute units), million samples a second", "Work", "PSNoise", "FastNoise2", "Ratio for each unit");
            PeerBenchmark.RunRows(new SampleOptions { Device = device.Id }, bits, device.ComputeUnits);
        }
    }
}
