using System.Management.Automation.Host;
using System.Text;
using PSNoise.Previews;

namespace PSNoise.Exploring;

/// <summary>Takes over the terminal, and gives it back as it was when it is disposed.</summary>
/// <remarks>
/// It writes to the standard output itself, as the host would copy each frame into a transcript. It uses only
/// sequences that xterm and the Windows console both document, and leaves wrapping alone.
/// </remarks>
internal sealed class ConsoleScreen : IScreen, IDisposable
{
    // The hosts whose screen is this process's own terminal. Those of jobs and remote sessions have other names.
    private static readonly string[] s_terminalHosts = ["ConsoleHost", "Visual Studio Code Host"];

    private static readonly Dictionary<ConsoleKey, char> s_namedKeys = new()
    {
        [ConsoleKey.LeftArrow] = Key.Left,
        [ConsoleKey.RightArrow] = Key.Right,
        [ConsoleKey.UpArrow] = Key.Up,
        [ConsoleKey.DownArrow] = Key.Down,
        [ConsoleKey.Enter] = Key.Enter,
    };

    private readonly Stream _output = Console.OpenStandardOutput();
    private readonly bool _tookControlC = Console.TreatControlCAsInput;
    private readonly bool _showedCursor = !OperatingSystem.IsWindows() || Console.CursorVisible;
    private readonly Encoding _encoding = Console.OutputEncoding;
    private readonly string _erasePicture;

    /// <param name="erasePicture">Removes real pixels that would outlast the alternate screen.</param>
    public ConsoleScreen(string erasePicture) => _erasePicture = erasePicture;

    public TextArea Size => new(Console.WindowWidth, Console.WindowHeight);

    // The Windows console reads bytes in its code page, and most of those have no half block.
    private bool NeedsCodePage => OperatingSystem.IsWindows() && _encoding.CodePage != Encoding.UTF8.CodePage;

    /// <summary>Why the host cannot be explored in; null if it can.</summary>
    public static string? WhyUnusable(PSHost host)
    {
        if (!s_terminalHosts.Contains(host.Name))
        {
            return $"this runs in the host '{host.Name}', as a job or a remote session does";
        }

        if (Console.IsInputRedirected || Console.IsOutputRedirected)
        {
            return $"PowerShell's {(Console.IsInputRedirected ? "input" : "output")} is redirected";
        }

        if (StartUpOptions.AreNonInteractive(Environment.GetCommandLineArgs().Skip(1)))
        {
            return "PowerShell was started with -NonInteractive";
        }

        return host.UI?.SupportsVirtualTerminal == true ? null : "this one cannot move its cursor or show colours";
    }

    public void Open()
    {
        // With Ctrl+C as a key, Ctrl+Z and Ctrl+\ send no signals either, which would leave the screen taken over.
        Console.TreatControlCAsInput = true;
        if (NeedsCodePage)
        {
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        Write(Ansi.AlternateScreen + Ansi.HideCursor);
    }

    public void Dispose()
    {
        try
        {
            Write(_erasePicture + Ansi.Plain + Ansi.MainScreen + (_showedCursor ? Ansi.ShowCursor : ""));
        }
        finally
        {
            _output.Dispose();
            Console.TreatControlCAsInput = _tookControlC;
            if (NeedsCodePage)
            {
                Console.OutputEncoding = _encoding;
            }
        }
    }

    public char? TryReadKey()
    {
        if (!Console.KeyAvailable)
        {
            return null;
        }

        ConsoleKeyInfo key = Console.ReadKey(intercept: true);
        if (key.Key == ConsoleKey.Escape)
        {
            return SkipsSequence() ? Key.Other : Key.Escape;
        }

        return s_namedKeys.GetValueOrDefault(key.Key, key.KeyChar);
    }

    public void Write(ReadOnlySpan<byte> utf8) => _output.Write(utf8);

    /// <summary>
    /// A control sequence that .NET does not know arrives as Escape and then its other characters, and must not end the
    /// exploring. Its last character is one from @ to ~.
    /// </summary>
    private static bool SkipsSequence()
    {
        if (!Console.KeyAvailable || Console.ReadKey(intercept: true).KeyChar is not ('[' or 'O'))
        {
            return false;
        }

        bool hasEnded = false;
        while (!hasEnded && Console.KeyAvailable)
        {
            hasEnded = Console.ReadKey(intercept: true).KeyChar is >= '@' and <= '~';
        }

        return true;
    }

    private void Write(string text) => Write(Encoding.UTF8.GetBytes(text));
}
