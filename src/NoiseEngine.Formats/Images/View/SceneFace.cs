namespace NoiseEngine.Formats.Images;

/// <summary>The surface of the terrain, or one of the walls under its edges, which are named as on the map.</summary>
internal enum SceneFace : byte
{
    Surface,
    LeftWall,
    RightWall,
    TopWall,
    BottomWall,

    /// <summary>The side of a hole, or of a disc. It goes in steps, so it is lit alike all round.</summary>
    HoleWall,
}
