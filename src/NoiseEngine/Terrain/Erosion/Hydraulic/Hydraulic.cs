using System.Buffers;
using System.Runtime.CompilerServices;

namespace NoiseEngine.Terrain;

/// <summary>
/// Hydraulic erosion by the stream power law (see Whipple and Tucker, 1999), with sediment. Rain falls by area, and
/// runs from each sample to its lower neighbours. Water cuts in proportion to √flow × slope, and drops whatever load it
/// cannot carry.
/// </summary>
/// <remarks>
/// A step has two halves. <see cref="OutflowStencil"/> prepares what each sample gives. Then
/// <see cref="InflowStencil{TControls}"/> gathers that from the neighbours, <see cref="CapacityStencil"/> weighs it,
/// and <see cref="StreamStencil{TControls}"/> changes the ground. As one loop, those three would be too long for a
/// processor to overlap its turns. None writes to another sample than its own, so threads and vectors change no bit.
/// They work on <see cref="SquareCells"/>.
/// </remarks>
internal sealed class Hydraulic
{
    // Keeps level ground from dividing by 0.
    private const double LeastMeanSlope = 1e-9;

    // The fraction of what the land loses that settles off the shore at a Deposition of 1, and the most that does.
    private const double SeaSettling = 0.25;
    private const double MaxSeaSettling = 0.75;

    // In rows. Few of them lie at a band's edges, and a grid still has bands for many threads.
    private const int BandHeight = 16;

    private readonly Landscape _land;
    private readonly LevelControls? _controls;
    private readonly ErosionSettings _settings;

    // The streams as they are, and where a step writes what they become.
    private Streams _streams;
    private Streams _nextStreams;

    // All that has been laid down on each sample, as a scaled height.
    private BorderedBuffer _deposit;

    private Hydraulic(Landscape land, LevelControls? controls, ErosionSettings settings)
    {
        _land = land;
        _controls = controls;
        _settings = settings;
        _streams = new Streams(land.NewBuffer(), land.NewBuffer());
        _nextStreams = new Streams(land.NewBuffer(), land.NewBuffer());
        _deposit = land.NewBuffer();
    }

    public static ErosionOutcome Run(Sweep sweep, Plot plot, ErosionSettings settings)
    {
        double settling = Math.Min(settings.Deposition * SeaSettling, MaxSeaSettling);
        return BaseLevel.Erode(sweep, plot, land => RunLevels(sweep, land, settings), settling);
    }

    private static ErosionOutcome RunLevels(Sweep sweep, Plot plot, ErosionSettings settings)
    {
        var squares = new SquareCells(sweep, plot);
        var land = new Landscape(sweep, squares.Plot, finer => finer.Coarser()?.WithMergedColumns());
        var controls = LevelControls.Of(sweep, land, plot.Controls);
        var erosion = new Hydraulic(land, controls, plot.IsFlat ? settings with { Strength = 0 } : settings);
        SeedStream random = SeedStream.From(settings.Seed.ToString());
        while (land.Refine())
        {
            erosion.RunLevel(random.Next());
        }

        return squares.Back(land.Finish(erosion._streams.Flow, erosion._deposit));
    }

    private void RunLevel(ulong salt)
    {
        EnlargeBuffers();
        _controls?.BeginLevel();
        float meanSlope = (float)Math.Max(_land.MeanSlope(), LeastMeanSlope);
        _land.Rows(y => Roughen(y, salt, meanSlope));

        // Past an open edge the ground goes on at its slope, as a base level for the streams that leave. The two
        // buffers take turns as the ground, so both need that border.
        _land.Ground.FillBorder(_land.Geometry, Border.Sloping);
        _land.Ground.CopyTo(_land.Spare);

        var rates = new StreamRates(_settings, meanSlope);
        RowWays[] ways = FindWays(rates);
        for (int i = 0; i < _settings.Iterations; i++)
        {
            _land.Report(i, _settings.Iterations);
            Step(rates, ways);
        }
    }

    /// <summary>The flow and the deposit of the level before give this one a start. The load starts from 0.</summary>
    private void EnlargeBuffers()
    {
        BorderedBuffer flow = _land.Enlarge(_streams.Flow);
        _streams = _streams with { Flow = flow };
        _deposit = _land.Enlarge(_deposit);

        _land.Reset(_streams.Load);
        _land.Reset(_nextStreams.Flow);
        _land.Reset(_nextStreams.Load);
    }

    /// <summary>On a smooth slope, channels would follow the grid. Slight bumps let them wander and join.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Roughen(int y, ulong salt, float meanSlope)
    {
        double strength = Math.Min(1, _settings.Strength);
        Span<float> ground = _land.Ground.Row(y);
        Stretch inside = _land.Geometry.Inside(y);
        double[] slopes = ArrayPool<double>.Shared.Rent(ground.Length);
        _land.Original.Slopes.ReadRow(y, slopes);
        for (int x = inside.First; x < inside.End; x++)
        {
            // Bumps shrink with the slope that they are on, so level ground gets none.
            double size = strength * double.MinNative(meanSlope, 2 * slopes[x]);
            double centredRandom = SeedStream.FractionAt(salt, x, y) - 0.5;
            double bump = size * centredRandom;
            ground[x] += (float)(_controls is null ? bump : _controls.Damped(x, y, bump));
        }

        ArrayPool<double>.Shared.Return(slopes);
    }

    private RowWays[] FindWays(StreamRates rates)
    {
        var waterways = new Waterways(_land.Geometry, _land.Ground.Pitch, rates.PerMeanSlope);
        var ways = new RowWays[_land.Geometry.Height];
        if (_land.Geometry.IsPlain)
        {
            Array.Fill(ways, waterways.Of(0));
            return ways;
        }

        _land.Rows(y => ways[y] = waterways.Of(y));
        return ways;
    }

    private void Step(StreamRates rates, RowWays[] ways)
    {
        _land.Ground.FillBorder(_land.Geometry, Border.Sinking);

        // Within a band, a row's outflow is prepared just before it is needed, so that the row is still in the cache.
        // The first and last rows are read by other bands too, and a row whose ends join is read to fill the border.
        int bandHeight = _land.Geometry.Topology.WrapsX ? 2 : BandHeight;
        _land.Bands(bandHeight, (top, bottom) => PrepareEdgesOfBand(top, bottom, ways));

        // Where the ground ends these borders stay 0, so nothing flows in.
        _streams.Flow.FillBorder(_land.Geometry, Border.Kept);
        _streams.Load.FillBorder(_land.Geometry, Border.Kept);
        _land.Bands(bandHeight, (top, bottom) => RunBand(top, bottom, ways, rates));

        _land.SwapGround();
        (_streams, _nextStreams) = (_nextStreams, _streams);
    }

    private void PrepareEdgesOfBand(int top, int bottom, RowWays[] ways)
    {
        PrepareOutflow(top, ways[top]);
        if (bottom > top)
        {
            PrepareOutflow(bottom, ways[bottom]);
        }
    }

    private void RunBand(int top, int bottom, RowWays[] ways, StreamRates rates)
    {
        for (int y = top; y <= bottom; y++)
        {
            if (y + 1 < bottom)
            {
                PrepareOutflow(y + 1, ways[y + 1]);
            }

            RunStreams(y, ways[y], rates);
        }
    }

    private void PrepareOutflow(int y, RowWays row)
    {
        if (row.AtJoint is null)
        {
            _land.Along(new OutflowStencil(_land.Ground, _streams, row.Shared), y, _land.Geometry.Inside(y));
            return;
        }

        for (int x = 0; x < row.AtJoint.Length; x++)
        {
            OutflowStencil.AtJoint(_land.Ground, _streams, _land.Ground.IndexOf(x, y), row.AtJoint[x]);
        }
    }

    private void RunStreams(int y, RowWays row, StreamRates rates)
    {
        if (_controls is null)
        {
            RunStreams(y, row, rates, default(NoStreamControls));
        }
        else
        {
            RunStreams(y, row, rates, new StreamControls(_controls, rates));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private unsafe void RunStreams<TControls>(int y, RowWays row, StreamRates rates, TControls controls)
        where TControls : struct, IStreamControls
    {
        float* room = stackalloc float[StreamScratch.Floats + CacheLine.Floats];
        float* memory = room + CacheLine.FloatsToNext(room);
        Stretch whole = row.AtJoint is null ? _land.Geometry.Inside(y) : new Stretch(0, row.AtJoint.Length);
        for (int first = whole.First; first < whole.End; first += StreamScratch.Length)
        {
            var piece = new Stretch(first, Math.Min(whole.End, first + StreamScratch.Length));
            var scratch = new StreamScratch(memory, _land.Ground.IndexOf(first, y));
            var inflow = new InflowStencil<TControls>(_land, _streams, _nextStreams, scratch, controls, row);
            if (row.AtJoint is null)
            {
                _land.Along(inflow, y, piece);
            }
            else
            {
                for (int x = piece.First; x < piece.End; x++)
                {
                    inflow.AtJoint(_land.Ground.IndexOf(x, y), row.AtJoint[x]);
                }
            }

            _land.Along(new CapacityStencil(_nextStreams, scratch, rates, row.Area), y, piece);
            var stream = new StreamStencil<TControls>(
                _land,
                _nextStreams,
                _deposit,
                scratch,
                rates,
                controls,
                row.Area
            );
            _land.Along(stream, y, piece);
        }
    }
}
