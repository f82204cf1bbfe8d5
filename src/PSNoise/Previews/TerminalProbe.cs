using System.Diagnostics;
using System.Text;

namespace PSNoise.Previews;

/// <summary>Asks the process's terminal what it can show. Its replies arrive as if they were typed.</summary>
internal static class TerminalProbe
{
    private static readonly Lock s_lock = new();
    private static TerminalAbilities? s_replied;

    /// <summary>
    /// Enough for a slow link. Only a terminal that never replies makes anyone wait this long. Tests lengthen it.
    /// </summary>
    public static TimeSpan Patience { get; set; } = TimeSpan.FromMilliseconds(800);

    /// <summary>
    /// The terminal is asked once. While typed keys are waiting it is not asked, since they would have to be read to
    /// get at the replies. Call this only where the output goes to the terminal.
    /// </summary>
    public static TerminalAbilities Ask()
    {
        var hints = new TerminalHints(Environment.GetEnvironmentVariable);
        lock (s_lock)
        {
            s_replied ??= TryToAsk(hints);
            TerminalAbilities replied = s_replied ?? TerminalAbilities.Assumed;
            return replied with { HasTrueColor = hints.HasTrueColor(replied) };
        }
    }

    private static TerminalAbilities? TryToAsk(TerminalHints hints)
    {
        if (Console.IsInputRedirected || Console.IsOutputRedirected || TerminalDriver.IsInBackground)
        {
            return null;
        }

        try
        {
            // On Unix, looking for a key also turns the echo off, which keeps the replies off the screen.
            return Console.KeyAvailable ? null : Interview(hints);
        }
        catch (Exception exception) when (exception is IOException or InvalidOperationException)
        {
            // The console has gone, or has no keyboard.
            return TerminalAbilities.Assumed;
        }
    }

    private static TerminalAbilities Interview(TerminalHints hints)
    {
        var window = new TextArea(Console.WindowWidth, Console.WindowHeight);
        string kittyQuestion = hints.IsMultiplexer ? "" : TerminalReplies.KittyQuestion;
        string replies = RepliesTo(kittyQuestion + TerminalReplies.SizeQuestions);

        // A terminal without Sixel may take the questions about it for a command to scroll.
        if (TerminalReplies.Read(replies, window).HasSixel)
        {
            replies += RepliesTo(TerminalReplies.SixelQuestions);
        }

        TerminalAbilities replied = TerminalReplies.Read(replies, window);
        return replied with { Cell = replied.Cell ?? TerminalReplies.CellOf(TerminalDriver.TextSize(), window) };
    }

    /// <summary>Ctrl+C does not end the wait, as the replies would then be typed at the prompt.</summary>
    private static string RepliesTo(string questions)
    {
        Console.Out.Write(questions + TerminalReplies.AttributesQuestion);
        Console.Out.Flush();

        var replies = new StringBuilder();
        long started = Stopwatch.GetTimestamp();
        while (!TerminalReplies.AreComplete(replies.ToString()))
        {
            // What has arrived is read even after the time is up, in case this process was the slow one.
            if (Console.KeyAvailable)
            {
                replies.Append(Console.ReadKey(intercept: true).KeyChar);
            }
            else if (Stopwatch.GetElapsedTime(started) < Patience)
            {
                Thread.Sleep(1);
            }
            else
            {
                break;
            }
        }

        return replies.ToString();
    }
}
