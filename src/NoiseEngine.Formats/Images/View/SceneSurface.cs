using System.Runtime.CompilerServices;
using NoiseEngine.Model;
using NoiseEngine.Regions;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// What the camera can see of one frame: the z of the ground or of the water on it, at each sample. Voids, and what
/// lies outside a rim, are holes that sink to the plane.
/// </summary>
internal sealed class SceneSurface
{
    private readonly NoiseGrid _grid;
    private readonly NoiseGrid? _coverage;
    private readonly NoiseGrid? _waterDepth;

    public SceneSurface(NoiseGrid grid, int frame, SceneScale scale, bool showsWater, Sweep sweep)
    {
        _grid = grid;
        _coverage = grid.Layers.GetValueOrDefault(Rim.LayerName);
        _waterDepth = showsWater ? WaterLayers.Of(grid)?.Depth : null;
        Frame = frame;
        Scale = scale;
        Z = SampleMemory.Allocate(Width * Height);
        sweep.Rows(Height, Width, FillRow, showsProgress: false);
    }

    public int Frame { get; }

    public SceneScale Scale { get; }

    public int Width => _grid.Width;

    public int Height => _grid.Height;

    /// <summary>Row after row.</summary>
    public float[] Z { get; }

    public bool HasHoles => HasRim || _grid.VoidMark is not null;

    public bool HasRim => _coverage is not null;

    /// <summary>float.Lerp may fuse its operations, and so round differently on another processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Between(float from, float to, float fraction) => from + ((to - from) * fraction);

    /// <summary>Between the samples. A place outside the grid is moved to its edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float ZAt(float column, float row)
    {
        column = Math.Clamp(column, 0, Width - 1);
        row = Math.Clamp(row, 0, Height - 1);
        int x = Math.Min((int)column, Width - 2);
        int y = Math.Min((int)row, Height - 2);
        int index = (y * Width) + x;
        float upper = Between(Z[index], Z[index + 1], column - x);
        float lower = Between(Z[index + Width], Z[index + Width + 1], column - x);
        return Between(upper, lower, row - y);
    }

    public bool IsHole(int x, int y) => IsOutsideRim(x, y) || IsVoid(x, y);

    public bool IsOutsideRim(int x, int y) => _coverage?[x, y] < 0.5f;

    public bool IsVoid(int x, int y) => _grid[x, y, Frame] == _grid.VoidMark;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillRow(int y)
    {
        var row = new PixelRun(X: 0, y, Frame, Width);
        ReadOnlySpan<float> heights = row.SamplesOf(_grid);
        ReadOnlySpan<float> depths = _waterDepth is null ? [] : row.SamplesOf(_waterDepth);
        Span<float> z = Z.AsSpan(y * Width, Width);
        double seaLevel = Scale.SeaLevel ?? double.NegativeInfinity;
        for (int x = 0; x < z.Length; x++)
        {
            // The sea's own depths would leave it a rounding error above its level.
            double height = heights[x];
            if (!depths.IsEmpty && height > seaLevel)
            {
                height += Math.Max(0, depths[x]);
            }

            z[x] = Scale.ZOf(height);
        }

        for (int x = 0; HasHoles && x < z.Length; x++)
        {
            if (IsHole(x, y))
            {
                z[x] = 0;
            }
        }
    }
}
