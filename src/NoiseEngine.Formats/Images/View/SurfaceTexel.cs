using System.Runtime.InteropServices;

namespace NoiseEngine.Formats.Images;

/// <summary>All that the camera needs of one sample. Each measure runs from 0 to 255.</summary>
/// <param name="Colour">Of the ground or the water on it, unlit.</param>
/// <param name="Sun">The cosine of the angle between the sun and the surface's normal.</param>
/// <param name="Sky">How much of the sky it sees.</param>
/// <param name="ShadowDepth">As <see cref="CastShadows"/> gives it.</param>
/// <param name="Water">How much of it is water, which mirrors the sky.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct SurfaceTexel(Rgba Colour, byte Sun, byte Sky, byte ShadowDepth, byte Water);
