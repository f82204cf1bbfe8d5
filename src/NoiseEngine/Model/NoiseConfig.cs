using NoiseEngine.Compiler;
using NoiseEngine.Devices.Cpu;
using NoiseEngine.Grounds;
using NoiseEngine.Model;

namespace NoiseEngine;

/// <summary>
/// An immutable function of position: a number, one noise, or any composition. <see cref="NoiseOperations"/> composes
/// them, and <see cref="NoiseSampler"/> evaluates them.
/// </summary>
/// <remarks>
/// A config is a node of a graph. It knows its children and its bounds, and can trace its value. How it is stored is
/// the business of the file format.
/// </remarks>
public abstract partial class NoiseConfig
{
    private const int DescribedLevels = 3;

    // One for each number of dimensions, traced when it is first needed.
    private readonly NoiseProgram?[] _programs = new NoiseProgram?[Limits.MaxDimensions];

    // The levels of composition from here down, this one included.
    private readonly int _depth;

    private readonly string? _seedOfChildren;
    private readonly string? _layerSeedOfChildren;

    // One for each number of dimensions. Most configs are never sampled by single points, and have none.
    private PointSampler?[]? _pointSamplers;

    private protected NoiseConfig(IReadOnlyList<NoiseConfig> children)
    {
        Children = children;
        _seedOfChildren = children.Select(child => child.Seed).FirstOrDefault(seed => seed is not null);
        _layerSeedOfChildren = children.Select(child => child.LayerSeed).FirstOrDefault(seed => seed is not null);
        _depth = 1 + children.Select(child => child._depth).DefaultIfEmpty().Max();
        if (_depth > Limits.MaxDepth)
        {
            throw ConfigErrors.TooDeep();
        }
    }

    /// <summary>The lowest and highest value that it can give; possibly infinite.</summary>
    public ValueRange Range => Floats.Range;

    /// <summary>The seed of the preset, noise or grid that it starts with; null if no part has one.</summary>
    public string? Seed => SourceSeed?.Text;

    /// <summary>Its own seed, or else that of the first of its children that has one.</summary>
    internal virtual SourceSeed? SourceSeed =>
        _seedOfChildren is null ? null : SourceSeed.OfComposition(_seedOfChildren);

    /// <summary>The first seed in it that a preset made for a layer. A finished preset has none.</summary>
    internal virtual string? LayerSeed => _layerSeedOfChildren;

    /// <summary>The configs that it was made from, in the order in which a config file has them.</summary>
    internal IReadOnlyList<NoiseConfig> Children { get; }

    /// <summary>
    /// The children that descriptions and <see cref="ConfigGraph.MainParts"/> follow. A warp or transform leaves out
    /// its lists with a config for each axis.
    /// </summary>
    internal virtual IReadOnlyList<NoiseConfig> MainChildren => Children;

    /// <summary>The range in exact arithmetic. Rounding may take the traced value a little outside.</summary>
    internal abstract Interval Bounds { get; }

    /// <summary>The floats that lie within <see cref="Bounds"/>.</summary>
    internal FloatBounds Floats => field ??= new FloatBounds(Bounds);

    internal ConfigContents Contents => field ??= new ConfigContents(this);

    /// <summary>Whether the traced value needs no clamp to stay in <see cref="Range"/>.</summary>
    internal virtual bool ClampsItself => false;

    /// <summary>What sort of config it is, as descriptions and config files name it.</summary>
    internal abstract string Kind { get; }

    /// <summary>The config that is this number everywhere.</summary>
    /// <exception cref="NoiseException">The number is NaN or past ±1e30.</exception>
    public static implicit operator NoiseConfig(double value) => new ConstantConfig(value);

    /// <summary>One coordinate of the position, counted from 0 for x. It is 0 where the position lacks it.</summary>
    public static NoiseConfig Axis(int axis) => new AxisConfig(axis);

    /// <summary>
    /// Any operation of the config file format, such as <c>Sin</c>, <c>Less</c> or <c>If</c>, with its inputs in the
    /// schema's order.
    /// </summary>
    /// <exception cref="NoiseException">There is no such operation, or it takes another number of inputs.</exception>
    public static NoiseConfig Apply(string operation, params NoiseConfig[] inputs) =>
        OperationConfig.Create(Operations.Named(operation), inputs);

    /// <summary>The outer levels of the composition, such as "Add(Multiply(Perlin, 0.7), Simplex)".</summary>
    public override string ToString() => Describe(DescribedLevels);

    /// <summary>The program for positions of this many numbers. Threads that race here trace equal programs.</summary>
    internal NoiseProgram ProgramFor(int dimensions, CancellationToken cancellation = default) =>
        _programs[dimensions - 1] ??= Record(dimensions, cancellation);

    /// <summary>The program for a region's positions. It repeats where the region does.</summary>
    internal NoiseProgram ProgramFor(GridRegion region, CancellationToken cancellation = default)
    {
        IReadOnlyList<double> period = region.Period.Lengths;
        NoiseConfig sampled = period.Count == 0 ? this : new RepeatConfig(this, period);
        return sampled.ProgramFor(region.Dimensions, cancellation);
    }

    /// <summary>What samples single positions of this many numbers. Of threads that race here, any may win.</summary>
    internal PointSampler PointSamplerFor(int dimensions, CancellationToken cancellation = default)
    {
        PointSampler?[] samplers = _pointSamplers ??= new PointSampler?[Limits.MaxDimensions];
        return samplers[dimensions - 1] ??= new PointSampler(ProgramFor(dimensions, cancellation));
    }

    /// <summary>
    /// Writes out the arithmetic of the value at the scope's position. Children are traced through the scope.
    /// </summary>
    internal abstract Real Trace(Scope scope);

    /// <summary>What its bounds would be if its children had these. A noise or a grid keeps to its own.</summary>
    internal virtual Interval BoundsGiven(Func<NoiseConfig, Interval> boundsOf) => Bounds;

    /// <summary>An outline that goes this many levels down.</summary>
    internal virtual string Describe(int depth)
    {
        if (depth == 0)
        {
            return $"{Kind}(...)";
        }

        IEnumerable<string> children = MainChildren.Select(child => child.Describe(depth - 1));
        return $"{Kind}({string.Join(", ", children)})";
    }

    /// <summary>The value at the position of a whole program, held within <see cref="Range"/>.</summary>
    internal Real TraceSample(Scope root)
    {
        Real value = Trace(root);
        return ClampsItself ? value : Floats.Clamp(value);
    }

    private NoiseProgram Record(int dimensions, CancellationToken cancellation)
    {
        Real sample = TraceSample(Scope.Root(dimensions, cancellation));
        NoiseProgram program = Recorder.Record(sample, dimensions, cancellation: cancellation);

        // A mask of 0 does not hide an infinite value: their product is NaN.
        if (program.Tape.HasHiding() && OverflowRisk.IsIn(this, cancellation))
        {
            return program with { Tape = program.Tape.WithoutHiding() };
        }

        return program;
    }
}
