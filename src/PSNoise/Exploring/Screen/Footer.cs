namespace PSNoise.Exploring;

/// <summary>The two lines under the picture.</summary>
internal sealed record Footer(string Status, string Hints);
