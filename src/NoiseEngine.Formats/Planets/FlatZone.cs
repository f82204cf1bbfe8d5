namespace NoiseEngine.Formats;

/// <summary>Level ground, so wide and centred at an angle in radians, which blends into the terrain over the transition on either side.</summary>
internal readonly record struct FlatZone(double Height, double Angle, double Width, double Transition);
