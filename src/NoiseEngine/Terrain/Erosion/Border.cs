namespace NoiseEngine.Terrain;

/// <summary>What lies one sample past the edge of a <see cref="Field"/>.</summary>
internal enum Border
{
    /// <summary>The far side.</summary>
    Wrapped,

    /// <summary>The edge again, so that nothing crosses.</summary>
    Level,

    /// <summary>The edge, carried on at its slope.</summary>
    Sloping,

    /// <summary>What was there, or the edge if that has sunk below it.</summary>
    Sinking,
}
