using NoiseEngine.Compiler;

namespace NoiseEngine.Model;

/// <summary>Another config, held within 0 to 1 and looked up in a table.</summary>
internal sealed class TableConfig(NoiseConfig source, PointTable table) : NoiseConfig([source])
{
    internal NoiseConfig Source { get; } = source;

    internal PointTable Table { get; } = table;

    internal override Interval Bounds { get; } = table.Between(source.Bounds);

    internal override string Kind => "Table";

    internal override Interval BoundsGiven(Func<NoiseConfig, Interval> boundsOf) => Table.Between(boundsOf(Source));

    internal override Real Trace(Scope scope)
    {
        Real place = Real.Clamp(scope.Evaluate(Source).Value, 0, 1);
        Real count = Real.Argument(Table.Segments);

        // At a place of 1 this is one past the last segment. The gather then reads the last point for both ends.
        Real segment = Real.Floor(place * count);
        Real fraction = Real.Fma(place, count, -segment);
        return Table.At(segment, fraction);
    }
}
