using System.Runtime.InteropServices;

namespace PSNoise.Previews;

/// <summary>What the operating system knows about the process's terminal, and .NET does not pass on.</summary>
internal static class TerminalDriver
{
    private const int StandardInput = 0;
    private const int StandardOutput = 1;

    // TIOCGWINSZ of Linux.
    private const nuint GetWindowSize = 0x5413;

    /// <summary>Unix suspends a background process that touches the keyboard.</summary>
    public static bool IsInBackground => !OperatingSystem.IsWindows() && ForegroundGroupOf(StandardInput) != OwnGroup();

    /// <summary>
    /// The size of all the text, which xterm tells the system even where it is set not to reply. Null or 0 if unknown.
    /// On macOS, .NET cannot call a function such as ioctl, whose arguments vary in number.
    /// </summary>
    public static PixelSize? TextSize()
    {
        if (!OperatingSystem.IsLinux() || Control(StandardOutput, GetWindowSize, out WindowSize size) != 0)
        {
            return null;
        }

        return new PixelSize(size.Width, size.Height);
    }

    [DllImport("libc", EntryPoint = "tcgetpgrp")]
    private static extern int ForegroundGroupOf(int file);

    [DllImport("libc", EntryPoint = "getpgrp")]
    private static extern int OwnGroup();

    [DllImport("libc", EntryPoint = "ioctl")]
    private static extern int Control(int file, nuint request, out WindowSize size);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct WindowSize(ushort Lines, ushort Columns, ushort Width, ushort Height);
}
