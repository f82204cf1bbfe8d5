namespace NoiseEngine.Model;

/// <summary>One of the configs that a line of the tree stands for.</summary>
/// <param name="Config">The config.</param>
/// <param name="Surroundings">What lies above it, on the first way to it.</param>
internal sealed record PartStep(NoiseConfig Config, Surroundings Surroundings)
{
    /// <summary>Its operands, but for the one that shares its line.</summary>
    public List<Operand> Operands { get; } = [];
}
