namespace NoiseEngine.Tests;

/// <summary>
/// Users' worlds must never change. These hashes were taken from the engine, so they prove nothing about correctness:
/// a failure here means that a change breaks every stored world.
/// </summary>
public class PinnedOutputTests
{
    [Theory]
    [InlineData(NoiseType.Simplex, 1, "E0FDD4E66D61E008", "6B48FEA49A2B2C57")]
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
}
