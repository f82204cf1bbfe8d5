using System.Runtime.CompilerServices;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// Finds what each sub-sample sees in a few rows of the picture, by drawing two triangles for each cell and keeping
/// the nearest. One thread uses it for band after band.
/// </summary>
internal sealed class DepthBand(Camera camera, SceneSurface surface)
{
    /// <summary>In pixels. A block is projected again for each band that it reaches into.</summary>
    public const int Rows = 16;

    private const int SampleRows = Rows * Camera.SamplesDown;
    private const int PointsInRow = SceneBlock.Side + 1;

    private readonly int _width = camera.Width * Camera.SamplesAcross;
    private readonly float[] _nearness = new float[camera.Width * Camera.SamplesAcross * SampleRows];
    private readonly SceneFace[] _faces = new SceneFace[camera.Width * Camera.SamplesAcross * SampleRows];
    private readonly ProjectedPoint[] _points = new ProjectedPoint[PointsInRow * PointsInRow];

    // The band's first row of sub-samples.
    private int _top;

    /// <summary>What a sub-sample of the picture sees. The nearness is 0 where its ray misses the terrain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (float Nearness, SceneFace Face) At(int column, int row)
    {
        int index = ((row - _top) * _width) + column;
        return (_nearness[index], _faces[index]);
    }

    /// <summary>Whether any sub-sample sees terrain, of the pixel that starts with this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ShowsTerrain(int column, int row)
    {
        int first = ((row - _top) * _width) + column;
        float sum = 0;
        for (int down = 0; down < Camera.SamplesDown; down++)
        {
            for (int across = 0; across < Camera.SamplesAcross; across++)
            {
                sum += _nearness[first + (down * _width) + across];
            }
        }

        return sum > 0;
    }

    /// <summary>Empties it, for the band that starts at this row of pixels.</summary>
    public void Start(int firstRow)
    {
        _top = firstRow * Camera.SamplesDown;
        Array.Clear(_nearness);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(SceneBlock block)
    {
        int columns = block.Right - block.Left;
        int rows = block.Bottom - block.Top;
        for (int row = 0; row <= rows; row++)
        {
            ReadOnlySpan<float> z = surface.Z.AsSpan(((block.Top + row) * surface.Width) + block.Left, columns + 1);
            for (int column = 0; column <= columns; column++)
            {
                _points[(row * PointsInRow) + column] = Project(block.Left + column, block.Top + row, z[column]);
            }
        }

        bool hasHoles = surface.HasHoles;
        for (int row = 0; row < rows; row++)
        {
            ReadOnlySpan<ProjectedPoint> upper = _points.AsSpan(row * PointsInRow, PointsInRow);
            ReadOnlySpan<ProjectedPoint> lower = _points.AsSpan((row + 1) * PointsInRow, PointsInRow);
            for (int column = 0; column < columns; column++)
            {
                SceneFace face = hasHoles ? FaceOfCell(block.Left + column, block.Top + row) : SceneFace.Surface;
                DrawQuad(upper[column], upper[column + 1], lower[column + 1], lower[column], face);
            }
        }

        DrawWalls(block);
    }

    /// <summary>Twice the area between two points and a sub-sample, of which the side gives the sign.</summary>
    /// <remarks>Swapping the points gives exactly the negative, so no sub-sample falls between two triangles.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float SideOf(in ProjectedPoint from, in ProjectedPoint to, float x, float y) =>
        ((from.X - x) * (to.Y - y)) - ((from.Y - y) * (to.X - x));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ProjectedPoint Project(int column, int row, float z) =>
        camera.Project(new SceneVector(column * surface.Scale.CellWidth, row * surface.Scale.CellHeight, z));

    /// <summary>A cell that slopes down from the ground into a hole is the side of that.</summary>
    private SceneFace FaceOfCell(int left, int top)
    {
        bool touchesHole = false;
        bool rises = false;
        for (int y = top; y <= top + 1; y++)
        {
            for (int x = left; x <= left + 1; x++)
            {
                bool isOnPlane = surface.Z[(y * surface.Width) + x] == 0;
                rises |= !isOnPlane;
                touchesHole |= isOnPlane && surface.IsHole(x, y);
            }
        }

        return touchesHole && rises ? SceneFace.HoleWall : SceneFace.Surface;
    }

    private void DrawWalls(SceneBlock block)
    {
        if (block.Left == 0)
        {
            DrawWall(block.Left, block.Top, stepX: 0, stepY: 1, block.Bottom - block.Top, SceneFace.LeftWall);
        }

        if (block.Bottom == surface.Height - 1)
        {
            DrawWall(block.Left, block.Bottom, stepX: 1, stepY: 0, block.Right - block.Left, SceneFace.BottomWall);
        }

        if (block.Right == surface.Width - 1)
        {
            DrawWall(block.Right, block.Bottom, stepX: 0, stepY: -1, block.Bottom - block.Top, SceneFace.RightWall);
        }

        if (block.Top == 0)
        {
            DrawWall(block.Right, block.Top, stepX: -1, stepY: 0, block.Right - block.Left, SceneFace.TopWall);
        }
    }

    /// <summary>Seen from outside, the steps go from left to right.</summary>
    private void DrawWall(int x, int y, int stepX, int stepY, int cells, SceneFace side)
    {
        SceneFace face = surface.HasRim ? SceneFace.HoleWall : side;
        for (int cell = 0; cell < cells; cell++)
        {
            int nextX = x + stepX;
            int nextY = y + stepY;
            ProjectedPoint upperLeft = Project(x, y, surface.Z[(y * surface.Width) + x]);
            ProjectedPoint upperRight = Project(nextX, nextY, surface.Z[(nextY * surface.Width) + nextX]);
            DrawQuad(upperLeft, upperRight, Project(nextX, nextY, z: 0), Project(x, y, z: 0), face);
            x = nextX;
            y = nextY;
        }
    }

    /// <summary>The corners go clockwise, seen from the front. The two triangles meet between a and c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawQuad(
        in ProjectedPoint a,
        in ProjectedPoint b,
        in ProjectedPoint c,
        in ProjectedPoint d,
        SceneFace face
    )
    {
        float highest = float.MinNative(float.MinNative(a.Y, b.Y), float.MinNative(c.Y, d.Y));
        float lowest = float.MaxNative(float.MaxNative(a.Y, b.Y), float.MaxNative(c.Y, d.Y));
        float firstRow = float.MaxNative(MathF.Ceiling(highest), _top);
        float lastRow = float.MinNative(lowest, _top + SampleRows - 1);
        if (firstRow > lastRow)
        {
            return;
        }

        float leftmost = float.MinNative(float.MinNative(a.X, b.X), float.MinNative(c.X, d.X));
        float rightmost = float.MaxNative(float.MaxNative(a.X, b.X), float.MaxNative(c.X, d.X));
        float firstColumn = float.MaxNative(MathF.Ceiling(leftmost), 0);
        float lastColumn = float.MinNative(rightmost, _width - 1);
        for (float y = firstRow; y <= lastRow; y++)
        {
            int index = (((int)y - _top) * _width) + (int)firstColumn;
            for (float x = firstColumn; x <= lastColumn; x++, index++)
            {
                float diagonal = SideOf(c, a, x, y);
                float nearness = float.MaxNative(
                    NearnessOn(a, b, c, diagonal, x, y),
                    NearnessOn(c, d, a, -diagonal, x, y)
                );
                if (nearness > _nearness[index])
                {
                    _nearness[index] = nearness;
                    _faces[index] = face;
                }
            }
        }
    }

    /// <summary>0 where a sub-sample misses the front of the triangle. The weight of b is known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float NearnessOn(
        in ProjectedPoint a,
        in ProjectedPoint b,
        in ProjectedPoint c,
        float weightOfB,
        float x,
        float y
    )
    {
        float weightOfA = SideOf(b, c, x, y);
        float weightOfC = SideOf(a, b, x, y);
        float total = weightOfA + weightOfB + weightOfC;
        if (float.MinNative(float.MinNative(weightOfA, weightOfB), weightOfC) < 0 || total == 0)
        {
            return 0;
        }

        return ((weightOfA * a.Nearness) + (weightOfB * b.Nearness) + (weightOfC * c.Nearness)) / total;
    }
}
