namespace NoiseEngine.Model;

/// <summary>
/// Numbers the parts of a config, depth first. A part that is used again keeps the line of its first use.
/// </summary>
/// <remarks>
/// Scripts hold these numbers, so they must not depend on anything that a config file or a new setting changes.
/// Numbers and coordinates therefore get no line, as a file does not keep them shared. Nor does the config that
/// carries the settings of a composition, which comes and goes with those.
/// </remarks>
internal sealed class PartTree
{
    private readonly List<PartLine> _lines = [];
    private readonly Dictionary<NoiseConfig, PartLine> _lineOf = [];
    private readonly Dictionary<NoiseConfig, int> _uses;

    public PartTree(NoiseConfig whole)
    {
        _uses = whole.Parts().SelectMany(part => part.Children).CountBy(child => child).ToDictionary();
        Add(parent: null, new Operand(Role: null, whole), Surroundings.None);
    }

    public IReadOnlyList<PartLine> Lines => _lines;

    public PartLine LineAt(int number)
    {
        if (number < 1 || number > _lines.Count)
        {
            throw PartErrors.NoSuchPart(number, _lines.Count);
        }

        return _lines[number - 1];
    }

    public PartLine LineOf(NoiseConfig config) => _lineOf[config];

    private static bool IsWord(NoiseConfig config) => config is ConstantConfig or AxisConfig;

    private static NoiseConfig UnderPeriods(NoiseConfig config) =>
        config is RepeatConfig repeat ? UnderPeriods(repeat.Source) : config;

    private void Add(PartLine? parent, Operand operand, Surroundings surroundings)
    {
        List<PartStep> steps = [new PartStep(operand.Config, surroundings)];
        while (Carried(steps[^1].Config) is { } inner)
        {
            steps.Add(new PartStep(inner.Config, steps[^1].Surroundings.Inside(steps[^1].Config, inner)));
        }

        var line = new PartLine(_lines.Count + 1, parent, operand.Role, steps);
        Append(line);

        // From the inside out, so that a setting of the whole that is a config comes last and moves no other number.
        foreach (PartStep step in Enumerable.Reverse(steps))
        {
            _lineOf[step.Config] = line;
            AddOperands(line, step);
        }
    }

    private void Append(PartLine line)
    {
        _lines.Add(line);
        line.Parent?.Children.Add(line);
    }

    /// <summary>The operand that this config only carries settings for, if both can share a line.</summary>
    private Operand? Carried(NoiseConfig config)
    {
        // A line has room for the settings of one noise.
        Operand? inner = config switch
        {
            RepeatConfig repeat => new Operand(Role: null, repeat.Source),
            SingleNoiseConfig { Basis: { } basis } when UnderPeriods(basis) is not SingleNoiseConfig => new Operand(
                Operand.Basis,
                basis
            ),
            _ => null,
        };
        bool canShare = inner is not null && !IsWord(inner.Config) && _uses[inner.Config] == 1;
        return canShare ? inner : null;
    }

    private void AddOperands(PartLine line, PartStep step)
    {
        bool sharesLineWithFirst = !ReferenceEquals(step, line.Core);
        foreach (Operand operand in Operands.Of(step.Config).Skip(sharesLineWithFirst ? 1 : 0))
        {
            string? text = WordsFor(operand.Config);
            step.Operands.Add(operand with { Text = text });
            if (text is null)
            {
                Add(line, operand, step.Surroundings.Inside(step.Config, operand));
            }

            // A warp's own noise follows its source.
            if (step.Config is WarpConfig { Settings.By.Count: 0 } && operand.Role is null)
            {
                Append(new PartLine(_lines.Count + 1, line, Operand.By, [step]) { IsWarpNoise = true });
            }
        }
    }

    private string? WordsFor(NoiseConfig config)
    {
        if (IsWord(config))
        {
            return config.Describe(depth: 0);
        }

        return _lineOf.TryGetValue(config, out PartLine? line) ? PartWords.Name(line) : null;
    }
}
