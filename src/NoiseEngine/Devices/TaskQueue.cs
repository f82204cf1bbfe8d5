using System.Runtime.ExceptionServices;

namespace NoiseEngine.Devices;

/// <summary>Hands numbered tasks to threads, the calling one among them, and looks after progress, cancellation and failure.</summary>
internal sealed class TaskQueue
{
    private readonly int _caller = Environment.CurrentManagedThreadId;
    private readonly int _count;
    private readonly SampleOptions _options;
    private int _taken;
    private volatile ExceptionDispatchInfo? _failure;

    private TaskQueue(int count, SampleOptions options) => (_count, _options) = (count, options);

    /// <summary>How many pieces of the given size cover a length.</summary>
    public static int Pieces(int length, int size) => (int)(((long)length + size - 1) / size);

    /// <summary>Runs <paramref name="worker"/> once on each thread. It takes tasks until none is left, and returns the extremes of its samples.</summary>
    public static Extremes Run(int count, SampleOptions options, Func<TaskQueue, Extremes> worker)
    {
        var queue = new TaskQueue(count, options);
        int threads = Math.Min(options.ThreadCount, count);
        if (threads <= 1)
        {
            return worker(queue);
        }

        var results = new Extremes[threads];
        Parallel.For(0, threads, thread =>
        {
            try
            {
                results[thread] = worker(queue);
            }
            catch (Exception exception)
            {
                // Stops the other threads, and reaches the caller as itself, not inside an AggregateException.
                queue._failure ??= ExceptionDispatchInfo.Capture(exception);
            }
        });
        queue._failure?.Throw();
        return results.Aggregate((a, b) => a.With(b));
    }

    public bool TryTake(out int task)
    {
        _options.Cancellation.ThrowIfCancellationRequested();
        task = Interlocked.Increment(ref _taken) - 1;
        if (task >= _count || _failure is not null)
        {
            return false;
        }

        if (_options.Progress is { } progress && Environment.CurrentManagedThreadId == _caller)
        {
            progress.Report((double)task / _count);
        }

        return true;
    }
}
