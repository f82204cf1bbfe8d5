namespace NoiseEngine.Tracing;

/// <summary>One axis of a position, as two floats whose sum carries about 48 bits. Many GPUs have no doubles.</summary>
internal readonly record struct Coordinate(Real High, Real Low)
{
    public static Coordinate Input(int axis) => new(Real.Input(2 * axis), Real.Input((2 * axis) + 1));

    public static (float High, float Low) Split(double value) => ((float)value, (float)(value - (float)value));
}
