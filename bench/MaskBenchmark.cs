using System.Text.RegularExpressions;
using NoiseEngine;

namespace PSNoise.Bench;

/// <summary>
/// Worlds of six biomes, joined in each of the usual ways, over the mean of those biomes alone. Broad masks hide most
/// biomes in most places, and narrow ones hide nothing that is large enough to skip. PSNOISE_BENCH_ROWS, a regular
/// expression, picks rows by name.
/// </summary>
internal static class MaskBenchmark
{
    private const double Broad = 1500;
    private const double Narrow = 15;

    // Each biome fades into the next over twice this much of a mask's range, which is from -1 to 1.
    private const double Falloff = 0.03;

    // Both regions reach across several wavelengths of a broad mask, with a sample for each unit.
    private static readonly GridRegion s_plane = new(4096, 1024);
    private static readonly GridRegion s_sphere = MapOfSphere();
    private static readonly float[] s_samples = new float[s_plane.Width * s_plane.Height];

    // The levels of one climate at which a biome gives way to the next. Each gets about a sixth of the world.
    private static readonly double[] s_borders = [-0.38, -0.18, 0, 0.18, 0.38];

    private static readonly NoiseConfig[] s_biomes =
    [
        Biome(NoiseType.Simplex, FractalType.Fbm, seed: 1) * 0.2 - 0.5,
        Biome(NoiseType.Perlin, FractalType.Billow, seed: 2) * 0.1,
        Biome(NoiseType.Simplex, FractalType.Billow, seed: 3) * 0.3 + 0.1,
        Biome(NoiseType.Perlin, FractalType.Fbm, seed: 4).Warp(new WarpSettings { Strength = 20 }) * 0.4,
        Biome(NoiseType.Simplex, FractalType.Ridged, seed: 5) * 0.5 + 0.3,
        Biome(NoiseType.Simplex, FractalType.RidgedMulti, seed: 6) + 0.6,
    ];

    public static void Run()
    {
        (string Name, Func<double, NoiseConfig> World)[] rows =
        [
            ("Select, by one climate", wavelength => Selected(Climate(wavelength))),
            ("Select, by a mask for each biome", Layered),
            ("if", wavelength => Chosen(Climate(wavelength))),
            ("Blend, by a clamped control", wavelength => Blended(Climate(wavelength))),
            ("A sum of products with clamped masks", wavelength => Summed(Climate(wavelength))),
        ];

        string wantedRows = Environment.GetEnvironmentVariable("PSNOISE_BENCH_ROWS") ?? "";
        string[] headings = ["Joined by", "Plane, broad", "Plane, narrow", "Sphere, broad", "Sphere, narrow"];
        Table.Start("Six biomes ÷ one, on one thread (ns a sample)", headings);
        foreach (var (name, world) in rows.Where(row => Regex.IsMatch(row.Name, wantedRows)))
        {
            NoiseConfig[] worlds = [world(Broad), world(Narrow)];
            Table.Row([name, .. Time(worlds, s_plane), .. Time(worlds, s_sphere)]);
        }
    }

    private static IEnumerable<string> Time(NoiseConfig[] worlds, GridRegion region)
    {
        const int Rounds = 7;

        int count = region.Width * region.Height;
        Action Fill(NoiseConfig config) => () => config.Fill(region, s_samples.AsSpan(0, count), Workload.OneThread);
        double[] seconds = Race.Best(Rounds, [.. worlds.Concat(s_biomes).Select(Fill)]);
        double oneBiome = seconds[worlds.Length..].Average();
        return seconds[..worlds.Length].Select(time => $"{time / oneBiome:F2} ({time * 1e9 / count:F1})");
    }

    /// <summary>Evenly spaced rows, from pole to pole, of a map whose equator is 8192 units long.</summary>
    private static GridRegion MapOfSphere()
    {
        const int Width = 8192;
        const int Rows = 48;

        var map = new ProjectionSettings { Projection = Projection.Equirectangular, Radius = Width / Math.Tau };
        return new GridRegion(map, Width, Rows);
    }

    private static SingleNoiseConfig Biome(NoiseType type, FractalType fractal, int seed) =>
        new(Workload.Config(type).ToSettings() with { Fractal = fractal, Seed = seed });

    private static SingleNoiseConfig Climate(double wavelength, int seed = 7) =>
        new(
            new NoiseSettings
            {
                Seed = seed,
                Frequency = [1 / wavelength],
                Octaves = 2,
            }
        );

    /// <summary>Lays each biome over those before it.</summary>
    private static NoiseConfig Stacked(Func<NoiseConfig, NoiseConfig, int, NoiseConfig> join)
    {
        NoiseConfig world = s_biomes[0];
        for (int border = 0; border < s_borders.Length; border++)
        {
            world = join(world, s_biomes[border + 1], border);
        }

        return world;
    }

    private static NoiseConfig Selected(NoiseConfig climate) =>
        Stacked((below, biome, border) => below.Select(biome, climate, s_borders[border], 2, Falloff));

    private static NoiseConfig Layered(double wavelength) =>
        Stacked((below, biome, border) => below.Select(biome, Climate(wavelength, 10 + border), 0.25, 2, Falloff));

    /// <summary>What an expression with if and elseif becomes.</summary>
    private static NoiseConfig Chosen(NoiseConfig climate) =>
        Stacked(
            (below, biome, border) =>
                NoiseConfig.Apply("If", NoiseConfig.Apply("Less", climate, s_borders[border]), below, biome)
        );

    private static NoiseConfig Blended(NoiseConfig climate) =>
        Stacked((below, biome, border) => below.Blend(biome, ((climate - s_borders[border]) / Falloff).Clamp(-1, 1)));

    private static NoiseConfig Summed(NoiseConfig climate)
    {
        NoiseConfig[] above = [.. s_borders.Select(level => ((climate - level) / (2 * Falloff) + 0.5).Clamp(0, 1))];
        NoiseConfig world = s_biomes[0] * (1 - above[0]);
        for (int biome = 1; biome < above.Length; biome++)
        {
            world += s_biomes[biome] * above[biome - 1].Min(1 - above[biome]);
        }

        return world + (s_biomes[^1] * above[^1]);
    }
}
