using System.Diagnostics;
using System.Management.Automation;

namespace PSNoise.Hosting;

/// <summary>Shows progress for work that turns out to be long, and nothing for the rest.</summary>
internal sealed class ProgressBar(Action<ProgressRecord> write, string activity, string status) : IProgress<double>
{
    // An id of our own, so that the bar does not take over a script's.
    private const int ActivityId = 0x4E6F69;
    private const int IntervalMilliseconds = 150;

    private long _shownAt = Stopwatch.GetTimestamp();
    private bool _isVisible;

    public void Report(double value)
    {
        if (Stopwatch.GetElapsedTime(_shownAt).TotalMilliseconds >= IntervalMilliseconds)
        {
            (_shownAt, _isVisible) = (Stopwatch.GetTimestamp(), true);
            write(new ProgressRecord(ActivityId, activity, status) { PercentComplete = (int)(value * 100) });
        }
    }

    public void Close()
    {
        if (_isVisible)
        {
            write(new ProgressRecord(ActivityId, activity, status) { RecordType = ProgressRecordType.Completed });
        }
    }
}
