using NoiseEngine.Formats;

namespace NoiseEngine.Frozen.Cases;

/// <summary>The pixels of sheets with their labels, of a fourth channel, and of 16 bits.</summary>
internal static class TextureCases
{
    private static readonly NoiseConfig s_noise = new SingleNoiseConfig(new NoiseSettings { Seed = 1, Octaves = 2 });

    public static void AddTo(CaseList cases)
    {
        cases.AddNumbers("texture/sheet", Sheet);
        cases.AddNumbers("texture/deep", Deep);
    }

    private static NoiseGrid Grid(SampleOptions options) => s_noise.GetGrid(new GridRegion(12, step: [9]), options);

    private static IEnumerable<double> Sheet(SampleOptions options)
    {
        IEnumerable<char> characters = Enumerable.Range(32, 95).Select(code => (char)code);
        string[] labels = [.. characters.Chunk(32).Select(chunk => new string(chunk))];
        NoiseImage image = Grid(options).ToImage(options: options);
        NoiseImage sheet = Enumerable.Repeat(image, labels.Length).ToSheet(new() { Labels = labels }, options);
        return sheet.ToArray().Select(level => (double)level);
    }

    private static IEnumerable<double> Deep(SampleOptions options)
    {
        NoiseGrid grid = Grid(options);
        NoiseImage[] images =
        [
            grid.ToImage(Palette.Named("Lava"), new() { Shade = true }, options),
            grid.ToNormalMap(options: options).WithAlpha(grid, options: options),
            grid.ToFlowMap(options: options),
        ];
        return images.SelectMany(image => image.ToUInt16Array(options)).Select(level => (double)level);
    }
}
