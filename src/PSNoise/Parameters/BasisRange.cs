using NoiseEngine;

namespace PSNoise.Parameters;

/// <summary>The setting by which a composition keeps its values when it is given a seed or a size.</summary>
internal static class BasisRange
{
    /// <summary>Leaves it out where it changes nothing, so that earlier releases can read the config's file.</summary>
    public static SingleNoiseConfig UnlessNeedless(SingleNoiseConfig config)
    {
        NoiseSettings settings = config.ToSettings();
        bool isNeedless = settings.KeepBasisRange && !WouldRescaleBasis(settings);
        return isNeedless ? new SingleNoiseConfig(settings with { KeepBasisRange = false }) : config;
    }

    private static bool WouldRescaleBasis(NoiseSettings settings) =>
        settings is { Basis.Bounds: { IsSpan: true } bounds, NoNormalize: false } && bounds != Interval.Signed;
}
