using System.Numerics;
using System.Runtime.CompilerServices;
using NoiseEngine.Grounds;

namespace NoiseEngine.Formats.Images;

/// <summary>
/// The light on a grid's relief. In a direction, x is to the right, y up the picture, and z out of it. A grid's own y
/// runs down the picture. A globe is lit as a ball, and every other grid as a map, with the same light at each place.
/// </summary>
internal sealed class Shading
{
    // Without a given scale, shading sees the terrain as if this were its mean slope, as rise over run.
    private const double MeanSlopeForShading = 0.55;

    // The mean slope is taken from at most this many samples on a side.
    private const int MeanSlopeSamples = 256;

    // The fraction of the light that reaches ground in shadow. The night side of a globe is darker.
    private const double Ambient = 0.22;
    private const double GlobeAmbient = Ambient / 3;

    // The sine of 5°. Within that angle of a pole, the light loses its direction.
    private const double PolarCap = 0.0872;

    private readonly NoiseGrid _grid;
    private readonly ExaggeratedSlopes _slopes;
    private readonly GlobeMap? _globe;
    private readonly CubeMap? _cube;
    private readonly SphereMap? _sphereWithPoles;
    private readonly DoubleVector _towardsLight;

    // Multiplies slopes once more. It may take a pass over the grid.
    private readonly Lazy<double> _strength;

    /// <exception cref="NoiseException">An angle of the light is out of bounds.</exception>
    public Shading(NoiseGrid grid, ExaggeratedSlopes slopes, ImageSettings settings, double? hiddenUpTo)
    {
        _grid = grid;
        _slopes = slopes;
        _globe = grid.Ground.Sphere as GlobeMap;
        _cube = grid.Ground.Sphere as CubeMap;
        bool hasPoles = _cube is not null || grid.Topology == GridTopology.Sphere;
        _sphereWithPoles = hasPoles ? grid.Ground.Sphere : null;
        _towardsLight = DirectionOfLight(settings);

        bool isScaleGiven = settings.Exaggeration is not null || settings.CellSize is not null;
        _strength = new Lazy<double>(() => isScaleGiven ? 1 : FittedStrength(hiddenUpTo));
    }

    /// <summary>What to multiply a colour by. It is 1 on level ground, unless the light is below 30 degrees.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public void Brightness(PixelRun run, Span<Vector<double>> light)
    {
        Span<Vector<double>> across = stackalloc Vector<double>[run.Vectors];
        Span<Vector<double>> down = stackalloc Vector<double>[run.Vectors];
        if (_globe is not null)
        {
            _slopes.InPicture(run, across, down);
            OnBall(_globe, run, across, down, _strength.Value, light);
            return;
        }

        _slopes.OnGround(run, across, down);
        if (_cube is not null)
        {
            TurnNorthUp(_cube, run, across.Lanes(), down.Lanes());
        }

        OnMap(run, across, down, _strength.Value, light);
    }

    /// <summary>The brightness that level ground, or water, has there.</summary>
    public void LevelBrightness(PixelRun run, Span<Vector<double>> light)
    {
        Span<Vector<double>> level = stackalloc Vector<double>[run.Vectors];
        level.Clear();
        if (_globe is not null)
        {
            OnBall(_globe, run, level, level, fullStrength: 0, light);
            return;
        }

        OnMap(run, level, level, strength: 0, light);
    }

    private static DoubleVector DirectionOfLight(ImageSettings settings)
    {
        var azimuth = Degrees.SinCos(Limits.Check("LightAzimuth", settings.LightAzimuth, -360, 360));
        var altitude = Degrees.SinCos(Limits.Check("LightAltitude", settings.LightAltitude, 0, 90));
        return new DoubleVector(azimuth.Sin * altitude.Cos, azimuth.Cos * altitude.Cos, altitude.Sin);
    }

    /// <summary>Each face has its own top, so north stands for it, as on the four faces round the equator.</summary>
    private static void TurnNorthUp(CubeMap cube, PixelRun run, Span<double> across, Span<double> down)
    {
        for (int i = 0; i < run.Length; i++)
        {
            (double northAcross, double northDown) = cube.NorthAt(run.X + i, run.Y);
            double towardsRight = (down[i] * northAcross) - (across[i] * northDown);
            double towardsNorth = (across[i] * northAcross) + (down[i] * northDown);
            across[i] = towardsRight;
            down[i] = -towardsNorth;
        }
    }

    /// <summary>North turns full circle round a pole, which would make one slope both bright and dark there.</summary>
    private static void FadeNearPoles(SphereMap sphere, PixelRun run, Span<double> sideways)
    {
        for (int i = 0; i < run.Length; i++)
        {
            double fromAxis = (sphere.DirectionAt(run.X + i, run.Y) with { Y = 0 }).Length;
            sideways[i] = Math.Min(1, fromAxis / PolarCap);
        }
    }

    /// <summary>The cosine of the angle between the light and a normal of any length.</summary>
    /// <param name="x">The normal, to the right.</param>
    /// <param name="y">The normal, up the picture.</param>
    /// <param name="z">The normal, out of the picture.</param>
    /// <param name="sideways">Multiplies the x and y of the light.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Cosine(Vector<double> x, Vector<double> y, Vector<double> z, Vector<double> sideways)
    {
        Vector<double> length = Vector.SquareRoot((x * x) + (y * y) + (z * z));
        Vector<double> alongX = x / length * (sideways * _towardsLight.X);
        Vector<double> alongY = y / length * (sideways * _towardsLight.Y);
        return alongX + alongY + (z / length * _towardsLight.Z);
    }

    /// <summary>Turns cosines into brightness. By Lambert's law, the light on the ground is that cosine.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddAmbient(Span<Vector<double>> cosines, double ambient)
    {
        // The floor keeps a low light from making the slopes that face it far too bright.
        var onLevelGround = new Vector<double>(ambient + ((1 - ambient) * Math.Max(_towardsLight.Z, 0.5)));
        var inShadow = new Vector<double>(ambient);
        var direct = new Vector<double>(1 - ambient);
        foreach (ref Vector<double> cosine in cosines)
        {
            Vector<double> light = inShadow + (direct * DoubleLanes.AtLeast(cosine, Vector<double>.Zero));
            cosine = light / onLevelGround;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OnMap(
        PixelRun run,
        ReadOnlySpan<Vector<double>> across,
        ReadOnlySpan<Vector<double>> down,
        double strength,
        Span<Vector<double>> light
    )
    {
        // Each lane holds the factor of the light's x and y until that gives way to the cosine.
        bool hasPoles = _sphereWithPoles is not null;
        if (_sphereWithPoles is not null)
        {
            FadeNearPoles(_sphereWithPoles, run, light.Lanes());
        }

        for (int i = 0; i < light.Length; i++)
        {
            Vector<double> sideways = hasPoles ? light[i] : Vector<double>.One;
            light[i] = Cosine(across[i] * -strength, down[i] * strength, Vector<double>.One, sideways);
        }

        AddAmbient(light, Ambient);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OnBall(
        GlobeMap globe,
        PixelRun run,
        ReadOnlySpan<Vector<double>> across,
        ReadOnlySpan<Vector<double>> down,
        double fullStrength,
        Span<Vector<double>> light
    )
    {
        var below = new Vector<double>(globe.InPicture(run.X, run.Y).Down);
        Vector<double> columns = Vector<double>.Indices + new Vector<double>(run.X);
        for (int i = 0; i < light.Length; i++)
        {
            Vector<double> right = globe.RightOf(columns);
            Vector<double> squaredFront = Vector<double>.One - (right * right) - (below * below);
            Vector<double> front = Vector.SquareRoot(DoubleLanes.AtLeast(squaredFront, new Vector<double>(1e-6)));

            // The relief is squeezed towards the limb, and would look steeper there.
            Vector<double> strength = fullStrength * (front * front * 0.5);
            light[i] = Cosine(right - (across[i] * strength), (down[i] * strength) - below, front, Vector<double>.One);
            columns += new Vector<double>(Vector<double>.Count);
        }

        AddAmbient(light, GlobeAmbient);
    }

    /// <summary>It suits the ground that shows, or all of it if that is level or too little to be found.</summary>
    private double FittedStrength(double? hiddenUpTo)
    {
        double meanSlope = MeanSlope(hiddenUpTo);
        if (meanSlope == 0 && hiddenUpTo is not null)
        {
            meanSlope = MeanSlope(hiddenUpTo: null);
        }

        return MeanSlopeForShading / Math.Max(meanSlope, 1e-30);
    }

    /// <summary>It is taken from the first frame, so that all frames of an animation are shaded alike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MeanSlope(double? hiddenUpTo)
    {
        int stride = 1 + (Math.Max(_grid.Width, _grid.Height) / MeanSlopeSamples);
        bool countsPixels = _globe is not null || _slopes.Metric.IsUniform;
        double sum = 0;
        double totalWeight = 0;
        for (int y = 0; y < _grid.Height; y += stride)
        {
            for (int x = 0; x < _grid.Width; x += stride)
            {
                if (hiddenUpTo is not null && _grid[x, y] <= hiddenUpTo)
                {
                    continue;
                }

                // By area, the mean is the same in every projection.
                double weight = countsPixels ? 1 : _slopes.Metric.CellAt(x, y).Area;
                (double X, double Y) slope = countsPixels ? _slopes.InPicture(x, y, 0) : _slopes.OnGround(x, y, 0);
                sum += weight * ExaggeratedSlopes.Steepness(slope);
                totalWeight += weight;
            }
        }

        return totalWeight == 0 ? 0 : sum / totalWeight;
    }
}
