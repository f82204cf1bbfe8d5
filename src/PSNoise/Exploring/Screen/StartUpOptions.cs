namespace PSNoise.Exploring;

/// <summary>Reads PowerShell's command line, as a host does not say whether it may ask for input.</summary>
internal static class StartUpOptions
{
    public static bool AreNonInteractive(IEnumerable<string> arguments)
    {
        foreach (string argument in arguments)
        {
            // What follows a command or a script is its own.
            bool isScript = argument.EndsWith(".ps1", StringComparison.OrdinalIgnoreCase);
            if (isScript || Is(argument, "CommandWithArgs", "c") || Is(argument, "cwa") || Is(argument, "File", "f"))
            {
                return false;
            }

            if (Is(argument, "NonInteractive", "noni"))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>An option starts with one or two dashes or a slash, and its name may be cut short.</summary>
    private static bool Is(string argument, string option, string? shortest = null)
    {
        string name = argument.TrimStart('-', '/');
        bool isLongEnough = name.Length >= (shortest ?? option).Length;
        return name != argument && isLongEnough && option.StartsWith(name, StringComparison.OrdinalIgnoreCase);
    }
}
