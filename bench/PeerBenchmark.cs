using NoiseEngine;

namespace PSNoise.Bench;

/// <summary>Our engine beside FastNoise2: one thread, the same vector width, an existing buffer.</summary>
internal static class PeerBenchmark
{
    public static void Run()
    {
        if (!FastNoise2.IsAvailable)
        {
            Console.WriteLine($"\nFastNoise2 is absent, so only our side is timed. Set {FastNoise2.Variable} to the path of its 1.1.1 shared library.");
        }

        foreach (int bits in (int[])[512, 256, 128])
        {
            SampleOptions options = Workload.OneThread with { Device = $"Cpu:Vector{bits}" };
            if (NoiseDevice.GetAll().Any(device => device.Id == options.Device))
            {
                Table.Start($"{bits}-bit vectors, million samples a second", "Work", "PSNoise", "FastNoise2", "Ratio");
                RunRows(options, bits, units: 1);
            }
        }
    }

    public static void RunRows(SampleOptions options, int bits, int units)
    {
        float[] samples = new float[Workload.Samples];
        foreach (GridRegion region in (GridRegion[])[Workload.Plane, Workload.Volume])
        {
            foreach (NoiseType type in Workload.Types)
            {
                Compare($"{region.Dimensions}D grid", type, bits, units, ours => ours.Fill(region, samples, options), peer => peer.FillGrid(samples, region.Width, region.Height, region.Depth));
            }
        }

        foreach (NoiseType type in (NoiseType[])[NoiseType.Perlin, NoiseType.Simplex])
        {
            Compare("warped 2D grid", type, bits, units, ours => ours.Fill(Workload.Plane, samples, options), peer => peer.FillGrid(samples, 1024, 1024, 1), warped: true);
        }

        var random = new Random(1);
        foreach (int dimensions in (int[])[2, 3])
        {
            float[][] floats = [.. Enumerable.Range(0, dimensions).Select(_ => Array.ConvertAll(samples, _ => (random.NextSingle() - 0.5f) * 20_000))];
            ReadOnlyMemory<double>[] doubles = [.. floats.Select(axis => Array.ConvertAll(axis, x => (double)x))];
            foreach (NoiseType type in Workload.Types)
            {
                Compare($"{dimensions}D points", type, bits, units, ours => ours.Fill(doubles, samples, options), peer => peer.FillPoints(samples, floats));
            }
        }
    }

    private static void Compare(string shape, NoiseType type, int bits, int units, Action<NoiseConfig> runOurs, Action<FastNoise2> runPeer, bool warped = false)
    {
        NoiseConfig config = warped ? Workload.Config(type).Warp(new WarpSettings { Type = NoiseType.Value, Strength = 50 }) : Workload.Config(type);

        // FastNoise2's 128-bit code has no fused multiply-add, so it is no like-for-like rival.
        if (!FastNoise2.IsAvailable || bits == 128)
        {
            Table.Row($"{type}, {shape}", Workload.Rate(Race.Run(5, () => runOurs(config))[0]), "-", "-");
            return;
        }

        using var peer = new FastNoise2(type, Workload.Octaves, Workload.Frequency, bits, warped);
        double[] seconds = Race.Run(Workload.Rounds, () => runOurs(config), () => runPeer(peer));
        Table.Row($"{type}, {shape}", Workload.Rate(seconds[0]), Workload.Rate(seconds[1]), $"{seconds[1] / seconds[0] / units:F2}");
    }
}
