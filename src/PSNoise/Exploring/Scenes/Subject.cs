using NoiseEngine;

namespace PSNoise.Exploring;

/// <summary>
/// What is explored: a config or a grid. It has no state but caches, so any thread may ask it. A change that cannot be
/// made throws a <see cref="NoiseException"/> that says why.
/// </summary>
internal abstract class Subject
{
    public abstract Scene Start { get; }

    /// <summary>Whether it has settings for the keys to change.</summary>
    public abstract bool HasSettings { get; }

    public abstract bool HasGlobe { get; }

    /// <summary>Moves the map one step. Each direction is -1, 0 or 1.</summary>
    public abstract Scene Pan(Scene scene, int right, int down, PictureSize size);

    /// <summary>Zooms in for 1 and out for -1, round the middle of the picture.</summary>
    public abstract Scene Zoom(Scene scene, int direction, PictureSize size);

    public abstract Scene Tune(Scene scene, Setting setting, int direction);

    /// <summary>The ground that the scene's view shows.</summary>
    public abstract NoiseGrid Sample(Scene scene, PictureSize size, SampleOptions options);

    /// <summary>For the status line: what it is, with its settings.</summary>
    public abstract string DescribeNoise(Scene scene);

    /// <summary>For the status line: which part of it shows.</summary>
    public abstract string DescribePlace(Scene scene, PictureSize size);

    /// <summary>What Enter returns.</summary>
    public abstract object Result(Scene scene);

    /// <summary>The commands that make the result, and that sample the place that shows.</summary>
    /// <param name="scene">Where the keys have led.</param>
    /// <param name="size">The size of the picture.</param>
    /// <param name="nameInput">Gives text that stands for the input. It is asked only if that is needed.</param>
    public abstract IReadOnlyList<string> Commands(Scene scene, PictureSize size, Func<string> nameInput);
}
