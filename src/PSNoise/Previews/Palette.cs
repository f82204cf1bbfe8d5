namespace PSNoise.Previews;

/// <summary>Colours at shares from 0 to 1, blended linearly between them.</summary>
internal sealed class Palette(params (double Share, int Rgb)[] stops)
{
    public static Palette Gray { get; } = new((0, 0x000000), (1, 0xFFFFFF));

    /// <summary>Sea below the middle of the range, then sand, grass, rock and snow. Fractal noise seldom nears its limits, so the stops crowd the middle.</summary>
    public static Palette Terrain { get; } = new(
        (0, 0x061233), (0.3, 0x0F2F66), (0.44, 0x1F5FA0), (0.497, 0x4FA3C7), (0.503, 0xDDD09B), (0.52, 0x86B055),
        (0.6, 0x3C7A3A), (0.68, 0x7A6E48), (0.75, 0x8F8578), (0.82, 0xE9EAEC), (1, 0xFFFFFF));

    public static Palette Named(string name) => name.Equals(nameof(Gray), StringComparison.OrdinalIgnoreCase) ? Gray : Terrain;

    public (int Red, int Green, int Blue) At(double share)
    {
        int upper = Math.Max(1, Array.FindIndex(stops, stop => stop.Share >= share));
        var (from, to) = (stops[upper - 1], stops[upper]);
        double blend = (share - from.Share) / (to.Share - from.Share);
        int Channel(int shift) => (int)Math.Round(double.Lerp((from.Rgb >> shift) & 0xFF, (to.Rgb >> shift) & 0xFF, blend));
        return (Channel(16), Channel(8), Channel(0));
    }
}
