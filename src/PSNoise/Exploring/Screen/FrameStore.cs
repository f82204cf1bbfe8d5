using NoiseEngine;
using NoiseEngine.Devices;

namespace PSNoise.Exploring;

/// <summary>
/// Draws frames and keeps the latest. While the user looks at one, a spare core draws those that are one key away. A
/// key then seldom waits for its config to be traced and compiled, or for the runtime to compile a view.
/// </summary>
internal sealed class FrameStore(Explorer explorer, PictureForm form, SampleOptions options) : IDisposable
{
    // The frames round the present scene, and round the one before.
    private static readonly int s_keptFrames = 2 * (Explorer.Keys.Length + 1);

    private readonly BoundedCache<FrameRequest, Frame> _frames = new(s_keptFrames, _ => 1);
    private readonly CancellationTokenSource _end = new();

    // Guards the two fields below.
    private readonly Lock _lock = new();
    private readonly Queue<Guess> _guesses = [];
    private bool _isPreparing;

    /// <summary>A frame that the spare core has begun is waited for, and not drawn twice.</summary>
    public Frame Get(FrameRequest request, CancellationToken cancellation) =>
        Get(request, options with { Cancellation = cancellation });

    /// <summary>Starts on the frames that follow this one. The last key is the likeliest to come again.</summary>
    public void PrepareAfter(FrameRequest shown, char lastKey)
    {
        if (Math.Min(options.ThreadCount, Environment.ProcessorCount) < 2)
        {
            return;
        }

        lock (_lock)
        {
            _guesses.Clear();
            foreach (char key in Explorer.Keys.Prepend(lastKey).Distinct())
            {
                _guesses.Enqueue(new Guess(shown, key));
            }

            if (!_isPreparing)
            {
                _isPreparing = true;
                CancellationToken end = _end.Token;
                Task.Factory.StartNew(() => Prepare(end), end, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            }
        }
    }

    /// <summary>Frees the spare core after its present frame, whose compiled code may still be of use.</summary>
    public void Pause()
    {
        lock (_lock)
        {
            _guesses.Clear();
        }
    }

    public void Dispose()
    {
        Pause();
        _end.Cancel();
        _end.Dispose();
    }

    private Frame Get(FrameRequest request, SampleOptions given) =>
        _frames.GetOrAdd(request, () => MemoryGuard.Run("Drawing", () => Draw(request, given)), given.Cancellation);

    private Frame Draw(FrameRequest request, SampleOptions given)
    {
        // A cmdlet's streams can be written from its own thread only.
        string? warning = null;
        SampleOptions quiet = given with { Log = null, Warn = message => warning ??= message };
        NoiseImage image = explorer.Paint(request.Scene, form.SizeIn(request.Room), quiet);
        return form.Encode(image, request.Room, quiet) with { Warning = warning };
    }

    private void Prepare(CancellationToken end)
    {
        SampleOptions onOneCore = options with { ThreadCount = 1, Cancellation = end };
        while (TakeGuess() is { } guess)
        {
            try
            {
                Scene next = explorer.Press(guess.From.Scene, guess.Key, form.SizeIn(guess.From.Room));
                Get(guess.From with { Scene = next }, onOneCore);
            }
            catch (NoiseException)
            {
                // The key says why it cannot act if it is ever pressed.
            }
        }
    }

    private Guess? TakeGuess()
    {
        lock (_lock)
        {
            _isPreparing = _guesses.TryDequeue(out Guess? guess);
            return guess;
        }
    }

    private sealed record Guess(FrameRequest From, char Key);
}
