namespace NoiseEngine.Devices.Cpu;

/// <summary>Where in a <see cref="TileMemory"/> a loop finds a value, or leaves one.</summary>
/// <param name="Memory">The parameter that points there.</param>
/// <param name="Offset">In bytes, from that pointer.</param>
/// <param name="Kind">How it is read.</param>
internal readonly record struct Place(LoopParameter Memory, int Offset, PlaceKind Kind);
