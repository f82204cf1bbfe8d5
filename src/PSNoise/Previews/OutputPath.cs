using System.Collections;
using System.Management.Automation;
using System.Reflection;

namespace PSNoise.Previews;

/// <summary>
/// Finds whether a command's output is about to be displayed. The end of a pipeline is no proof: that pipeline may be
/// assigned to a variable, or end a function whose caller pipes it on. PowerShell has no public way to tell, so this
/// looks at its pipe. Should a version of it lack these members, the output counts as captured.
/// </summary>
internal static class OutputPath
{
    private const BindingFlags AnyMember = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public static bool LeadsToScreen(PSCmdlet command)
    {
        // Other hosts draw the output themselves, or keep the keyboard to themselves.
        bool hasTerminal = command.Host.Name == "ConsoleHost" && command.Host.UI?.SupportsVirtualTerminal == true;
        if (!hasTerminal || Console.IsOutputRedirected)
        {
            return false;
        }

        object? pipe = PropertyOf(command.CommandRuntime, "OutputPipe");
        object? receiver = PropertyOf(pipe, "DownstreamCmdlet");
        bool isDisplayed = PropertyOf(receiver, "CommandInfo") is CommandInfo { Name: "Out-Default" };
        return isDisplayed && !FillsOutVariable(command, pipe);
    }

    /// <summary>The pipe lists the -OutVariable of each function that the command runs in.</summary>
    private static bool FillsOutVariable(PSCmdlet command, object? pipe)
    {
        object? variables = pipe?.GetType().GetField("_outVariableList", AnyMember)?.GetValue(pipe);
        return variables is ICollection { Count: > 0 }
            || command.MyInvocation.BoundParameters.ContainsKey("OutVariable");
    }

    private static object? PropertyOf(object? owner, string name) =>
        owner?.GetType().GetProperty(name, AnyMember)?.GetValue(owner);
}
