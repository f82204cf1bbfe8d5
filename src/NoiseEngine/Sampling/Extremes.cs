namespace NoiseEngine;

/// <summary>The lowest and highest sample seen so far.</summary>
internal readonly record struct Extremes(float Minimum, float Maximum)
{
    public static Extremes None => new(float.PositiveInfinity, float.NegativeInfinity);

    public Extremes With(float sample) => With(new Extremes(sample, sample));

    public Extremes With(Extremes other) => new(Math.Min(Minimum, other.Minimum), Math.Max(Maximum, other.Maximum));
}
