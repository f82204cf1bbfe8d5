using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using NoiseEngine.Compiler;
using NoiseEngine.Devices;

namespace NoiseEngine.Running;

/// <summary>
/// Runs a job on the device that should finish first, of those that are sure to give its bits, and on the CPU if that
/// one fails.
/// </summary>
/// <param name="cpu">The fastest CPU path.</param>
/// <param name="others">The OpenCL devices. They are not asked for while the CPU is known to win.</param>
/// <param name="cache">Where the calibration is remembered.</param>
/// <param name="measure">Calibrates one device within so many seconds.</param>
internal sealed class AutoChoice(
    NoiseDevice cpu,
    Lazy<FoundDevices> others,
    CacheFolder cache,
    Func<NoiseDevice, double, CancellationToken, Calibration> measure
)
{
    // About a quarter of a second on one fast core. Loading OpenCL and compiling for it take longer than that.
    private const double SmallJobOperations = 2e10;

    // The ids of the devices that have failed in this process, as a set.
    private readonly ConcurrentDictionary<string, bool> _failed = [];
    private readonly UnderflowTally _underflows = new();
    private readonly Calibrator _calibrator = new(cpu, others, cache, measure);

    // The device for each program of a job that comes in parts. Each dictionary is its own lock.
    private readonly ConditionalWeakTable<WholeJob, Dictionary<Tape, NoiseDevice>> _choices = [];

    public static AutoChoice Default { get; } =
        new(DeviceCatalog.Cpus[0], DeviceCatalog.LazyOpenCL, CacheFolder.Default, Calibration.Measure);

    public (NoiseDevice Device, JobResult Result) Run(Job job, Span<float> samples, SampleOptions options)
    {
        NoiseDevice device = options.Part is null ? Announce(job, options) : ChooseOnce(job, options.Part, options);
        try
        {
            JobResult result = device.Fill(device.Prepare(job, options.Cancellation), samples, options);
            _underflows.Add(device.Id, job.Program.Tape, job.Points.Count, result.Recomputed);
            return (device, result);
        }
        catch (NoiseException exception) when (exception.Kind == NoiseErrorKind.DeviceFailed)
        {
            RuleOut(device, exception.Message, options);
            return (cpu, cpu.Fill(job, samples, options));
        }
    }

    /// <param name="job">The job, or a part of the one that the options name.</param>
    /// <param name="options">Gives the threads, the log and cancellation.</param>
    /// <param name="isPatient">Whether calibrating may take longer than the job repays.</param>
    public (NoiseDevice Device, string Reason) Choose(Job job, SampleOptions options, bool isPatient = false)
    {
        const string TooSmall = "the job is too small to repay starting OpenCL";

        int threads = Math.Min(options.Part?.Whole.ThreadCount ?? options.ThreadCount, cpu.ComputeUnits);
        double parts = options.Part?.Count ?? 1;
        double small = SmallJobOperations * threads;

        // The length of the tape is a bound on the work that costs nothing to find.
        if (parts * job.Points.Count * job.Program.Tape.Length < small)
        {
            return (cpu, TooSmall);
        }

        Workload work = Workload.Of(job, options.Cancellation).Times(parts);
        if (work.SharedOperations < small)
        {
            return (cpu, TooSmall);
        }

        _calibrator.Earn(work, threads, options);
        CalibrationFile known = _calibrator.Current(isPatient, options);
        Estimate[] estimates = FastestFirst(known, job, work, threads);
        if (estimates[0].Id != cpu.Id && !others.IsValueCreated)
        {
            // The remembered device may be gone, or have a new driver, so load OpenCL and look again.
            _ = others.Value;
            known = _calibrator.Current(isPatient, options);
            estimates = FastestFirst(known, job, work, threads);
        }

        // The calibration may be days old. The device's self-test in this process has the last word.
        NoiseDevice fastest = Find(estimates[0].Id);
        if (fastest != cpu && !fastest.IsExactFor(job.Program, options.Cancellation))
        {
            string failure = $"{fastest.Id} was calibrated as exact, but has failed the self-test ({fastest.Flaws})";
            RuleOut(fastest, $"{failure}. Check its driver.", options);
            return (cpu, failure);
        }

        return (fastest, ReasonFor(estimates, known));
    }

    private static string ReasonFor(Estimate[] estimates, CalibrationFile known)
    {
        if (estimates.Length > 1)
        {
            return $"with compiling and transfers, the calibration expects {string.Join(", ", estimates)}";
        }

        if (!known.HasTried)
        {
            return "the work so far is too little to repay calibrating OpenCL";
        }

        if (Array.Find(known.Devices, device => device.TimedOut) is { } slow)
        {
            return $"{slow.Id} took too long to calibrate, and only a much larger job will try it again";
        }

        return "no bit-exact OpenCL device is free to use";
    }

    private NoiseDevice Announce(Job job, SampleOptions options)
    {
        (NoiseDevice device, string reason) = Choose(job, options);
        string scope = options.Part?.Count > 1 ? " for the whole job" : "";
        options.Log?.Invoke($"Auto chose {device.Id}{scope}: {reason}.");
        return device;
    }

    /// <summary>The first part chooses for all. The others wait, and keep to that while the device serves.</summary>
    private NoiseDevice ChooseOnce(Job job, JobPart part, SampleOptions options)
    {
        Tape tape = job.Program.Tape;
        Dictionary<Tape, NoiseDevice> choices = _choices.GetOrCreateValue(part.Whole);
        NoiseDevice? device;
        lock (choices)
        {
            if (!choices.TryGetValue(tape, out device))
            {
                device = Announce(job, options);
                choices[tape] = device;
            }
        }

        if (device == cpu || IsRuledOut(device.Id, tape))
        {
            return cpu;
        }

        // Programs with the same tape may differ in their arguments.
        return device.IsExactFor(job.Program, options.Cancellation) ? device : cpu;
    }

    private Estimate[] FastestFirst(CalibrationFile known, Job job, Workload work, int threads)
    {
        List<Estimate> estimates = [];
        foreach (Calibration device in known.Devices.Where(device => MayUse(device, job.Program, threads)))
        {
            // An OpenCL device was timed with all of its compute units at work.
            int speedUp = device.Id == cpu.Id ? threads : 1;
            bool isCompiled = others.IsValueCreated && Find(device.Id).HasCompiled(job);
            estimates.Add(new Estimate(device.Id, device.Seconds(work, speedUp, isCompiled)));
        }

        return [.. estimates.OrderBy(estimate => estimate.Seconds)];
    }

    private bool MayUse(Calibration device, NoiseProgram program, int threads)
    {
        if (device.Id == cpu.Id)
        {
            return true;
        }

        // OpenCL on the processor would use all of its cores, whatever the caller allows.
        bool takesTooManyCores = device.Kind == NoiseDeviceKind.Cpu && threads != cpu.ComputeUnits;
        bool isExact = device.Flaws.Affecting(program) == DeviceFlaws.None;
        return isExact && !IsRuledOut(device.Id, program.Tape) && !takesTooManyCores;
    }

    /// <summary>Leaves a device alone from here on. It warns once, as several parts may fail together.</summary>
    private void RuleOut(NoiseDevice device, string why, SampleOptions options)
    {
        if (_failed.TryAdd(device.Id, true))
        {
            options.Warn?.Invoke($"The job is finishing on {cpu.Id}. {why}");
        }
    }

    private bool IsRuledOut(string id, Tape tape) => _failed.ContainsKey(id) || _underflows.RulesOut(id, tape);

    private NoiseDevice Find(string id)
    {
        if (id == cpu.Id)
        {
            return cpu;
        }

        return others.Value.Devices.FirstOrDefault(other => other.Id == id) ?? cpu;
    }

    private readonly record struct Estimate(string Id, double Seconds)
    {
        public override string ToString() => FormattableString.Invariant($"{Seconds:F2} s on {Id}");
    }
}
