namespace PSNoise.Exploring;

/// <summary>The ways to look at a noise.</summary>
internal enum ViewKind
{
    /// <summary>From straight above.</summary>
    Map,

    /// <summary>Wrapped round a sphere.</summary>
    Globe,

    /// <summary>As terrain in perspective.</summary>
    View3D,
}
