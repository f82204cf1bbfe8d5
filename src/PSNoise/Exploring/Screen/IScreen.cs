using PSNoise.Previews;

namespace PSNoise.Exploring;

/// <summary>A window and a keyboard.</summary>
internal interface IScreen
{
    TextArea Size { get; }

    /// <summary>The next key, as <see cref="Key"/> spells it; null if none is waiting.</summary>
    char? TryReadKey();

    void Write(ReadOnlySpan<byte> utf8);
}
