namespace PSNoise.Exploring;

/// <summary>How exploring ended, where the keys had led, and how large the picture was then.</summary>
internal sealed record Outcome(Ending Ending, Scene Scene, PictureSize Size);
