namespace NoiseEngine.Formats.Images;

/// <summary>How a flow becomes red and green.</summary>
/// <param name="Exaggeration">What the flow is multiplied by, so that 1 fills a channel.</param>
/// <param name="Green">What a unit up the picture adds to green.</param>
internal readonly record struct FlowScale(double Exaggeration, double Green);
