namespace NoiseEngine.Imaging;

/// <summary>
/// An image's pixels at 16 bits a channel. Few images are ever asked for them, so as a rule they are not stored, but
/// painted from the samples each time that they are read.
/// </summary>
internal sealed class DeepPixels(Func<SampleOptions, ReadOnlyMemory<DeepRgba>> paint)
{
    public const int BitDepth = 16;

    /// <summary>Only stored pixels can be packed.</summary>
    public bool IsStored { get; private init; }

    public static DeepPixels Stored(ReadOnlyMemory<DeepRgba> pixels) => new(_ => pixels) { IsStored = true };

    /// <summary>All frames. Whatever there was to say about them was said when the 8 bits were painted.</summary>
    public ReadOnlyMemory<DeepRgba> Read(SampleOptions options) =>
        MemoryGuard.Run("Painting in 16 bits", () => paint(options with { Warn = null, Log = null }));
}
