namespace NoiseEngine.Model;

/// <summary>A config or number that another config is made from.</summary>
/// <param name="Role">What it does there, such as "control"; null where that goes without saying.</param>
/// <param name="Config">The config or number.</param>
internal sealed record Operand(string? Role, NoiseConfig Config)
{
    public const string Basis = "basis";
    public const string By = "by";
    public const string Curve = "interpolation";

    /// <summary>The words for it in its user's line, such as "0.5" or "part 4"; null if it has a line below.</summary>
    public string? Text { get; init; }
}
