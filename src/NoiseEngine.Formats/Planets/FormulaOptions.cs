namespace NoiseEngine.Formats;

/// <summary>How <see cref="TerrainFormula"/> reads.</summary>
public sealed record FormulaOptions
{
    /// <summary>Which radius and formula of a file to use.</summary>
    public PlanetDifficulty Difficulty { get; init; }

    /// <summary>The folder of maps. For a file, the default is its pack's Heightmap Data.</summary>
    public string? HeightmapPath { get; init; }

    /// <summary>Reads the texture formula of a file, in place of the terrain's.</summary>
    public bool Texture { get; init; }

    /// <summary>Told of whatever is doubtful, with its file and line.</summary>
    public Action<string>? Warn { get; init; }
}
