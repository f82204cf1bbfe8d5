using System.Runtime.CompilerServices;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// Finds how far below the edge of the shadows each sample lies. Parallel lines lead away from the sun, one sample
/// apart, and take a step for each row, or for each column if the light runs more along the rows. The edge of a line's
/// shadow sinks by the same amount with each step, and rises to any ground that stands above it.
/// </summary>
internal sealed class CastShadows
{
    /// <summary>The depth of a sample at the edge of a shadow. It is 0 well outside, and 255 well inside.</summary>
    public const float DepthAtEdge = 96;

    /// <summary>The light fades out over so many more levels of depth.</summary>
    public const float DepthOfFade = 48;

    // In steps: the light fades out over at least this much height, and the sun stands no steeper than this.
    private const float LeastFade = 0.1f;
    private const float SteepestSun = 1000;

    // On a coarse grid a step is long, but the plane has no steps. There the light fades over at most this much z.
    private const float MostFadeBeside = 0.003f;

    private readonly SceneSurface _surface;
    private readonly bool _stepsByRows;
    private readonly bool _stepsBackwards;
    private readonly int _steps;
    private readonly int _samplesInStep;

    // With each step a line moves sideways by so many samples, and the edge of its shadow sinks by so much.
    private readonly float _drift;
    private readonly float _drop;
    private readonly float _levelsPerZ;

    // Line 0 starts at this place of step 0, which may lie outside the grid.
    private readonly int _firstLine;

    // For each line, the z that the edge of its shadow would have at step 0.
    private readonly float[] _edges;

    public CastShadows(SceneSurface surface, SceneVector sun, Sweep sweep)
    {
        _surface = surface;
        float columnsToSun = sun.X / surface.Scale.CellWidth;
        float rowsToSun = sun.Y / surface.Scale.CellHeight;
        _stepsByRows = Math.Abs(rowsToSun) >= Math.Abs(columnsToSun);
        (float along, float sideways) = _stepsByRows ? (rowsToSun, columnsToSun) : (columnsToSun, rowsToSun);
        (_steps, _samplesInStep) = _stepsByRows ? (surface.Height, surface.Width) : (surface.Width, surface.Height);
        _stepsBackwards = along > 0;

        float stepLength = _stepsByRows ? surface.Scale.CellHeight : surface.Scale.CellWidth;
        _drift = along == 0 ? 0 : -sideways / Math.Abs(along);
        _drop = Math.Min(sun.Z / Math.Abs(along), SteepestSun * stepLength);
        _levelsPerZ = DepthOfFade / Math.Max(2 * _drop, LeastFade * stepLength);

        int reach = (int)Math.Ceiling(Math.Abs(_drift) * _steps) + 1;
        _firstLine = _drift > 0 ? -reach : -1;
        _edges = new float[_samplesInStep + reach + 2];
        Depths = GC.AllocateUninitializedArray<byte>(surface.Z.Length);
        for (int step = 0; step < _steps; step++)
        {
            sweep.Options.Cancellation.ThrowIfCancellationRequested();
            TakeStep(step);
        }
    }

    /// <summary>For each sample. They change evenly near an edge, so that it stays sharp between samples.</summary>
    public byte[] Depths { get; }

    /// <summary>The depth of a place on the plane outside the grid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float DepthBeside(float column, float row)
    {
        (float along, float sideways) = _stepsByRows ? (row, column) : (column, row);
        float step = _stepsBackwards ? _steps - 1 - along : along;
        if (StepsBackToGrid(step, sideways) is not { } back)
        {
            return 0;
        }

        float place = Math.Clamp(sideways - (step * _drift) - _firstLine, 0, _edges.Length - 2);
        int line = (int)place;
        float ofLines = SceneSurface.Between(_edges[line], _edges[line + 1], place - line) - (step * _drop);

        // The lines may pass the wall between two steps, so its own shadow is found apart.
        float ofWall = ZAt(step - back, sideways - (back * _drift)) - (back * _drop);
        return DepthAtEdge + (Math.Max(ofLines, ofWall) * Math.Max(_levelsPerZ, DepthOfFade / MostFadeBeside));
    }

    /// <summary>How far it is towards the sun from a place outside the grid to its edge; null if that misses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float? StepsBackToGrid(float step, float sideways)
    {
        float nearest = float.MaxNative(0, step - (_steps - 1));
        float farthest = step;
        if (_drift == 0)
        {
            bool isInLine = sideways >= 0 && sideways <= _samplesInStep - 1;
            return isInLine && nearest <= farthest ? nearest : null;
        }

        float toFirstSide = sideways / _drift;
        float toLastSide = (sideways - (_samplesInStep - 1)) / _drift;
        nearest = float.MaxNative(nearest, float.MinNative(toFirstSide, toLastSide));
        farthest = float.MinNative(farthest, float.MaxNative(toFirstSide, toLastSide));
        return nearest <= farthest ? nearest : null;
    }

    private float ZAt(float step, float sideways)
    {
        float along = _stepsBackwards ? _steps - 1 - step : step;
        return _stepsByRows ? _surface.ZAt(sideways, along) : _surface.ZAt(along, sideways);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeStep(int step)
    {
        int along = _stepsBackwards ? _steps - 1 - step : step;
        int first = _stepsByRows ? along * _surface.Width : along;
        int stride = _stepsByRows ? 1 : _surface.Width;

        // Sample i lies between the lines lineBefore + i and the next, this fraction of the way.
        float place = -(step * _drift) - _firstLine;
        int lineBefore = (int)place;
        float fraction = place - lineBefore;
        float sunk = step * _drop;

        float previousZ = _surface.Z[first];
        for (int i = 0; i < _samplesInStep; i++)
        {
            int index = first + (i * stride);
            int line = lineBefore + i;
            float z = _surface.Z[index];
            float edge = SceneSurface.Between(_edges[line], _edges[line + 1], fraction) - sunk;
            Depths[index] = (byte)float.ClampNative(DepthAtEdge + ((edge - z) * _levelsPerZ), 0, byte.MaxValue);

            // The line passes between this sample and the one before, and no later sample of this step reads it.
            _edges[line] = float.MaxNative(_edges[line], SceneSurface.Between(z, previousZ, fraction) + sunk);
            previousZ = z;
        }
    }
}
