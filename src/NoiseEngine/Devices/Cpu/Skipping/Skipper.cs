using System.Runtime.CompilerServices;
using NoiseEngine.Compiler;

namespace NoiseEngine.Devices.Cpu;

/// <summary>
/// Runs the passes of a program that has masks over a tile, each only where its result can show. Elsewhere that result
/// is taken to be +0, which changes no bit; <see cref="BranchKind"/> says why.
/// </summary>
/// <remarks>
/// A product is the exception, as 0 times a hidden factor has that factor's sign. The sign is lost in a sum that is not
/// 0. So after a factor has been skipped the sum is searched, and if it has a zero the tile starts again and skips no
/// factor. That happens before the last pass, so the output and its extremes never see a wrong value.
/// </remarks>
internal sealed class Skipper(PassRunner passes, TileMemory memory, CompiledProgram program)
{
    // Skipping less than one sample in this many saves less than it costs.
    private const int MostShownForEachHidden = 8;

    // After a tile has had to start again, this many skip no factor. A pause grows while restarts are common.
    private const int ShortestPause = 16;
    private const int LongestPause = 1024;
    private const int PauseGrowth = 4;

    // One for each level of nesting.
    private readonly List<Cover> _covers = [];

    private int _nextPause = ShortestPause;
    private int _tilesLeftInPause;

    // Whether a factor has been skipped in this tile.
    private bool _signsAreInDoubt;

    // Since the last tally: the samples of the tiles, and the sum of those that each pass computed.
    private long _samples;
    private long _work;

    /// <summary>For each pass but the last, how many samples it has computed so far.</summary>
    public long[] Computed { get; } = new long[program.Passes.Length - 1];

    /// <summary>How many tiles have had to start again.</summary>
    public int Restarts { get; private set; }

    /// <summary>Runs every pass but the last, which no mask hides.</summary>
    public void Run(Block tile)
    {
        // In a pause no sign is in doubt, so a tile starts again only once.
        while (!TryRunTile(tile))
        {
            Restarts++;
            _tilesLeftInPause = _nextPause;
            _nextPause = Math.Min(_nextPause * PauseGrowth, LongestPause);
        }

        _samples += tile.Samples;
        _tilesLeftInPause = Math.Max(_tilesLeftInPause - 1, 0);
        if (_signsAreInDoubt)
        {
            _nextPause = Math.Max(_nextPause / 2, ShortestPause);
        }
    }

    /// <summary>The samples of the tiles since the last call, and whether enough of their work was skipped.</summary>
    public (long Samples, bool HasGained) TakeTally()
    {
        long samples = _samples;
        long skipped = (samples * Computed.Length) - _work;
        bool hasGained = skipped * MostShownForEachHidden >= _work;
        _samples = 0;
        _work = 0;
        return (samples, hasGained);
    }

    private bool TryRunTile(Block tile)
    {
        _signsAreInDoubt = false;
        return TryRunPasses(first: 0, end: program.Passes.Length - 1, program.Parts, [tile], depth: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRunPasses(int first, int end, ReadOnlySpan<MaskedPart> parts, ReadOnlySpan<Block> area, int depth)
    {
        int pass = first;
        while (pass < end)
        {
            if (parts is [MaskedPart part, ..] && part.First == pass)
            {
                if (!TryRunPart(part, area, depth))
                {
                    return false;
                }

                parts = parts[1..];
                pass = part.End;
                continue;
            }

            RunPass(pass, area);
            if (_signsAreInDoubt && HasZero(program.SumAfterPass[pass], area))
            {
                return false;
            }

            pass++;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRunPart(MaskedPart part, ReadOnlySpan<Block> area, int depth)
    {
        if (CoverOf(part, area, depth) is not { } cover)
        {
            return TryRunPasses(part.First, part.End, part.Inner, area, depth + 1);
        }

        if (cover.ShownSamples > 0 && !TryRunPasses(part.First, part.End, part.Inner, cover.Shown, depth + 1))
        {
            return false;
        }

        // The result's buffer may have held other values until now.
        memory.Buffer(part.Result).Clear(cover.Hidden);
        _signsAreInDoubt |= part.Kind == BranchKind.Factor;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunPass(int pass, ReadOnlySpan<Block> area)
    {
        passes.Run(pass, area);
        foreach (Block block in area)
        {
            Computed[pass] += block.Samples;
            _work += block.Samples;
        }
    }

    /// <summary>Where a part shows and where it is hidden; null if it is to be computed all over the area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cover? CoverOf(MaskedPart part, ReadOnlySpan<Block> area, int depth)
    {
        if (part.Kind == BranchKind.Factor && _tilesLeftInPause > 0)
        {
            return null;
        }

        while (_covers.Count <= depth)
        {
            _covers.Add(new Cover());
        }

        Cover cover = _covers[depth];
        cover.Divide(area, memory.Buffer(part.Mask), part.HidingValue, program.Unit.Lanes);
        if (cover.ShownSamples > cover.HiddenSamples * MostShownForEachHidden)
        {
            return null;
        }

        // Added to -0, the hidden end of a blend would show its sign.
        bool signShows = part.Kind == BranchKind.BlendTo && memory.Buffer(part.Addend).Contains(-0f, cover.Hidden);
        return signShows ? null : cover;
    }

    private bool HasZero(int buffer, ReadOnlySpan<Block> area)
    {
        if (buffer == MaskedPart.None)
        {
            return false;
        }

        ScratchBuffer sum = memory.Buffer(buffer);
        return sum.Contains(0f, area) || sum.Contains(-0f, area);
    }
}
