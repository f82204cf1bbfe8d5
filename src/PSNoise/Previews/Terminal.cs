using System.Management.Automation;
using System.Management.Automation.Host;
using System.Management.Automation.Language;

namespace PSNoise.Previews;

/// <summary>What is known about the place where a preview will end up.</summary>
internal static class Terminal
{
    // The last column stays free so that no line wraps, and some lines stay free for the prompt.
    private const int SpareColumns = 1;
    private const int SpareLines = 3;

    // Assumed where the host has no window.
    private const int ClassicColumns = 80;
    private const int ClassicLines = 24;

    public static TextArea FreeSpace(PSHost host)
    {
        Size window = WindowOf(host);
        if (window.Width <= SpareColumns || window.Height <= SpareLines)
        {
            window = new Size(ClassicColumns, ClassicLines);
        }

        return new TextArea(window.Width - SpareColumns, window.Height - SpareLines);
    }

    /// <summary>Whether the command's output goes straight to a terminal that can and may show colour.</summary>
    public static bool ShowsColor(PSHost host, SessionState session, InvocationInfo invocation)
    {
        bool endsPipeline = invocation.PipelinePosition == invocation.PipelineLength;
        return AllowsColor(host, session) && endsPipeline && !IsRedirectedToFile(invocation);
    }

    /// <summary>Whether there is a terminal that can and may show colour.</summary>
    public static bool AllowsColor(PSHost host, SessionState session)
    {
        bool userRefusesColor = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        if (userRefusesColor || Console.IsOutputRedirected)
        {
            return false;
        }

        return host.UI?.SupportsVirtualTerminal == true && !RendersPlainText(session);
    }

    /// <summary>A size of 0 if there is no window.</summary>
    private static Size WindowOf(PSHost host)
    {
        try
        {
            return host.UI?.RawUI?.WindowSize ?? default;
        }
        catch (Exception exception) when (exception is HostException or NotImplementedException or IOException)
        {
            // Hosts without a window say so by throwing.
            return default;
        }
    }

    private static bool RendersPlainText(SessionState session)
    {
        var style = PSObject.AsPSObject(session.PSVariable.GetValue("PSStyle", defaultValue: ""));
        object? rendering = style.Properties["OutputRendering"]?.Value;
        return rendering?.ToString() == "PlainText";
    }

    // PowerShell strips the colour from what goes to a file, which would leave rows of identical blocks.
    // It does not tell a cmdlet about a redirection, so this looks at the command's own text.
    private static bool IsRedirectedToFile(InvocationInfo invocation)
    {
        int start = Math.Clamp(invocation.OffsetInLine - 1, 0, invocation.Line.Length);
        ScriptBlockAst restOfLine = Parser.ParseInput(invocation.Line[start..], out _, out _);
        if (restOfLine.Find(node => node is CommandAst, searchNestedScriptBlocks: false) is not CommandAst command)
        {
            return false;
        }

        IEnumerable<FileRedirectionAst> toFiles = command.Redirections.OfType<FileRedirectionAst>();
        return toFiles.Any(redirection => redirection.FromStream is RedirectionStream.Output or RedirectionStream.All);
    }
}
