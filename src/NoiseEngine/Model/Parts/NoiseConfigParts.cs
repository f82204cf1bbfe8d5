using NoiseEngine.Model;

namespace NoiseEngine;

/// <summary>Looks inside a composition, and changes one noise in it.</summary>
public static class NoiseConfigParts
{
    /// <summary>Every part once, in the order of their numbers, with the whole first.</summary>
    public static IReadOnlyList<NoiseConfigPart> GetParts(this NoiseConfig config) =>
        [.. TreeOf(config).Lines.Select(PartOf)];

    /// <summary>The parts with these numbers, in this order.</summary>
    /// <exception cref="NoiseException">One of them does not exist.</exception>
    public static IReadOnlyList<NoiseConfigPart> GetParts(this NoiseConfig config, IEnumerable<int> numbers)
    {
        PartTree tree = TreeOf(config);
        return [.. numbers.Select(number => PartOf(tree.LineAt(number)))];
    }

    /// <summary>The part with this number, counted from 1.</summary>
    /// <exception cref="NoiseException">There is no such part.</exception>
    public static NoiseConfigPart GetPart(this NoiseConfig config, int number) => PartOf(TreeOf(config).LineAt(number));

    /// <summary>A numbered line for each part. Of a large composition it gives the top, and counts the rest.</summary>
    public static string ToTree(this NoiseConfig config) => TreePrinter.Print(TreeOf(config));

    /// <summary>A copy in which one noise has other settings, wherever it is used.</summary>
    /// <param name="config">The whole.</param>
    /// <param name="number">That of a noise, or of a composition that was given settings.</param>
    /// <param name="change">
    /// Gives the new settings for the old. Sizes are in the units of the whole, as the tree shows them. The amplitude
    /// of a warp's noise is the strength of the warp.
    /// </param>
    /// <param name="warn">Is told where a step above the part cuts off its new values, or rescales them.</param>
    /// <exception cref="NoiseException">There is no such noise, or it cannot have these settings.</exception>
    public static NoiseConfig WithPart(
        this NoiseConfig config,
        int number,
        Func<NoiseSettings, NoiseSettings> change,
        Action<string>? warn = null
    )
    {
        ArgumentNullException.ThrowIfNull(change);
        PartTree tree = TreeOf(config);
        PartLine line = tree.LineAt(number);
        if (line.Changeable is not { } step)
        {
            throw PartErrors.NotANoise(line, tree);
        }

        NoiseConfig changed = line.IsWarpNoise
            ? WarpNoise.Changed(line, change(WarpNoise.Shown(step)))
            : ChangedNoise(step, change);
        var swap = new PartSwap(step.Config, changed);
        NoiseConfig result = swap.CopyOf(config);
        if (warn is not null)
        {
            foreach (string warning in new PartWarnings(tree, swap).All())
            {
                warn(warning);
            }
        }

        return result;
    }

    private static NoiseConfigPart PartOf(PartLine line)
    {
#if POWERSHELL
        return new JsonReadyPart(line);
#else
        return new NoiseConfigPart(line);
#endif
    }

    private static PartTree TreeOf(NoiseConfig config)
    {
        ArgumentNullException.ThrowIfNull(config);
        return new PartTree(config);
    }

    private static SingleNoiseConfig ChangedNoise(PartStep step, Func<NoiseSettings, NoiseSettings> change)
    {
        NoiseSettings own = ((SingleNoiseConfig)step.Config).ToSettings();
        SizeScale scale = step.Surroundings.Scale;
        NoiseSettings changed = change(scale.Outward(own));
        return new SingleNoiseConfig(scale.Inward(changed, own));
    }
}
