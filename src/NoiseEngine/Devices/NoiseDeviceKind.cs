namespace NoiseEngine;

/// <summary>What sort of hardware a <see cref="NoiseDevice"/> is.</summary>
public enum NoiseDeviceKind
{
    /// <summary>The processor, directly or through OpenCL.</summary>
    Cpu,

    /// <summary>A graphics processor, through OpenCL.</summary>
    Gpu,

    /// <summary>Any other OpenCL device.</summary>
    Accelerator,
}
