using NoiseEngine.Devices;
using NoiseEngine.Tracing;

namespace NoiseEngine;

/// <summary>Somewhere to run a config.</summary>
public abstract class NoiseDevice
{
    private protected NoiseDevice(string id, string name, NoiseDeviceKind kind) => (Id, Name, Kind) = (id, name, kind);

    /// <summary>What to pass as <see cref="SampleOptions.Device"/>, such as <c>Cpu:Vector256</c>.</summary>
    public string Id { get; }

    /// <summary>A description for people.</summary>
    public string Name { get; }

    /// <summary>The sort of hardware.</summary>
    public NoiseDeviceKind Kind { get; }

    /// <summary>Whether a short self-test gave the bits of the reference interpreter.</summary>
    public bool BitExact => SelfTestResult ??= SelfTest.Passes(this);

    private bool? SelfTestResult { get; set; }

    /// <summary>The devices of this machine, the fastest CPU path first.</summary>
    public static IReadOnlyList<NoiseDevice> GetAll() => [.. DeviceChoice.Cpus];

    /// <summary>The <see cref="Id"/>.</summary>
    public override string ToString() => Id;

    internal abstract Extremes Fill(NoiseProgram program, GridRegion region, Span<float> samples, SampleOptions options);

    /// <summary>The axes are as long as the samples. The device checks their coordinates as it reads them.</summary>
    internal abstract Extremes Fill(NoiseProgram program, ReadOnlyMemory<double>[] axes, Span<float> samples, SampleOptions options);
}
