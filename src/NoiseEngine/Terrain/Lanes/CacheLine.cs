namespace NoiseEngine.Terrain;

/// <summary>A vector that lies across two lines of the cache is slower to read and to write.</summary>
internal static unsafe class CacheLine
{
    /// <summary>How many floats a line holds on most processors. No vector holds more.</summary>
    public const int Floats = 16;

    /// <summary>The fewest floats that fill whole lines, and are at least so many.</summary>
    public static int RoundUp(int floats) => (floats + Floats - 1) / Floats * Floats;

    /// <summary>How many floats lie from an address to the start of a line. It is 0 if one starts there.</summary>
    public static int FloatsToNext(float* address)
    {
        int intoLine = (int)((nuint)address / sizeof(float) % Floats);
        return RoundUp(intoLine) - intoLine;
    }
}
