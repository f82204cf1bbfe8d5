using System.Diagnostics;

namespace NoiseEngine.Model;

/// <summary>
/// Looks into the top of a composition, as far down as each part is a function of its children's values at the same
/// position. What lies just below that, such as noises, grids and warps, are its inputs.
/// </summary>
internal static class Pointwise
{
    public static bool IsPointwise(this NoiseConfig config) =>
        config is OperationConfig or CurveConfig or TerraceConfig or TableConfig or PlanetConfig;

    /// <summary>The inputs that are not numbers, from the first to the last.</summary>
    public static NoiseConfig[] Inputs(this NoiseConfig config)
    {
        IEnumerable<NoiseConfig> top = config.Walk(part => part.IsPointwise() ? part.Children : []);
        return [.. top.Where(part => !part.IsPointwise() && part is not ConstantConfig)];
    }

    /// <summary>The same function of other inputs.</summary>
    /// <param name="config">The function.</param>
    /// <param name="replacementOf">Asked once for each part, from the top. Null looks into the part.</param>
    public static NoiseConfig Replace(this NoiseConfig config, Func<NoiseConfig, NoiseConfig?> replacementOf)
    {
        Dictionary<NoiseConfig, NoiseConfig> replaced = [];
        NoiseConfig Visit(NoiseConfig part)
        {
            if (!replaced.TryGetValue(part, out NoiseConfig? result))
            {
                result = replacementOf(part) ?? WithChildren(part, Visit);
                replaced[part] = result;
            }

            return result;
        }

        return Visit(config);
    }

    /// <summary>The same function of changed children. Any other config is returned as it is.</summary>
    public static NoiseConfig WithChildren(NoiseConfig config, Func<NoiseConfig, NoiseConfig> change)
    {
        if (!config.IsPointwise())
        {
            return config;
        }

        NoiseConfig[] children = [.. config.Children.Select(change)];
        return config switch
        {
            OperationConfig operation => OperationConfig.Create(operation.Operation, children),
            CurveConfig curve => CurveConfig.Through(children[0], curve.Points),
            TerraceConfig terrace => TerraceConfig.At(children[0], terrace.Knots, terrace.IsInverted),
            TableConfig table => new TableConfig(children[0], table.Table),
            PlanetConfig planet => new PlanetConfig(children[0], planet.Radius),
            _ => throw new UnreachableException(),
        };
    }
}
