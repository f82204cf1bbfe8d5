namespace PSNoise.Previews;

/// <summary>What environment variables tell of a terminal, where there is no question to ask it.</summary>
/// <param name="variable">Gives a variable's value, or null.</param>
internal sealed class TerminalHints(Func<string, string?> variable)
{
    private const int Vt100Class = 1;

    /// <summary>Neither tmux nor screen has Kitty's protocol, and both take its question for a new title.</summary>
    public bool IsMultiplexer => IsTmux || IsScreen || Term.StartsWith("screen", StringComparison.Ordinal);

    private bool IsTmux => IsSet("TMUX") || Term.StartsWith("tmux", StringComparison.Ordinal);

    private bool IsScreen => IsSet("STY") && Term.StartsWith("screen", StringComparison.Ordinal) && !IsTmux;

    private string Term => variable("TERM") ?? "";

    /// <summary>Many terminals have true colour and do not say so, so only a sign of its lack counts.</summary>
    public bool HasTrueColor(TerminalAbilities replied)
    {
        // GNU screen has 256 colours, but hands on the COLORTERM of the terminal around it.
        string? colorTerm = variable("COLORTERM");
        if (colorTerm == "256" || IsScreen)
        {
            return false;
        }

        // tmux itself reduces colours to what the terminal around it has.
        if (colorTerm is "truecolor" or "24bit" || IsTmux || replied.HasKitty || replied.HasSixel)
        {
            return true;
        }

        // Over ssh only TERM arrives, and macOS Terminal is known by that and by calling itself a VT100.
        bool isPlain = replied.DeviceClass == Vt100Class && Term.EndsWith("-256color", StringComparison.Ordinal);
        return !isPlain && variable("TERM_PROGRAM") != "Apple_Terminal";
    }

    private bool IsSet(string name) => !string.IsNullOrEmpty(variable(name));
}
