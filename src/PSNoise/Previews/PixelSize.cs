namespace PSNoise.Previews;

/// <summary>The size of a picture, of the room for one, or of a character, in pixels.</summary>
internal readonly record struct PixelSize(int Width, int Height)
{
    /// <summary>The factor by which this just fits into a room, in its own shape.</summary>
    public double ZoomToFit(PixelSize room) => Math.Min((double)room.Width / Width, (double)room.Height / Height);

    /// <summary>Each side is rounded, and is at least 1.</summary>
    public PixelSize Times(double zoom) =>
        new(Math.Max(1, (int)Math.Round(Width * zoom)), Math.Max(1, (int)Math.Round(Height * zoom)));

    public PixelSize AtMost(PixelSize limit) => new(Math.Min(Width, limit.Width), Math.Min(Height, limit.Height));
}
