using NoiseEngine.Model;

namespace NoiseEngine;

/// <summary>One line of a composition's tree: a noise, or a step that combines or changes others.</summary>
public class NoiseConfigPart
{
    private readonly PartLine _line;

    internal NoiseConfigPart(PartLine line) => _line = line;

    /// <summary>Its number in the printed tree, where the whole is 1.</summary>
    public int Number => _line.Number;

    /// <summary>How many levels it lies below the whole, which has 0.</summary>
    public int Depth => _line.Depth;

    /// <summary>The number of the first part that uses it; null for the whole.</summary>
    public int? Parent => _line.Parent?.Number;

    /// <summary>What it does for that part, such as "control"; null where that goes without saying.</summary>
    public string? Role => _line.Role;

    /// <summary>"Noise" for a noise, that of a warp too. Otherwise its kind in a config file, such as "Add".</summary>
    public string Kind => _line.IsWarpNoise ? "Noise" : _line.Core.Config.Kind;

    /// <summary>Such as "Perlin, wavelength 200, 6 octaves". The wording may change between releases.</summary>
    public string Description => PartWords.Describe(_line);

    /// <summary>The description after its role and the branches that lead to it, as the tree prints it.</summary>
    public string Outline => TreePrinter.Outline(_line);

    /// <summary>
    /// The part by itself, with the seed, size, period and transforms that the whole gives it, but not its warps. The
    /// noise of a warp has another seed for each axis, so there this is one more noise of the same look.
    /// </summary>
#if POWERSHELL
    [Newtonsoft.Json.JsonIgnore]
#endif
    public NoiseConfig Config => field ??= CreateConfig();

    /// <summary>Its <see cref="Config"/>.</summary>
    public static implicit operator NoiseConfig(NoiseConfigPart part)
    {
        ArgumentNullException.ThrowIfNull(part);
        return part.Config;
    }

    /// <summary>The number and the description.</summary>
    public override string ToString() => FormattableString.Invariant($"{Number} {Description}");

    private NoiseConfig CreateConfig()
    {
        PartStep outermost = _line.Steps[0];
        return _line.IsWarpNoise
            ? new SingleNoiseConfig(WarpNoise.Shown(outermost))
            : outermost.Surroundings.Apply(outermost.Config);
    }
}
