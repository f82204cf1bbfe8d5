namespace PSNoise.Previews;

/// <summary>What a terminal can show. The defaults are what is assumed of a file, a pipe or a variable.</summary>
internal sealed record TerminalAbilities
{
    public static TerminalAbilities Assumed { get; } = new();

    /// <summary>The first of its device attributes, such as 1 for a VT100. Null if it gave none.</summary>
    public int? DeviceClass { get; init; }

    public bool HasKitty { get; init; }

    public bool HasSixel { get; init; }

    /// <summary>Whether characters can have any colour, and not just one of 256.</summary>
    public bool HasTrueColor { get; init; } = true;

    /// <summary>The size of a character. Null if the terminal did not tell.</summary>
    public PixelSize? Cell { get; init; }

    /// <summary>The most colours in a Sixel picture.</summary>
    public int SixelColors { get; init; } = SixelPalette.MaxColors;

    /// <summary>The largest Sixel picture. Null if the terminal named no limit.</summary>
    public PixelSize? SixelLimit { get; init; }
}
