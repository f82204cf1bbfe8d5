using System.ComponentModel;
using System.Diagnostics;
using NoiseEngine;
using NoiseEngine.Formats;

namespace PSNoise.Bench;

/// <summary>Painting a terrain and a globe, and writing colour PNGs. Each time is the best of its rounds.</summary>
internal static class PictureBenchmark
{
    private const int Side = 4097;
    private const int GlobeSide = 1024;
    private const int Rounds = 3;
    private const int QuickRounds = 15;

    // A few steps give the gullies that make a picture hard to compress.
    private const int ErosionSteps = 12;

    private static readonly SampleOptions s_allThreads = new() { Device = "Cpu" };
    private static readonly ImageSettings s_shaded = new() { Shade = true };
    private static readonly ImageSettings s_steep = new() { Exaggeration = 50 };

    private static readonly PaintLayer[] s_layers =
    [
        new(),
        new() { Height = new(-0.6, -0.2) },
        new() { Slope = new(30, 90) },
        new() { Height = new(0, 1), Slope = new(0, 40) },
    ];

    public static void Run()
    {
        NoiseGrid raw = NoisePresets.Create(NoisePreset.Mountains).GetGrid(new GridRegion(Side), s_allThreads);
        NoiseGrid terrain = raw.Erode(new ErosionSettings { Iterations = ErosionSteps }, s_allThreads);
        Scratch.Use(folder =>
        {
            Shading(terrain, folder);
            Table.Start($"Maps of a {Side}² eroded terrain, on all threads", "Map", "Painting, s", "PNG, s", "MB");
            Map("Normal", () => terrain.ToNormalMap(settings: s_steep, options: s_allThreads), folder);
            Map("Splat", () => terrain.ToSplatMap(s_layers, s_steep, s_allThreads), folder);
        });
        Globe();
        Views();
        Positions();
    }

    private static void Shading(NoiseGrid terrain, string folder)
    {
        string heights = Path.Join(folder, "heights.tif");
        new HeightmapWriter(heights).Write(terrain);
        List<Action> rivals =
        [
            () => terrain.ToImage(settings: s_shaded, options: Workload.OneThread),
            () => terrain.ToImage(Palette.Named("Terrain"), s_shaded, Workload.OneThread),
        ];
        string shaded = Path.Join(folder, "shaded.tif");
        bool hasGdal = RunGdal(heights, shaded);
        if (hasGdal)
        {
            rivals.Add(() => RunGdal(heights, shaded));
        }

        double[] seconds = Race.Best(2 * Rounds, [.. rivals]);
        Table.Start($"Hill shading of {Side}² samples, on one thread", "Work", "Seconds", "Times as fast as gdaldem");
        string[] names = ["Grey", "In the colours of Terrain", "gdaldem hillshade, with its files"];
        for (int i = 0; i < seconds.Length; i++)
        {
            Table.Row(names[i], $"{seconds[i]:F3}", hasGdal ? $"{seconds[^1] / seconds[i]:F1}" : "not installed");
        }
    }

    /// <summary>False if GDAL is not installed.</summary>
    private static bool RunGdal(string input, string output)
    {
        try
        {
            using Process gdal = Process.Start("gdaldem", ["hillshade", "-q", "-z", "50", input, output]);
            gdal.WaitForExit();
            if (gdal.ExitCode != 0)
            {
                throw new InvalidOperationException($"gdaldem ended with code {gdal.ExitCode}.");
            }

            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private static void Map(string name, Func<NoiseImage> paint, string folder)
    {
        NoiseImage image = paint();
        var writer = new ImageWriter(Path.Join(folder, "map.png"));
        double[] seconds = Race.Best(Rounds, () => paint(), () => writer.Write(image, s_allThreads));
        Table.Row(name, $"{seconds[0]:F3}", $"{seconds[1]:F3}", $"{new FileInfo(writer.Path).Length / 1e6:F1}");
    }

    private static void Globe()
    {
        NoiseConfig config = Workload.Config(NoiseType.Simplex);
        var region = new GridRegion(new ProjectionSettings { Projection = Projection.Globe }, GlobeSide);
        NoiseGrid globe = config.GetGrid(region, s_allThreads);
        double[] seconds = Race.Best(
            QuickRounds,
            () => config.GetGrid(region, s_allThreads),
            () => globe.ToImage(Palette.Named("Terrain"), s_shaded, s_allThreads)
        );
        Table.Start($"A {GlobeSide}² globe, on all threads", "Sampling, ms", "Shading, ms");
        Table.Row($"{seconds[0] * 1e3:F1}", $"{seconds[1] * 1e3:F1}");
    }

    private static void Views()
    {
        const int ViewedSide = 1025;

        Table.Start($"A {ViewedSide}² grid in perspective at 1280 × 720, on all threads", "Terrain", "Seconds");
        foreach (NoisePreset preset in (NoisePreset[])[NoisePreset.Mountains, NoisePreset.Islands])
        {
            NoiseGrid grid = NoisePresets.Create(preset).GetGrid(new GridRegion(ViewedSide), s_allThreads);
            NoiseGrid watered = grid.AddWater(
                new WaterSettings { SeaLevel = preset == NoisePreset.Islands ? 0 : null }
            );
            double seconds = Race.Best(Rounds, () => watered.ToView3D(options: s_allThreads))[0];
            Table.Row($"{preset}, with water", $"{seconds:F2}");
        }
    }

    /// <summary>A sum of coordinates costs next to nothing, which leaves the cost of the positions.</summary>
    private static void Positions()
    {
        Table.Start("The sum of the coordinates on one thread, in ns a sample", "Surface", "Time");
        Projection[] curved = [Projection.Equirectangular, Projection.EqualArea, Projection.CubeMap, Projection.Globe];
        foreach (Projection projection in curved.Append(Projection.Disc))
        {
            var region = new GridRegion(new ProjectionSettings { Projection = projection }, 512);
            NoiseConfig sum = Enumerable
                .Range(0, region.Dimensions)
                .Select(NoiseConfig.Axis)
                .Aggregate((a, b) => a + b);
            float[] samples = new float[region.Width * region.Height];
            double seconds = Race.Best(Workload.Rounds, () => sum.Fill(region, samples, Workload.OneThread))[0];
            Table.Row($"{projection}", $"{seconds * 1e9 / samples.Length:F1}");
        }
    }
}
