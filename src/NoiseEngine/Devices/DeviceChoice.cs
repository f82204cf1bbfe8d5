using NoiseEngine.Cpu;

namespace NoiseEngine.Devices;

/// <summary>Turns what a user asked for into a device.</summary>
internal static class DeviceChoice
{
    // Compiling takes some milliseconds, and interpreting a sample some microseconds.
    private const int FewSamples = 16;

    public static NoiseDevice[] Cpus { get; } = [.. VectorUnit.Supported.Select(unit => new VectorDevice(unit)), ReferenceDevice.Instance];

    public static NoiseDevice Choose(string request, int samples)
    {
        if (Is(request, "Auto") || Is(request, "Cpu"))
        {
            return samples <= FewSamples ? ReferenceDevice.Instance : Cpus[0];
        }

        return Array.Find(Cpus, device => Is(request, device.Id)) ?? throw Errors.UnknownDevice(request, Cpus);
    }

    private static bool Is(string request, string id) => string.Equals(request, id, StringComparison.OrdinalIgnoreCase);
}
