using System.Runtime.CompilerServices;

namespace NoiseEngine.Formats.Images;

/// <summary>A few cells of a surface, from the sample at Left and Top to that at Right and Bottom.</summary>
internal readonly record struct SceneBlock(int Left, int Top, int Right, int Bottom, float LowestZ, float HighestZ)
{
    /// <summary>The most cells along a side. Smaller blocks fit the bands of a picture better, but are more.</summary>
    public const int Side = 16;

    /// <summary>Those that rise above the plane. One at the grid's edge reaches down to it, as it has a wall.</summary>
    public static SceneBlock[] Of(SceneSurface surface)
    {
        List<SceneBlock> blocks = [];
        for (int top = 0; top < surface.Height - 1; top += Side)
        {
            for (int left = 0; left < surface.Width - 1; left += Side)
            {
                SceneBlock block = Measure(surface, left, top);
                if (block.HighestZ > 0)
                {
                    blocks.Add(block);
                }
            }
        }

        return [.. blocks];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SceneBlock Measure(SceneSurface surface, int left, int top)
    {
        int right = Math.Min(left + Side, surface.Width - 1);
        int bottom = Math.Min(top + Side, surface.Height - 1);
        float lowest = float.PositiveInfinity;
        float highest = 0;
        for (int y = top; y <= bottom; y++)
        {
            foreach (float z in surface.Z.AsSpan((y * surface.Width) + left, right - left + 1))
            {
                lowest = float.MinNative(lowest, z);
                highest = float.MaxNative(highest, z);
            }
        }

        bool hasWall = left == 0 || top == 0 || right == surface.Width - 1 || bottom == surface.Height - 1;
        return new SceneBlock(left, top, right, bottom, hasWall ? 0 : lowest, highest);
    }
}
