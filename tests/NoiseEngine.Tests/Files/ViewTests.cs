using NoiseEngine.Formats;
using static NoiseEngine.Tests.Grids;

namespace NoiseEngine.Tests;

/// <summary>The view in perspective, held against the geometry of simple shapes.</summary>
public sealed class ViewTests
{
    // A red cone in the middle of a pale, level square.
    private const int Side = 256;
    private const double ConeRadius = 40;
    private const double ConeHeight = 45;

    private static readonly Palette s_redAboveGround = new([
        KeyValuePair.Create(0.0, new Rgba(200, 200, 200)),
        KeyValuePair.Create(0.001, new Rgba(255, 0, 0)),
    ]);

    private static readonly ViewSettings s_clear = new()
    {
        Width = 400,
        Height = 400,
        Haze = 0,
    };

    private static readonly ViewSettings s_fromAbove = s_clear with { CameraAzimuth = 180, CameraAltitude = 90 };
    private static readonly ViewSettings s_small = new() { Width = 96 };

    [Theory]
    [InlineData(200, 10)]
    [InlineData(45, 25)]
    [InlineData(-100, 35)]
    public void A_cones_outline_opens_from_its_tip_at_the_angle_that_geometry_gives(double azimuth, double altitude)
    {
        ViewSettings view = s_clear with
        {
            CameraAzimuth = azimuth,
            CameraAltitude = altitude,
            LookAt = [Side / 2, Side / 2],
            Zoom = 6,
        };
        NoiseImage image = Cone().ToView3D(s_redAboveGround, view);

        // The tip lies on the camera's axis, so the planes through the eye that touch the cone give this from afar
        // and from near alike.
        double sine = ConeRadius / double.Hypot(ConeRadius, ConeHeight);
        double cosine = Math.Cos(double.DegreesToRadians(altitude));
        double halfWidthPerRow = sine / Math.Sqrt((cosine * cosine) - (sine * sine));

        Assert.Empty(ColumnsWhere(image, 198, IsRed));
        foreach (int below in (int[])[30, 60, 90])
        {
            int[] red = ColumnsWhere(image, 200 + below, IsRed);
            Assert.Equal(2 * halfWidthPerRow * (below + 0.5), red.Length, tolerance: 2.5);
            Assert.Equal(199.5, red.Average(), tolerance: 1);
        }
    }

    [Theory]
    [InlineData(270, 25, 1)]
    [InlineData(0, 30, 1)]
    [InlineData(112, 22, 1)]
    [InlineData(215, 35, 1)]
    [InlineData(330, 25, 2)]
    public void A_cones_shadow_points_away_from_the_sun_and_is_as_long_as_geometry_says(
        double azimuth,
        double altitude,
        int rowGap
    )
    {
        ViewSettings view = s_fromAbove with
        {
            LightAzimuth = azimuth,
            LightAltitude = altitude,
            CellSize = 1,
            CellSizeY = rowGap,
        };
        NoiseImage image = Cone(rowGap).ToView3D(s_redAboveGround, view);

        // The cone's foot lies as far from the camera as its shadow does, and so gives the scale.
        double pixelsPerUnit = Math.Sqrt(PixelsWhere(image, IsRed).Length / Math.PI) / ConeRadius;
        int lit = image[200 + (int)(115 * pixelsPerUnit), 200 + (int)(115 * pixelsPerUnit)].G;
        (double X, double Y)[] shadow =
        [
            .. PixelsWhere(image, colour => !IsRed(colour) && colour.G < lit - 25)
                .Select(pixel => (X: (pixel.X - 199.5) / pixelsPerUnit, Y: (pixel.Y - 199.5) / pixelsPerUnit))
                .Where(place => double.Hypot(place.X, place.Y) is > 1.2 * ConeRadius and < 125),
        ];

        double expected = ConeHeight / Math.Tan(double.DegreesToRadians(altitude));
        double heading = double.RadiansToDegrees(
            Math.Atan2(-shadow.Sum(place => place.X), shadow.Sum(place => place.Y))
        );
        Assert.Equal(expected, shadow.Max(place => double.Hypot(place.X, place.Y)), tolerance: 0.05 * expected);
        Assert.Equal(0, Math.IEEERemainder(heading - azimuth, 360), tolerance: 1);
    }

    [Fact]
    public void A_shadow_runs_on_over_the_open_sea_past_the_edge_of_the_grid()
    {
        NoiseGrid island = Made(81, 81, (x, y) => ConeHeight * (1 - (double.Hypot(x - 40, y - 40) / 30)))
            .WithSeaLevel(0);
        ViewSettings view = s_fromAbove with { LightAzimuth = 270, LightAltitude = 30, Zoom = 0.3 };
        NoiseImage image = island.ToView3D(s_redAboveGround, view);

        double pixelsPerUnit = Math.Sqrt(PixelsWhere(image, IsRed).Length / Math.PI) / 30;
        int BlueAt(double east) => image[200 + (int)(east * pixelsPerUnit), 200].B;

        // The grid ends at 40, and the shadow at 45 / tan 30° = 78.
        Assert.True(BlueAt(70) < BlueAt(-70) - 15);
        Assert.Equal(BlueAt(-86), BlueAt(86));
    }

    [Fact]
    public void The_wall_of_a_coarse_grid_casts_a_shadow_without_gaps()
    {
        NoiseGrid block = Made(5, 5, (x, y) => x + y == 0 ? 0 : 1.5);
        NoiseImage image = block.ToView3D(s_redAboveGround, s_fromAbove with { LightAzimuth = 290, Zoom = 0.4 });
        int lastRedRow = PixelsWhere(image, IsRed).Max(pixel => pixel.Y);
        int width = ColumnsWhere(image, lastRedRow - 2, IsRed).Length;

        int[] shaded = ColumnsWhere(image, lastRedRow + 3, colour => colour.G < image[0, 0].G - 25);
        Assert.True(shaded.Length > width);
        Assert.Equal(shaded.Length, shaded[^1] - shaded[0] + 1);
    }

    [Theory]
    [InlineData(180, 1, -1)]
    [InlineData(270, -1, -1)]
    [InlineData(0, -1, 1)]
    [InlineData(90, 1, 1)]
    public void The_top_right_of_the_map_shows_where_the_camera_would_see_it(double azimuth, int right, int down)
    {
        NoiseGrid marked = Made(33, 33, (x, y) => x > 24 && y < 8 ? 0.01 : 0);
        ViewSettings view = s_clear with { CameraAzimuth = azimuth, CameraAltitude = 60, Exaggeration = 1 };
        (int X, int Y)[] red = PixelsWhere(marked.ToView3D(s_redAboveGround, view), IsRed);

        Assert.NotEmpty(red);
        Assert.All(red, pixel => Assert.Equal((right, down), (Math.Sign(pixel.X - 200), Math.Sign(pixel.Y - 200))));
    }

    [Fact]
    public void An_outline_passes_through_shades_between_its_two_sides()
    {
        ViewSettings view = s_clear with
        {
            LightAltitude = 90,
            LookAt = [Side / 2, Side / 2],
            Zoom = 6,
            CameraAltitude = 10,
        };
        NoiseImage image = Cone().ToView3D(s_redAboveGround, view);

        // The cone has no green, and all that lies behind it has plenty.
        int rowsWithBlend = Enumerable
            .Range(205, 40)
            .Count(row => ColumnsWhere(image, row, colour => colour.G is > 20 and < 180).Length > 0);
        Assert.True(rowsWithBlend > 30, $"{rowsWithBlend} of 40 rows");
    }

    [Fact]
    public void The_floor_of_a_trench_is_darker_than_open_ground_under_a_sun_straight_above()
    {
        NoiseGrid trench = Made(129, 129, (x, _) => Math.Abs(x - 64) <= 3 ? 0 : 20);
        Palette grey = new([
            KeyValuePair.Create(0.0, new Rgba(150, 150, 150)),
            KeyValuePair.Create(20.0, new Rgba(150, 150, 150)),
        ]);
        NoiseImage image = trench.ToView3D(grey, s_fromAbove with { LightAltitude = 90 });

        Assert.True(image[200, 200].B < image[260, 200].B - 15);
    }

    [Fact]
    public void Haze_pales_far_ground_more_than_near_ground()
    {
        NoiseGrid level = Made(17, 17, (_, _) => 5);
        ViewSettings view = s_clear with { CameraAzimuth = 180, CameraAltitude = 40 };
        NoiseImage clear = level.ToView3D(s_redAboveGround, view);
        NoiseImage hazy = level.ToView3D(s_redAboveGround, view with { Haze = 1 });
        int[] rows = [.. Enumerable.Range(0, 400).Where(row => clear[200, row].G == 0)];

        Assert.Equal(0, hazy[200, rows[^1]].G);
        Assert.True(hazy[200, rows[0]].G > 100);
    }

    [Fact]
    public void A_lake_lies_level_over_its_bed_and_NoWater_shows_the_bed()
    {
        static double Basin(int x, int y) => 30 - Math.Max(0, 25 - double.Hypot(x - 32, y - 32));
        static NoiseGrid Filled(Func<int, int, double> ground) =>
            Made(65, 65, ground)
                .WithLayer("Water", Made(65, 65, (x, y) => 30 - ground(x, y)), LayerKind.Height)
                .WithLayer("River", Made(65, 65, (_, _) => 0), LayerKind.Fraction)
                .WithLayer("Lake", Made(65, 65, (x, y) => ground(x, y) < 30 ? 1 : 0), LayerKind.Fraction);

        NoiseImage wet = Filled(Basin).ToView3D(s_redAboveGround, s_fromAbove with { LightAzimuth = 270 });
        NoiseImage dry = Filled(Basin)
            .ToView3D(s_redAboveGround, s_fromAbove with { LightAzimuth = 270, NoWater = true });

        // The bed faces the sun on one side, and not on the other.
        Assert.True(wet[160, 200].B > wet[160, 200].R);
        Assert.Equal(wet[160, 200], wet[239, 200]);
        Assert.True(dry[160, 200].R < dry[239, 200].R - 60);
    }

    [Fact]
    public void Terrain_gives_a_grid_without_a_sea_level_a_level_sea_in_the_middle_of_its_range()
    {
        NoiseGrid hills = Made(40, 30, (x, y) => (10 * Math.Sin(x * 0.3)) + (10 * Math.Cos(y * 0.4)) + 100);
        NoiseGrid flooded = hills.WithSeaLevel((hills.Range.Low + hills.Range.High) / 2);
        Palette terrain = Palette.Named("Terrain");

        Assert.Equal(flooded.ToView3D(terrain, s_small).ToArray(), hills.ToView3D(terrain, s_small).ToArray());
        Assert.Equal(hills.ToView3D(Palette.Named("Land"), s_small).ToArray(), hills.ToView3D(view: s_small).ToArray());
    }

    [Fact]
    public void Voids_and_what_lies_outside_a_rim_are_holes()
    {
        NoiseGrid disc = ((NoiseConfig)5).GetGrid(
            new GridRegion(new ProjectionSettings { Projection = Projection.Disc }, 65)
        );
        NoiseGrid plane = Made(65, 65, (x, y) => double.Hypot(x - 32, y - 32) < 10 ? -9999 : 5 + (x * 0.01));
        NoiseGrid holed = NoiseGrid.Of(
            plane.Samples,
            plane.Ground.WithNoData(new(-9999, HasVoids: true)),
            range: null,
            started: 0
        );
        NoiseImage ofDisc = disc.ToView3D(s_redAboveGround, s_fromAbove);
        NoiseImage ofHoled = holed.ToView3D(s_redAboveGround, s_fromAbove);

        int across = ColumnsWhere(ofDisc, 200, IsRed).Length;
        Assert.Equal(Math.PI / 4, (double)PixelsWhere(ofDisc, IsRed).Length / across / across, tolerance: 0.03);
        Assert.False(IsRed(ofHoled[200, 200]));
        Assert.True(IsRed(ofHoled[290, 200]));
    }

    [Fact]
    public void Each_slice_is_a_frame_and_threads_change_no_pixel()
    {
        NoiseGrid volume = Noise(NoiseType.Perlin).GetGrid(new GridRegion(50, 37, 2, step: [5]));
        NoiseImage byOne = volume.ToView3D(view: s_small, options: On("Cpu"));
        NoiseImage byFive = volume.ToView3D(view: s_small, options: On("Cpu", threads: 5));

        Assert.Equal((96, 54, 2, volume.Seed), (byOne.Width, byOne.Height, byOne.Frames, byOne.Seed));
        Assert.NotEqual(byOne.Frame(0).ToArray(), byOne.Frame(1).ToArray());
        Assert.Equal(byOne.ToArray(), byFive.ToArray());
        AssertStops(options => volume.ToView3D(view: s_small, options: options));
    }

    [Fact]
    public void A_map_of_a_sphere_and_a_needle_bring_warnings_and_a_fitted_scale_is_logged()
    {
        static string Said(NoiseGrid grid)
        {
            List<string> lines = [];
            grid.ToView3D(view: s_small, options: new SampleOptions { Warn = lines.Add, Log = lines.Add });
            return string.Join(" ", lines);
        }

        var map = new GridRegion(new ProjectionSettings { Projection = Projection.Equirectangular }, 32);
        Assert.Contains(
            "treats the Equirectangular projection as flat",
            Said((Noise(NoiseType.Value) * 9).GetGrid(map))
        );
        Assert.Contains("2.5 times as high as it is wide", Said(Made(9, 9, (x, _) => 2.5 * x)));

        // Its slope is 0.02, and it stays lower than a sixth of its width.
        Assert.Contains("exaggeration of 22.5", Said(Made(101, 101, (x, _) => 0.02 * Math.Abs((x % 20) - 10))));
        Assert.Empty(Said(Made(9, 9, (x, _) => 0.5 * x)));
    }

    [Fact]
    public void What_cannot_be_viewed_is_refused()
    {
        NoiseGrid hill = Made(9, 9, (x, y) => x + y);
        NoiseGrid globe = Noise(NoiseType.Value)
            .GetGrid(new GridRegion(new ProjectionSettings { Projection = Projection.Globe }, 8));

        AssertRefused("InvalidView", "2 x 2", () => Of(3, 1, 2, 3).ToView3D());
        AssertRefused("InvalidView", "Globe", () => globe.ToView3D());
        AssertRefused("InvalidView", "a pixel for each sample", () => hill.ToDrapedView3D(globe.ToImage()));
        AssertRefused("InvalidView", "CellSize", () => Made(9, 9, (x, _) => 1e6 * x).ToView3D());
        AssertRefused("InvalidLookAt", "two", () => hill.ToView3D(view: s_small with { LookAt = [1] }));
        AssertRefused("InvalidLookAt", "row from 0 to 8", () => hill.ToView3D(view: s_small with { LookAt = [1, 9] }));
        AssertRefused("InvalidLookAt", "NaN, 1", () => hill.ToView3D(view: s_small with { LookAt = [double.NaN, 1] }));
        Assert.Contains(
            "CameraAltitude",
            Assert.Throws<NoiseException>(() => hill.ToView3D(view: s_small with { CameraAltitude = 0 })).Message
        );
    }

    private static NoiseGrid Cone(int rowGap = 1) =>
        Made(Side + 1, (Side / rowGap) + 1, (x, y) =>
            Math.Max(0, ConeHeight * (1 - (double.Hypot(x - (Side / 2), (y * rowGap) - (Side / 2)) / ConeRadius)))
        );

    private static bool IsRed(Rgba colour) => colour.R > 1.35 * colour.B && colour.R > 1.35 * colour.G;

    private static int[] ColumnsWhere(NoiseImage image, int row, Func<Rgba, bool> holds) =>
        [.. Enumerable.Range(0, image.Width).Where(x => holds(image[x, row]))];

    private static (int X, int Y)[] PixelsWhere(NoiseImage image, Func<Rgba, bool> holds) =>
        [.. Enumerable.Range(0, image.Height).SelectMany(y => ColumnsWhere(image, y, holds).Select(x => (x, y)))];
}
