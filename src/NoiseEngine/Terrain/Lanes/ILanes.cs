namespace NoiseEngine.Terrain;

/// <summary>
/// One float, or a vector of them. A loop over samples is written once for both. Every operation is exactly rounded and
/// acts on each lane by itself, so the width changes no bit.
/// </summary>
internal unsafe interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(float value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T Load(float* address);

    static abstract T Sqrt(T a);

    /// <summary>For numbers only. Which zero it gives for two zeros is left open.</summary>
    static abstract T Min(T a, T b);

    /// <inheritdoc cref="Min"/>
    static abstract T Max(T a, T b);

    void Store(float* address);
}
