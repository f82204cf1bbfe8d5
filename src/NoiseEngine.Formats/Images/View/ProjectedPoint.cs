namespace NoiseEngine.Formats.Images;

/// <summary>Where a point of the scene lies in the picture.</summary>
/// <param name="X">The column of sub-samples. Their centres lie at whole numbers.</param>
/// <param name="Y">The row.</param>
/// <param name="Nearness">One over its distance ahead of the eye, which changes evenly across a triangle.</param>
internal readonly record struct ProjectedPoint(float X, float Y, float Nearness);
