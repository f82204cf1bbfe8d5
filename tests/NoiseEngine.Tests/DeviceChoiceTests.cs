using NoiseEngine.Compiler;
using NoiseEngine.Devices;
using NoiseEngine.Running;

namespace NoiseEngine.Tests;

/// <summary>Auto and the timer, on devices that are only described. Every described CPU has 8 cores.</summary>
public sealed class DeviceChoiceTests : IDisposable
{
    // The seconds that a device called "slow" takes to calibrate.
    private const double SlowCalibration = 20;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("psnoise-");
    private readonly List<string> _events = [];

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void A_small_job_stays_on_the_cpu_and_loads_nothing()
    {
        Assert.Equal("cpu", Choose(Auto(Gpu()), Heavy(512)));
        Assert.Empty(_events);
    }

    [Theory]
    [InlineData("gpu", 1e-13, 1e-10, 0.1, true)]
    [InlineData("cpu", 1e-13, 1e-10, 0.1, false)]
    [InlineData("cpu", 1e-10, 1e-10, 0.1, true)]
    [InlineData("cpu", 1e-13, 1e-8, 0.1, true)]
    [InlineData("cpu", 1e-13, 1e-10, 9, true)]
    public void A_large_job_goes_to_the_gpu_only_if_it_is_exact_and_wins_with_transfer_and_compile(
        string expected,
        double perOperation,
        double perByte,
        double perCompile,
        bool exact
    )
    {
        Calibration gpu = Gpu() with
        {
            PerOperation = perOperation,
            PerByte = perByte,
            PerCompile = perCompile,
            Flaws = exact ? DeviceFlaws.None : DeviceFlaws.Other,
        };
        Assert.Equal(expected, Choose(Auto(gpu), Heavy()));
    }

    [Fact]
    public void The_fastest_of_several_wins()
    {
        Calibration big = Gpu() with { Id = "big", PerOperation = 1e-14 };
        Calibration wrong = Gpu() with { Id = "wrong", PerOperation = 0, Flaws = DeviceFlaws.Other };
        Assert.Equal("big", Choose(Auto(Gpu(), big, wrong), Heavy()));
    }

    [Fact]
    public void A_program_that_is_compiled_already_costs_no_compile()
    {
        AutoChoice auto = Auto(Gpu() with { PerCompile = 9, Identity = "warm" });
        Assert.Equal("gpu", Choose(auto, Heavy()));
    }

    [Fact]
    public void OpenCL_on_the_processor_is_not_chosen_when_threads_are_limited()
    {
        AutoChoice auto = Auto(Gpu() with { Kind = NoiseDeviceKind.Cpu });
        Assert.Equal(("gpu", "cpu"), (Choose(auto, Heavy()), Choose(auto, Heavy(), threads: 2)));
    }

    [Fact]
    public void The_calibration_is_remembered_and_spares_loading_OpenCL_where_the_cpu_wins()
    {
        Calibration slow = Gpu() with { PerOperation = 1 };
        Assert.Equal(["cpu", "cpu"], new[] { Choose(Auto(slow), Heavy()), Choose(Auto(slow), Heavy()) });
        Assert.Equal(["measure cpu", "load", "measure gpu"], _events);
    }

    [Fact]
    public void A_new_driver_a_missing_device_or_an_old_or_damaged_file_brings_a_new_calibration()
    {
        var cache = new CacheFolder(_folder.FullName);
        Choose(Auto(Gpu()), Heavy());
        Assert.Equal("cpu", Choose(Auto(Gpu() with { Identity = "new driver", Flaws = DeviceFlaws.Other }), Heavy()));

        (CalibrationFile.Load(cache)! with { Measured = DateTimeOffset.UtcNow.AddDays(-8) }).Save(cache);
        Assert.Equal("gpu", Choose(Auto(Gpu()), Heavy()));
        Assert.Equal("cpu", Choose(Auto(), Heavy()));

        cache.Write("calibration", [.. "{\"Machine\":null"u8]);
        Assert.Equal("gpu", Choose(Auto(Gpu()), Heavy()));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_device_that_was_calibrated_as_exact_but_fails_the_self_test_gets_no_job(bool comesInParts)
    {
        Assert.Equal("gpu", Choose(Auto(Gpu()), Heavy()));

        List<string> said = [];
        JobPart? part = comesInParts ? new JobPart(new WholeJob(8), 2) : null;
        var options = new SampleOptions
        {
            ThreadCount = 8,
            Part = part,
            Warn = said.Add,
        };
        AutoChoice inLaterProcess = Auto(Gpu() with { Flaws = DeviceFlaws.Other });
        Assert.All([1, 2], _ => Assert.Equal("cpu", inLaterProcess.Run(Heavy(), [], options).Device.Id));
        Assert.Matches("finishing on cpu.*gpu.*failed the self-test", Assert.Single(said));
    }

    [Fact]
    public void A_job_whose_device_fails_finishes_on_the_cpu_with_one_warning()
    {
        AutoChoice auto = Auto(Gpu() with { Identity = "broken" });
        List<string> said = [];
        var options = new SampleOptions { ThreadCount = 8, Warn = said.Add };
        Assert.All([1, 2], _ => Assert.Equal("cpu", auto.Run(Heavy(), [], options).Device.Id));
        Assert.Matches("finishing on cpu.*gpu.*CL_OUT_OF_RESOURCES", Assert.Single(said));
        Assert.Equal(["fill gpu", "fill cpu", "fill cpu"], _events[^3..]);
    }

    [Fact]
    public void Parts_that_are_too_small_alone_share_one_choice_for_their_whole()
    {
        AutoChoice auto = Auto(Gpu());
        List<string> said = [];
        var alone = new SampleOptions { ThreadCount = 1 };
        SampleOptions inWhole = alone with { Part = new JobPart(new WholeJob(8), 256), Log = said.Add };
        Assert.Equal("cpu", auto.Run(Heavy(2048), [], alone).Device.Id);
        Assert.All([2048, 2048, 64], size => Assert.Equal("gpu", auto.Run(Heavy(size), [], inWhole).Device.Id));
        Assert.Single(said, message => message.StartsWith("Auto chose", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(2048, "gpu")]
    [InlineData(64, "cpu")]
    public void Each_part_pays_for_its_launch(int side, string expected)
    {
        var part = new JobPart(new WholeJob(8), Math.Pow(32768 / side, 2));
        AutoChoice auto = Auto(Gpu() with { PerPart = 2e-4 });
        Assert.Equal(expected, auto.Choose(Heavy(side), new SampleOptions { Part = part }).Device.Id);
    }

    [Fact]
    public void A_job_of_a_few_seconds_calibrates_no_OpenCL_device_but_several_together_do()
    {
        AutoChoice auto = Auto(Gpu());
        Assert.Equal("cpu", Choose(auto, Heavy(16384)));
        Assert.Equal(["measure cpu"], _events);
        Assert.Contains("gpu", Enumerable.Range(0, 5).Select(_ => Choose(auto, Heavy(16384))));
    }

    [Fact]
    public void A_device_that_calibrates_slowly_is_left_alone_until_a_much_larger_job()
    {
        string ChooseInNewProcess(int parts)
        {
            var options = new SampleOptions { Part = new JobPart(new WholeJob(8), parts) };
            AutoChoice auto = Auto(Gpu() with { Identity = "slow" }, Gpu() with { Id = "weak", PerOperation = 1 });
            return auto.Choose(Heavy(), options).Device.Id;
        }

        Assert.Equal(("cpu", "cpu"), (ChooseInNewProcess(1), ChooseInNewProcess(3)));
        Assert.Equal(["measure cpu", "load", "measure gpu", "measure weak"], _events);

        _events.Clear();
        Assert.Equal("gpu", ChooseInNewProcess(100));
        Assert.Equal(["load", "measure gpu"], _events);
    }

    [Fact]
    public void A_calibration_gives_up_on_a_driver_that_does_not_return_and_tells_that_from_being_cancelled()
    {
        var release = new TaskCompletionSource();
        var stuck = new Described(Gpu() with { Flaws = DeviceFlaws.Other }, _events) { Hang = release.Task };
        Assert.True(Calibration.Measure(stuck, seconds: 0.01, default).TimedOut);
        Assert.ThrowsAny<OperationCanceledException>(() => Calibration.Measure(stuck, 60, new CancellationToken(true)));

        release.SetResult();
        Assert.False(Calibration.Measure(stuck, Deadline.Length.TotalSeconds, default).TimedOut);
    }

    [Fact]
    public void A_device_that_flushes_gets_only_the_programs_that_hold_no_denormal()
    {
        AutoChoice auto = Auto(Gpu() with { Flaws = DeviceFlaws.Division | DeviceFlaws.Denormals });
        NoiseProgram program = Heavy().Program;
        NoiseProgram withDenormals = program with { Arguments = Array.ConvertAll(program.Arguments, _ => 1u) };
        Assert.Equal("gpu", Choose(auto, Heavy()));
        Assert.Equal("cpu", Choose(auto, Heavy() with { Program = withDenormals }));
    }

    [Fact]
    public void A_device_that_leaves_most_samples_to_the_cpu_is_not_given_that_program_again()
    {
        AutoChoice auto = Auto(Gpu() with { Identity = "underflowing" });
        var options = new SampleOptions { Part = new JobPart(new WholeJob(8), 256) };
        Assert.Equal("gpu", auto.Run(Heavy(2048), [], options).Device.Id);
        Assert.Equal("cpu", auto.Run(Heavy(2048), [], options).Device.Id);
    }

    [Theory]
    [InlineData(DeviceFlaws.None, DeviceFlaws.None, DeviceFlaws.None, "card")]
    [InlineData(DeviceFlaws.Division, DeviceFlaws.None, DeviceFlaws.None, "card")]
    [InlineData(DeviceFlaws.Other, DeviceFlaws.None, DeviceFlaws.None, "built-in")]
    [InlineData(DeviceFlaws.Other, DeviceFlaws.Other, DeviceFlaws.None, "processor")]
    [InlineData(DeviceFlaws.Other, DeviceFlaws.Other, DeviceFlaws.Other, "card")]
    public void OpenCL_means_an_exact_device_and_then_a_discrete_one_whatever_their_units(
        DeviceFlaws card,
        DeviceFlaws builtIn,
        DeviceFlaws processor,
        string expected
    )
    {
        Described Device(string name, NoiseDeviceKind kind, DeviceFlaws flaws, int units) =>
            new(Gpu() with { Identity = name, Kind = kind, Flaws = flaws }, _events) { Units = units };

        NoiseDevice[] devices =
        [
            Device("processor", NoiseDeviceKind.Cpu, processor, 128),
            Device("built-in", NoiseDeviceKind.Gpu, builtIn, 96),
            Device("card", NoiseDeviceKind.Gpu, card, 30),
        ];
        NoiseProgram program = Noise(NoiseType.Perlin).ProgramFor(2);
        Assert.Equal(expected, DeviceCatalog.Best(devices, program, default).Name);
    }

    [Fact]
    public void The_timer_warms_up_then_rotates_the_order_and_keeps_the_times_apart()
    {
        NoiseDevice[] devices =
        [
            .. "a b broken c".Split(' ').Select(id => new Described(Gpu() with { Id = id, Identity = id }, _events)),
        ];
        NoiseTiming[] timings = NoiseTimer.Measure(Heavy(4), devices, 3, SampleOptions.Default, skipFailures: true);
        Assert.Equal(
            "a b broken c a b c b c a c a b",
            string.Join(' ', _events.Select(said => said["fill ".Length..]))
        );
        Assert.Equal(
            [("a", 16, 3, 5.0, 2.0), ("b", 16, 3, 5, 2), ("c", 16, 3, 5, 2)],
            timings.Select(t => (t.Device, t.Samples, t.Repeats, t.Compute.TotalSeconds, t.Transfer.TotalSeconds))
        );
    }

    [Fact]
    public void A_timing_has_the_median_minimum_spread_and_rates_of_its_runs()
    {
        double[] seconds = [9, 1, 4, 2];
        var timing = new NoiseTiming(
            "a",
            600,
            default,
            [.. seconds.Select(s => new TimedRun(TimeSpan.FromSeconds(s), TimeSpan.Zero, TimeSpan.Zero))]
        );
        Assert.Equal(3, timing.Median.TotalSeconds);
        Assert.Equal(1, timing.Minimum.TotalSeconds);
        Assert.Equal(8, timing.Spread.TotalSeconds);
        Assert.Equal(200, timing.SamplesPerSecond);
        Assert.Equal(5e6, timing.NanosecondsPerSample);
    }

    // Some 10 TFLOPS behind a bus of 10 GB/s.
    private static Calibration Gpu() =>
        new("gpu", "driver", NoiseDeviceKind.Gpu, DeviceFlaws.None, false, 1e-13, 1e-10, 0.1);

    // About 7 s on the described CPU.
    private static Job Heavy(int size = 32768) =>
        Job.For(Noise(NoiseType.Simplex, octaves: 8).ProgramFor(3), new GridRegion(size, origin: [0, 0, 0]));

    private static string Choose(AutoChoice auto, Job job, int threads = 8) =>
        auto.Choose(job, new SampleOptions { ThreadCount = threads }).Device.Id;

    private AutoChoice Auto(params Calibration[] others) =>
        new(
            new Described(new("cpu", "cpu", NoiseDeviceKind.Cpu, DeviceFlaws.None, true, 6e-11, 0, 0.01), _events),
            new(() =>
            {
                _events.Add("load");
                return new FoundDevices([.. others.Select(other => new Described(other, _events))], "");
            }),
            new CacheFolder(_folder.FullName),
            (device, seconds, _) =>
            {
                _events.Add($"measure {device.Id}");
                Calibration figures = ((Described)device).Figures;
                bool timesOut = device.Name == "slow" && seconds < SlowCalibration;
                return timesOut ? figures with { Flaws = DeviceFlaws.Other, TimedOut = true } : figures;
            }
        );

    private sealed class Described(Calibration figures, List<string> events)
        : NoiseDevice(figures.Id, figures.Identity, figures.Kind)
    {
        public Calibration Figures => figures;

        public int Units { get; init; } = 8;

        public Task Hang { get; init; } = Task.CompletedTask;

        public override int ComputeUnits => Units;

        internal override bool IsDiscrete => Name == "card";

        internal override DeviceFlaws FindFlaws(CancellationToken cancellation)
        {
            Hang.Wait(Deadline.Length, CancellationToken.None);
            return figures.Flaws;
        }

        internal override bool HasCompiled(Job job) => Name == "warm";

        internal override void CompileAfresh(Job job, CancellationToken cancellation) { }

        internal override JobResult Fill(Job job, Span<float> samples, SampleOptions options)
        {
            events.Add($"fill {Id}");
            if (Name == "broken")
            {
                throw DeviceErrors.Failed(this, "CL_OUT_OF_RESOURCES");
            }

            int recomputed = Name == "underflowing" ? job.Points.Count : 0;
            return new JobResult(Extremes.None, TimeSpan.FromSeconds(5), TimeSpan.FromSeconds(2), recomputed);
        }
    }
}
