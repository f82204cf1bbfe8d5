using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NoiseEngine.Imaging;

/// <summary>
/// Gives the colours of <see cref="Palette.At"/> for many places at once. If few stops lie among them, each vector is
/// compared with them all. Otherwise a place is sought among the stops of its own bin, an equal part of the palette.
/// </summary>
internal sealed class PaletteTable
{
    private const int Bins = byte.MaxValue + 1;

    // Up to here, trying every segment on a whole vector is faster than a search for each lane.
    private const int MostSegmentsTried = 12;

    private readonly Segment[] _segments;
    private readonly double _firstPlace;
    private readonly double _binsPerUnit;

    // For each bin, and one more, the last segment that starts in an earlier bin; or else the first segment.
    private readonly int[] _segmentBefore = new int[Bins + 1];

    /// <param name="stops">Two or more, in rising order of place.</param>
    public PaletteTable(ColorStop[] stops)
    {
        _segments = [.. stops.Zip(stops.Skip(1), Segment.Between)];
        _firstPlace = stops[0].Place;
        _binsPerUnit = (Bins - 1) / (stops[^1].Place - _firstPlace);
        for (int segment = 1; segment < _segments.Length; segment++)
        {
            int bin = (byte)BinsOf(new Vector<double>(_segments[segment].Start))[0];
            _segmentBefore.AsSpan(bin + 1).Fill(segment);
        }
    }

    /// <summary>The colour at each place. The places are overwritten, and must be few enough for the stack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public void At(Span<Vector<double>> places, Span<RgbaLanes> colours)
    {
        if (_segments is [Segment only])
        {
            Blend(only, places, colours);
            return;
        }

        // Two short loops are faster than one long one, whose steps would wait for each other.
        Span<Vector<ulong>> pairs = stackalloc Vector<ulong>[places.Length];
        ReadOnlySpan<Segment> reached = SegmentsReached(places);
        if (reached.Length <= MostSegmentsTried)
        {
            LocateAmong(reached, places, pairs);
        }
        else
        {
            LocateBySearch(places, pairs);
        }

        for (int i = 0; i < places.Length; i++)
        {
            var to = new RgbaLanes(pairs[i] >> Segment.SecondColourShift);
            colours[i] = new RgbaLanes(pairs[i]).Towards(to, places[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Blend(Segment segment, Span<Vector<double>> places, Span<RgbaLanes> colours)
    {
        var start = new Vector<double>(segment.Start);
        var end = new Vector<double>(segment.End);
        foreach (ref Vector<double> place in places)
        {
            place = DoubleLanes.Rising(place, start, end);
        }

        var from = new RgbaLanes(new Vector<ulong>(segment.Colours));
        var to = new RgbaLanes(new Vector<ulong>(segment.Colours >> Segment.SecondColourShift));
        for (int i = 0; i < places.Length; i++)
        {
            colours[i] = from.Towards(to, places[i]);
        }
    }

    /// <summary>Replaces each place by its fraction of the way along its segment, and gives the colours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void LocateAmong(
        ReadOnlySpan<Segment> segments,
        Span<Vector<double>> places,
        Span<Vector<ulong>> pairs
    )
    {
        Segment first = segments[0];
        ReadOnlySpan<Segment> others = segments[1..];
        for (int i = 0; i < places.Length; i++)
        {
            Vector<double> place = places[i];
            var start = new Vector<double>(first.Start);
            var end = new Vector<double>(first.End);
            var pair = new Vector<ulong>(first.Colours);
            foreach (ref readonly Segment segment in others)
            {
                var nextStart = new Vector<double>(segment.Start);
                var nextPair = new Vector<ulong>(segment.Colours);
                Vector<double> isReached = Vector.GreaterThanOrEqual<double>(place, nextStart);
                start = Vector.ConditionalSelect(isReached, nextStart, start);
                end = Vector.ConditionalSelect(isReached, new Vector<double>(segment.End), end);
                pair = Vector.ConditionalSelect(Vector.AsVectorUInt64(isReached), nextPair, pair);
            }

            places[i] = DoubleLanes.Rising(place, start, end);
            pairs[i] = pair;
        }
    }

    /// <summary>Consecutive segments, among which is that of every place. A spare lane may hold NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private ReadOnlySpan<Segment> SegmentsReached(ReadOnlySpan<Vector<double>> places)
    {
        var lowest = new Vector<double>(double.PositiveInfinity);
        var highest = new Vector<double>(double.NegativeInfinity);
        foreach (Vector<double> place in places)
        {
            lowest = Vector.ConditionalSelect(Vector.LessThan<double>(place, lowest), place, lowest);
            highest = Vector.ConditionalSelect(Vector.GreaterThan<double>(place, highest), place, highest);
        }

        Vector<ulong> lowestBins = BinsOf(lowest);
        Vector<ulong> highestBins = BinsOf(highest);
        int first = _segments.Length - 1;
        int last = 0;
        for (int lane = 0; lane < Vector<ulong>.Count; lane++)
        {
            first = Math.Min(first, _segmentBefore[(byte)lowestBins[lane]]);
            last = Math.Max(last, _segmentBefore[(byte)highestBins[lane] + 1]);
        }

        return _segments.AsSpan(Math.Min(first, last)..(last + 1));
    }

    /// <summary>As <see cref="LocateAmong"/>, for any number of segments.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private void LocateBySearch(Span<Vector<double>> places, Span<Vector<ulong>> pairs)
    {
        Span<Vector<double>> starts = stackalloc Vector<double>[places.Length];
        Span<Vector<double>> ends = stackalloc Vector<double>[places.Length];
        FindSegments(places, starts, ends, pairs);
        for (int i = 0; i < places.Length; i++)
        {
            places[i] = DoubleLanes.Rising(places[i], starts[i], ends[i]);
        }
    }

    /// <summary>It never falls as the place rises, which is all that the search relies on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<ulong> BinsOf(Vector<double> places) =>
        RgbaLanes.ToByte((places - new Vector<double>(_firstPlace)) * _binsPerUnit);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FindSegments(
        ReadOnlySpan<Vector<double>> places,
        Span<Vector<double>> starts,
        Span<Vector<double>> ends,
        Span<Vector<ulong>> pairs
    )
    {
        Segment[] segments = _segments;

        // Each lane holds its bin until that gives way to its colours.
        for (int i = 0; i < places.Length; i++)
        {
            pairs[i] = BinsOf(places[i]);
        }

        int[] segmentBefore = _segmentBefore;
        ReadOnlySpan<double> placeLanes = MemoryMarshal.Cast<Vector<double>, double>(places);
        Span<double> startLanes = starts.Lanes()[..placeLanes.Length];
        Span<double> endLanes = ends.Lanes()[..placeLanes.Length];
        Span<ulong> pairLanes = MemoryMarshal.Cast<Vector<ulong>, ulong>(pairs)[..placeLanes.Length];
        for (int i = 0; i < placeLanes.Length; i++)
        {
            int bin = (byte)pairLanes[i];
            int low = segmentBefore[bin];
            int high = segmentBefore[bin + 1];
            while (low < high)
            {
                int middle = (low + high + 1) / 2;
                if (segments[middle].Start <= placeLanes[i])
                {
                    low = middle;
                }
                else
                {
                    high = middle - 1;
                }
            }

            ref readonly Segment found = ref segments[low];
            startLanes[i] = found.Start;
            endLanes[i] = found.End;
            pairLanes[i] = found.Colours;
        }
    }

    /// <summary>The stretch between two stops, with both their colours in one number.</summary>
    private readonly record struct Segment(double Start, double End, ulong Colours)
    {
        public const int SecondColourShift = 32;

        public static Segment Between(ColorStop first, ColorStop second)
        {
            ulong secondColour = (ulong)RgbaLanes.ToLane(second.Color) << SecondColourShift;
            return new Segment(first.Place, second.Place, RgbaLanes.ToLane(first.Color) | secondColour);
        }
    }
}
