namespace PSNoise.Exploring;

/// <summary>All that the keys can change. With the size of the window, it decides the picture.</summary>
internal sealed record Scene
{
    public Tuning Tuning { get; init; } = Tuning.None;

    public ViewKind View { get; init; }

    /// <summary>Of a config, the position at the map's top left. Of a grid, the column in the map's middle.</summary>
    public double X { get; init; }

    /// <summary>As <see cref="X"/>, down the map.</summary>
    public double Y { get; init; }

    /// <summary>How often the map has been zoomed in, less how often out.</summary>
    public int Zoom { get; init; }

    /// <summary>The same for the globe.</summary>
    public int GlobeZoom { get; init; }

    /// <summary>Of the globe's centre, in degrees.</summary>
    public int Latitude { get; init; }

    /// <summary>Of the globe's centre, in degrees.</summary>
    public int Longitude { get; init; }

    public int CameraAzimuth { get; init; } = 200;

    public int CameraAltitude { get; init; } = 30;

    /// <summary>Its place in the list of palettes.</summary>
    public int Palette { get; init; }

    /// <summary>
    /// What a distance is multiplied by at a zoom: 1, 0.75, 0.5, 0.375 and so on. These are exact in binary, so steps
    /// stay short numbers, and zooming out undoes zooming in.
    /// </summary>
    public static double ScaleAt(int zoom) => Math.ScaleB(int.IsOddInteger(zoom) ? 0.75 : 1, -(zoom >> 1));
}
