using System.Diagnostics;
using NoiseEngine;
using NoiseEngine.Formats;
using static System.FormattableString;

namespace PSNoise.Exploring;

/// <summary>What each key does to a scene, and what a scene looks like. It knows no terminal.</summary>
/// <param name="subject">The config or grid.</param>
/// <param name="palettes">Those to step through.</param>
/// <param name="range">The values at the ends of a palette; null for the subject's own range.</param>
/// <param name="normalize">Whether to stretch each frame to its extremes.</param>
internal sealed class Explorer(
    Subject subject,
    IReadOnlyList<PaletteChoice> palettes,
    ValueRange? range = null,
    bool normalize = false
)
{
    /// <summary>One key for each change of scene. Likely ones that may need new code come first.</summary>
    public const string Keys = "svogSwbfOWGF→←↑↓+-pPhjkl";

    // In degrees.
    private const int GlobeTurn = 15;
    private const int CameraTurn = 10;
    private const int CameraTilt = 5;
    private const int FullTurn = 360;
    private const int RightAngle = 90;

    // A terminal's picture is small, so the near corners of the terrain are given up for more of its middle.
    private const double CameraZoom = 1.15;

    public Subject Subject => subject;

    /// <summary>The scene after a key.</summary>
    /// <exception cref="NoiseException">The key cannot act. The message is for the status line.</exception>
    public Scene Press(Scene scene, char key, PictureSize size)
    {
        int direction = char.IsUpper(key) ? -1 : 1;
        return char.ToLowerInvariant(key) switch
        {
            Key.Left => Arrow(scene, right: -1, down: 0, size),
            Key.Right => Arrow(scene, right: 1, down: 0, size),
            Key.Up => Arrow(scene, right: 0, down: -1, size),
            Key.Down => Arrow(scene, right: 0, down: 1, size),
            'h' => Walk(scene, right: -1, down: 0, size),
            'l' => Walk(scene, right: 1, down: 0, size),
            'k' => Walk(scene, right: 0, down: -1, size),
            'j' => Walk(scene, right: 0, down: 1, size),
            '+' or '=' => subject.Zoom(scene, 1, size),
            '-' or '_' => subject.Zoom(scene, -1, size),
            's' => subject.Tune(scene, Setting.Seed, direction),
            'o' => subject.Tune(scene, Setting.Octaves, direction),
            'w' => subject.Tune(scene, Setting.Wavelength, direction),
            'g' => subject.Tune(scene, Setting.Gain, direction),
            'f' => subject.Tune(scene, Setting.Fractal, direction),
            'p' => NextPalette(scene, direction),
            'b' => Toggle(scene, ViewKind.Globe),
            'v' => Toggle(scene, ViewKind.View3D),
            'r' => subject.Start,
            _ => throw ExplorerErrors.CannotAct("That key does nothing. Press ? for the keys."),
        };
    }

    /// <summary>The picture. That of a grid may have any size, and is to be fitted into the room.</summary>
    public NoiseImage Paint(Scene scene, PictureSize size, SampleOptions options)
    {
        NoiseGrid grid = subject.Sample(scene, size, options);
        Palette palette = palettes[scene.Palette].Palette;
        var settings = new ImageSettings { Range = range, Normalize = normalize };
        return scene.View switch
        {
            ViewKind.Map => grid.ToImage(palette, settings, options),
            ViewKind.Globe => Centred(grid.ToImage(palette, settings with { Shade = true }, options), size),
            ViewKind.View3D => InPerspective(grid, palette, settings, CameraOf(scene, size), options),
            _ => throw new UnreachableException(),
        };
    }

    /// <summary>The text of the status line.</summary>
    public string Describe(Scene scene, PictureSize size)
    {
        string view = scene.View switch
        {
            ViewKind.Map => "map",
            ViewKind.Globe => Invariant($"globe {scene.Latitude}, {scene.Longitude}"),
            ViewKind.View3D => Invariant($"3D camera {scene.CameraAzimuth}, {scene.CameraAltitude}"),
            _ => throw new UnreachableException(),
        };
        string palette = palettes[scene.Palette].Name;
        return $"{subject.DescribeNoise(scene)} | {palette} | {view}  {subject.DescribePlace(scene, size)}";
    }

    /// <summary>Widens an image to that of the picture, with transparent margins.</summary>
    private static NoiseImage Centred(NoiseImage image, PictureSize size)
    {
        int width = size.Width * size.Detail;
        int margin = (width - image.Width) / 2;
        var pixels = new Rgba[width * image.Height];
        for (int y = 0; y < image.Height; y++)
        {
            image.Frame(0).Slice(y * image.Width, image.Width).CopyTo(pixels.AsSpan((y * width) + margin));
        }

        return new NoiseImage(pixels, width, image.Height);
    }

    private static ViewSettings CameraOf(Scene scene, PictureSize size) =>
        new()
        {
            Width = size.Width * size.TerrainDetail,
            Height = size.Height * size.TerrainDetail,
            CameraAzimuth = scene.CameraAzimuth,
            CameraAltitude = scene.CameraAltitude,
            Zoom = CameraZoom,
        };

    private static NoiseImage InPerspective(
        NoiseGrid grid,
        Palette palette,
        ImageSettings settings,
        ViewSettings view,
        SampleOptions options
    )
    {
        NoiseGrid terrain = palette.HasSea ? ViewImages.WithSea(grid, settings) : grid;
        NoiseImage colours = terrain.ToImage(palette, settings with { IsForView = true }, options);
        return terrain.ToDrapedView3D(colours, view, options);
    }

    private static int Wrapped(int value, int count) => ((value % count) + count) % count;

    private static Scene TurnGlobe(Scene scene, int right, int down)
    {
        const int HalfTurn = FullTurn / 2;

        int latitude = scene.Latitude - (down * GlobeTurn);
        if (Math.Abs(latitude) > RightAngle)
        {
            throw ExplorerErrors.CannotAct("The globe is seen from over its pole already.");
        }

        int longitude = Wrapped(scene.Longitude + (right * GlobeTurn) + HalfTurn, FullTurn) - HalfTurn;
        return scene with { Latitude = latitude, Longitude = longitude };
    }

    /// <summary>The camera moves the way that the arrow points. To its right lie smaller azimuths.</summary>
    private static Scene TurnCamera(Scene scene, int right, int down)
    {
        int altitude = scene.CameraAltitude - (down * CameraTilt);
        if (altitude is <= 0 or > RightAngle)
        {
            throw ExplorerErrors.CannotAct($"The camera goes no {(down > 0 ? "lower" : "higher")}.");
        }

        int azimuth = Wrapped(scene.CameraAzimuth - (right * CameraTurn), FullTurn);
        return scene with { CameraAzimuth = azimuth, CameraAltitude = altitude };
    }

    private Scene Arrow(Scene scene, int right, int down, PictureSize size) =>
        scene.View switch
        {
            ViewKind.Map => subject.Pan(scene, right, down, size),
            ViewKind.Globe => TurnGlobe(scene, right, down),
            ViewKind.View3D => TurnCamera(scene, right, down),
            _ => throw new UnreachableException(),
        };

    /// <summary>Acts as an arrow, but in 3D moves over the ground, along the axis nearest to what is seen.</summary>
    private Scene Walk(Scene scene, int right, int down, PictureSize size)
    {
        if (scene.View != ViewKind.View3D)
        {
            return Arrow(scene, right, down, size);
        }

        // A camera at 180 degrees sees the map upright, and each quarter turn from there turns the keys with it.
        int fromUpright = Wrapped(scene.CameraAzimuth + (FullTurn / 2) + (RightAngle / 2), FullTurn);
        for (int quarter = 0; quarter < fromUpright / RightAngle; quarter++)
        {
            int turnedRight = -down;
            down = right;
            right = turnedRight;
        }

        return subject.Pan(scene, right, down, size);
    }

    private Scene NextPalette(Scene scene, int direction)
    {
        if (palettes.Count == 1)
        {
            throw ExplorerErrors.CannotAct("A picture in characters has no palette.");
        }

        return scene with
        {
            Palette = Wrapped(scene.Palette + direction, palettes.Count),
        };
    }

    private Scene Toggle(Scene scene, ViewKind view)
    {
        if (view == ViewKind.Globe && !subject.HasGlobe)
        {
            throw ExplorerErrors.CannotAct("Only a config, or a map of a sphere, can be seen as a globe.");
        }

        return scene with
        {
            View = scene.View == view ? ViewKind.Map : view,
        };
    }
}
