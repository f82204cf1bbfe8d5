using PSNoise.Previews;

namespace PSNoise.Exploring;

/// <summary>All that a frame depends on.</summary>
/// <param name="Scene">What it shows.</param>
/// <param name="Room">The characters that it may take.</param>
internal sealed record FrameRequest(Scene Scene, TextArea Room);
