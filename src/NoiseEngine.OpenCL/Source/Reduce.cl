// Turns a float into an integer that sorts in the same order, and back again.
static inline int ordered(int value)
{
    return value < 0 ? value ^ 0x7FFFFFFF : value;
}

// Folds the samples into the ordered minimum and maximum. Each work item takes one run of them, and the last is shorter.
kernel void reduce(global const float *samples, global int *extremes, int count, int run)
{
    int i = get_global_id(0) * run, end = min(count, i + run);
    if (i >= end)
        return;

    float16 lows = samples[i], highs = lows;
    for (; i + 16 <= end; i += 16) {
        float16 values = vload16(0, samples + i);
        lows = values < lows ? values : lows;
        highs = values > highs ? values : highs;
    }

    float low[16], high[16];
    vstore16(lows, 0, low);
    vstore16(highs, 0, high);
    int least = INT_MAX, greatest = INT_MIN;
    for (int lane = 0; lane < 16; lane++) {
        int rest = ordered(as_int(samples[min(i + lane, end - 1)]));
        least = min(least, min(rest, ordered(as_int(low[lane]))));
        greatest = max(greatest, max(rest, ordered(as_int(high[lane]))));
    }

    atomic_min(extremes, least);
    atomic_max(extremes + 1, greatest);
}
