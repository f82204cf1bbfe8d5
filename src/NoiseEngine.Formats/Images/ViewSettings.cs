namespace NoiseEngine.Formats;

/// <summary>The camera, sun and air of a view in perspective. Azimuths go clockwise from the top of the map.</summary>
public sealed record ViewSettings
{
    /// <summary>The pixels across; 1280 by default.</summary>
    public int Width { get; init; } = 1280;

    /// <summary>The pixels down; 9/16 of the width by default.</summary>
    public int? Height { get; init; }

    /// <summary>Where the camera stands, in degrees. At 180 it looks up the map; 200 by default.</summary>
    public double CameraAzimuth { get; init; } = 200;

    /// <summary>How high the camera stands, from 1 to 90 degrees; 25 by default.</summary>
    public double CameraAltitude { get; init; } = 25;

    /// <summary>Magnifies the picture, from 0.1 to 100 times. At 1, the default, all the land shows.</summary>
    public double Zoom { get; init; } = 1;

    /// <summary>The column and row of the sample in the middle of the picture; the grid's middle by default.</summary>
    public IReadOnlyList<double>? LookAt { get; init; }

    /// <summary>How much distant ground fades into the sky, from 0 to 1; 0.3 by default.</summary>
    public double Haze { get; init; } = 0.3;

    /// <summary>Where the sun stands, in degrees; 290 by default.</summary>
    public double LightAzimuth { get; init; } = 290;

    /// <summary>How high the sun stands, from 0 to 90 degrees; 28 by default.</summary>
    public double LightAltitude { get; init; } = 28;

    /// <summary>Shows the bare ground, without its sea, lakes and rivers.</summary>
    public bool NoWater { get; init; }

    /// <summary>The distance between samples, in the unit of the heights; the grid's own by default.</summary>
    public double? CellSize { get; init; }

    /// <summary>The distance between rows, where it differs from the <see cref="CellSize"/> between columns.</summary>
    public double? CellSizeY { get; init; }

    /// <summary>
    /// Multiplies the heights; 1 by default. Heights within ±1 have no unit, so unless this or a cell size is given
    /// they are fitted to look like hills, and the factor is logged.
    /// </summary>
    public double? Exaggeration { get; init; }
}
