namespace NoiseEngine.Terrain;

/// <summary>The body of a loop over samples.</summary>
internal interface IStencil
{
    /// <summary>Computes as many samples as <typeparamref name="T"/> has lanes, from this index on.</summary>
    void At<T>(nint i)
        where T : struct, ILanes<T>;
}
