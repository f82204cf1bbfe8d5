namespace NoiseEngine.Kernels;

/// <summary>Well-mixed numbers from a seed, by the SplitMix64 generator of Steele, Lea and Flood.</summary>
internal sealed class SeedStream(ulong state)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong _state = state;

    /// <summary>Folds in each UTF-16 code unit, so that no culture or library has a say in the result.</summary>
    public static SeedStream From(string text)
    {
        ulong state = 0;
        foreach (char unit in text)
        {
            state = Mix((state ^ unit) + Increment);
        }

        return new SeedStream(state);
    }

    public ulong Next() => Mix(_state += Increment);

    /// <summary>An independent stream. What it is asked for does not move this one.</summary>
    public SeedStream Fork() => new(Next());

    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
