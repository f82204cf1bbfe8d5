using System.Numerics;

namespace NoiseEngine.Terrain;

/// <summary>Finds the least of many numbers that change a few at a time. Each run of them has its least at a leaf of a tree of minima.</summary>
internal sealed class Tournament
{
    private const int Run = 32;

    private readonly int[] _tree;
    private readonly int _leaves;

    public Tournament(int count)
    {
        _leaves = (int)BitOperations.RoundUpToPowerOf2((uint)Devices.TaskQueue.Pieces(count, Run));
        (Keys, _tree) = (new int[_leaves * Run], new int[2 * _leaves]);
        Array.Fill(Keys, int.MaxValue);
        Array.Fill(_tree, int.MaxValue);
    }

    /// <summary>Call <see cref="Changed"/> after writing to these.</summary>
    public int[] Keys { get; }

    /// <summary>The index of the least key; the first of equals.</summary>
    public int Winner()
    {
        int node = 1;
        while (node < _leaves)
        {
            node = (2 * node) + (_tree[2 * node] == _tree[node] ? 0 : 1);
        }

        return Array.IndexOf(Keys, _tree[node], (node - _leaves) * Run);
    }

    public void Changed(int first, int count)
    {
        for (int leaf = first / Run; leaf <= (first + count - 1) / Run; leaf++)
        {
            var lanes = new Vector<int>(Keys, leaf * Run);
            for (int i = Vector<int>.Count; i < Run; i += Vector<int>.Count)
            {
                lanes = Vector.Min(lanes, new Vector<int>(Keys, (leaf * Run) + i));
            }

            int least = lanes[0];
            for (int lane = 1; lane < Vector<int>.Count; lane++)
            {
                least = Math.Min(least, lanes[lane]);
            }

            for (int node = _leaves + leaf; node > 0 && _tree[node] != least; node /= 2)
            {
                _tree[node] = least;
                least = Math.Min(least, _tree[node ^ 1]);
            }
        }
    }
}
