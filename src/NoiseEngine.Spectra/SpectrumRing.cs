namespace NoiseEngine.Spectra;

/// <summary>The mean power at one distance from the centre of a spectrum.</summary>
/// <param name="Frequency">In cycles a sample.</param>
/// <param name="Power">The mean.</param>
public sealed record SpectrumRing(double Frequency, double Power);
