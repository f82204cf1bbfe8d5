namespace NoiseEngine.Devices;

/// <summary>Keeps the most recently used values, up to a total weight. Threads that ask for the same key share one creation.</summary>
internal sealed class BoundedCache<TKey, TValue>(int capacity, Func<TKey, int> weigh)
    where TKey : notnull
{
    private readonly Lock _lock = new();
    private readonly Dictionary<TKey, LinkedListNode<(TKey Key, Lazy<TValue> Value)>> _entries = [];
    private readonly LinkedList<(TKey Key, Lazy<TValue> Value)> _byRecentUse = [];
    private long _weight;

    public bool Contains(TKey key)
    {
        lock (_lock)
        {
            return _entries.ContainsKey(key);
        }
    }

    public void Remove(TKey key)
    {
        lock (_lock)
        {
            if (_entries.Remove(key, out LinkedListNode<(TKey Key, Lazy<TValue> Value)>? entry))
            {
                _byRecentUse.Remove(entry);
                _weight -= weigh(key);
            }
        }
    }

    public TValue GetOrAdd(TKey key, Func<TValue> create)
    {
        LinkedListNode<(TKey Key, Lazy<TValue> Value)>? entry;
        lock (_lock)
        {
            if (_entries.TryGetValue(key, out entry))
            {
                _byRecentUse.Remove(entry);
            }
            else
            {
                _entries[key] = entry = new((key, new Lazy<TValue>(create)));
                _weight += weigh(key);
            }

            _byRecentUse.AddFirst(entry);
            while (_weight > capacity && _byRecentUse.Last is { } oldest && oldest != entry)
            {
                Remove(oldest.Value.Key);
            }
        }

        return entry.Value.Value.Value;
    }
}
