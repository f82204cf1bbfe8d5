using System.Diagnostics;
using NoiseEngine;
using PSNoise.Previews;
using static System.FormattableString;

namespace PSNoise.Exploring;

/// <summary>A config, which is endless and is sampled anew for each frame.</summary>
internal sealed class ConfigSubject : Subject
{
    // Two zooms halve the step, so this is about a million times either way.
    private const int MostZoom = 40;

    private static readonly double s_defaultRadius = new ProjectionSettings().Radius;

    private readonly Recipe _recipe;
    private readonly Tuner _tuner;
    private readonly double[] _origin;
    private readonly double[] _step;
    private readonly bool _isPlaceGiven;

    /// <exception cref="NoiseException">The origin or step makes no sense, or the config is a line.</exception>
    public ConfigSubject(NoiseConfig config, double[]? origin = null, double[]? step = null)
    {
        if (origin?.Length == 1)
        {
            throw ExplorerErrors.NoSurface("an -Origin of one number");
        }

        if (origin is null && PlanetConfig.Within(config) is not null)
        {
            throw ExplorerErrors.NoSurface("the outline of a planet");
        }

        var first = new GridRegion(width: 2, height: 2, depth: null, origin, step ?? [PreviewRegion.DefaultStep]);
        _origin = [.. first.Origin];
        _step = [.. first.Step];
        _isPlaceGiven = origin is not null || step is not null;
        _recipe = new Recipe(config);
        _tuner = new Tuner(_recipe);
        Start = new Scene { X = _origin[0], Y = _origin[1] };
    }

    public override Scene Start { get; }

    public override bool HasSettings => true;

    public override bool HasGlobe => true;

    public override Scene Pan(Scene scene, int right, int down, PictureSize size)
    {
        double[] step = StepAt(scene);
        return MovedBy(scene, right * size.PanDistance * step[0], down * size.PanDistance * step[1]);
    }

    public override Scene Zoom(Scene scene, int direction, PictureSize size)
    {
        bool isGlobe = scene.View == ViewKind.Globe;
        int zoom = (isGlobe ? scene.GlobeZoom : scene.Zoom) + direction;
        if (Math.Abs(zoom) > MostZoom)
        {
            throw ExplorerErrors.CannotAct("It zooms no further. Give -Step to start at another scale.");
        }

        if (isGlobe)
        {
            return scene with { GlobeZoom = zoom };
        }

        Scene zoomed = scene with { Zoom = zoom };
        double[] before = StepAt(scene);
        double[] after = StepAt(zoomed);
        return MovedBy(zoomed, size.Width / 2 * (before[0] - after[0]), size.Height / 2 * (before[1] - after[1]));
    }

    public override Scene Tune(Scene scene, Setting setting, int direction) =>
        scene with
        {
            Tuning = _tuner.Step(scene.Tuning, setting, direction),
        };

    public override NoiseGrid Sample(Scene scene, PictureSize size, SampleOptions options) =>
        _recipe.ConfigFor(scene.Tuning).GetGrid(RegionOf(scene, size), options);

    public override string DescribeNoise(Scene scene)
    {
        Tuning tuning = scene.Tuning;
        double octaves = _recipe.OctavesAt(tuning);
        string sizeName = _recipe.IsFrequencyAFactor ? "scale" : "wavelength";
        IEnumerable<string> sizes = _recipe.FrequencyAt(tuning).Select(frequency => Invariant($"{1 / frequency:G4}"));
        List<string> parts =
        [
            _recipe.Name,
            $"seed {_recipe.SeedAt(tuning)}",
            Invariant($"octaves {octaves}"),
            $"{sizeName} {string.Join(", ", sizes)}",
        ];
        if (octaves > 1 && _recipe.GainAt(tuning) is { } gain)
        {
            parts.Add(Invariant($"gain {gain:G4}"));
        }

        parts.Add($"{_recipe.FractalAt(tuning)}");
        return string.Join("  ", parts);
    }

    public override string DescribePlace(Scene scene, PictureSize size)
    {
        if (scene.View == ViewKind.Globe)
        {
            return Invariant($"radius {RadiusAt(scene):G4}");
        }

        return Invariant($"origin {scene.X:G8}, {scene.Y:G8}  step {StepAt(scene)[0]:G4}");
    }

    public override object Result(Scene scene) => _recipe.ConfigFor(scene.Tuning);

    public override IReadOnlyList<string> Commands(Scene scene, PictureSize size, Func<string> nameInput)
    {
        string config = _recipe.CommandFor(scene.Tuning, nameInput);
        bool hasMoved = scene.X != Start.X || scene.Y != Start.Y || scene.Zoom != 0;
        if (scene.View == ViewKind.Map && !hasMoved && !_isPlaceGiven)
        {
            return [config];
        }

        return [config, $"{config} | {SamplingCommand(scene, size with { Detail = 1 })}"];
    }

    // Rounding keeps a step such as 0.1 from leaving a trail of digits in the printed origin.
    private static Scene MovedBy(Scene scene, double right, double down) =>
        scene with
        {
            X = ShellText.Rounded(scene.X + right),
            Y = ShellText.Rounded(scene.Y + down),
        };

    // On a smaller sphere the same features look larger.
    private static double RadiusAt(Scene scene) => s_defaultRadius * Scene.ScaleAt(scene.GlobeZoom);

    private double[] StepAt(Scene scene) =>
        Array.ConvertAll(_step, step => ShellText.Rounded(step * Scene.ScaleAt(scene.Zoom)));

    private GridRegion RegionOf(Scene scene, PictureSize size) =>
        scene.View switch
        {
            ViewKind.Map => Plane(scene, size.Width, size.Height, size.Detail),
            ViewKind.Globe => Globe(scene, size),
            ViewKind.View3D => MiddleSquare(scene, size),
            _ => throw new UnreachableException(),
        };

    private GridRegion Plane(Scene scene, int width, int height, int detail)
    {
        double[] origin = [scene.X, scene.Y, .. _origin[2..]];
        double[] step = Array.ConvertAll(StepAt(scene), step => step / detail);
        return new GridRegion(width * detail, height * detail, depth: null, origin, step);
    }

    private GridRegion MiddleSquare(Scene scene, PictureSize size)
    {
        double[] step = StepAt(scene);
        int left = (size.Width - size.TerrainSide) / 2;
        int top = (size.Height - size.TerrainSide) / 2;
        Scene corner = MovedBy(scene, left * step[0], top * step[1]);
        return Plane(corner, size.TerrainSide, size.TerrainSide, size.TerrainDetail);
    }

    private GridRegion Globe(Scene scene, PictureSize size)
    {
        var settings = new ProjectionSettings
        {
            Projection = Projection.Globe,
            Radius = RadiusAt(scene),
            View = [scene.Latitude, scene.Longitude],
        };
        return new GridRegion(settings, size.ShorterSide * size.Detail, origin: _origin);
    }

    private string SamplingCommand(Scene scene, PictureSize size)
    {
        GridRegion region = RegionOf(scene, size);
        string origin = $"-Origin {ShellText.List(region.Origin)}";
        if (scene.View == ViewKind.Globe)
        {
            string view = Invariant($"-View {scene.Latitude}, {scene.Longitude}");
            string radius = $"-Radius {ShellText.Number(RadiusAt(scene))}";
            string globe = Invariant($"Get-NoiseGrid {region.Width} -Projection Globe {view} {radius}");
            return _isPlaceGiven ? $"{globe} {origin}" : globe;
        }

        string step = $"-Step {ShellText.List(region.Step.Distinct())}";
        return Invariant($"Get-NoiseGrid {region.Width} {region.Height} {origin} {step}");
    }
}
