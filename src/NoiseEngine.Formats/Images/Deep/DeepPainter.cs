using NoiseEngine.Imaging;

namespace NoiseEngine.Formats.Images;

/// <summary>As <see cref="Painter"/>, in 16 bits, with one colour for each pixel of the run.</summary>
internal delegate void DeepPainter(Relief relief, PixelRun run, Span<DeepRgba> colours);
