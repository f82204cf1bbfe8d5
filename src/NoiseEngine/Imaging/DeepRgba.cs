namespace NoiseEngine.Imaging;

/// <summary>A colour and its opacity, each from 0 to 65535.</summary>
internal readonly record struct DeepRgba(ushort R, ushort G, ushort B, ushort A)
{
    // 255 times this is 65535.
    private const int PerByteLevel = 257;

    public static DeepRgba From(Rgba colour) => Of(colour.R, colour.G, colour.B, colour.A);

    /// <summary>Takes the same levels as <see cref="Rgba.Of"/>, from 0 to 255, and keeps their fractions.</summary>
    public static DeepRgba Of(double red, double green, double blue, double alpha = byte.MaxValue) =>
        new(
            Round(red * PerByteLevel),
            Round(green * PerByteLevel),
            Round(blue * PerByteLevel),
            Round(alpha * PerByteLevel)
        );

    /// <summary>The colour that lies a fraction of the way from one to the other.</summary>
    public static DeepRgba Between(Rgba from, Rgba to, double fraction) =>
        Of(
            from.R + ((to.R - from.R) * fraction),
            from.G + ((to.G - from.G) * fraction),
            from.B + ((to.B - from.B) * fraction),
            from.A + ((to.A - from.A) * fraction)
        );

    /// <inheritdoc cref="Rgba.Lit"/>
    public DeepRgba Lit(double light) => new(Round(R * light), Round(G * light), Round(B * light), A);

    /// <summary>The same colour, with a fraction of its opacity.</summary>
    public DeepRgba Faded(double fraction) => this with { A = Round(A * fraction) };

    private static ushort Round(double level) => (ushort)(Math.Clamp(level, 0, ushort.MaxValue) + 0.5);
}
