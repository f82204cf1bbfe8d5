using System.Runtime.InteropServices;
using NoiseEngine.Tracing;

namespace NoiseEngine.Devices;

/// <summary>Compares a device with the reference interpreter on a program that uses every primitive, near and far from the origin.</summary>
internal static class SelfTest
{
    private static readonly GridRegion s_region = new(33, 9, origin: [-7.3, 9e9], step: [0.37, 1.9]);
    private static readonly NoiseProgram s_program = Trace();
    private static readonly float[] s_expected = Run(ReferenceDevice.Instance);

    public static bool Passes(NoiseDevice device) => MemoryMarshal.AsBytes(Run(device).AsSpan()).SequenceEqual(MemoryMarshal.AsBytes(s_expected.AsSpan()));

    private static NoiseProgram Trace()
    {
        Coordinate[] position = [Coordinate.Input(0), Coordinate.Input(1)];
        Real Noise(NoiseType type, params Coordinate[] at) =>
            new SingleNoiseConfig(new NoiseSettings { Type = type, Frequency = [0.77], Octaves = 1 }).Trace(at);
        return Recorder.Record(Noise(NoiseType.Simplex, [.. position, position[0]]) + Noise(NoiseType.Cellular, position), 2);
    }

    private static float[] Run(NoiseDevice device)
    {
        float[] samples = new float[s_region.CheckedCount];
        device.Fill(s_program, s_region, samples, SampleOptions.Default);
        return samples;
    }
}
