namespace NoiseEngine;

/// <summary>Landforms to stamp.</summary>
public enum FeatureKind
{
    /// <summary>A smooth mound.</summary>
    Hill,

    /// <summary>A smooth hollow.</summary>
    Valley,

    /// <summary>A plateau.</summary>
    Mesa,

    /// <summary>A pit with a level floor.</summary>
    Hole,

    /// <summary>A half ellipsoid.</summary>
    Dome,

    /// <summary>Level ground.</summary>
    Flat,

    /// <summary>A cone with a crater.</summary>
    Volcano,

    /// <summary>A bowl with a raised rim.</summary>
    Crater,
}
