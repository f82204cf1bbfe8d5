// What every emitted program ends with, after its definition of run_pass.

// One pass over a chunk. Rows of planes, and the axes, are padded to whole vectors; rows of the output are not.
kernel void fill(global const uint *restrict arguments, global const uint *restrict data, global const uint *restrict axes,
                 global uint *restrict planes, global uint *restrict output,
                 int pass, int first_argument, int width, int height, int depth, int pitch, int stride)
{
    int across = (width + COLUMNS - 1) / COLUMNS, down = (height + ROWS - 1) / ROWS, item = get_global_id(0);
    int x = item % across * COLUMNS, y = item / across % down * ROWS, z = item / across / down;
    if (z >= depth)
        return;

    tile t = {
        axes + x, axes + 2 * pitch + y, axes + 2 * pitch + 2 * stride,
        planes + (z * height + y) * pitch + x,
        output + (z * height + y) * width + x,
        min(width - x, COLUMNS), min(height - y, ROWS), width, pitch, stride, pitch * height * depth, z,
    };
    run_pass(pass, arguments + first_argument, data, t);
}
