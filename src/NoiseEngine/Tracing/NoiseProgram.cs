namespace NoiseEngine.Tracing;

/// <summary>What a back end runs: a tape that ends in <see cref="Op.Output"/>, and the bits of its arguments and tables.</summary>
internal sealed record NoiseProgram(Tape Tape, uint[] Arguments, int Dimensions);
