using System.Diagnostics;

namespace PSNoise.Exploring;

/// <summary>A frame that is being drawn on another thread, so that keys are still read while it takes long.</summary>
internal sealed class FrameJob : IDisposable
{
    private readonly CancellationTokenSource _abandon = new();
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly Task<Frame> _drawing;

    public FrameJob(FrameStore frames, FrameRequest request)
    {
        Request = request;
        CancellationToken abandoned = _abandon.Token;
        _drawing = Task.Run(() => frames.Get(request, abandoned), abandoned);
    }

    public FrameRequest Request { get; }

    public TimeSpan Age => Stopwatch.GetElapsedTime(_started);

    /// <summary>The frame, or null if it is not done within the time. It throws what the drawing threw.</summary>
    public Frame? Wait(TimeSpan time)
    {
        bool isDone = Task.WaitAny([_drawing], time) >= 0;
        return isDone ? _drawing.GetAwaiter().GetResult() : null;
    }

    public void Dispose()
    {
        _abandon.Cancel();
        _abandon.Dispose();
    }
}
