using NoiseEngine.Compiler;
using NoiseEngine.Grounds;

namespace NoiseEngine.Model;

/// <summary>An <see cref="Model.Operation"/> on other configs, which are its children.</summary>
/// <remarks>
/// Bounds alone cannot know that the two n of n × (1 - n) move together, and give several times the true range. So
/// where every input comes from one config, that config's range is cut into pieces, and each piece is bounded by
/// itself.
/// </remarks>
internal sealed class OperationConfig : NoiseConfig
{
    private const int PieceCount = 64;

    // The one config that all inputs come from, if there is one, and the bounds for each piece of its range.
    private readonly NoiseConfig? _soleSource;
    private readonly Interval[] _pieces = [];

    private OperationConfig(Operation operation, NoiseConfig[] inputs, Interval bounds)
        : base(inputs)
    {
        Operation = operation;
        Bounds = bounds;
        PresetSeed = PresetLayers.SeedOfPreset(operation, inputs);
        _soleSource = SoleSourceOf(inputs);
        if (_soleSource is not null)
        {
            _pieces = BoundsOfPieces(operation, inputs);
            Bounds = _pieces.Aggregate((a, b) => a.Union(b)).Within(bounds);
        }
    }

    internal Operation Operation { get; }

    /// <summary>The seed that the preset was given, if this is the last step of one.</summary>
    internal string? PresetSeed { get; }

    internal override Interval Bounds { get; }

    internal override SourceSeed? SourceSeed =>
        PresetSeed is null ? base.SourceSeed : SourceSeed.OfComposition(PresetSeed);

    internal override string? LayerSeed => PresetSeed is null ? base.LayerSeed : null;

    internal override string Kind => Operation.Name;

    /// <summary>An operation on numbers alone gives a number.</summary>
    public static NoiseConfig Create(Operation operation, NoiseConfig[] inputs)
    {
        if (inputs.Length != operation.Inputs.Length || inputs.Contains(null))
        {
            throw ConfigErrors.WrongInputs(operation);
        }

        Ranged estimate = Estimate(operation, inputs, input => input.Bounds);
        if (estimate.IsConstant)
        {
            return estimate.Bounds.Low;
        }

        return new OperationConfig(operation, [.. inputs], estimate.Bounds);
    }

    internal override Interval BoundsGiven(Func<NoiseConfig, Interval> boundsOf) =>
        Estimate(Operation, [.. Children], boundsOf).Bounds;

    internal override Real Trace(Scope scope)
    {
        var inputs = new Ranged[Children.Count];
        for (int i = 0; i < inputs.Length; i++)
        {
            inputs[i] = scope.Evaluate(Children[i]);
        }

        // A formula may take the sine of a large number, or the floor of a quotient that is exactly whole.
        using Rounding.Visit careful = Rounding.Matters();
        return Operation.Apply(inputs).Value;
    }

    private static NoiseConfig? SoleSourceOf(NoiseConfig[] inputs)
    {
        HashSet<NoiseConfig> sources = [];
        foreach (NoiseConfig input in inputs.Where(input => input is not ConstantConfig))
        {
            sources.Add(input is OperationConfig { _soleSource: { } source } ? source : input);
        }

        return sources.Count == 1 && sources.Single().Bounds.IsSpan ? sources.Single() : null;
    }

    private static Interval[] BoundsOfPieces(Operation operation, NoiseConfig[] inputs)
    {
        var pieces = new Interval[PieceCount];
        for (int piece = 0; piece < PieceCount; piece++)
        {
            pieces[piece] = Estimate(operation, inputs, input => PieceOf(input, piece)).Bounds;
        }

        return pieces;
    }

    /// <summary>Applies the formula to stand-ins for the inputs, for the sake of its bounds.</summary>
    private static Ranged Estimate(Operation operation, NoiseConfig[] inputs, Func<NoiseConfig, Interval> boundsOf)
    {
        // An input that appears twice is one value.
        Dictionary<NoiseConfig, Ranged> standIns = [];
        foreach (NoiseConfig input in inputs.Distinct())
        {
            Interval bounds = boundsOf(input);
            bool isNumber = input is ConstantConfig && bounds.Width == 0;
            standIns[input] = isNumber ? bounds.Low : Ranged.Any(bounds);
        }

        return operation.Apply(Array.ConvertAll(inputs, input => standIns[input]));
    }

    /// <summary>The bounds of an input while the sole source lies in one piece of its range.</summary>
    private static Interval PieceOf(NoiseConfig input, int piece)
    {
        if (input is ConstantConfig)
        {
            return input.Bounds;
        }

        if (input is OperationConfig { _soleSource: not null } derived)
        {
            return derived._pieces[piece];
        }

        return new Interval(StartOfPiece(input.Bounds, piece), StartOfPiece(input.Bounds, piece + 1));
    }

    // The last piece must end exactly where the range does, whatever the rounding.
    private static double StartOfPiece(Interval range, int piece) =>
        piece == PieceCount ? range.High : range.Low + (range.Width * piece / PieceCount);
}
