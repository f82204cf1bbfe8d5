namespace NoiseEngine.Devices;

/// <summary>What a device found, and what its own clock says of the time. A CPU path has no such clock, and transfers nothing.</summary>
internal readonly record struct JobResult(Extremes Extremes, TimeSpan? Compute = null, TimeSpan Transfer = default);
