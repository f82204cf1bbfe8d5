namespace NoiseEngine.Tests.Formulas;

/// <summary>Each noise as a plain sum over lattice points, in doubles, with none of the engine's code.</summary>
internal static class Formula
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    public static double Fbm(SingleNoiseConfig config, double[] position)
    {
        ulong state = config.Seed.Aggregate(0UL, (hash, c) => SplitMix((hash ^ c) + Golden));
        (double sum, double total) = (0, 0);
        for (int octave = 0; octave < config.Octaves; octave++)
        {
            ulong octaveState = SplitMix(state + ((ulong)(octave + 1) * Golden));
            ulong[] random = [.. position.Select((_, axis) => SplitMix(octaveState + ((ulong)(axis + 1) * Golden)))];
            double[] scaled = [.. position.Select((x, axis) => x * config.Frequency[Math.Min(axis, config.Frequency.Count - 1)] * Math.Pow(config.Lacunarity, octave))];
            double weight = Math.Pow(config.Gain, octave) * Math.Min(1, config.Octaves - octave);
            sum += weight * Octave(config.Type, scaled, random);
            total += weight;
        }

        double noise = config.NoNormalize ? sum : config.Type == NoiseType.Cellular ? (2 * sum / total) - 1 : sum / total;
        return double.Lerp(config.OutputRange.Low, config.OutputRange.High, ((noise * config.Amplitude) + 1) / 2);
    }

    private static double Octave(NoiseType type, double[] at, ulong[] random)
    {
        int n = at.Length;
        double[] shift = Array.ConvertAll(random, bits => (1 + (14 * (bits >> 48) / 65536.0)) / 16);
        double[] point = [.. at.Zip(shift, (x, s) => x + s)];
        double[][] gradients = Geometry.Gradients(n);
        double Slopes(IEnumerable<(long[] Cell, double[] Offset, double Weight)> corners) =>
            corners.Sum(corner => corner.Weight * Geometry.Dot(gradients[Hash(corner.Cell, random, 0) >> 28], corner.Offset)) / Peaks.Of(type, n);
        double Distance(long[] cell) =>
            Math.Sqrt(Geometry.Minus(point, cell).Select((d, axis) => Math.Pow(0.5 + ((int)Hash(cell, random, axis) / Math.Pow(2, 32)) - d, 2)).Sum());

        return type switch
        {
            NoiseType.Value => Geometry.SquareCorners(point).Sum(corner => corner.Weight * (int)Hash(corner.Cell, random, 0) / Math.Pow(2, 31)),
            NoiseType.Perlin => Slopes(Geometry.SquareCorners(point)),
            NoiseType.Cellular => Math.Min(1, Geometry.CellsAround(point, 2, 2).Min(Distance)),
            NoiseType.Simplex when n == 2 => Slopes(Geometry.TriangleCorners([at[0] + (shift[0] * Math.Sqrt(2.0 / 3)), at[1] + (shift[1] * Math.Sqrt(2))])),
            _ => Slopes(Geometry.SimplexCorners(Skew(at, shift))),
        };
    }

    /// <summary>Turns the position, checks that it was only turned, and applies Perlin's skew.</summary>
    private static double[] Skew(double[] at, double[] shift)
    {
        int n = at.Length;
        double[][] steps = n == 1 ? [[1]] : n == 3 ? [[1, -1, 0], [1, 1, -2], [1, 1, 1]] : [[0, 1, -2, 2], [1, 5, 5, 4], [5, 4, 1, 0], [6, -1, 4, 6]];
        double[][] directions = Array.ConvertAll(steps, step => Array.ConvertAll(step, k => k - (step.Sum() * (1 - (1 / Math.Sqrt(n + 1))) / n)));
        double[] turned = new double[n];
        for (int axis = 0; axis < n; axis++)
        {
            Assert.All(directions[..axis], other => Assert.Equal(0, Geometry.Dot(other, directions[axis]), 1e-12));
            double along = (at[axis] / Math.Sqrt(Geometry.Dot(directions[axis], directions[axis]))) + shift[axis];
            turned = [.. turned.Zip(directions[axis], (x, d) => x + (along * d))];
        }

        return Array.ConvertAll(turned, x => x + (turned.Sum() * (Math.Sqrt(n + 1) - 1) / n));
    }

    private static uint Hash(long[] cell, ulong[] random, int draw)
    {
        uint[] strides = [0x6A09E667, 0xBB67AE85, 0x3C6EF373, 0xA54FF53B], draws = [0x9B05688D, 0x1F83D9AB, 0x5BE0CD19, 0xCBBB9D5D];
        uint hash = cell.Select((c, axis) => ((uint)c * strides[axis]) + (uint)random[axis]).Aggregate((a, b) => a ^ b);
        hash ^= cell.Length == 1 ? hash >> 15 : 0;
        return hash * hash * draws[draw];
    }

    private static ulong SplitMix(ulong z)
    {
        z ^= z >> 30;
        z *= 0xBF58476D1CE4E5B9;
        z ^= z >> 27;
        z *= 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
