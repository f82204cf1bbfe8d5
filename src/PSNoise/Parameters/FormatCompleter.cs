using NoiseEngine.Formats;

namespace PSNoise.Parameters;

/// <summary>Completes -Format.</summary>
public sealed class FormatCompleter : ListCompleter
{
    private protected override IEnumerable<(string Text, string Hint)> Choices => HeightmapWriter.Formats.Select(name => (name, $"As a .{name} file"));
}
