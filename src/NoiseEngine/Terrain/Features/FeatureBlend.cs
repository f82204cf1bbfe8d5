namespace NoiseEngine;

/// <summary>How a stamp meets the ground.</summary>
public enum FeatureBlend
{
    /// <summary>It is added.</summary>
    Add,

    /// <summary>It is subtracted.</summary>
    Subtract,

    /// <summary>The ground is multiplied by it.</summary>
    Multiply,

    /// <summary>The lower of the two is kept.</summary>
    Min,

    /// <summary>The higher is kept.</summary>
    Max,

    /// <summary>It takes the ground's place.</summary>
    Replace,
}
