namespace NoiseEngine.Model;

/// <summary>
/// What the configs above a part do to its seeds, size, period and place. Warps are left out, so that a part can be
/// seen before it is bent.
/// </summary>
internal sealed class Surroundings
{
    private readonly Surroundings? _outer;
    private readonly Func<NoiseConfig, NoiseConfig>? _step;

    private Surroundings() { }

    private Surroundings(Surroundings outer, Func<NoiseConfig, NoiseConfig> step)
    {
        _outer = outer;
        _step = step;
        Scale = outer.Scale;
        Reseeds = outer.Reseeds;
        OnlyScales = false;
    }

    /// <summary>Those of the whole.</summary>
    public static Surroundings None { get; } = new();

    /// <summary>What the settings of the compositions above do to a size. Transforms do not count.</summary>
    public SizeScale Scale { get; private init; } = SizeScale.One;

    private bool Reseeds { get; init; }

    private bool OnlyScales { get; init; } = true;

    /// <summary>The surroundings of an operand of a config that lies in these.</summary>
    public Surroundings Inside(NoiseConfig config, Operand operand) =>
        config switch
        {
            SingleNoiseConfig when operand.Role == Operand.Curve => None,
            SingleNoiseConfig noise when operand.Role == Operand.Basis => InsideFractal(noise.ToSettings()),
            SingleNoiseConfig { Period.Count: > 0 } noise => new(this, part => part.Repeat(noise.Period)),
            RepeatConfig repeat => new(this, part => part.Repeat(repeat.Period)),
            TransformConfig moved when operand.Role is null => new(this, part => part.Transform(moved.Settings)),
            PlanetConfig planet => new(this, part => new PlanetConfig(part, planet.Radius)),
            _ => this,
        };

    /// <summary>A config that gives by itself what the part gives here.</summary>
    public NoiseConfig Apply(NoiseConfig part)
    {
        if (_outer is null)
        {
            return part;
        }

        // A plain noise stays one, so that its settings can be read and changed. White noise ignores its frequency.
        if (OnlyScales && part is SingleNoiseConfig { Children.Count: 0, Basis: null, Type: not NoiseType.White } noise)
        {
            return new SingleNoiseConfig(Scale.Outward(noise.ToSettings()));
        }

        for (Surroundings level = this; level._outer is not null; level = level._outer)
        {
            part = level._step!(part);
        }

        return part;
    }

    /// <summary>A basis is seen as in the fractal's first octave, with its values as they are.</summary>
    private Surroundings InsideFractal(NoiseSettings fractal)
    {
        // Within a reseeded composition, even seed 0 stirs the seeds once more.
        bool reseeds = Reseeds || fractal.Seed != default;
        bool onlyScales = !reseeds && fractal.Period.Count == 0;
        if (onlyScales && fractal.Frequency is [1])
        {
            return this;
        }

        var firstOctave = new NoiseSettings
        {
            Seed = fractal.Seed,
            Frequency = fractal.Frequency,
            Period = fractal.Period,
            Octaves = 1,
            NoNormalize = true,
        };
        return new Surroundings(this, part => new SingleNoiseConfig(firstOctave with { Basis = part }))
        {
            Scale = Scale.Times(fractal.Frequency!),
            Reseeds = reseeds,
            OnlyScales = OnlyScales && onlyScales,
        };
    }
}
