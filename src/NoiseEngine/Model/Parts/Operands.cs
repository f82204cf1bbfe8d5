namespace NoiseEngine.Model;

/// <summary>Names the operands of each kind of config. Their order decides the numbers of parts.</summary>
internal static class Operands
{
    private static readonly NoiseSettings s_defaults = new();

    public static IEnumerable<Operand> Of(NoiseConfig config) =>
        config switch
        {
            SingleNoiseConfig noise => Of(noise.ToSettings()),
            OperationConfig operation => OfOperation(operation),
            WarpConfig warp => OfWarp(warp),
            TransformConfig transform => OfTransform(transform),
            _ => config.Children.Select(child => new Operand(Role: null, child)),
        };

    /// <summary>The settings that may be configs, unless they are at their defaults.</summary>
    public static IEnumerable<Operand> Of(NoiseSettings settings)
    {
        Operand?[] operands =
        [
            Setting(Operand.Basis, settings, s => s.Basis),
            Setting("gain", settings, s => s.Gain),
            Setting("amplitude", settings, s => s.Amplitude),
            Setting("weighted strength", settings, s => s.WeightedStrength),
            Setting("ping-pong strength", settings, s => s.PingPongStrength),
            Setting("offset", settings, s => s.Offset),
            Setting("threshold", settings, s => s.Threshold),
            Setting(Operand.Curve, settings, s => s.InterpolationCurve),
            Setting("Minkowski power", settings, s => s.MinkowskiPower),
            Setting("jitter", settings, s => s.Jitter),
            Setting("lookup", settings, s => s.Lookup),
        ];
        return operands.OfType<Operand>();
    }

    private static Operand? Setting(string role, NoiseSettings settings, Func<NoiseSettings, NoiseConfig?> read) =>
        read(settings) is { } value && !value.Equals(read(s_defaults)) ? new Operand(role, value) : null;

    private static IEnumerable<Operand> OfOperation(OperationConfig config) =>
        config.Operation.Inputs.Zip(config.Children, (input, child) => new Operand(RoleOf(config, input), child));

    private static string? RoleOf(OperationConfig config, string input) =>
        (config.Kind, input) switch
        {
            ("Subtract", "b") when config.Children[0] is not ConstantConfig => "minus",
            ("Divide" or "Remainder", "b") => Operand.By,
            ("Power", "b") => "exponent",
            ("Less", "b") => "than",
            ("Atan2", "a") => "y",
            ("Atan2", "b") => "x",
            ("Blend", "a") => "from",
            ("Blend", "b") => "to",
            ("Select", "a") => "outside",
            ("Select", "b") => "inside",
            (_, "fromLow") => "from low",
            (_, "fromHigh") => "from high",
            (_, "a" or "b" or "source") => null,
            _ => input,
        };

    private static IEnumerable<Operand> OfWarp(WarpConfig warp) =>
        [
            new Operand(Role: null, warp.Source),
            .. warp.Settings.By.Select((config, axis) => new Operand($"{Errors.AxisName(axis)} by", config)),
            new Operand("strength", warp.Settings.Strength),
        ];

    private static IEnumerable<Operand> OfTransform(TransformConfig transform)
    {
        TransformSettings settings = transform.Settings;
        NoiseConfig[] sphere = settings.Sphere is { } radius ? [radius] : [];
        return
        [
            new Operand(Role: null, transform.Source),
            .. ForAxes("scale", settings.Scale),
            .. ForAxes("rotate", settings.Rotate),
            .. ForAxes("translate", settings.Translate),
            .. ForAxes("sphere", sphere),
        ];
    }

    private static IEnumerable<Operand> ForAxes(string role, IReadOnlyList<NoiseConfig> values) =>
        values.Select(
            (value, axis) => new Operand(values.Count == 1 ? role : $"{role} {Errors.AxisName(axis)}", value)
        );
}
