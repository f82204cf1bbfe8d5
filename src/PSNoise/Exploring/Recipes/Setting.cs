namespace PSNoise.Exploring;

/// <summary>The parameters of New-NoiseConfig that have a key.</summary>
internal enum Setting
{
    Seed,
    Octaves,
    Wavelength,
    Gain,
    Fractal,
}
