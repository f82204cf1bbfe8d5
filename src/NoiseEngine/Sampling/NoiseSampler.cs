using System.Diagnostics;
using NoiseEngine.Devices;
using NoiseEngine.Tracing;

namespace NoiseEngine;

/// <summary>Evaluates configs. A value depends on the config and the position, and on nothing else.</summary>
public static class NoiseSampler
{
    /// <summary>Computes a new grid.</summary>
    /// <exception cref="NoiseException">The grid is too large, the device is unknown, or the config has too few frequencies.</exception>
    public static NoiseGrid GetGrid(this NoiseConfig config, GridRegion region, SampleOptions? options = null)
    {
        long started = Stopwatch.GetTimestamp();
        options ??= SampleOptions.Default;
        int count = region.CheckedCount;
        (NoiseProgram program, NoiseDevice device) = Prepare(config, region.Dimensions, count, options);
        Memory<float> samples = Allocate(region, count);
        Extremes extremes = device.Fill(program, region, samples.Span, options);
        return new NoiseGrid(samples, region, config.Range, new SampleReport(extremes, device, Stopwatch.GetElapsedTime(started)));
    }

    /// <summary>Computes a grid into a buffer of exactly its size: x runs fastest, then y, then z.</summary>
    /// <exception cref="NoiseException">The buffer has another size, or as for <see cref="GetGrid"/>.</exception>
    public static SampleReport Fill(this NoiseConfig config, GridRegion region, Span<float> samples, SampleOptions? options = null)
    {
        long started = Stopwatch.GetTimestamp();
        options ??= SampleOptions.Default;
        CheckLength("The buffer", samples.Length, region.CheckedCount);
        (NoiseProgram program, NoiseDevice device) = Prepare(config, region.Dimensions, samples.Length, options);
        return new SampleReport(device.Fill(program, region, samples, options), device, Stopwatch.GetElapsedTime(started));
    }

    /// <summary>Computes the values at a list of positions, given as one array for each axis.</summary>
    /// <exception cref="NoiseException">The lengths differ, or a coordinate is NaN or past the limit. The buffer may then be partly written.</exception>
    public static SampleReport Fill(this NoiseConfig config, IReadOnlyList<ReadOnlyMemory<double>> axes, Span<float> samples, SampleOptions? options = null)
    {
        long started = Stopwatch.GetTimestamp();
        options ??= SampleOptions.Default;
        Limits.CheckAxisCount("Point", axes.Count);
        foreach (ReadOnlyMemory<double> axis in axes)
        {
            CheckLength("An axis", axis.Length, samples.Length);
        }

        (NoiseProgram program, NoiseDevice device) = Prepare(config, axes.Count, samples.Length, options);
        return new SampleReport(device.Fill(program, [.. axes], samples, options), device, Stopwatch.GetElapsedTime(started));
    }

    /// <summary>The value at one position of 1 to 4 numbers. A list or grid costs far less for each sample.</summary>
    /// <exception cref="NoiseException">A coordinate is NaN or past the limit.</exception>
    public static float Sample(this NoiseConfig config, params ReadOnlySpan<double> position)
    {
        Limits.CheckAxisCount("Point", position.Length);
        return new Interpreter(config.ProgramFor(position.Length)).Evaluate(position);
    }

    private static (NoiseProgram, NoiseDevice) Prepare(NoiseConfig config, int dimensions, int count, SampleOptions options) =>
        (config.ProgramFor(dimensions), DeviceChoice.Choose(options.Device, count));

    private static void CheckLength(string what, int length, int expected)
    {
        if (length != expected)
        {
            throw Errors.WrongLength(what, length, expected);
        }
    }

    private static Memory<float> Allocate(GridRegion region, int count)
    {
        try
        {
            return GC.AllocateUninitializedArray<float>(count);
        }
        catch (OutOfMemoryException)
        {
            throw Errors.OutOfMemory(region, (long)count * sizeof(float));
        }
    }
}
