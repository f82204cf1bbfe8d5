using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NoiseEngine.Grounds;
using NoiseEngine.Regions;

namespace NoiseEngine.Terrain;

/// <summary>
/// Resizes slices, one axis after the other. For each new row, the old rows near it are blended into one line, and each
/// new sample is then blended from that line. <see cref="AxisWeights"/> holds the weights of both blends. Taps past an
/// edge read what lies there: the opposite edge, the far side of a pole, or another face of a cube.
/// </summary>
internal sealed class Resampler
{
    private readonly AxisWeights _alongX;
    private readonly AxisWeights _alongY;
    private readonly CancellationToken _cancellation;

    // Whether a whole cube becomes a whole cube.
    private readonly bool _isCube;

    /// <summary>Resizes the whole of a slice whose rows are evenly spaced.</summary>
    /// <param name="model">A slice with the size and the edges of those that will be resized.</param>
    /// <param name="width">The new width.</param>
    /// <param name="height">The new height.</param>
    /// <param name="sampling">The kernel.</param>
    /// <param name="byCentres">Whether samples stand for the centres of pixels, and not for corners of cells.</param>
    public Resampler(Heights model, int width, int height, GridSampling sampling, bool byCentres)
    {
        AxisMap MapOf(int oldCount, int count, bool wraps) =>
            byCentres ? AxisMap.ByCentres(oldCount, count) : AxisMap.ByCorners(oldCount, count, wraps);

        _alongX = new AxisWeights(model.Width, MapOf(model.Width, width, model.Topology.WrapsX), sampling);
        _alongY = new AxisWeights(model.Height, MapOf(model.Height, height, model.Topology.WrapsY), sampling);
        _isCube = model.Topology.IsCube && IsSixSquares(model.Width, model.Height) && IsSixSquares(width, height);
    }

    /// <summary>Resizes by the given weights.</summary>
    public Resampler(AxisWeights alongX, AxisWeights alongY, bool isCube, CancellationToken cancellation)
    {
        _alongX = alongX;
        _alongY = alongY;
        _isCube = isCube;
        _cancellation = cancellation;
    }

    /// <summary>Computes one row of the result.</summary>
    public void Row(Heights source, int y, Span<float> output)
    {
        if (_isCube)
        {
            RowOfCube(source, y, output);
            return;
        }

        RowWithin(source, int.MinValue, int.MaxValue, y, output);
    }

    /// <summary>Computes one row of the result, as if the ground ended at a first and a last old row.</summary>
    public void RowWithin(Heights source, int first, int last, int y, Span<float> output)
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(source.Width);
        Span<double> line = buffer.AsSpan(0, source.Width);
        line.Clear();
        ReadOnlySpan<double> weights = _alongY.Weights(y);
        for (int tap = 0; tap < weights.Length; tap++)
        {
            _cancellation.ThrowIfCancellationRequested();
            AddRow(source, Math.Clamp(_alongY.FirstTap(y) + tap, first, last), weights[tap], line);
        }

        BlendColumns(source.Topology, line, margin: 0, output);
        ArrayPool<double>.Shared.Return(buffer);
    }

    private static bool IsSixSquares(int width, int height) => height == (long)CubeFaces.Count * width;

    private static void AddRow(Heights source, int y, double weight, Span<double> line)
    {
        ReadOnlySpan<float> row = source.Row(source.Topology.Row(y, out bool isTurned));
        if (isTurned)
        {
            for (int x = 0; x < row.Length; x++)
            {
                line[x] += weight * source[x, y];
            }

            return;
        }

        AddWeighted(row, weight, line);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddWeighted(ReadOnlySpan<float> row, double weight, Span<double> line)
    {
        ReadOnlySpan<Vector<float>> vectors = MemoryMarshal.Cast<float, Vector<float>>(row);
        Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(line);
        for (int i = 0; i < vectors.Length; i++)
        {
            sums[2 * i] += weight * Vector.WidenLower(vectors[i]);
            sums[(2 * i) + 1] += weight * Vector.WidenUpper(vectors[i]);
        }

        for (int x = vectors.Length * Vector<float>.Count; x < row.Length; x++)
        {
            line[x] += weight * row[x];
        }
    }

    /// <summary>Blends taps of which some lie past an end of the line.</summary>
    private static float BlendAtEnd(
        Topology topology,
        ReadOnlySpan<double> line,
        int firstColumn,
        ReadOnlySpan<double> weights
    )
    {
        double sum = 0;
        for (int tap = 0; tap < weights.Length; tap++)
        {
            sum += weights[tap] * line[topology.Column(firstColumn + tap)];
        }

        return (float)sum;
    }

    /// <summary>The height at a column and row on the plane of a face, past its edges.</summary>
    private static double PastFace(Heights source, int topOfFace, int x, int y)
    {
        double At(int column, int row) => source.Near(0, topOfFace, column, row);

        // A diagonal runs along the edge between two other faces. The mean of its neighbours favours neither.
        bool isOnDiagonal = x == y || x + y == source.Width - 1;
        return isOnDiagonal ? (At(x - 1, y) + At(x + 1, y) + At(x, y - 1) + At(x, y + 1)) / 4 : At(x, y);
    }

    /// <summary>The plane of the face goes on past its edges, so the line has a margin at each end.</summary>
    private void RowOfCube(Heights source, int y, Span<float> output)
    {
        int topOfFace = y / output.Length * source.Width;
        int margin = _alongX.Weights(0).Length;
        var longer = new Topology(source.Width + (2 * margin), Height: 1);
        int firstColumn = _alongX.FirstTap(0);
        int endColumn = _alongX.FirstTap(output.Length - 1) + margin;

        double[] buffer = ArrayPool<double>.Shared.Rent(longer.Width);
        Span<double> line = buffer.AsSpan(0, longer.Width);
        line.Clear();
        ReadOnlySpan<double> weights = _alongY.Weights(y);
        for (int tap = 0; tap < weights.Length; tap++)
        {
            _cancellation.ThrowIfCancellationRequested();
            int rowOnFace = _alongY.FirstTap(y) + tap - topOfFace;
            bool isRowOnFace = (uint)rowOnFace < (uint)source.Width;
            ReadOnlySpan<float> row = isRowOnFace ? source.Row(topOfFace + rowOnFace) : [];
            for (int x = firstColumn; x < endColumn; x++)
            {
                double height = (uint)x < (uint)row.Length ? row[x] : PastFace(source, topOfFace, x, rowOnFace);
                line[margin + x] += weights[tap] * height;
            }
        }

        BlendColumns(longer, line, margin, output);
        ArrayPool<double>.Shared.Return(buffer);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BlendColumns(Topology topology, ReadOnlySpan<double> line, int margin, Span<float> output)
    {
        for (int x = 0; x < output.Length; x++)
        {
            int firstColumn = margin + _alongX.FirstTap(x);
            ReadOnlySpan<double> weights = _alongX.Weights(x);
            if (firstColumn < 0 || firstColumn > line.Length - weights.Length)
            {
                output[x] = BlendAtEnd(topology, line, firstColumn, weights);
                continue;
            }

            ReadOnlySpan<double> taps = line.Slice(firstColumn, weights.Length);
            double sum = 0;
            for (int tap = 0; tap < weights.Length; tap++)
            {
                sum += weights[tap] * taps[tap];
            }

            output[x] = (float)sum;
        }
    }
}
