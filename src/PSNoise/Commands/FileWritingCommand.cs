using System.Collections.ObjectModel;
using System.Management.Automation;
using PSNoise.Hosting;

namespace PSNoise.Commands;

/// <summary>A cmdlet that writes a file for each piped item, with the parameters of Export-Csv.</summary>
public abstract class FileWritingCommand : SamplingCommand
{
    private readonly HashSet<string> _written = new(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    /// <summary>The file. Wildcards must match exactly one; a script block names a file for each piped item.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path), ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    public string? Path { get; set; }

    /// <summary>The file, with no character taken as a wildcard.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath), ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LP")]
    public string? LiteralPath { get; set; }

    /// <summary>Refuses to replace a file.</summary>
    [Parameter]
    [Alias("NoOverwrite")]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>Replaces a read-only file too.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Gives an object that describes the file.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected string ResolvePath()
    {
        string path = LiteralPath ?? Path!;
        try
        {
            string resolved = SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name != "FileSystem" ? throw ShellErrors.NotInFileSystem(path)
                : LiteralPath is null && WildcardPattern.ContainsWildcardCharacters(path) ? ResolveWildcard(path)
                : resolved;
        }
        catch (SessionStateException)
        {
            throw ShellErrors.NotInFileSystem(path);
        }
    }

    /// <summary>Runs <paramref name="write"/> unless -WhatIf says otherwise, and passes on what it returns if asked to.</summary>
    private protected void WriteFile(string path, Func<object> write)
    {
        if (_written.Contains(path))
        {
            throw ShellErrors.PathUsedTwice(path);
        }

        if (!ShouldProcess(path))
        {
            return;
        }

        object file;
        try
        {
            file = write();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            WriteError(ShellErrors.WriteFailed(path, exception));
            return;
        }

        _written.Add(path);
        if (PassThru)
        {
            WriteObject(file);
        }
    }

    private string ResolveWildcard(string path)
    {
        Collection<string> matches;
        try
        {
            matches = GetResolvedProviderPathFromPSPath(path, out _);
        }
        catch (Exception exception) when (exception is ItemNotFoundException or WildcardPatternException)
        {
            matches = [];
        }

        return matches.Count == 1 ? matches[0] : throw ShellErrors.NotOneFile(path, matches.Count);
    }
}
