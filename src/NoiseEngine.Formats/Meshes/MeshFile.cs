namespace NoiseEngine.Formats;

/// <summary>A mesh that was written.</summary>
/// <param name="Path">The full path.</param>
/// <param name="Length">The size in bytes.</param>
/// <param name="Vertices">Those of the terrain's surface.</param>
/// <param name="Triangles">Likewise; a base adds more.</param>
/// <param name="Range">The lowest and highest ground, as scaled.</param>
public sealed record MeshFile(string Path, long Length, int Vertices, int Triangles, ValueRange Range);
