using NoiseEngine.Tracing;

namespace NoiseEngine.Kernels;

/// <summary>Fractional Brownian motion: a weighted sum of ever finer octaves, each with a seed and a shift of its own.</summary>
internal sealed class Fbm
{
    private readonly IReadOnlyList<double> _frequency;
    private readonly double _lacunarity;
    private readonly List<(double Scale, double Weight)> _octaves = [];

    public Fbm(IReadOnlyList<double> frequency, double octaves, double lacunarity, double gain)
    {
        Limits.CheckAxisCount("Frequency", frequency.Count);
        foreach (double value in frequency)
        {
            Limits.Check("Frequency", value, Limits.MinFrequency, Limits.MaxFrequency);
        }

        Limits.Check("Octaves", octaves, 1, Limits.MaxOctaves);
        Limits.Check("Lacunarity", lacunarity, Limits.MinLacunarity, Limits.MaxLacunarity);
        Limits.Check("Gain", gain, 0, Limits.MaxGain);

        (_frequency, _lacunarity) = (frequency, lacunarity);

        // Repeated multiplication, because Math.Pow differs between systems.
        for ((double scale, double weight) = (1, 1); _octaves.Count < octaves; (scale, weight) = (scale * lacunarity, weight * gain))
        {
            _octaves.Add((scale, weight * Math.Min(1, octaves - _octaves.Count)));
        }

        Unit = _octaves.Max(octave => octave.Weight);
        double finest = frequency.Max() * _octaves[^1].Scale;
        if (finest > Limits.MaxFrequency)
        {
            throw Errors.OctaveTooFine(finest, _octaves.Count, lacunarity);
        }
    }

    /// <summary>The largest weight. The traced sum is in units of it, which keeps its floats near 1 at any gain.</summary>
    public double Unit { get; }

    /// <summary>The range of the traced sum.</summary>
    public ValueRange RangeOver(Kernel kernel)
    {
        double total = _octaves.Sum(octave => octave.Weight) / Unit;
        return new ValueRange(kernel.Range.Low * total, kernel.Range.High * total);
    }

    public Real Trace(Kernel kernel, Coordinate[] position, SeedStream seeds)
    {
        if (_frequency.Count > 1 && _frequency.Count < position.Length)
        {
            throw Errors.TooFewFrequencies(_frequency.Count, position.Length);
        }

        Real sum = 0;
        Lattice? lattice = null;
        double multiple = 1;
        foreach ((double scale, double weight) in _octaves)
        {
            multiple *= _lacunarity;
            if (lattice is null || !double.IsInteger(multiple) || multiple > Lattice.MaxMultiple)
            {
                lattice = new Lattice(position, [.. position.Select((_, axis) => _frequency[_frequency.Count == 1 ? 0 : axis] * scale)]);
                multiple = 1;
            }

            Real noise = kernel.Trace(new Octave(lattice, (int)multiple, seeds.Fork()));
            sum = Real.Fma(noise, Real.Argument(weight / Unit), sum);
        }

        return sum;
    }
}
