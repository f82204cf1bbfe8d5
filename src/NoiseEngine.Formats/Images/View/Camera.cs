using System.Runtime.CompilerServices;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// Projects the scene onto the picture's sub-samples, of which each pixel has several. It stands where its
/// <see cref="Framing"/> says. Zooming narrows its lens and does not move it, so no ground is ever behind it.
/// </summary>
internal sealed class Camera
{
    // Most outlines in a landscape are nearly level, so rows matter more than columns.
    public const int SamplesAcross = 2;
    public const int SamplesDown = 3;

    // The tangent of half the angle of view, along the picture's shorter side.
    private const double HalfView = 0.27;

    // The land keeps within this fraction of the picture.
    private const double Filled = 0.98;

    // The camera aims at this fraction of the land's height.
    private const double AimedHeight = 0.25;

    private readonly float _middleX;
    private readonly float _middleY;
    private readonly float _samplesPerTangentX;
    private readonly float _samplesPerTangentY;

    public Camera(ViewSettings view, SceneSurface surface, SceneBlock[] blocks)
    {
        Width = view.Width;
        Height = ViewChecks.HeightOf(view);
        double pixelsPerTangent = Math.Min(Width, Height) / 2.0 / HalfView;
        _samplesPerTangentX = (float)(SamplesAcross * pixelsPerTangent * view.Zoom);
        _samplesPerTangentY = (float)(SamplesDown * pixelsPerTangent * view.Zoom);

        (double Sin, double Cos) azimuth = Degrees.SinCos(view.CameraAzimuth);
        (double Sin, double Cos) altitude = Degrees.SinCos(view.CameraAltitude);
        Forward = SceneVector.Towards(view.CameraAzimuth, view.CameraAltitude) * -1;
        Right = new SceneVector((float)-azimuth.Cos, (float)-azimuth.Sin, 0);
        Up = new SceneVector(
            (float)(-azimuth.Sin * altitude.Sin),
            (float)(azimuth.Cos * altitude.Sin),
            (float)altitude.Cos
        );

        float highest = blocks.Length == 0 ? 0 : blocks.Max(block => block.HighestZ);
        var middle = new SceneVector(
            (surface.Width - 1) * surface.Scale.CellWidth / 2,
            (surface.Height - 1) * surface.Scale.CellHeight / 2,
            (float)(AimedHeight * highest)
        );
        var halfView = (Filled * Width / 2 / pixelsPerTangent, Filled * Height / 2 / pixelsPerTangent);
        var framing = new Framing(middle, surface.Scale, blocks, view.CameraAltitude, halfView);

        // The picture is shifted as by an architect's lens, which bends no line.
        double lift = view.LookAt is null ? framing.Lift : 0;
        _middleX = Width * SamplesAcross / 2f;
        _middleY = (Height * SamplesDown / 2f) + (float)(lift * _samplesPerTangentY);

        SceneVector target = view.LookAt is [double column, double row] ? PointOn(surface, column, row) : middle;
        Radius = (float)framing.Radius;
        Distance = (float)framing.Distance + Math.Max(0, (target - middle).Dot(Forward));
        Eye = target - (Forward * Distance);
    }

    /// <summary>In pixels.</summary>
    public int Width { get; }

    /// <summary>In pixels.</summary>
    public int Height { get; }

    public SceneVector Eye { get; }

    public SceneVector Forward { get; }

    /// <summary>It is level.</summary>
    public SceneVector Right { get; }

    public SceneVector Up { get; }

    /// <summary>From the eye to what it aims at.</summary>
    public float Distance { get; }

    /// <summary>How far the land reaches from the middle of the grid.</summary>
    public float Radius { get; }

    /// <summary>The step from the ray of one sub-sample to that of the next in its row.</summary>
    public SceneVector RayStep => Right * (1 / _samplesPerTangentX);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ProjectedPoint Project(SceneVector point)
    {
        SceneVector fromEye = point - Eye;
        float nearness = 1 / fromEye.Dot(Forward);
        float x = _middleX + (fromEye.Dot(Right) * nearness * _samplesPerTangentX);
        float y = _middleY - (fromEye.Dot(Up) * nearness * _samplesPerTangentY);
        return new ProjectedPoint(x - 0.5f, y - 0.5f, nearness);
    }

    /// <summary>The ray through a sub-sample, which goes forward by 1.</summary>
    public SceneVector RayThrough(float column, int row)
    {
        float right = (column + 0.5f - _middleX) / _samplesPerTangentX;
        float up = (_middleY - row - 0.5f) / _samplesPerTangentY;
        return Forward + (Right * right) + (Up * up);
    }

    private static SceneVector PointOn(SceneSurface surface, double column, double row)
    {
        float z = surface.ZAt((float)column, (float)row);
        return new SceneVector((float)column * surface.Scale.CellWidth, (float)row * surface.Scale.CellHeight, z);
    }
}
