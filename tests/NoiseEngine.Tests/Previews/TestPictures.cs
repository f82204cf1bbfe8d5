namespace NoiseEngine.Tests;

/// <summary>Small images whose pixels are known.</summary>
internal static class TestPictures
{
    public static NoiseImage Of(int width, int height, Func<int, int, Rgba> pixelAt)
    {
        IEnumerable<Rgba> pixels = Enumerable.Range(0, width * height).Select(i => pixelAt(i % width, i / width));
        return new NoiseImage([.. pixels], width, height);
    }

    /// <summary>Every pixel is one of so many random opaque colours.</summary>
    public static NoiseImage Speckled(int width, int height, int colors)
    {
        var random = new Random(5);
        Rgba[] palette = [.. Enumerable.Range(0, colors).Select(_ => new Rgba(Channel(), Channel(), Channel()))];
        return Of(width, height, (_, _) => palette[random.Next(colors)]);

        byte Channel() => (byte)random.Next(256);
    }

    public static int LargestDifference(Rgba first, Rgba second) =>
        Math.Max(Math.Abs(first.R - second.R), Math.Max(Math.Abs(first.G - second.G), Math.Abs(first.B - second.B)));
}
