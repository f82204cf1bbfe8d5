using System.Globalization;
using static System.FormattableString;

namespace NoiseEngine.Model;

/// <summary>Describes a line of the tree. Whatever has no line of its own is named in that of its user.</summary>
internal static class PartWords
{
    // A longer list is given by its count and its ends.
    private const int MostKnots = 6;

    public static string Name(PartLine line) => Invariant($"part {line.Number}");

    public static string Number(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    public static string Span(double low, double high) => $"{Number(low)} to {Number(high)}";

    public static string ForAxes(IEnumerable<double> values) => string.Join(" x ", values.Select(Number));

    public static string Listed(IEnumerable<string> phrases) => string.Join(", ", phrases);

    /// <summary>Such as "gain 0.6", for each operand that has no line of its own.</summary>
    public static IEnumerable<string> Named(IEnumerable<Operand> operands) =>
        operands.Where(operand => operand.Text is not null).Select(operand => $"{operand.Role ?? "of"} {operand.Text}");

    public static string Describe(PartLine line)
    {
        if (line.IsWarpNoise)
        {
            NoiseSettings noise = WarpNoise.Shown(line.Core) with { Amplitude = 1 };
            return NoiseWords.Describe(noise, NoiseWords.NumbersOf(noise));
        }

        string core = OfCore(line.Core);
        string[] settings = [.. line.Steps.SkipLast(1).Reverse().SelectMany(OfCarrier)];
        return settings.Length == 0 ? core : $"{core} ({Listed(settings)})";
    }

    private static string OfCore(PartStep step) =>
        step.Config switch
        {
            ConstantConfig or AxisConfig => step.Config.Describe(depth: 0),
            SingleNoiseConfig noise => NoiseWords.Describe(Shown(noise, step), step.Operands),
            OperationConfig operation => OperationWords.Describe(operation, step.Operands),
            WarpConfig warp => OfWarp(warp, step),
            _ => Headed(step.Config.Kind, [.. Named(step.Operands), .. DetailsOf(step)]),
        };

    private static string Headed(string kind, string[] details) =>
        details.Length == 0 ? kind : $"{kind} {Listed(details)}";

    private static NoiseSettings Shown(SingleNoiseConfig noise, PartStep step) =>
        step.Surroundings.Scale.Outward(noise.ToSettings());

    private static IEnumerable<string> OfCarrier(PartStep step) =>
        step.Config is SingleNoiseConfig noise
            ? NoiseWords.OfComposition(Shown(noise, step), step.Operands)
            : DetailsOf(step);

    private static string OfWarp(WarpConfig warp, PartStep step)
    {
        // The strength is the last operand. It is a length, and so is shown in the units of the whole.
        List<Operand> operands = [.. step.Operands];
        if (warp.Settings.Strength is ConstantConfig strength)
        {
            operands[^1] = operands[^1] with { Text = Number(strength.Value / step.Surroundings.Scale.Factor) };
        }

        string[] mode = warp.Settings.Mode == default ? [] : [$"{warp.Settings.Mode}"];
        return Headed(warp.Kind, [.. Named(operands), .. mode]);
    }

    private static string[] DetailsOf(PartStep step) =>
        step.Config switch
        {
            RepeatConfig repeat => [$"period {ForAxes(step.Surroundings.Scale.OutwardPeriod(repeat.Period))}"],
            CurveConfig curve => [Invariant($"through {curve.Points.Count} points")],
            TerraceConfig { IsInverted: true } terrace => [Heights(terrace.Knots), "inverted"],
            TerraceConfig terrace => [Heights(terrace.Knots)],
            DerivativeConfig derivative => [$"along {Errors.AxisName(derivative.Index)}"],
            GridSource grid => [$"of {grid.Original.Region}", $"{grid.Sampling}"],
            PlanetConfig planet => [$"radius {Number(planet.Radius)}"],
            ProfileConfig profile => [$"width {Number(profile.Width)}"],
            ArcConfig arc => [$"from {Number(arc.Place)}"],
            _ => [],
        };

    private static string Heights(IReadOnlyList<double> knots) =>
        knots.Count <= MostKnots
            ? $"at {Listed(knots.Select(Number))}"
            : Invariant($"at {knots.Count} heights from {Span(knots[0], knots[^1])}");
}
