namespace NoiseEngine.Kernels;

/// <summary>Which octave of which noise this is.</summary>
/// <param name="Index">Counted from 0.</param>
/// <param name="Scale">Its frequency over the first octave's.</param>
/// <param name="IsSeeded">The seed is not 0, or the noise is <paramref name="Salted"/>.</param>
/// <param name="Salted">A warp or an outer fractal has asked for an independent copy.</param>
internal readonly record struct OctavePlace(int Index, double Scale, bool IsSeeded, bool Salted);
