using System.Security.Cryptography;
using System.Text;

namespace NoiseEngine.Tests;

/// <summary>
/// Users' worlds must never change. These hashes were taken from the engine, so they prove nothing about correctness:
/// a failure here means that a change breaks every stored world.
/// </summary>
public class PinnedOutputTests
{
    [Theory]
    [InlineData(NoiseType.Simplex, "F3557B2369C31F9A")]
    [InlineData(NoiseType.Perlin, "9AE3749008299A9B")]
    [InlineData(NoiseType.Value, "65304813DB51D38D")]
    [InlineData(NoiseType.Cellular, "F9EC652A767DDAB6")]
    [InlineData(NoiseType.SuperSimplex, "279DE9B35A63456F")]
    [InlineData(NoiseType.Cubic, "7D188DCDE9892A72")]
    [InlineData(NoiseType.Cell, "50ECD61ED5ED5AFF")]
    [InlineData(NoiseType.White, "35C516A3501EB86D")]
    [InlineData(NoiseType.ImprovedPerlin, "B84E30A64738E3BE")]
    [InlineData(NoiseType.MaterialXPerlin, "4675C457FD2D5D12")]
    [InlineData(NoiseType.MaterialXCell, "D28719BBB5860600")]
    [InlineData(NoiseType.MaterialXWorley, "9741BAE1C8107BE9")]
    [InlineData(NoiseType.Checkerboard, "FFEF517D0DB29CDC")]
    [InlineData(NoiseType.Spheres, "A3AA11EAA6C1584F")]
    [InlineData(NoiseType.Cylinders, "2DBA8454721E4100")]
    public void Each_type_keeps_its_bits_in_every_dimension_and_fractal_and_with_a_period(NoiseType type, string hash) => Assert.Equal(hash, HashOf(
        from dimensions in Enumerable.Range(1, MostDimensions(type))
        from fractal in Enum.GetValues<FractalType>()
        let settings = new NoiseSettings
        {
            Type = type,
            Seed = (int)fractal,
            Octaves = 2.5,
            Fractal = fractal,
            Interpolation = (Interpolation)((int)fractal % 4),
            Metric = (CellMetric)((int)fractal % 6),
            CellOutput = dimensions < 3 ? (CellOutput)((int)fractal + (4 * (dimensions - 1))) : default,
            Period = fractal == FractalType.Ridged && type < NoiseType.Spheres ? [333] : [],
        }
        select ((NoiseConfig)new SingleNoiseConfig(settings), dimensions)));

    [Fact]
    public void Generators_edits_erosion_and_scatter_keep_their_bits()
    {
        NoiseGrid[] made = [.. Enum.GetValues<GridMethod>().Select(method => GridGenerator.Generate(new() { Method = method }, 101, 97))];
        NoiseGrid edited = made[0].Smooth(sigma: 1.7).Resize(130, 99).AddFeature(new() { Kind = FeatureKind.Volcano }).ShapeEdges(new() { Radial = true }).Erode().Erode(new() { Method = ErosionMethod.Thermal });
        NoiseGrid places = Grids.Of(1, [.. edited.Scatter().Select(place => (float)(place.X + place.Slope + place.Rotation))]);
        Assert.Equal("6FB2131021D8B4BF", HashOf(made.Append(edited).Append(places).Select(grid => ((NoiseConfig)(double)Convert.ToInt32(grid.Hash[..6], 16), 1))));
    }

    [Fact]
    public void Presets_and_compositions_keep_their_bits_and_ranges()
    {
        List<(NoiseConfig, int)> configs = [.. Enum.GetValues<NoisePreset>().Select(preset => (NoisePresets.Create(preset, "isle"), 3))];
        RandomComposition.Of(6).Check(100, config => configs.Add((config, 2)));
        Assert.Equal("08F0263D99E1866E", HashOf(configs));
    }

    [Theory]
    [InlineData(NoiseType.Simplex, 1, "1853887ABE969EAE", "7A7D560397B63FF7")]
    [InlineData(NoiseType.Simplex, 2, "7D74AE16B79348D1", "F1CD12E338F45A99")]
    [InlineData(NoiseType.Simplex, 3, "28D979BC8B29A56C", "9A6496D01E10AB2E")]
    [InlineData(NoiseType.Simplex, 4, "C881BDCF3B73F88F", "55AAA22B28FFF052")]
    [InlineData(NoiseType.Perlin, 1, "25D193ABAA73B8D3", "6DCC5392BFD821D8")]
    [InlineData(NoiseType.Perlin, 2, "1D1656CE2CA5634C", "4CA019DA25C53AE6")]
    [InlineData(NoiseType.Perlin, 3, "2968D70FE0A10F77", "7D4CA8ED654C75A0")]
    [InlineData(NoiseType.Perlin, 4, "4EADD5B682229BA6", "C15918CACF215D54")]
    [InlineData(NoiseType.Value, 1, "83263F06C3296580", "97AAD9749DFC5629")]
    [InlineData(NoiseType.Value, 2, "1323ECEB0080EC88", "29636BCB3D9D90EC")]
    [InlineData(NoiseType.Value, 3, "C81F19B784A83DCC", "E14279923C17E80B")]
    [InlineData(NoiseType.Value, 4, "94158A4FB7516BE3", "EA6FD9A097DAE481")]
    [InlineData(NoiseType.Cellular, 1, "BFAE0A041FBC2912", "73F0443F58A4CE6D")]
    [InlineData(NoiseType.Cellular, 2, "92CC3C4B6B2FB6D7", "61930FE7F95FFE17")]
    [InlineData(NoiseType.Cellular, 3, "DCE11FC9B5EDB292", "51C9B37FE5A386F2")]
    [InlineData(NoiseType.Cellular, 4, "B62E2F34C2D42576", "1E0DF4A2F5813F39")]
    public void Samples_keep_their_bits_on_every_device(NoiseType type, int dimensions, string plain, string tuned)
    {
        var defaults = new SingleNoiseConfig(new() { Type = type });
        var changed = new SingleNoiseConfig(new()
        {
            Type = type,
            Seed = "île ☃",
            Frequency = [0.02, 0.05, 0.011, 0.3],
            Octaves = 9.5,
            Lacunarity = dimensions % 2 == 0 ? 2 : 1.93,
            Gain = 0.6,
            Amplitude = 1.5,
            OutputRange = new(0, 100),
        });
        foreach (NoiseDevice device in ExactDevices)
        {
            string Hash(NoiseConfig config, double origin, double step) => config.GetGrid(Patch(dimensions, 45, 23, origin, step), On(device.Id)).Hash[..16];
            Assert.Equal((plain, tuned), (Hash(defaults, -100, 9), Hash(changed, 9.9e9, -0.7)));
        }
    }

    private static string HashOf(IEnumerable<(NoiseConfig Config, int Dimensions)> cases) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(
        string.Concat(cases.Select(item => item.Config.GetGrid(Patch(item.Dimensions, 9, 5, -100, 37), On(Reference)).Hash + item.Config.Range)))))[..16];
}
