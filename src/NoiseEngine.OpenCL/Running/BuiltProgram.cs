namespace NoiseEngine.OpenCL;

/// <summary>What a job runs on one device. All jobs there share the program that reduces.</summary>
internal sealed record BuiltProgram(ProgramSource Source, Handle Fill, Handle Reduce);
