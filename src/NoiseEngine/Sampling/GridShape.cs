namespace NoiseEngine;

/// <summary>A grid's size, and how its edges join.</summary>
internal readonly record struct GridShape(int Width, int Height, int Depth = 1, Projection Projection = Projection.Plane, bool IsSeamless = false)
{
    public static GridShape Of(GridRegion region) => new(region.Width, region.Height, region.Depth, region.Projection, region.IsSeamless);
}
