using NoiseEngine.Tracing;

namespace NoiseEngine;

/// <summary>An immutable function of position. <see cref="NoiseSampler"/> evaluates it.</summary>
public abstract class NoiseConfig
{
    private readonly NoiseProgram?[] _programs = new NoiseProgram?[Limits.MaxDimensions];

    private protected NoiseConfig()
    {
    }

    /// <summary>The lowest and highest value that it can give.</summary>
    public abstract ValueRange Range { get; }

    /// <summary>The program for positions of this many numbers. Threads that race here trace equal programs.</summary>
    internal NoiseProgram ProgramFor(int dimensions) =>
        _programs[dimensions - 1] ??= Recorder.Record(Trace([.. Enumerable.Range(0, dimensions).Select(Coordinate.Input)]), dimensions);

    internal abstract Real Trace(Coordinate[] position);
}
