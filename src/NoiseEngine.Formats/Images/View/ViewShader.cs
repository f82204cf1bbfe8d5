using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace NoiseEngine.Formats.Images;

/// <summary>Finds the light that reaches the camera from what each sub-sample sees. Threads share it.</summary>
internal sealed class ViewShader
{
    // At a haze of 1, about two thirds of the light is lost across this many radii of the land.
    private const float HazeRadii = 2.2f;

    // The plane ends at this distance, so that no place on it is infinite.
    private const float FarthestPlane = 1e9f;

    // A wall sees half of the sky, and the light of the plane.
    private const float SkyOnWall = 230;
    private const float CosineOnHoleWall = 0.15f;

    // Light that differs by less than this across a pixel has no edge in it.
    private const float EvenLight = 0.02f;

    private static readonly Vector128<float> s_wall = Vector128.Create(168f, 142f, 112f, 0);

    private readonly Camera _camera;
    private readonly SceneVector _eye;
    private readonly SceneVector _rayStep;
    private readonly SurfaceTexture _texture;
    private readonly SurfaceTexel[] _texels;
    private readonly Daylight _daylight;
    private readonly int _width;
    private readonly int _height;
    private readonly float _columnsPerUnit;
    private readonly float _rowsPerUnit;

    // The haze starts this far ahead, and thickens at this rate.
    private readonly float _clearDistance;
    private readonly float _hazeRate;

    public ViewShader(Camera camera, SceneSurface surface, SurfaceTexture texture, double haze)
    {
        _camera = camera;
        _eye = camera.Eye;
        _rayStep = camera.RayStep;
        _texture = texture;
        _texels = texture.Texels;
        _daylight = new Daylight(texture.Sun);
        _width = surface.Width;
        _height = surface.Height;
        _columnsPerUnit = 1 / surface.Scale.CellWidth;
        _rowsPerUnit = 1 / surface.Scale.CellHeight;
        _clearDistance = camera.Distance - (camera.Radius / 2);
        _hazeRate = (float)haze / (HazeRadii * camera.Radius);
    }

    /// <summary>Gives each pixel of a row the mean light of its sub-samples.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ShadeRow(DepthBand band, int row, Span<Rgba> pixels)
    {
        const float ShareOfSample = 1f / (Camera.SamplesAcross * Camera.SamplesDown);

        int firstRow = row * Camera.SamplesDown;
        Span<RayRow> rays = stackalloc RayRow[Camera.SamplesDown];
        for (int down = 0; down < rays.Length; down++)
        {
            rays[down] = RaysOf(firstRow + down);
        }

        for (int x = 0; x < pixels.Length; x++)
        {
            // The plane and the sky are smooth but for shadows, so two corners of a pixel will mostly do there.
            int firstColumn = x * Camera.SamplesAcross;
            if (!band.ShowsTerrain(firstColumn, firstRow))
            {
                Vector128<float> first = Past(rays[0], firstColumn);
                Vector128<float> last = Past(rays[^1], firstColumn + Camera.SamplesAcross - 1);
                if (Vector128.LessThanAll(Vector128.Abs(first - last), Vector128.Create(EvenLight)))
                {
                    pixels[x] = Daylight.ToColour((first + last) * 0.5f);
                    continue;
                }
            }

            Vector128<float> sum = Vector128<float>.Zero;
            for (int down = 0; down < rays.Length; down++)
            {
                for (int column = firstColumn; column < firstColumn + Camera.SamplesAcross; column++)
                {
                    (float nearness, SceneFace face) = band.At(column, firstRow + down);
                    sum += nearness > 0 ? OnTerrain(rays[down], column, nearness, face) : Past(rays[down], column);
                }
            }

            pixels[x] = Daylight.ToColour(sum * ShareOfSample);
        }
    }

    /// <summary>The bytes of a texel as floats: its colour, and then its four measures.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TexelLanes LanesOf(SurfaceTexel texel)
    {
        Vector128<byte> bytes = Vector128.CreateScalarUnsafe(Unsafe.BitCast<SurfaceTexel, ulong>(texel)).AsByte();
        Vector128<ushort> words = Vector128.WidenLower(bytes);
        return new TexelLanes(
            Vector128.ConvertToSingle(Vector128.WidenLower(words).AsInt32()),
            Vector128.ConvertToSingle(Vector128.WidenUpper(words).AsInt32())
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TexelLanes Between(TexelLanes from, TexelLanes to, float fraction) =>
        new(Daylight.Between(from.Colour, to.Colour, fraction), Daylight.Between(from.Measures, to.Measures, fraction));

    /// <summary>The camera is level, so all the rays of a row rise or fall alike.</summary>
    private RayRow RaysOf(int row)
    {
        SceneVector first = _camera.RayThrough(0, row);
        SceneVector middle = _camera.RayThrough(_camera.Width * Camera.SamplesAcross / 2f, row);
        float steepness = Math.Abs(middle.Z) / MathF.Sqrt(middle.Dot(middle));
        float toPlane = first.Z < 0 ? -_camera.Eye.Z / first.Z : float.PositiveInfinity;
        return new RayRow(first, toPlane, Daylight.SkyAt(steepness), Daylight.Mirrored(steepness) / byte.MaxValue);
    }

    /// <summary>The column and row of the grid at a distance along a ray.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (float Column, float Row) PlaceAt(in RayRow rays, float subSample, float distance)
    {
        float x = _eye.X + ((rays.First.X + (_rayStep.X * subSample)) * distance);
        float y = _eye.Y + ((rays.First.Y + (_rayStep.Y * subSample)) * distance);
        return (x * _columnsPerUnit, y * _rowsPerUnit);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector128<float> OnTerrain(in RayRow rays, float subSample, float nearness, SceneFace face)
    {
        float distance = 1 / nearness;
        if (face != SceneFace.Surface)
        {
            return ThroughHaze(OnWall(face), distance);
        }

        (float column, float row) = PlaceAt(rays, subSample, distance);
        TexelLanes texel = TexelAt(column, row);
        return ThroughHaze(On(texel, texel.ShadowDepth, rays), distance);
    }

    /// <summary>For a ray that passes the terrain, and meets the plane or the sky.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector128<float> Past(in RayRow rays, float subSample)
    {
        if (rays.ToPlane > FarthestPlane)
        {
            return rays.Sky;
        }

        (float column, float row) = PlaceAt(rays, subSample, rays.ToPlane);
        bool isOnGrid = column >= 0 && column <= _width - 1 && row >= 0 && row <= _height - 1;
        TexelLanes texel = isOnGrid ? TexelAt(column, row) : LanesOf(_texture.Plane);
        float shadowDepth = isOnGrid ? texel.ShadowDepth : _texture.Shadows.DepthBeside(column, row);
        return ThroughHaze(On(texel, shadowDepth, rays), rays.ToPlane);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<float> On(TexelLanes texel, float shadowDepth, in RayRow rays)
    {
        Vector128<float> light = _daylight.On(texel.Colour, texel.Sun, texel.Sky, shadowDepth);
        return Daylight.Between(light, rays.Sky, texel.Water * rays.MirroredPerLevel);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TexelLanes TexelAt(float column, float row)
    {
        // Rounding may put a point of the terrain just outside it.
        column = float.ClampNative(column, 0, _width - 1);
        row = float.ClampNative(row, 0, _height - 1);
        int x = Math.Min(float.ConvertToIntegerNative<int>(column), _width - 2);
        int y = Math.Min(float.ConvertToIntegerNative<int>(row), _height - 2);
        int index = (y * _width) + x;
        TexelLanes upper = Between(LanesOf(_texels[index]), LanesOf(_texels[index + 1]), column - x);
        TexelLanes lower = Between(LanesOf(_texels[index + _width]), LanesOf(_texels[index + _width + 1]), column - x);
        return Between(upper, lower, row - y);
    }

    /// <summary>Nothing stands before a wall to shade it.</summary>
    private Vector128<float> OnWall(SceneFace face)
    {
        float cosine = face switch
        {
            SceneFace.LeftWall => -_texture.Sun.X,
            SceneFace.RightWall => _texture.Sun.X,
            SceneFace.TopWall => -_texture.Sun.Y,
            SceneFace.BottomWall => _texture.Sun.Y,
            SceneFace.HoleWall => CosineOnHoleWall,
            SceneFace.Surface => throw new UnreachableException("The surface is no wall."),
            _ => throw new UnreachableException(),
        };
        return _daylight.On(s_wall, byte.MaxValue * Math.Max(cosine, 0), SkyOnWall, shadowDepth: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<float> ThroughHaze(Vector128<float> light, float distance)
    {
        // The first terms of the exponential, which thins light in haze.
        float thickness = float.MaxNative(distance - _clearDistance, 0) * _hazeRate;
        float passed = 1 / (1 + thickness + (thickness * thickness * 0.5f));
        return Daylight.Between(Daylight.Haze, light, passed);
    }

    /// <summary>What the rays of one row of sub-samples share.</summary>
    /// <param name="First">The ray of the first.</param>
    /// <param name="ToPlane">How far ahead they meet the plane; infinite if they rise.</param>
    /// <param name="Sky">The sky that they see, or that water mirrors to them.</param>
    /// <param name="MirroredPerLevel">The fraction that is mirrored, for each level of a texel's water.</param>
    private readonly record struct RayRow(
        SceneVector First,
        float ToPlane,
        Vector128<float> Sky,
        float MirroredPerLevel
    );

    private readonly record struct TexelLanes(Vector128<float> Colour, Vector128<float> Measures)
    {
        public float Sun => Measures[0];

        public float Sky => Measures[1];

        public float ShadowDepth => Measures[2];

        public float Water => Measures[3];
    }
}
