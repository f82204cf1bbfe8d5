using System.Diagnostics;
using NoiseEngine;
using NoiseEngine.Devices;
using NoiseEngine.Grounds;

namespace PSNoise.Exploring;

/// <summary>
/// A finished grid. At zoom 0 all of it shows. A frame is cut from a copy that is halved until it is about as fine as
/// the picture, so a frame of a large grid costs no more than one of a small grid.
/// </summary>
internal sealed class GridSubject : Subject
{
    // Zooming stops before the longer side of the picture has fewer samples than this.
    private const int FewestSamples = 8;

    // A copy is halved while it has this many times the samples across that are wanted. A map in half blocks would look
    // coarse with fewer than it wants. Other pictures cost more for each sample, and hide the lack.
    private const double SurplusOfBlocks = 2;
    private const double SurplusOfOthers = 1.5;

    private readonly BoundedCache<int, NoiseGrid> _halved = new(int.MaxValue, _ => 1);
    private readonly NoiseGrid _input;
    private readonly NoiseGrid _grid;

    /// <exception cref="NoiseException">It is a line, or has no such slice.</exception>
    public GridSubject(NoiseGrid grid, int slice = 0)
    {
        if (grid.Height == 1)
        {
            throw ExplorerErrors.NoSurface($"the {grid}");
        }

        Limits.Check("Slice", slice, 0, grid.Depth - 1);
        _input = grid;
        _grid = SliceOf(grid, slice);
        Start = new Scene { X = grid.Width / 2.0, Y = grid.Height / 2.0 };
    }

    public override Scene Start { get; }

    public override bool HasSettings => false;

    public override bool HasGlobe => _grid.Ground.Sphere is not (null or GlobeMap);

    public override Scene Pan(Scene scene, int right, int down, PictureSize size)
    {
        Window window = WindowOf(scene, size);
        int distance = Math.Max(1, (int)(size.PanDistance * StepAt(scene, size)));
        Scene moved = scene with { X = window.MiddleX + (right * distance), Y = window.MiddleY + (down * distance) };
        if (WindowOf(moved, size) == window)
        {
            string advice = scene.Zoom == 0 ? " Press + to zoom in." : "";
            throw ExplorerErrors.CannotAct($"The grid ends here.{advice}");
        }

        return moved;
    }

    public override Scene Zoom(Scene scene, int direction, PictureSize size)
    {
        if (scene.View == ViewKind.Globe)
        {
            throw ExplorerErrors.CannotAct("The globe of a grid has one size. Press b for the map, which zooms.");
        }

        Window window = WindowOf(scene, size);
        Scene zoomed = scene with { Zoom = scene.Zoom + direction, X = window.MiddleX, Y = window.MiddleY };
        if (zoomed.Zoom < 0)
        {
            throw ExplorerErrors.CannotAct("All of the grid shows already.");
        }

        Window next = WindowOf(zoomed, size);
        if (direction > 0 && Math.Max(next.Width, next.Height) < FewestSamples)
        {
            throw ExplorerErrors.CannotAct("The grid has no finer detail.");
        }

        return zoomed;
    }

    public override Scene Tune(Scene scene, Setting setting, int direction) =>
        throw ExplorerErrors.CannotAct($"A grid is finished, so -{setting} cannot change. Explore its config instead.");

    public override NoiseGrid Sample(Scene scene, PictureSize size, SampleOptions options)
    {
        if (scene.View == ViewKind.Globe)
        {
            return Globe(scene, size.ShorterSide * size.Detail, options);
        }

        Window window = WindowOf(scene, size);
        double terrainSamples = size.TerrainSide * size.TerrainDetail;
        double surplus =
            scene.View == ViewKind.Map
                ? StepAt(scene, size) / size.Detail
                : Math.Sqrt((double)window.Width * window.Height) / terrainSamples;
        bool isMapInBlocks = scene.View == ViewKind.Map && size.Detail == 1;
        NoiseGrid copy = Reduced(surplus, isMapInBlocks ? SurplusOfBlocks : SurplusOfOthers, options);
        Window part = window.Scaled((double)copy.Width / _grid.Width, (double)copy.Height / _grid.Height);
        part = part.Within(copy);
        return copy.Crop(part.X, part.Y, part.Width, part.Height, options with { Warn = null });
    }

    public override string DescribeNoise(Scene scene) => $"{_input}";

    public override string DescribePlace(Scene scene, PictureSize size)
    {
        if (scene.View == ViewKind.Globe)
        {
            return "whole sphere";
        }

        Window window = WindowOf(scene, size);
        int right = window.X + window.Width - 1;
        int bottom = window.Y + window.Height - 1;
        return FormattableString.Invariant($"columns {window.X} to {right}  rows {window.Y} to {bottom}");
    }

    public override object Result(Scene scene) => _input;

    public override IReadOnlyList<string> Commands(Scene scene, PictureSize size, Func<string> nameInput) => [];

    private static NoiseGrid SliceOf(NoiseGrid grid, int slice)
    {
        if (grid.Depth == 1)
        {
            return grid;
        }

        int count = grid.Width * grid.Height;
        ReadOnlyMemory<float> samples = grid.Samples.Slice(slice * count, count);
        Ground ground = grid.Ground.In(grid.Region.FirstSlice());
        var layers = grid.Layers.ToDictionary(layer => layer.Key, layer => SliceOf(layer.Value, slice));
        return NoiseGrid.Of(samples, ground, grid.Range, Stopwatch.GetTimestamp(), layers: layers).As(grid.Kind);
    }

    /// <summary>The samples of the grid to a half block.</summary>
    private double StepAt(Scene scene, PictureSize size)
    {
        double fitting = Math.Max((double)_grid.Width / size.Width, (double)_grid.Height / size.Height);
        return fitting * Scene.ScaleAt(scene.Zoom);
    }

    private Window WindowOf(Scene scene, PictureSize size)
    {
        double step = StepAt(scene, size);
        int width = Math.Min((int)Math.Round(size.Width * step), _grid.Width);
        int height = Math.Min((int)Math.Round(size.Height * step), _grid.Height);
        int left = (int)Math.Round(scene.X - (width / 2.0));
        int top = (int)Math.Round(scene.Y - (height / 2.0));
        return new Window(left, top, width, height).Within(_grid);
    }

    private NoiseGrid Globe(Scene scene, int diameter, SampleOptions options)
    {
        var settings = new ProjectionSettings
        {
            Projection = Projection.Globe,
            Radius = _grid.Ground.Sphere!.Radius,
            View = [scene.Latitude, scene.Longitude],
        };
        double step = 2 * settings.Radius / diameter / _grid.CellSize[1];
        NoiseGrid copy = Reduced(step, SurplusOfBlocks, options);
        return copy.Reproject(new GridRegion(settings, diameter), options: options);
    }

    /// <summary>A copy for a picture that the grid itself has this many times too many samples across for.</summary>
    private NoiseGrid Reduced(double surplus, double tooMuch, SampleOptions options)
    {
        NoiseGrid copy = _grid;
        for (int level = 1; surplus >= tooMuch && Math.Min(copy.Width, copy.Height) > 2; level++)
        {
            NoiseGrid finer = copy;
            copy = _halved.GetOrAdd(level, () => Halve(finer, options), options.Cancellation);
            surplus /= 2;
        }

        return copy;
    }

    // The height follows the width, so that a cube map keeps its six square faces.
    private static NoiseGrid Halve(NoiseGrid grid, SampleOptions options)
    {
        int width = (grid.Width + 1) / 2;
        int height = Math.Max(2, (int)Math.Round((double)grid.Height * width / grid.Width));
        return grid.Resize(width, height, GridSampling.Bilinear, options with { Warn = null });
    }

    /// <summary>A rectangle of samples.</summary>
    private readonly record struct Window(int X, int Y, int Width, int Height)
    {
        public double MiddleX => X + (Width / 2.0);

        public double MiddleY => Y + (Height / 2.0);

        public Window Scaled(double across, double down) =>
            new(Round(X * across), Round(Y * down), Round(Width * across), Round(Height * down));

        /// <summary>Moved inside a grid, and with two samples each way if the grid has them.</summary>
        public Window Within(NoiseGrid grid)
        {
            int width = Math.Min(Math.Max(Width, 2), grid.Width);
            int height = Math.Min(Math.Max(Height, 2), grid.Height);
            return new(Math.Clamp(X, 0, grid.Width - width), Math.Clamp(Y, 0, grid.Height - height), width, height);
        }

        private static int Round(double value) => (int)Math.Round(value);
    }
}
