using PSNoise.Previews;

namespace PSNoise.Exploring;

/// <summary>A picture that is ready to be written to the terminal.</summary>
/// <param name="Bytes">Its text in UTF-8, with the sequences that place it.</param>
/// <param name="Size">That of the image that it was made from.</param>
/// <param name="Warning">The first thing that the engine warned of while painting it.</param>
internal sealed record Frame(byte[] Bytes, PixelSize Size, string? Warning = null);
