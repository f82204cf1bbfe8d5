using NoiseEngine.Tests.Formulas;

namespace NoiseEngine.Tests;

public class FormulaTests
{
    [Theory]
    [MemberData(nameof(TypesAndDimensions), MemberType = typeof(Fixtures))]
    public void One_octave_follows_its_formula(NoiseType type, int dimensions) =>
        AssertFollowsFormula(Noise(type, 0.37, 1, seed: 5), RandomPoints(dimensions, 400, 100), 2e-5);

    [Theory]
    [MemberData(nameof(TypesAndDimensions), MemberType = typeof(Fixtures))]
    public void The_formula_holds_ten_billion_units_from_the_origin(NoiseType type, int dimensions) =>
        AssertFollowsFormula(Noise(type, 0.01, 1), RandomPoints(dimensions, 100, 1e10), 5e-5);

    [Theory]
    [MemberData(nameof(TypesAndDimensions), MemberType = typeof(Fixtures))]
    public void The_formula_holds_where_cell_numbers_wrap(NoiseType type, int dimensions) =>
        AssertFollowsFormula(Noise(type, 0.77, 1), RandomPoints(dimensions, 100, 1e10), 3e-3);

    [Theory]
    [MemberData(nameof(TypesAndDimensions), MemberType = typeof(Fixtures))]
    public void Every_setting_of_a_fractal_acts_as_the_formula_says(NoiseType type, int dimensions)
    {
        var settings = new NoiseSettings { Type = type, Seed = "île ☃", Frequency = [0.02, 0.05, 0.011, 0.3], Octaves = 3.4, Lacunarity = 2.3, Gain = 0.6 };
        double[][] points = RandomPoints(dimensions, 30, 5000);
        AssertFollowsFormula(new(settings with { Amplitude = -1.5, OutputRange = new(10, 14) }), points, 6e-5);
        AssertFollowsFormula(new(settings with { NoNormalize = true }), points, 5e-5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Octaves_that_share_a_lattice_follow_the_formula_even_at_full_weight(double lacunarity)
    {
        foreach (NoiseType type in Enum.GetValues<NoiseType>())
        {
            AssertFollowsFormula(new(new NoiseSettings { Type = type, Octaves = 11, Lacunarity = lacunarity, Gain = 1 }), RandomPoints(2, 40, 1000), 3e-5);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void The_gradients_favour_no_direction(int dimensions)
    {
        double[][] gradients = Geometry.Gradients(dimensions);
        for (int i = 0; i < dimensions; i++)
        {
            Assert.Equal(0, gradients.Sum(g => g[i]), 1e-12);
            for (int j = 0; j < dimensions; j++)
            {
                Assert.Equal(i == j ? gradients.Sum(g => g[0] * g[0]) : 0, gradients.Sum(g => g[i] * g[j]), 1e-12);
            }
        }
    }

    private static void AssertFollowsFormula(SingleNoiseConfig config, double[][] points, double tolerance)
    {
        float[] samples = Samples(config, points);
        for (int i = 0; i < samples.Length; i++)
        {
            Assert.Equal(Formula.Fbm(config, Array.ConvertAll(points, axis => axis[i])), samples[i], tolerance);
        }
    }
}
