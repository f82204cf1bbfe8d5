using NoiseEngine;

namespace PSNoise.Exploring;

/// <summary>A palette, and what the status line calls it.</summary>
internal sealed record PaletteChoice(string Name, Palette Palette)
{
    /// <summary>The given palette, and then the named ones that follow it.</summary>
    /// <param name="first">What -Palette gave.</param>
    /// <param name="name">Its name; null if it is a list or a table of colours.</param>
    public static PaletteChoice[] StartingWith(Palette first, string? name)
    {
        PaletteChoice[] named = [.. Palette.Names.Select(Named)];
        string spelt = Rgba.WithAmericanGray(name ?? "");
        int start = Array.FindIndex(named, choice => choice.Name.Equals(spelt, StringComparison.OrdinalIgnoreCase));
        return start < 0 ? [new("own colours", first), .. named] : [.. named[start..], .. named[..start]];
    }

    public static PaletteChoice Named(string name) => new(name, Palette.Named(name));
}
