using System.Numerics;
using System.Runtime.CompilerServices;
using NoiseEngine.Devices;

namespace NoiseEngine.Terrain;

/// <summary>
/// A terrain under erosion, worked from coarse to fine as in a multigrid solver. A stencil moves things only one sample
/// a step, so large valleys are carved on small copies. What changed on each copy is enlarged and added to the next,
/// which keeps its own finer detail. Heights are scaled so that the original runs from 0 to 1.
/// </summary>
internal sealed class Landscape
{
    private readonly Sweep _sweep;

    // The terrain as it was given, unscaled, at each level: first the full size, and then each coarser one.
    private readonly List<Plot> _originals = [];
    private readonly float _lowest;

    private int _bufferCount;

    /// <summary>Call <see cref="Refine"/> to enter the first level.</summary>
    /// <param name="sweep">Runs the work.</param>
    /// <param name="plot">The terrain at full size.</param>
    /// <param name="coarser">Gives the cells of the level before one, or null if that is to be the first.</param>
    public Landscape(Sweep sweep, Plot plot, Func<RowGeometry, RowGeometry?> coarser)
    {
        _sweep = sweep;
        _lowest = plot.Extremes.Minimum;
        HeightScale = plot.HeightScale;

        _originals.Add(plot);
        while (coarser(plot.Geometry) is { } geometry)
        {
            float[] samples = new RowResampler(plot.Geometry, geometry, GridSampling.Bilinear).Run(sweep, plot.Samples);
            plot = new Plot(samples, geometry, plot.Extremes) { Controls = plot.ControlsOn(geometry, sweep) };
            _originals.Add(plot);
        }

        Level = _originals.Count;
        Ground = NewBuffer();
        Spare = NewBuffer();
    }

    /// <summary>How many times the full size has been made coarser to give the current one.</summary>
    public int Level { get; private set; }

    /// <summary>The terrain before erosion, unscaled, at the current level.</summary>
    public Plot Original => _originals[Level];

    /// <summary>Where the samples of the current level lie.</summary>
    public RowGeometry Geometry => Original.Geometry;

    /// <summary>The difference in the grid's heights that a difference of 1 here stands for.</summary>
    public double HeightScale { get; }

    /// <summary>The current heights.</summary>
    public BorderedBuffer Ground { get; private set; }

    /// <summary>Where a step writes the next heights. Between steps it is a scratch buffer.</summary>
    public BorderedBuffer Spare { get; private set; }

    private int CoarsestLevel => _originals.Count - 1;

    /// <summary>A buffer that is large enough for every level.</summary>
    public BorderedBuffer NewBuffer() =>
        new(_originals[0].Geometry.Width, _originals[0].Geometry.Height, _bufferCount++);

    /// <summary>Goes to the next finer level, with the change so far. Returns false after the finest.</summary>
    public bool Refine()
    {
        if (Level == 0)
        {
            return false;
        }

        bool hasBegun = Level <= CoarsestLevel;
        if (hasBegun)
        {
            SubtractOriginal();
        }

        Level--;
        Ground = Enlarge(Ground, GridSampling.Bicubic);
        AddOriginal(sign: 1);
        return true;
    }

    /// <summary>
    /// Brings a buffer of the level before to this level's size; at the first level the result is all 0. To allocate
    /// nothing, it writes to the spare buffer and returns that, and the given one becomes the spare.
    /// </summary>
    public BorderedBuffer Enlarge(BorderedBuffer coarse, GridSampling sampling = GridSampling.Bilinear)
    {
        BorderedBuffer fine = Spare;
        Reset(fine);
        if (Level < CoarsestLevel)
        {
            RowGeometry before = _originals[Level + 1].Geometry;
            var source = new Heights(coarse.Pack(), before.Topology);
            new RowResampler(before, Geometry, sampling).Run(_sweep, source, fine.Row);
            Rows(y => Geometry[y].ClearOutside(fine.Row(y)));
        }

        Reset(coarse);
        Spare = coarse;
        return fine;
    }

    /// <summary>Gives a buffer this level's size, and clears it on all the threads.</summary>
    public void Reset(BorderedBuffer buffer)
    {
        buffer.Resize(Geometry.Width, Geometry.Height);
        _sweep.Strips(buffer.WithBorder.Length, cost: 1, Clear, showsProgress: false);

        void Clear(int first, int end) => buffer.WithBorder[first..end].Clear();
    }

    /// <summary>A height of the original, as the buffers hold it.</summary>
    public float Scaled(float height) => (float)(((double)height - _lowest) / HeightScale);

    /// <summary>The mean slope of the current level before erosion.</summary>
    public double MeanSlope() => Original.Slopes.Mean(_sweep);

    /// <summary>Shares the rows of the current level among the threads.</summary>
    public void Rows(Action<int> row) => _sweep.Rows(Ground.Height, Ground.Width, row, showsProgress: false);

    /// <summary>The same for bands of rows. Each call gets the top row of a band and its bottom row.</summary>
    public void Bands(int bandHeight, Action<int, int> band)
    {
        int rows = Ground.Height;
        _sweep.Rows(TaskQueue.Pieces(rows, bandHeight), (long)bandHeight * Ground.Width, RunBand, showsProgress: false);

        void RunBand(int index)
        {
            int top = index * bandHeight;
            band(top, Math.Min(top + bandHeight, rows) - 1);
        }
    }

    /// <summary>Runs a stencil over every sample. Its indices count from a buffer's origin.</summary>
    public void Apply<TStencil>(TStencil stencil)
        where TStencil : struct, IStencil
    {
        int width = Ground.Width;
        nint pitch = Ground.Pitch;
        Rows(y => _sweep.Along(stencil, y * pitch, width));
    }

    /// <summary>Runs a stencil over a stretch of one row. Its indices count from a buffer's origin.</summary>
    public void Along<TStencil>(TStencil stencil, int y, Stretch stretch)
        where TStencil : struct, IStencil => _sweep.Along(stencil, Ground.IndexOf(stretch.First, y), stretch.Count);

    /// <summary>Makes the heights that a step wrote to <see cref="Spare"/> the current ones.</summary>
    public void SwapGround() => (Ground, Spare) = (Spare, Ground);

    /// <summary>Shows progress by the samples done.</summary>
    public void Report(int iteration, int iterations)
    {
        // Each level has about four times the samples of the one before, so progress grows fourfold during it, and
        // reaches 1 at the end of level 0.
        double atStartOfLevel = Math.ScaleB(1, -2 * (Level + 1));
        double growth = 1 + (3.0 * iteration / iterations);
        _sweep.Report(atStartOfLevel * growth);
    }

    /// <summary>Ends the work after the finest level. The outcome takes over the memory of the buffers.</summary>
    public ErosionOutcome Finish(BorderedBuffer flow, BorderedBuffer? deposit)
    {
        SubtractOriginal();
        return new ErosionOutcome(
            Change: Ground.Pack(),
            Flow: flow.Pack(),
            Deposit: deposit?.Pack() ?? new float[Original.Samples.Length],
            Scratch: Spare.Pack(),
            HeightScale
        );
    }

    /// <summary>Leaves only what erosion has changed in <see cref="Ground"/>.</summary>
    private void SubtractOriginal() => AddOriginal(sign: -1);

    private void AddOriginal(int sign) => Rows(y => AddOriginal(y, sign));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddOriginal(int y, float sign)
    {
        Span<float> ground = Ground.Row(y)[..Geometry[y].Columns];
        ReadOnlySpan<float> original = Original.Heights.Row(y);
        var lowest = new Vector<double>(_lowest);
        int x = 0;
        for (; x <= ground.Length - Vector<float>.Count; x += Vector<float>.Count)
        {
            Vector.Widen(new Vector<float>(original[x..]), out Vector<double> lower, out Vector<double> upper);
            Vector<float> scaled = Vector.Narrow((lower - lowest) / HeightScale, (upper - lowest) / HeightScale);
            (new Vector<float>(ground[x..]) + (sign * scaled)).CopyTo(ground[x..]);
        }

        for (; x < ground.Length; x++)
        {
            ground[x] += sign * Scaled(original[x]);
        }
    }
}
