using System.Collections.ObjectModel;
using System.Management.Automation;
using NoiseEngine.Formats.Images;

namespace PSNoise.Parameters;

/// <summary>Runs the block of -Label for one picture.</summary>
internal static class LabelReader
{
    /// <summary>Each thing that the block returns is a line, written as in a string, whatever the culture.</summary>
    /// <param name="block">Sees the other three as $_, $Index and $Frame, and gets the index as its argument.</param>
    /// <param name="item">As it was piped in, with any properties that were added to it.</param>
    /// <param name="index">The picture's number among all, from 0.</param>
    /// <param name="frame">Its number within the item, from 0.</param>
    /// <exception cref="NoiseEngine.NoiseException">The block threw.</exception>
    public static string Read(ScriptBlock block, PSObject item, int index, int frame)
    {
        List<PSVariable> variables = [new("_", item), new("Index", index), new("Frame", frame)];
        try
        {
            Collection<PSObject> results = block.InvokeWithContext(functionsToDefine: null, variables, index);
            IEnumerable<PSObject> lines = results.Where(result => result is not null);
            return string.Join('\n', lines.Select(LanguagePrimitives.ConvertTo<string>));
        }
        catch (RuntimeException exception) when (exception is not PipelineStoppedException)
        {
            throw SheetErrors.LabelFailed(index, exception.Message);
        }
    }
}
