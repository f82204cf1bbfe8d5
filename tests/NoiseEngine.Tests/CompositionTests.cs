using static NoiseEngine.NoiseConfig;

namespace NoiseEngine.Tests;

public class CompositionTests
{
    private static readonly GridRegion s_patch = new(23, 11, origin: [-150, -70], step: [15]);
    private static readonly NoiseConfig s_noise = Noise(NoiseType.Value, octaves: 1);
    private static readonly NoiseConfig s_other = Noise(NoiseType.Value, octaves: 1, seed: 1);
    private static readonly NoiseConfig s_x = Axis(0);
    private static readonly NoiseConfig s_y = Axis(1);

    public static TheoryData<NoiseEasing> Easings => AllBut<NoiseEasing>();

    public static TheoryData<double, double, Func<NoiseConfig>> Ranges =>
        new()
        {
            { -1, 1, () => (s_noise * 0.7) + (s_other * 0.3) },
            { 0, 1, () => s_noise * s_noise },
            { -2, 0.265625, () => s_noise * (1 - s_noise) },
            { 0.25, 0.5, () => 1 / (s_noise + 3) },
            { double.NegativeInfinity, double.PositiveInfinity, () => 1 / s_noise },
            { 0, double.PositiveInfinity, () => s_x.Abs() },
            { -1, 1, () => Apply("Sin", s_x) },
            { 10, 20, () => s_noise.Remap(20, 10) },
            { -1, 5, () => s_noise.Blend(s_other + 4, s_other) },
            { -1, 1, () => s_noise.Select(s_other, s_x, 0, 1, 0.2) },
            { -1.125, 0.875, () => s_noise.Min(s_other, 0.5) },
            { 0, 100, () => s_noise.Remap(0, 100).Exponent(3).Ease(NoiseEasing.EaseInOut).Levels(4) },
            { -0.75, 0, () => s_noise.Terrace([-3, -1, 3]).Clamp(-0.75, 5) },
        };

    [Theory]
    [MemberData(nameof(CompiledDevices), MemberType = typeof(Fixtures))]
    [ManyKernels]
    public void Random_compositions_have_the_same_bits_on_every_device(string device) =>
        RandomComposition
            .Of(6)
            .Check(25, config => AssertSameBits(Samples(config, s_patch, Reference), Samples(config, s_patch, device)));

    [Fact]
    public void Random_compositions_stay_in_range_without_the_last_clamp_and_survive_json()
    {
        RandomComposition
            .Of(6)
            .Check(400, config =>
            {
                float[] samples = Samples(config, s_patch, Reference);
                float[] unclamped = Unclamped(config, s_patch, Reference);
                for (int i = 0; i < samples.Length; i++)
                {
                    Assert.True(float.IsFinite(samples[i]));
                    Assert.InRange(samples[i], config.Range.Low, config.Range.High);

                    // The clamp may mend rounding, and must not hide a wrong range.
                    Assert.Equal(samples[i], unclamped[i], 1e-4 * Math.Max(1, Math.Abs(samples[i])));
                }

                NoiseConfig copy = ConfigJson.Parse(config.ToJson());
                AssertSameBits(samples, Samples(copy, s_patch));
                Assert.Equal((config.Range, config.ToJson()), (copy.Range, copy.ToJson()));
            });
    }

    [Theory]
    [MemberData(nameof(Ranges), DisableDiscoveryEnumeration = true)]
    public void Range_is_carried_through(double low, double high, Func<NoiseConfig> config)
    {
        Assert.Equal(low, config().Range.Low, 1e-9);
        Assert.Equal(high, config().Range.High, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Easings))]
    public void An_easing_bends_the_span_and_keeps_its_ends(NoiseEasing easing)
    {
        double atQuarter = easing switch
        {
            NoiseEasing.Linear => 0.25,
            NoiseEasing.EaseIn => 0.0625,
            NoiseEasing.EaseOut => 0.4375,
            NoiseEasing.EaseInOut => 0.15625,
            NoiseEasing.InEaseOut => 0.4375,
            NoiseEasing.EaseInWeak => 0.116629,
            NoiseEasing.EaseInStrong => 0.000061,
            _ => throw NoCaseFor(easing),
        };
        NoiseConfig eased = s_x.Ease(easing, new(10, 14));
        Assert.Equal((10, 14), (eased.Sample(-5), eased.Sample(14)));
        Assert.Equal(10 + (4 * atQuarter), eased.Sample(11), 1e-5);
    }

    [Fact]
    public void Levels_are_evenly_spaced_and_equally_wide() =>
        Assert.Equal([0, 0, 4, 4, 8, 8, 8], SamplesAlongX(s_x.Levels(3, new(0, 8)), -1, 2.6, 2.7, 5.3, 5.4, 8, 9));

    [Fact]
    public void A_smooth_minimum_rounds_only_the_crease() =>
        Assert.Equal([-3, -1, -0.5625f, -0.25f, 0], SamplesAlongX(s_x.Min(0, 1), -3, -1, -0.5, 0, 1));

    [Fact]
    public void A_long_curve_passes_through_its_points()
    {
        double[][] points = [.. Enumerable.Range(0, 200).Select(i => new[] { i * 0.5, Math.Sin(i) })];
        NoiseConfig curve = s_x.Curve([.. points.Reverse()]);
        float[] samples = SamplesAlongX(curve, Array.ConvertAll(points, point => point[0]));
        for (int i = 0; i < points.Length; i++)
        {
            Assert.Equal(points[i][1], samples[i], 1e-6);
        }
    }

    [Fact]
    public void A_transform_scales_then_rotates_then_translates_and_keeps_its_precision_far_out()
    {
        NoiseConfig moved = s_noise.Transform(
            new()
            {
                Scale = [2, 3],
                Rotate = [30],
                Translate = [5, -1e9],
            }
        );
        const double ScaledX = 2 * 1e9;
        const double ScaledY = 3 * 7.25;
        const double Sin = 0.5;
        double cos = Math.Sqrt(0.75);
        float expected = s_noise.Sample((ScaledX * cos) - (ScaledY * Sin) + 5, (ScaledX * Sin) + (ScaledY * cos) - 1e9);
        Assert.Equal(expected, moved.Sample(1e9, 7.25), 1e-5);
    }

    [Fact]
    public void A_transform_turns_and_moves_in_three_dimensions()
    {
        float Turned(int axis) => Axis(axis).Transform(new() { Rotate = [0, 90, 0] }).Sample(1, 2, 3);
        Assert.Equal((3, 2, -1), (Turned(0), Turned(1), Turned(2)));
        Assert.Equal(s_noise.Sample(3, 4, 9), s_noise.Transform(new() { Translate = [0, 0, 9] }).Sample(3, 4));
    }

    [Fact]
    public void A_sphere_moves_a_position_out_to_its_radius_and_leaves_the_centre()
    {
        // The position is 0.7 from the centre.
        float expected = s_noise.Sample(6e6 * 2 / 7, 6e6 * 3 / 7, 6e6 * 6 / 7);
        Assert.Equal(expected, s_noise.Transform(new() { Sphere = 6e6 }).Sample(0.2, 0.3, 0.6), 1e-5);
        Assert.Equal(0, s_x.Transform(new() { Sphere = 5 }).Sample(0, 0, 0));
    }

    [Theory]
    [InlineData(NoiseType.Simplex, 1, WarpMode.Independent)]
    [InlineData(NoiseType.Value, 3, WarpMode.Independent)]
    [InlineData(NoiseType.Value, 3, WarpMode.Progressive)]
    [InlineData(NoiseType.MaterialXCell, 1, WarpMode.Independent)]
    public void A_warp_moves_each_axis_independently_by_up_to_its_strength(NoiseType type, int octaves, WarpMode mode)
    {
        var region = new GridRegion(300, step: [40]);
        var warp = new WarpSettings
        {
            Strength = 40,
            Type = type,
            Octaves = octaves,
            Mode = mode,
        };
        float[] alongX = Samples(s_x.Warp(warp) - s_x, region);
        float[] alongY = Samples(s_y.Warp(warp) - s_y, region);
        Assert.InRange(alongX.Max(), 30, 40.01);
        Assert.InRange(alongY.Min(), -40.01, -30);

        float[] plainNoise = Samples(Noise(type, octaves: octaves), region);
        Assert.InRange(Correlation(alongX, alongY), -0.05, 0.05);
        Assert.InRange(Correlation(alongX, plainNoise), -0.05, 0.05);
    }

    [Fact]
    public void A_progressive_warp_samples_later_octaves_where_the_first_has_moved_to()
    {
        // With a gain of 1, each of two octaves has half of the strength.
        var one = new WarpSettings
        {
            Type = NoiseType.Cell,
            Frequency = [0.01],
            Strength = 20,
            Mode = WarpMode.Progressive,
            Lacunarity = 1,
            Gain = 1,
        };
        WarpSettings two = one with { Strength = 40, Octaves = 2 };
        float[] firstX = Samples(s_x.Warp(one), s_patch);
        float[] firstY = Samples(s_y.Warp(one), s_patch);
        float[] bothX = Samples(s_x.Warp(two), s_patch);
        Assert.InRange(LargestDifference(firstX, bothX), 10, 20.01);

        // Cell noise is constant over squares of 100. So all that the first octave moves into one square, the second
        // moves alike.
        Dictionary<(double, double), float> secondMoves = [];
        for (int i = 0; i < bothX.Length; i++)
        {
            (double, double) square = (Math.Floor(firstX[i] / 100), Math.Floor(firstY[i] / 100));
            float secondMove = bothX[i] - firstX[i];
            secondMoves.TryAdd(square, secondMove);
            Assert.Equal(secondMoves[square], secondMove, 1e-3);
        }
    }

    [Fact]
    public void A_warp_by_configs_is_as_precise_far_out()
    {
        float expected = s_noise.Sample(1e10 + (3.0 * s_other.Sample(1e10, 5)), 5);
        Assert.Equal(expected, s_noise.Warp(new() { By = [s_other], Strength = 3 }).Sample(1e10, 5), 1e-6);
    }

    [Fact]
    public void A_shared_part_is_traced_once()
    {
        NoiseConfig doubled = Nested(s_noise, 60, config => config + config);
        Assert.Equal(s_noise.Sample(5, 6) * Math.Pow(2, 60), doubled.Sample(5, 6));
        Assert.Equal(doubled.Sample(5, 6), ConfigJson.Parse(doubled.ToJson()).Sample(5, 6));
    }

    [Fact]
    public void The_deepest_config_samples_and_is_stored_and_a_deeper_or_exploding_one_is_refused()
    {
        NoiseConfig deep = Nested(s_x + 1, 498, config => config.Warp(new() { By = [1] }));
        Assert.Equal(499, ConfigJson.Parse(deep.ToJson()).Sample(0));
        AssertRefused("ConfigTooDeep", "500", () => deep + 1);

        static NoiseConfig Fractal(NoiseConfig basis) =>
            new SingleNoiseConfig(
                new()
                {
                    Basis = basis,
                    Octaves = 32,
                    Lacunarity = 1,
                }
            );
        AssertRefused("ConfigTooLarge", "1,000,000", () => Nested(s_noise, 9, Fractal).Sample(0));
    }

    [Fact]
    public void Arguments_that_make_no_sense_are_refused()
    {
        AssertRefused("InvalidClamp", "1 to 0", () => s_x.Clamp(1, 0));
        AssertRefused("InvalidLevels", "is 1", () => s_x.Levels(1));
        AssertRefused("InvalidFrom", "2 to 2", () => s_x.Remap(0, 1, new(2, 2)));
        double[] start = [0, 1];
        AssertRefused("InvalidCurve", "all different", () => s_x.Curve([start, [0, 2]]));
        AssertRefused("InvalidCurve", "pairs", () => s_x.Curve([start, [2]]));
        AssertRefused("InvalidTerrace", "1 point,", () => s_x.Terrace([1]));
        AssertRefused("InvalidRotate", "2 angles", () => s_x.Transform(new() { Rotate = [1, 2] }));
        AssertRefused("InvalidFalloff", "-1", () => s_x.Select(0, s_y, 0, 1, -1));
        AssertRefused("InvalidNumber", "NaN", () => s_x * double.NaN);
        AssertRefused("InvalidOperation", "condition, then, else", () => Apply("If", 1));
    }

    private static NoiseConfig Nested(NoiseConfig config, int times, Func<NoiseConfig, NoiseConfig> wrap)
    {
        for (int i = 0; i < times; i++)
        {
            config = wrap(config);
        }

        return config;
    }
}
