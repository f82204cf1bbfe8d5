using NoiseEngine.Compiler;
using NoiseEngine.Devices;

namespace NoiseEngine.Running;

/// <summary>The size of a job, in the units that a <see cref="Calibration"/> prices.</summary>
/// <param name="Operations">For all samples, on a device that computes each by itself.</param>
/// <param name="SharedOperations">The same, on a device that shares work within a grid.</param>
/// <param name="Bytes">What crosses to and from an OpenCL device.</param>
/// <param name="CodeLength">The instructions to compile.</param>
/// <param name="Parts">How many times a device is set to work.</param>
internal readonly record struct Workload(
    double Operations,
    double SharedOperations,
    double Bytes,
    int CodeLength,
    double Parts = 1
)
{
    public static Workload Of(Job job, CancellationToken cancellation = default)
    {
        Tape tape = job.Program.Tape;
        Dependence[] values = Dependence.Of(tape, job.IsList, cancellation);
        int varying = values.Count(value => !value.IsUniform);
        double shared = values.Sum(value => value.CostPerSample);

        // A sample comes back. For a list, both halves of each coordinate go out too.
        int floatsMoved = 1 + (job.IsList ? 2 * job.Program.Dimensions : 0);
        double samples = job.Points.Count;
        return new Workload(samples * varying, samples * shared, samples * floatsMoved * sizeof(float), tape.Length);
    }

    /// <summary>So many jobs of this size, which share one compile.</summary>
    public Workload Times(double count) =>
        new(Operations * count, SharedOperations * count, Bytes * count, CodeLength, Parts * count);
}
