namespace NoiseEngine.Formats;

/// <summary>The settings that all methods of <see cref="GridImages"/> take.</summary>
public sealed record ImageSettings
{
    /// <summary>The values at the ends of a palette; the grid's range by default.</summary>
    public ValueRange? Range { get; init; }

    /// <summary>Stretches to the measured extremes, as an infinite range is anyway.</summary>
    public bool Normalize { get; init; }

    /// <summary>Lights the relief, and the ball of a globe.</summary>
    public bool Shade { get; init; }

    /// <summary>
    /// Shows the bare ground, and not the water that a shaded picture or a landscape otherwise has drawn over it.
    /// </summary>
    public bool NoWater { get; init; }

    /// <summary>Where the light comes from, in degrees clockwise from the top; 315 by default.</summary>
    public double LightAzimuth { get; init; } = 315;

    /// <summary>How high the light stands, from 0 to 90 degrees; 45 by default.</summary>
    public double LightAltitude { get; init; } = 45;

    /// <summary>The distance between samples, in the unit of the heights; the grid's own by default.</summary>
    public double? CellSize { get; init; }

    /// <summary>The distance between rows, where it differs from the <see cref="CellSize"/> between columns.</summary>
    public double? CellSizeY { get; init; }

    /// <summary>
    /// Multiplies slopes. By default it is 1, or 50 for heights within ±1, which have no unit. If neither this nor
    /// <see cref="CellSize"/> is given, the strength of shading is fitted to the terrain. In a flow map it is fitted
    /// to the fastest flow by default.
    /// </summary>
    public double? Exaggeration { get; init; }

    /// <summary>Whether the image is to be laid over a view in perspective, which draws the water itself.</summary>
    internal bool IsForView { get; init; }
}
