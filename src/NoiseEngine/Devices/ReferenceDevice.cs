using NoiseEngine.Tracing;

namespace NoiseEngine.Devices;

/// <summary>The <see cref="Interpreter"/> as a device. It compiles nothing and shares no work between samples.</summary>
internal sealed unsafe class ReferenceDevice : NoiseDevice
{
    private const int SamplesPerTask = 256;

    private ReferenceDevice()
        : base("Cpu:Reference", "Reference interpreter", NoiseDeviceKind.Cpu)
    {
    }

    public static ReferenceDevice Instance { get; } = new();

    internal override Extremes Fill(NoiseProgram program, GridRegion region, Span<float> samples, SampleOptions options) =>
        Fill(program, samples, options, (axis, i) => region.Position(axis, axis switch
        {
            0 => i % region.Width,
            1 => i / region.Width % region.Height,
            _ => i / region.Width / region.Height,
        }));

    internal override Extremes Fill(NoiseProgram program, ReadOnlyMemory<double>[] axes, Span<float> samples, SampleOptions options) =>
        Fill(program, samples, options, (axis, i) => axes[axis].Span[i]);

    private static Extremes Fill(NoiseProgram program, Span<float> samples, SampleOptions options, Func<int, int, double> coordinate)
    {
        fixed (float* pinned = samples)
        {
            float* output = pinned;
            int count = samples.Length;
            return TaskQueue.Run(TaskQueue.Pieces(count, SamplesPerTask), options, queue =>
            {
                var interpreter = new Interpreter(program);
                Span<double> position = stackalloc double[program.Dimensions];
                Extremes extremes = Extremes.None;
                while (queue.TryTake(out int task))
                {
                    for (int i = task * SamplesPerTask; i < count && i / SamplesPerTask == task; i++)
                    {
                        for (int axis = 0; axis < position.Length; axis++)
                        {
                            position[axis] = coordinate(axis, i);
                        }

                        extremes = extremes.With(output[i] = interpreter.Evaluate(position));
                    }
                }

                return extremes;
            });
        }
    }
}
