namespace NoiseEngine.Devices.Cpu;

/// <summary>
/// The emitted code of one stage. It walks across the columns of its rows or, in a row stage, down the rows, a vector
/// at a time. All its pointers but the output lead into a <see cref="TileMemory"/>.
/// </summary>
/// <param name="columns">The first column table.</param>
/// <param name="rows">The current row's entry in the first row table; in a row stage, that of the first row.</param>
/// <param name="arguments">The pass's first argument.</param>
/// <param name="scratch">The current row of the first scratch buffer. Only a pixel loop uses it.</param>
/// <param name="output">Where the current row's samples go. Only the pixel loop of the last pass uses it.</param>
/// <param name="extent">How far to go.</param>
internal unsafe delegate void Loop(
    byte* columns,
    byte* rows,
    byte* arguments,
    byte* scratch,
    byte* output,
    LoopExtent* extent
);
