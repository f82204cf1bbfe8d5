using System.Runtime.CompilerServices;
using NoiseEngine.Devices;
using NoiseEngine.Terrain;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// Draws one frame of a view, in bands of rows that threads share. A band gets the blocks of the surface that reach
/// into it, and then each pixel takes the mean light of its sub-samples.
/// </summary>
internal sealed class ViewRenderer
{
    private readonly Camera _camera;
    private readonly SceneSurface _surface;
    private readonly ViewShader _shader;
    private readonly List<SceneBlock>[] _blocksOfBand;

    private ViewRenderer(Camera camera, SceneSurface surface, SceneBlock[] blocks, ViewShader shader)
    {
        _camera = camera;
        _surface = surface;
        _shader = shader;
        _blocksOfBand = new List<SceneBlock>[TaskQueue.Pieces(camera.Height, DepthBand.Rows)];
        for (int band = 0; band < _blocksOfBand.Length; band++)
        {
            _blocksOfBand[band] = [];
        }

        Array.ForEach(blocks, AddToBands);
    }

    public static NoiseImage Render(NoiseGrid grid, NoiseImage colours, ViewSettings view, SampleOptions options)
    {
        var sweep = new Sweep(options);
        var scale = new SceneScale(grid.Filled(options), view, options);
        SceneSurface SurfaceOf(int frame) => new(grid, frame, scale, showsWater: !view.NoWater, sweep);

        // One camera serves all frames, so it must see the land of each.
        SceneSurface first = SurfaceOf(0);
        SceneBlock[] firstBlocks = SceneBlock.Of(first);
        IEnumerable<SceneBlock> laterBlocks = Enumerable
            .Range(1, grid.Depth - 1)
            .SelectMany(frame => SceneBlock.Of(SurfaceOf(frame)));
        var camera = new Camera(view, first, [.. firstBlocks, .. laterBlocks]);

        int framePixels = camera.Width * camera.Height;
        Rgba[] pixels = GC.AllocateUninitializedArray<Rgba>(framePixels * grid.Depth);
        for (int frame = 0; frame < grid.Depth; frame++)
        {
            SceneSurface surface = frame == 0 ? first : SurfaceOf(frame);
            SceneBlock[] blocks = frame == 0 ? firstBlocks : SceneBlock.Of(surface);
            var texture = new SurfaceTexture(grid, surface, colours, view, sweep);
            var renderer = new ViewRenderer(
                camera,
                surface,
                blocks,
                new ViewShader(camera, surface, texture, view.Haze)
            );
            SampleOptions ofFrame = options with { Progress = options.Progress?.Part(frame, grid.Depth) };
            renderer.Draw(pixels.AsMemory(frame * framePixels, framePixels), ofFrame);
        }

        return new NoiseImage(pixels, camera.Width, camera.Height, grid.Seed);
    }

    /// <summary>A block lies within the picture of its box's eight corners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddToBands(SceneBlock block)
    {
        const int RowsInBand = DepthBand.Rows * Camera.SamplesDown;

        float left = float.PositiveInfinity;
        float right = float.NegativeInfinity;
        float top = float.PositiveInfinity;
        float bottom = float.NegativeInfinity;
        for (int corner = 0; corner < 8; corner++)
        {
            float x = ((corner & 1) == 0 ? block.Left : block.Right) * _surface.Scale.CellWidth;
            float y = ((corner & 2) == 0 ? block.Top : block.Bottom) * _surface.Scale.CellHeight;
            float z = (corner & 4) == 0 ? block.LowestZ : block.HighestZ;
            ProjectedPoint point = _camera.Project(new SceneVector(x, y, z));
            left = Math.Min(left, point.X);
            right = Math.Max(right, point.X);
            top = Math.Min(top, point.Y);
            bottom = Math.Max(bottom, point.Y);
        }

        if (right < -1 || left > _camera.Width * Camera.SamplesAcross)
        {
            return;
        }

        // A spare row on each side allows for rounding.
        int firstBand = (int)Math.Max(MathF.Floor((top - 1) / RowsInBand), 0);
        int lastBand = (int)Math.Min(MathF.Floor((bottom + 1) / RowsInBand), _blocksOfBand.Length - 1);
        for (int band = firstBand; band <= lastBand; band++)
        {
            _blocksOfBand[band].Add(block);
        }
    }

    private void Draw(Memory<Rgba> pixels, SampleOptions options) =>
        TaskQueue.Run(_blocksOfBand.Length, options, queue =>
        {
            var depths = new DepthBand(_camera, _surface);
            while (queue.TryTake(out int band))
            {
                int firstRow = band * DepthBand.Rows;
                depths.Start(firstRow);
                foreach (SceneBlock block in _blocksOfBand[band])
                {
                    options.Cancellation.ThrowIfCancellationRequested();
                    depths.Draw(block);
                }

                for (int row = firstRow; row < Math.Min(firstRow + DepthBand.Rows, _camera.Height); row++)
                {
                    _shader.ShadeRow(depths, row, pixels.Span.Slice(row * _camera.Width, _camera.Width));
                }
            }

            return Extremes.None;
        });
}
