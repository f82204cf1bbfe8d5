using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace NoiseEngine.Devices.Cpu;

/// <summary>
/// Runs the points of a curved surface in strips that are one vector wide, each from the top down. A lane then moves by
/// one sample in a turn, and not by a whole vector as it does along a row, so <see cref="CellReuse"/> gains far more
/// often. A strip is one tile. Positions are found by rows, so they are read for a group of strips at once.
/// </summary>
/// <param name="job">Its points lie in rows, which are counted through all slices.</param>
/// <param name="lanes">The width of a strip, which is a multiple of 4.</param>
internal sealed unsafe class Strips(Job job, int lanes)
{
    // The positions of a wider group would crowd the caches, and shorter rows cost more to read.
    private const int GroupColumns = 128;
    private const int GroupsPerTask = 2;
    private const int TaskColumns = GroupsPerTask * GroupColumns;

    private readonly int _width = job.Points.RowLength;
    private readonly int _height = job.Points.Count / job.Points.RowLength;
    private readonly int _stripRows = Tile.Columns / lanes;

    public int Tasks => TasksAcross * TaskQueue.Pieces(_height, _stripRows);

    private int TasksAcross => TaskQueue.Pieces(_width, TaskColumns);

    /// <summary>Whether the points have enough rows to fill a strip, and enough columns to waste few lanes.</summary>
    public static bool Fit(PointList points, int lanes) =>
        points.RowLength >= GroupColumns && points.Count / points.RowLength >= Tile.Columns / lanes;

    /// <summary><paramref name="samples"/> is where the whole job's samples go.</summary>
    public void Fill(Workspace workspace, int task, float* samples)
    {
        (int down, int across) = int.DivRem(task, TasksAcross);
        int top = down * _stripRows;
        int bottom = top + Math.Min(_stripRows, _height - top);
        int left = across * TaskColumns;
        int end = left + Math.Min(TaskColumns, _width - left);

        double[] positions = ArrayPool<double>.Shared.Rent(job.Program.Dimensions * _stripRows * GroupColumns);
        while (left < end)
        {
            var group = new StripGroup(left, top, Math.Min(GroupColumns, end - left), bottom - top);
            ReadPositions(group, positions);
            for (int column = 0; column < group.Width; column += lanes)
            {
                FillStrip(workspace, group, column, positions, samples);
            }

            left += group.Width;
        }

        ArrayPool<double>.Shared.Return(positions);
    }

    /// <summary>The columns past the edge repeat the last, so that they leave the extremes alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadPositions(StripGroup group, Span<double> positions)
    {
        for (int axis = 0; axis < job.Program.Dimensions; axis++)
        {
            for (int row = 0; row < group.Height; row++)
            {
                Span<double> line = positions.Slice(((axis * _stripRows) + row) * GroupColumns, GroupColumns);
                job.Points.Read(axis, ((group.Top + row) * _width) + group.Left, line[..group.Width]);
                if (group.Width < GroupColumns)
                {
                    line[group.Width..].Fill(line[group.Width - 1]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private void FillStrip(
        Workspace workspace,
        StripGroup group,
        int column,
        ReadOnlySpan<double> positions,
        float* samples
    )
    {
        int count = group.Height * lanes;
        double* coordinates = stackalloc double[Tile.Columns];
        for (int axis = 0; axis < job.Program.Dimensions; axis++)
        {
            ref double first = ref MemoryMarshal.GetReference(
                positions[((axis * _stripRows * GroupColumns) + column)..]
            );
            for (int lane = 0; lane < lanes; lane += Vector256<double>.Count)
            {
                for (int row = 0; row < group.Height; row++)
                {
                    var four = Vector256.LoadUnsafe(ref first, (nuint)((row * GroupColumns) + lane));
                    four.Store(coordinates + (row * lanes) + lane);
                }
            }

            workspace.Memory.SetListAxis(axis, new ReadOnlySpan<double>(coordinates, count));
        }

        float* values = stackalloc float[Tile.Columns];
        workspace.Run(count, height: 1, values, stride: 0);

        float* corner = samples + (group.Top * _width) + group.Left + column;
        Scatter(values, corner, Math.Min(lanes, group.Width - column), group.Height);
    }

    /// <summary>Copies the first columns of a strip's values to their rows of the samples.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scatter(float* values, float* corner, int columns, int rows)
    {
        for (int row = 0; row < rows; row++)
        {
            float* from = values + (row * lanes);
            float* to = corner + ((nint)row * _width);
            int column = 0;
            for (; column <= columns - Vector128<float>.Count; column += Vector128<float>.Count)
            {
                Vector128.Load(from + column).Store(to + column);
            }

            for (; column < columns; column++)
            {
                to[column] = from[column];
            }
        }
    }

    private readonly record struct StripGroup(int Left, int Top, int Width, int Height);
}
