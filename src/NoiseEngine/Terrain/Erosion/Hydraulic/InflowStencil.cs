using System.Runtime.CompilerServices;

namespace NoiseEngine.Terrain;

/// <summary>
/// Gathers each sample's water and load from its higher neighbours into the next streams, and measures the ground
/// round it. Heights and loads are measured in mean slopes, as <see cref="StreamRates"/> explains.
/// </summary>
/// <remarks>
/// <see cref="OutflowStencil"/> has divided each sample's flow and load by the sum of the weights of its ways out. So
/// what comes from a neighbour is its entry in those buffers, times the weight of its way here.
/// </remarks>
internal readonly unsafe struct InflowStencil<TControls>(
    Landscape land,
    Streams streams,
    Streams nextStreams,
    StreamScratch scratch,
    TControls controls,
    RowWays row
) : IStencil
    where TControls : struct, IStreamControls
{
    private readonly float* _ground = land.Ground.Origin;
    private readonly float* _flow = streams.Flow.Origin;
    private readonly float* _load = streams.Load.Origin;
    private readonly float* _nextFlow = nextStreams.Flow.Origin;
    private readonly float* _nextLoad = nextStreams.Load.Origin;
    private readonly nint _pitch = land.Ground.Pitch;
    private readonly float _area = row.Area;
    private readonly float _alongRow = row.Shared[Way.Right].Scale;
    private readonly float _up = row.Shared[Way.Up].Scale;
    private readonly float _down = row.Shared[Way.Down].Scale;
    private readonly float _diagonallyUp = row.Shared[Way.UpLeft].Scale;
    private readonly float _diagonallyDown = row.Shared[Way.DownRight].Scale;

    /// <summary>Where the rows line up, a sample has the eight ways of <see cref="Way"/>, in its order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void At<T>(nint i)
        where T : struct, ILanes<T>
    {
        float* ground = _ground + i;
        float* flow = _flow + i;
        float* load = _load + i;
        Inflow<T> inflow = Start<T>(i);
        inflow.Add(ground, flow, load, 1, _alongRow);
        inflow.Add(ground, flow, load, -1, _alongRow);
        inflow.Add(ground, flow, load, _pitch, _down);
        inflow.Add(ground, flow, load, -_pitch, _up);
        inflow.Add(ground, flow, load, _pitch + 1, _diagonallyDown);
        inflow.Add(ground, flow, load, -_pitch - 1, _diagonallyUp);
        inflow.Add(ground, flow, load, _pitch - 1, _diagonallyDown);
        inflow.Add(ground, flow, load, 1 - _pitch, _diagonallyUp);
        Store(inflow, i);
    }

    /// <summary>The same work for one sample that has ways of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AtJoint(nint i, Way[] ways)
    {
        Inflow<OneLane> inflow = Start<OneLane>(i);
        foreach (Way way in ways)
        {
            inflow.Add(_ground + i, _flow + i, _load + i, way.Offset, way.Scale, way.Creep);
        }

        Store(inflow, i);
    }

    /// <summary>A sample starts with the rain on its area, and with its load if it is a hollow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Inflow<T> Start<T>(nint i)
        where T : struct, ILanes<T> =>
        new(T.Load(_ground + i), controls.Rain<T>(i, _area), T.Load(_load + i) * FlowRouting.StayingWeight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store<T>(Inflow<T> inflow, nint i)
        where T : struct, ILanes<T>
    {
        controls.Running(inflow.Water).Store(_nextFlow + i);
        inflow.Load.Store(_nextLoad + i);
        (0 - inflow.LowestRise).Store(scratch.SteepestDrop + i);
        inflow.SteepestRise.Store(scratch.SteepestRise + i);
        inflow.Curvature.Store(scratch.Curvature + i);
    }
}
