namespace NoiseEngine.Devices;

/// <summary>
/// The position of each sample of a job, read one axis at a time and from any thread. The coordinates are not checked
/// here: that is left to the device that reads them.
/// </summary>
internal abstract class PointList(int count)
{
    public int Count => count;

    /// <summary>
    /// For the samples of a grid, its width; otherwise all the points are one row. The points of a grid are computed,
    /// so <see cref="Read"/> writes them to its buffer.
    /// </summary>
    public virtual int RowLength => count;

    /// <summary>Points that are given as one array for each axis.</summary>
    public static PointList Of(ReadOnlyMemory<double>[] axes) => new StoredPoints(axes);

    /// <summary>The samples of a grid: x runs fastest, then y, then z.</summary>
    public static PointList Of(GridRegion region) => new RegionPoints(region);

    /// <summary>
    /// One coordinate of as many points as the buffer has room for. Computed coordinates are written to the buffer, but
    /// stored ones are returned where they lie, so the caller must read the result and not the buffer.
    /// </summary>
    public abstract ReadOnlySpan<double> Read(int axis, int first, Span<double> buffer);

    private sealed class StoredPoints(ReadOnlyMemory<double>[] axes) : PointList(axes[0].Length)
    {
        public override ReadOnlySpan<double> Read(int axis, int first, Span<double> buffer) =>
            axes[axis].Span.Slice(first, buffer.Length);
    }

    private sealed class RegionPoints(GridRegion region) : PointList(region.CheckedCount)
    {
        public override int RowLength => region.Width;

        public override ReadOnlySpan<double> Read(int axis, int first, Span<double> buffer)
        {
            int done = 0;
            while (done < buffer.Length)
            {
                // Rows are counted through all slices here.
                (int row, int x) = int.DivRem(first + done, region.Width);
                (int z, int y) = int.DivRem(row, region.Height);
                int length = Math.Min(buffer.Length - done, region.Width - x);
                region.ReadRow(axis, x, y, z, buffer.Slice(done, length));
                done += length;
            }

            return buffer;
        }
    }
}
