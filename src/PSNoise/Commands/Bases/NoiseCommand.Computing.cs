using NoiseEngine;
using NoiseEngine.Running;
using PSNoise.Basics;
using PSNoise.Hosting;

namespace PSNoise.Commands;

// Connects the engine's work to the shell's progress bar, verbose and warning streams, and Ctrl+C.
public abstract partial class NoiseCommand
{
    /// <summary>The samples across a grid whose size was not given.</summary>
    private protected const int DefaultWidth = 256;

    /// <summary>Reads -Device and -ThreadCount. An unknown device is refused at once, not for each item.</summary>
    private protected SampleOptions ComputeOptions(string? device, int? threadCount)
    {
        // Each message is written once, however many items are piped in.
        HashSet<string> logged = [];
        void LogOnce(string message)
        {
            if (logged.Add(message))
            {
                WriteVerbose(message);
            }
        }

        var options = new SampleOptions
        {
            Device = device ?? SampleOptions.Default.Device,
            ThreadCount = threadCount ?? SampleOptions.Default.ThreadCount,
            Log = LogOnce,
            Warn = WarnOnce,
            Cancellation = Stopped,
        };
        Dispatcher.Check(options.Device);
        return options;
    }

    /// <summary>Hands the work a copy of the options that shows a progress bar, should it take long.</summary>
    private protected T WithProgress<T>(string status, SampleOptions options, Func<SampleOptions, T> work)
    {
        var bar = new ProgressBar(WriteProgress, MyInvocation.MyCommand.Name, status);
        try
        {
            return MemoryGuard.Run(status, () => work(options with { Progress = bar }));
        }
        finally
        {
            bar.Close();
        }
    }

    private protected NoiseGrid Sample(NoiseConfig config, GridRegion region, SampleOptions options)
    {
        NoiseGrid grid = WithProgress($"Sampling {region}", options, withBar => config.GetGrid(region, withBar));
        double milliseconds = grid.Elapsed.TotalMilliseconds;
        WriteVerbose(FormattableString.Invariant($"Sampled {region} on {grid.Device} in {milliseconds:F1} ms."));
        return grid;
    }

    /// <summary>Where to sample a config for painting. It refuses more samples than an image can have.</summary>
    private protected static GridRegion ImageRegion(int? width, int? height, double[]? origin, double[]? step) =>
        NoiseImage.CheckSize(new GridRegion(width ?? DefaultWidth, height, origin: origin, step: step));

    /// <summary>
    /// Samples an input that is a config. One that is a grid is finished, so -Origin, -Step and
    /// <paramref name="sizeParameters"/> could have no effect, and are refused.
    /// </summary>
    private protected NoiseGrid GridOf(
        object input,
        Func<GridRegion> createRegion,
        SampleOptions options,
        params string[] sizeParameters
    )
    {
        if (input is NoiseConfig config)
        {
            return Sample(config, createRegion(), options);
        }

        if (input is not NoiseGrid grid)
        {
            throw ShellErrors.NotGridOrConfig(input);
        }

        string[] regionParameters = [.. sizeParameters, "Origin", "Step"];
        string? given = Array.Find(regionParameters, IsAskedFor);
        if (given is not null)
        {
            throw ShellErrors.SizeWithGrid(given);
        }

        return grid;
    }
}
