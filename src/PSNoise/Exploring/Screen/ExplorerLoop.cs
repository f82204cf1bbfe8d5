using NoiseEngine;
using PSNoise.Previews;

namespace PSNoise.Exploring;

/// <summary>
/// Reads keys and shows frames until the user leaves. All waiting keys are applied before a frame is begun, so a held
/// key skips frames and never queues them.
/// </summary>
internal sealed class ExplorerLoop(Explorer explorer, PictureForm form, IScreen screen, SampleOptions options)
    : IDisposable
{
    // Neither a key nor a new size of window can be waited for on every system, so both are polled.
    private static readonly TimeSpan s_pollTime = TimeSpan.FromMilliseconds(3);

    // A frame that takes longer than this is announced in the status line.
    private static readonly TimeSpan s_noticeTime = TimeSpan.FromMilliseconds(30);

    // A frame that takes longer than this is given up if the keys have led to another config or view.
    private static readonly TimeSpan s_patience = TimeSpan.FromMilliseconds(250);

    private readonly FrameStore _frames = new(explorer, form, options);
    private readonly ScreenWriter _writer = new(screen, form);

    private TextArea _window;
    private char _lastKey = Explorer.Keys[0];
    private bool _showsKeys;

    // Why the last key could not act.
    private string? _message;

    // Enter waits for its frame, so that what is returned is known to work.
    private bool _isKept;

    private FrameJob? _job;
    private Shown? _shown;

    // What the screen was last given, so that an idle loop builds no text.
    private Appearance? _appearance;

    /// <summary>Where the keys have led.</summary>
    private Scene Scene { get; set; } = explorer.Subject.Start;

    private PictureSize Size => form.SizeIn(Room);

    private TextArea Room => form.Limit(ScreenWriter.RoomIn(_window));

    private FrameRequest Wanted => new(Scene, Room);

    /// <exception cref="NoiseException">The first frame cannot be drawn.</exception>
    public Outcome Run()
    {
        Ending ending = FollowKeys();
        return new Outcome(ending, Scene, Size);
    }

    public void Dispose()
    {
        EndJob();
        _frames.Dispose();
    }

    private Ending FollowKeys()
    {
        while (!options.Cancellation.IsCancellationRequested)
        {
            _window = screen.Size;
            if (ReadKeys() is { } ending)
            {
                return ending;
            }

            if (_isKept && _shown?.Request == Wanted)
            {
                return Ending.Kept;
            }

            StartFrame();
            AwaitFrame();
            UpdateScreen();
        }

        return Ending.Stopped;
    }

    private Ending? ReadKeys()
    {
        // What is typed after Enter is for the shell, unless the frame keeps the user waiting.
        while ((!_isKept || _job?.Age > s_patience) && screen.TryReadKey() is { } key)
        {
            if (key == Key.ControlC)
            {
                return Ending.Stopped;
            }

            if (key is Key.Escape or 'q' or 'Q' && !_showsKeys)
            {
                return Ending.Left;
            }

            if (!_isKept)
            {
                Press(key);
            }
        }

        return null;
    }

    private void Press(char key)
    {
        bool closesPage = _showsKeys && key is Key.Escape or 'q' or 'Q' or '?';
        _showsKeys = key == '?' && !_showsKeys;
        _isKept = key == Key.Enter;
        _message = null;
        if (closesPage || _showsKeys || _isKept)
        {
            return;
        }

        try
        {
            Scene = explorer.Press(Scene, key, Size);
            _lastKey = key;
        }
        catch (NoiseException refusal)
        {
            _message = refusal.Message;
        }
    }

    private void StartFrame()
    {
        bool NeedsOtherCode(Scene drawn) => drawn.Tuning != Scene.Tuning || drawn.View != Scene.View;

        if (_job is not null && _job.Age > s_patience && NeedsOtherCode(_job.Request.Scene))
        {
            EndJob();
        }

        if (_job is null && _shown?.Request != Wanted)
        {
            _frames.Pause();
            _job = new FrameJob(_frames, Wanted);
        }
    }

    private void AwaitFrame()
    {
        if (_job is null)
        {
            Thread.Sleep(s_pollTime);
            return;
        }

        try
        {
            if (_job.Wait(s_pollTime) is { } frame)
            {
                Accept(new Shown(_job.Request, frame));
            }
        }
        catch (NoiseException failure) when (_shown is not null && _job.Request.Scene != _shown.Request.Scene)
        {
            // Such as a globe of a noise that has only two dimensions.
            Scene = _shown.Request.Scene;
            _message = failure.Message;
            _isKept = false;
            EndJob();
        }
    }

    private void Accept(Shown next)
    {
        // A warning is shown once, or it would hide the settings for good.
        if (next.Frame.Warning != _shown?.Frame.Warning)
        {
            _message ??= next.Frame.Warning;
        }

        _shown = next;
        EndJob();
        UpdateScreen();
        if (next.Request == Wanted)
        {
            _frames.PrepareAfter(next.Request, _lastKey);
        }
    }

    private void EndJob()
    {
        _job?.Dispose();
        _job = null;
    }

    private void UpdateScreen()
    {
        bool isLate = _job?.Age > s_noticeTime;
        if (_job is not null && !isLate)
        {
            return;
        }

        // A frame for another size of window would wrap or be cut.
        Frame? frame = _shown?.Request.Room == Room ? _shown.Frame : null;
        var appearance = new Appearance(_window, Scene, frame, _message, isLate, _showsKeys);
        if (appearance == _appearance)
        {
            return;
        }

        string status = _message ?? explorer.Describe(Scene, Size);
        string hints = KeyHints.Line(explorer.Subject, Scene.View, _window.Columns - 1);
        _writer.Show(_window, frame, new Footer(status, isLate ? "Drawing...  Esc quit" : hints), _showsKeys);
        _appearance = appearance;
    }

    private sealed record Shown(FrameRequest Request, Frame Frame);

    private sealed record Appearance(
        TextArea Window,
        Scene Scene,
        Frame? Frame,
        string? Message,
        bool IsLate,
        bool ShowsKeys
    );
}
