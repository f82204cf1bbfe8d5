using System.Diagnostics;

namespace NoiseEngine.Model;

/// <summary>
/// Makes a composition anew round one changed part. What does not hold that part is used as it is, and what was shared
/// stays shared.
/// </summary>
internal sealed class PartSwap(NoiseConfig part, NoiseConfig replacement)
{
    private readonly Dictionary<NoiseConfig, NoiseConfig> _copies = new() { [part] = replacement };

    /// <summary>The configs above the part that <see cref="CopyOf"/> has made anew, from the inside out.</summary>
    public List<NoiseConfig> Remade { get; } = [];

    public NoiseConfig CopyOf(NoiseConfig config)
    {
        if (_copies.TryGetValue(config, out NoiseConfig? copy))
        {
            return copy;
        }

        copy = config;
        if (config.Children.Any(child => !CopyOf(child).Equals(child)))
        {
            copy = Remake(config);
            Remade.Add(config);
        }

        _copies[config] = copy;
        return copy;
    }

    private NoiseConfig Remake(NoiseConfig config) =>
        config switch
        {
            SingleNoiseConfig noise => new SingleNoiseConfig(Remake(noise.ToSettings())),
            WarpConfig warp => CopyOf(warp.Source).Warp(Remake(warp.Settings)),
            TransformConfig transform => CopyOf(transform.Source).Transform(Remake(transform.Settings)),
            RepeatConfig repeat => CopyOf(repeat.Source).Repeat(repeat.Period),
            DerivativeConfig derivative => CopyOf(derivative.Source).Derivative(derivative.Index),
            SlopeConfig slope => CopyOf(slope.Source).Slope(),
            _ when config.IsPointwise() => Pointwise.WithChildren(config, CopyOf),
            _ => throw new UnreachableException($"PartSwap has no line for the kind {config.Kind}."),
        };

    private NoiseSettings Remake(NoiseSettings settings) =>
        settings with
        {
            Basis = CopyIfAny(settings.Basis),
            KeepBasisRange = settings.KeepBasisRange || WouldStartRescaling(settings),
            Gain = CopyOf(settings.Gain),
            Amplitude = CopyOf(settings.Amplitude),
            WeightedStrength = CopyOf(settings.WeightedStrength),
            PingPongStrength = CopyOf(settings.PingPongStrength),
            Offset = CopyIfAny(settings.Offset),
            Threshold = CopyOf(settings.Threshold),
            InterpolationCurve = CopyIfAny(settings.InterpolationCurve),
            MinkowskiPower = CopyOf(settings.MinkowskiPower),
            Jitter = CopyOf(settings.Jitter),
            Lookup = CopyIfAny(settings.Lookup),
        };

    private WarpSettings Remake(WarpSettings settings) =>
        settings with
        {
            Strength = CopyOf(settings.Strength),
            By = [.. settings.By.Select(CopyOf)],
        };

    private TransformSettings Remake(TransformSettings settings) =>
        new()
        {
            Scale = [.. settings.Scale.Select(CopyOf)],
            Rotate = [.. settings.Rotate.Select(CopyOf)],
            Translate = [.. settings.Translate.Select(CopyOf)],
            Sphere = CopyIfAny(settings.Sphere),
        };

    private NoiseConfig? CopyIfAny(NoiseConfig? config) => config is null ? null : CopyOf(config);

    /// <summary>
    /// A composition from -1 to 1 that is given a seed or a size keeps its values without being told to. Once its range
    /// has changed, it must be told.
    /// </summary>
    private bool WouldStartRescaling(NoiseSettings settings)
    {
        if (settings is not { Basis: { } basis, Octaves: 1, Fractal: FractalType.Fbm, NoNormalize: false })
        {
            return false;
        }

        bool keptValues = settings.OutputRange.Equals(ValueRange.Signed) && !IsRescaled(basis.Bounds);
        return keptValues && IsRescaled(CopyOf(basis).Bounds);
    }

    private static bool IsRescaled(Interval basis) => basis.IsSpan && basis != Interval.Signed;
}
