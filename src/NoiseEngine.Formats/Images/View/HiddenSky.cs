using System.Numerics;
using System.Runtime.CompilerServices;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// Estimates the fraction of the sky that the ground hides from each sample: the mean sine of the horizon in eight
/// directions. The Occlusion layer measures the same far more closely, but takes longer than all the rest of a view.
/// </summary>
internal static class HiddenSky
{
    // It looks this fraction of the way across the grid, in steps that double.
    private const int ReachesPerSide = 12;

    private static readonly (int Columns, int Rows)[] s_directions =
    [
        (1, 0),
        (1, 1),
        (0, 1),
        (-1, 1),
        (-1, 0),
        (-1, -1),
        (0, -1),
        (1, -1),
    ];

    /// <param name="surface">Past its edges, nothing hides the sky.</param>
    /// <param name="y">The row.</param>
    /// <param name="hidden">Gets the fraction for each column.</param>
    /// <param name="tangents">Room for as many numbers.</param>
    public static void InRow(SceneSurface surface, int y, Span<float> hidden, Span<float> tangents)
    {
        int width = surface.Width;
        int reach = Math.Max(2, Math.Max(width, surface.Height) / ReachesPerSide);
        ReadOnlySpan<float> own = surface.Z.AsSpan(y * width, width);
        hidden.Clear();
        foreach ((int columns, int rows) in s_directions)
        {
            var direction = new SceneVector(columns * surface.Scale.CellWidth, rows * surface.Scale.CellHeight, 0);
            float stepLength = MathF.Sqrt(direction.Dot(direction));
            tangents.Clear();
            for (int steps = 1; steps <= reach; steps *= 2)
            {
                int otherRow = y + (steps * rows);
                int shift = steps * columns;
                int count = width - Math.Abs(shift);
                if (otherRow < 0 || otherRow >= surface.Height || count <= 0)
                {
                    break;
                }

                int first = Math.Max(0, -shift);
                ReadOnlySpan<float> others = surface.Z.AsSpan((otherRow * width) + first + shift, count);
                Raise(tangents.Slice(first, count), own.Slice(first, count), others, 1 / (steps * stepLength));
            }

            AddSines(tangents, hidden);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Raise(
        Span<float> tangents,
        ReadOnlySpan<float> own,
        ReadOnlySpan<float> others,
        float perDistance
    )
    {
        int i = 0;
        for (; i <= tangents.Length - Vector<float>.Count; i += Vector<float>.Count)
        {
            Vector<float> rise = Vector.LoadUnsafe(in others[i]) - Vector.LoadUnsafe(in own[i]);
            Vector.MaxNative(rise * perDistance, Vector.LoadUnsafe(in tangents[i])).StoreUnsafe(ref tangents[i]);
        }

        for (; i < tangents.Length; i++)
        {
            tangents[i] = float.MaxNative((others[i] - own[i]) * perDistance, tangents[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddSines(ReadOnlySpan<float> tangents, Span<float> hidden)
    {
        float share = 1f / s_directions.Length;
        int i = 0;
        for (; i <= tangents.Length - Vector<float>.Count; i += Vector<float>.Count)
        {
            Vector<float> tangent = Vector.LoadUnsafe(in tangents[i]);
            Vector<float> sine = tangent / Vector.SquareRoot(Vector<float>.One + (tangent * tangent));
            (Vector.LoadUnsafe(in hidden[i]) + (sine * share)).StoreUnsafe(ref hidden[i]);
        }

        for (; i < tangents.Length; i++)
        {
            float sine = tangents[i] / MathF.Sqrt(1 + (tangents[i] * tangents[i]));
            hidden[i] += sine * share;
        }
    }
}
