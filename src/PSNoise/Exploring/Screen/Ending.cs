namespace PSNoise.Exploring;

/// <summary>How exploring ended.</summary>
internal enum Ending
{
    /// <summary>By Enter.</summary>
    Kept,

    /// <summary>By Escape.</summary>
    Left,

    /// <summary>By Ctrl+C, or because the pipeline was stopped.</summary>
    Stopped,
}
