#if POWERSHELL
namespace NoiseEngine.Model;

/// <summary>
/// A part that passes through ConvertTo-Json without a warning. In a list of parts, the ranges and children of their
/// configs would lie below its default depth.
/// </summary>
internal sealed class JsonReadyPart(PartLine line) : NoiseConfigPart(line)
{
    /// <summary>
    /// ConvertTo-Json writes this field, and passes over the property of the same name, which is marked. The rest of
    /// PowerShell prefers a property to a field, and so sees the config itself.
    /// </summary>
    public new readonly string Config = PartWords.Describe(line);
}
#endif
