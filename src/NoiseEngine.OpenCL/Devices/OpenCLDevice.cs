using NoiseEngine.Devices;
using NoiseEngine.OpenCL.Driver;
using NoiseEngine.OpenCL.Running;

namespace NoiseEngine.OpenCL.Devices;

/// <summary>
/// A device of an OpenCL driver. It builds a program once for each tape, and hands each job to a
/// <see cref="JobRunner"/>. Threads share its programs, and each job has queues and buffers of its own.
/// </summary>
/// <param name="number">Its place among the OpenCL devices of the machine, from 0.</param>
/// <param name="description">What the driver says about it.</param>
/// <param name="binaries">Where its compiled programs are kept from one process to the next.</param>
internal sealed class OpenCLDevice(int number, DeviceDescription description, CacheFolder binaries)
    : NoiseDevice($"OpenCL:{number}", description.Name, description.Kind),
        IDisposable
{
    // Counted in instructions: some 50 configs of ordinary size.
    private const int CacheCapacity = 50_000;

    private readonly ProgramBuilder _builder = new(description, binaries);
    private readonly BufferPool _buffers = new(isPinned: false);
    private readonly BufferPool _pinnedBuffers = new(isPinned: true);

    // It holds builds and not their results, so that a build whose caller has cancelled still serves the next one.
    private readonly BoundedCache<BuildKey, Task<BuiltProgram>> _builds = new(CacheCapacity, key =>
        key.Code.Tape.Length
    );

    // What Prepare gives every job; none before the first. HasCompiled reads it so as not to start the self-test.
    private volatile DeviceFlaws _mends;

    public override int ComputeUnits => description.ComputeUnits;

    public override long Memory => description.Memory;

    internal DeviceDescription Description => description;

    internal override string Identity => $"{Name} {description.Driver}";

    internal override bool IsDiscrete => description.IsDiscrete;

    internal override bool SharesWork => description.Shape.Rows > 1;

    /// <summary>
    /// Releases all but the cached programs, which go when they are collected. The devices of the catalogue are never
    /// disposed, and last as long as the process.
    /// </summary>
    public void Dispose()
    {
        _buffers.Dispose();
        _pinnedBuffers.Dispose();
        _builder.Dispose();
    }

    internal override Job Prepare(Job job, CancellationToken cancellation)
    {
        _mends = FindFlaws(cancellation) & ~DeviceFlaws.Other;
        return job with { Mends = _mends };
    }

    internal override bool HasCompiled(Job job) => _builds.Contains(BuildKey.Of(job with { Mends = _mends }));

    internal override void CompileAfresh(Job job, CancellationToken cancellation)
    {
        BuiltProgram built = Await(StartBuild(job, afresh: true), cancellation);
        built.Fill.Dispose();
    }

    internal override unsafe JobResult Fill(Job job, Span<float> samples, SampleOptions options)
    {
        if (samples.IsEmpty)
        {
            return new JobResult(Extremes.None);
        }

        var key = BuildKey.Of(job);
        try
        {
            Task<BuiltProgram> build = _builds.GetOrAdd(
                key,
                () => StartBuild(job, afresh: false),
                options.Cancellation
            );
            BuiltProgram built = Await(build, options.Cancellation);
            fixed (float* output = samples)
            {
                using var runner = new JobRunner(_builder.Context, _buffers, _pinnedBuffers, built, job);
                return runner.Run(output, options);
            }
        }
        catch (DriverException exception)
        {
            throw DeviceErrors.Failed(this, exception.Message);
        }
        catch (Exception exception)
            when (exception is NoiseException { Kind: NoiseErrorKind.DeviceFailed } or OutOfMemoryException)
        {
            // The build failed, perhaps for a passing reason such as a full disk, so the next job tries again.
            _builds.Remove(key);
            throw;
        }
    }

    // A build cannot be interrupted, so it runs on a thread that a cancelled caller can leave behind.
    private Task<BuiltProgram> StartBuild(Job job, bool afresh) =>
        Task.Factory.StartNew(
            () => _builder.Build(job, afresh),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    private BuiltProgram Await(Task<BuiltProgram> build, CancellationToken cancellation)
    {
        try
        {
            return build.WaitAsync(cancellation).GetAwaiter().GetResult();
        }
        catch (DriverException exception)
        {
            throw DeviceErrors.Failed(this, exception.Message);
        }
    }

    private readonly record struct BuildKey(CodeKey Code, DeviceFlaws Mends)
    {
        public static BuildKey Of(Job job) => new(CodeKey.Of(job.Program, job.IsList), job.Mends);
    }
}
