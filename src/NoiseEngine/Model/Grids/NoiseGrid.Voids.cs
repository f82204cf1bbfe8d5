using NoiseEngine.Grounds;

namespace NoiseEngine;

// Work on grids knows nothing of voids. It is given the filled grid, and its result is marked again.
public sealed partial class NoiseGrid
{
    private NoiseGrid? _filled;

    internal bool HasVoids => VoidMark is not null;

    /// <summary>What its voids hold; null if it has none.</summary>
    internal float? VoidMark => Ground.NoData is { HasVoids: true } mark ? mark.Value : null;

    internal int VoidCount => VoidMark is { } mark ? AsSpan().Count(mark) : 0;

    /// <summary>The grid with its voids filled from their neighbours. It is the same object every time.</summary>
    internal NoiseGrid Filled(SampleOptions? options = null)
    {
        if (VoidMark is not { } mark)
        {
            return this;
        }

        return LazyInitializer.EnsureInitialized(ref _filled, () => Fill(mark, options?.Cancellation ?? default));
    }

    /// <summary>As <see cref="Filled"/>, for work that cannot leave voids out, and says so.</summary>
    /// <param name="work">What the warning calls the work, such as "A mesh".</param>
    /// <param name="options">Where the warning goes.</param>
    internal NoiseGrid FilledFor(string work, SampleOptions? options)
    {
        if (HasVoids)
        {
            options?.Warn?.Invoke(
                $"{work} cannot leave out the {Plural.Count(VoidCount, "void")} of the {this}, so voids count as "
                    + "heights that are filled from their neighbours. To choose their height, import it with that "
                    + "VoidValue, such as 0."
            );
        }

        return Filled(options);
    }

    /// <summary>Does some work on the filled grid, and keeps the voids.</summary>
    /// <param name="work">Makes the result from the filled grid.</param>
    /// <param name="options">Cancellation.</param>
    /// <param name="move">For work that moves samples: moves a grid of ids in the same way.</param>
    internal NoiseGrid KeepingVoids(
        Func<NoiseGrid, NoiseGrid> work,
        SampleOptions? options,
        Func<NoiseGrid, NoiseGrid>? move = null
    )
    {
        if (VoidMark is not { } mark)
        {
            return work(this);
        }

        NoiseGrid result = work(Filled(options));
        NoiseGrid voids = move is null ? this : move(VoidIds(mark)).AsVoids();
        return result.WithVoidsOf([voids], mark);
    }

    /// <summary>A copy that has a void wherever one of these grids has. One slice serves every slice.</summary>
    internal NoiseGrid WithVoidsOf(IEnumerable<NoiseGrid> sources, float mark)
    {
        float[] samples = ToArray();
        ClearOfMark(samples, mark);
        foreach (NoiseGrid source in sources)
        {
            for (int start = 0; start < samples.Length; start += source._samples.Length)
            {
                source.CopyVoidsTo(samples.AsSpan(start, source._samples.Length), mark);
            }
        }

        bool hasVoids = samples.AsSpan().Contains(mark);
        Ground ground = Ground.WithNoData(new NoDataMark(mark, hasVoids));
        return OfMarked(samples, ground, Range, Report, Layers.ToDictionary()).As(Kind);
    }

    /// <summary>A height that happens to equal the mark of voids gives way by the least step.</summary>
    internal static void ClearOfMark(Span<float> heights, float mark) =>
        heights.Replace(mark, mark < 0 ? MathF.BitIncrement(mark) : MathF.BitDecrement(mark));

    /// <summary>A grid whose ground has a mark. Of the report, only the device and the time are used.</summary>
    private static NoiseGrid OfMarked(
        ReadOnlyMemory<float> samples,
        Ground ground,
        ValueRange? range,
        SampleReport report,
        Dictionary<string, NoiseGrid>? layers
    )
    {
        float mark = ground.NoData!.Value.Value;
        Extremes heights = Extremes.Without(samples.Span, mark);
        bool isAllVoid = heights == Extremes.None;
        Extremes extremes = isAllVoid ? new Extremes(mark, mark) : heights;
        if (!IsValidSample(mark) || !IsValidSample(extremes.Minimum) || !IsValidSample(extremes.Maximum))
        {
            throw FirstInvalidSample(samples.Span, ground.Region.Width);
        }

        range ??= new ValueRange(extremes.Minimum, extremes.Maximum);
        var widened = new ValueRange(Math.Min(range.Low, heights.Minimum), Math.Max(range.High, heights.Maximum));
        return new NoiseGrid(
            samples,
            ground,
            widened,
            new SampleReport(extremes, report.Device, report.Elapsed),
            layers
        );
    }

    /// <summary>A tag that a height equals would make a void of it, and so is dropped.</summary>
    private static Ground WithoutTagOfHeight(Ground ground, ReadOnlySpan<float> samples, SampleReport report)
    {
        if (ground.NoData is not { HasVoids: false, Value: float tag })
        {
            return ground;
        }

        bool isAmongHeights = report.Minimum <= tag && tag <= report.Maximum;
        return isAmongHeights && samples.Contains(tag) ? ground.WithNoData(null) : ground;
    }

    private void CopyVoidsTo(Span<float> target, float mark)
    {
        if (VoidMark is not { } own)
        {
            return;
        }

        ReadOnlySpan<float> samples = AsSpan();
        for (int i = 0; i < samples.Length; i++)
        {
            if (samples[i] == own)
            {
                target[i] = mark;
            }
        }
    }

    /// <summary>1 at each void, and 0 elsewhere.</summary>
    private NoiseGrid VoidIds(float mark)
    {
        float[] ids = ToArray();
        foreach (ref float id in ids.AsSpan())
        {
            id = id == mark ? 1 : 0;
        }

        return Of(ids, new Ground(Region), new ValueRange(0, 1), started: 0).As(LayerKind.Id);
    }

    /// <summary>The reverse of <see cref="VoidIds"/>: each 1 is a void.</summary>
    private NoiseGrid AsVoids() =>
        Of(_samples, Ground.WithNoData(new NoDataMark(1, HasVoids: true)), range: null, started: 0);

    private NoiseGrid Fill(float mark, CancellationToken cancellation)
    {
        float[] samples = ToArray();
        samples.AsSpan().Replace(mark, float.NaN);
        for (int z = 0; z < Depth; z++)
        {
            Span<float> slice = samples.AsSpan(z * Width * Height, Width * Height);
            if (!VoidFiller.TryFill(slice, Ground.Topology, cancellation.ThrowIfCancellationRequested))
            {
                slice.Fill((float)((Bounds.Low + Bounds.High) / 2));
            }
        }

        var report = new SampleReport(Extremes.Of(samples), Device, Elapsed);
        Ground ground = Ground.WithNoData(new NoDataMark(mark, HasVoids: false));
        return new NoiseGrid(samples, ground, Range, report, Layers.ToDictionary()) { Kind = Kind };
    }
}
