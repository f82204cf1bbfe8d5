using NoiseEngine.Compiler;
using static System.FormattableString;
using static NoiseEngine.Model.PartWords;

namespace NoiseEngine.Model;

/// <summary>Finds where the steps above a changed part cut off its new values, or scale them back.</summary>
internal sealed class PartWarnings(PartTree tree, PartSwap swap)
{
    private const int MostWarnings = 3;

    // A preset's bounds reach past its clamp as it is, so how much is cut off is found from samples.
    private const int Probes = 400;
    private const double NotableShare = 0.02;

    // Far more than any wavelength of a preset, and in no simple ratio to one.
    private const double ProbeStepX = 7919.37;
    private const double ProbeStepY = 4583.71;

    // Rounding may move a bound by this fraction of its size.
    private const double Tolerance = 1e-9;

    public IEnumerable<string> All() => swap.Remade.Select(WarningFor).OfType<string>().Take(MostWarnings);

    /// <summary>The values of its first operand that a config tells apart; null if it has no such limit.</summary>
    private static Interval? LimitsOf(NoiseConfig config) =>
        config switch
        {
            SplineConfig spline => new Interval(spline.Knots[0], spline.Knots[^1]),
            TableConfig => Interval.Unit,
            OperationConfig when HoldsWithinSpan(config.Kind) => config
                .Children[1]
                .Bounds.Union(config.Children[2].Bounds),
            _ => null,
        };

    private static bool HoldsWithinSpan(string operation) =>
        operation is "Clamp" or "Levels" || Enum.GetNames<NoiseEasing>().Contains(operation);

    private static bool IsAbove(double value, double limit) => value > limit + (Tolerance * Math.Abs(limit));

    private static bool Passes(Interval values, Interval limits) =>
        IsAbove(values.High, limits.High) || IsAbove(-values.Low, -limits.Low);

    private static double ShareCutOff(NoiseConfig recipe)
    {
        var interpreter = new Interpreter(recipe.ProgramFor(dimensions: 2));
        IEnumerable<int> probes = Enumerable.Range(0, Probes);
        int cutOff = probes.Count(i => Math.Abs(interpreter.Evaluate([i * ProbeStepX, i * ProbeStepY])) > 1);
        return (double)cutOff / Probes;
    }

    private string? WarningFor(NoiseConfig config) =>
        config switch
        {
            OperationConfig { PresetSeed: not null } => OfPreset(config),
            SingleNoiseConfig { Basis: not null } noise => OfRescaling(noise),
            _ => OfLimits(config),
        };

    private string? OfPreset(NoiseConfig preset)
    {
        NoiseConfig before = preset.Children[0];
        NoiseConfig after = swap.CopyOf(before);
        if (!Passes(after.Bounds, Interval.Signed))
        {
            return null;
        }

        double share = ShareCutOff(after);
        bool reachesFurther = Passes(after.Bounds, before.Bounds.Union(Interval.Signed));
        bool cutsOffMore = share > NotableShare && share > ShareCutOff(before) + NotableShare;
        if (!reachesFurther && !cutsOffMore)
        {
            return null;
        }

        string measured = Invariant($"flattens about {100 * share:F0}% of it");
        string amount = share < NotableShare ? "can flatten its extremes" : measured;
        return $"The preset is clamped to -1 to 1, which after this change {amount}. Give the part a smaller "
            + $"-Amplitude or -Range, or take the Config of {Name(tree.LineOf(before))} from Get-NoiseConfigPart, "
            + "which is not clamped.";
    }

    private string? OfRescaling(SingleNoiseConfig before)
    {
        var after = (SingleNoiseConfig)swap.CopyOf(before);
        Interval old = before.Basis!.Bounds;
        Interval changed = after.Basis!.Bounds;
        bool hasNewBounds = Passes(changed, old) || Passes(old, changed);
        bool keepsValues = after.NoNormalize || (after.KeepBasisRange && after.Fractal == FractalType.Fbm);
        if (!hasNewBounds || keepsValues || !changed.IsSpan)
        {
            return null;
        }

        return $"What is inside {Name(tree.LineOf(before))} spans {Span(changed.Low, changed.High)} in place of "
            + $"{Span(old.Low, old.High)}, and is still mapped onto {Span(after.Range.Low, after.Range.High)}. That "
            + "rescales its other parts too. Keep the part's range to leave them as they are.";
    }

    // A step that cut off values at that end already is meant to.
    private string? OfLimits(NoiseConfig config)
    {
        if (LimitsOf(config) is not { } limits)
        {
            return null;
        }

        Interval before = config.Children[0].Bounds;
        Interval after = swap.CopyOf(config.Children[0]).Bounds;
        bool passesHigh = IsAbove(after.High, limits.High) && !IsAbove(before.High, limits.High);
        bool passesLow = IsAbove(-after.Low, -limits.Low) && !IsAbove(-before.Low, -limits.Low);
        if (!passesHigh && !passesLow)
        {
            return null;
        }

        return $"The {config.Kind} of {Name(tree.LineOf(config))} flattens values outside "
            + $"{Span(limits.Low, limits.High)}, and after this change it gets {Span(after.Low, after.High)}. "
            + "Give the part a smaller -Amplitude or -Range.";
    }
}
