namespace PSNoise.Previews;

/// <summary>How a picture in colour is sent to a terminal.</summary>
public enum TerminalGraphics
{
    /// <summary>The best way that the terminal says it has.</summary>
    Auto,

    /// <summary>Coloured characters, each of which shows two pixels.</summary>
    Blocks,

    /// <summary>Real pixels in up to 256 colours, in DEC's Sixel format.</summary>
    Sixel,

    /// <summary>Real pixels in full colour and opacity, by Kitty's graphics protocol.</summary>
    Kitty,
}
