namespace NoiseEngine.Model;

/// <summary>One numbered line of a <see cref="PartTree"/>.</summary>
/// <param name="number">Counted from 1, from the top.</param>
/// <param name="parent">The line that it hangs from; null for the whole.</param>
/// <param name="role">What it does for that one.</param>
/// <param name="steps">The configs that only carry settings for it, from the outside in, and then its own.</param>
internal sealed class PartLine(int number, PartLine? parent, string? role, IReadOnlyList<PartStep> steps)
{
    public int Number => number;

    public PartLine? Parent => parent;

    public string? Role => role;

    public IReadOnlyList<PartStep> Steps => steps;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public List<PartLine> Children { get; } = [];

    /// <summary>Whether it is the noise of a warp. That is no config of its own, so its step is the warp.</summary>
    public bool IsWarpNoise { get; init; }

    public PartStep Core => steps[^1];

    public bool IsNoise => IsWarpNoise || Core.Config is SingleNoiseConfig;

    public bool IsLastChild => parent is null || parent.Children[^1] == this;

    /// <summary>The step whose settings can be changed; null if none has any.</summary>
    public PartStep? Changeable => IsWarpNoise ? Core : steps.FirstOrDefault(step => step.Config is SingleNoiseConfig);
}
