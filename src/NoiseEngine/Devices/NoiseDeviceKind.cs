namespace NoiseEngine;

/// <summary>What sort of hardware a <see cref="NoiseDevice"/> is.</summary>
public enum NoiseDeviceKind
{
    /// <summary>The processor.</summary>
    Cpu,
}
