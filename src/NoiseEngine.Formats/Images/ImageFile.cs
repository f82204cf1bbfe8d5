namespace NoiseEngine.Formats;

/// <summary>An image that was written.</summary>
/// <param name="Path">The full path.</param>
/// <param name="Length">The size in bytes.</param>
/// <param name="Width">Pixels across.</param>
/// <param name="Height">Pixels down.</param>
/// <param name="Frames">How many frames the file holds.</param>
public sealed record ImageFile(string Path, long Length, int Width, int Height, int Frames);
