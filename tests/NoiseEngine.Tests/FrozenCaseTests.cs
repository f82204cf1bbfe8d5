using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using NoiseEngine.Frozen;
using NoiseEngine.Model;

namespace NoiseEngine.Tests;

/// <summary>
/// Users' worlds must never change. The stored hashes were taken from the released engine, so they prove nothing about
/// correctness: a failure here means that a change alters stored worlds.
/// </summary>
public class FrozenCaseTests
{
    private const int MostDimensions = 8;
    private const string WrongHash = "0123456789ABCDEF";

    private static readonly CaseList s_cases = CaseList.All();
    private static readonly HashFile s_stored = HashFile.Read(StoredFiles.Hashes);

    [Fact]
    public void Every_case_gives_its_stored_hash()
    {
        AssertAllPass(Checker.Check(s_cases, s_stored));
    }

    [Theory]
    [MemberData(nameof(AllDevices), MemberType = typeof(Fixtures))]
    public void The_commonest_noises_give_their_stored_hashes_on_every_exact_device(string device)
    {
        AssertAllPass(Checker.Check(s_cases, s_stored, "device/", device));
    }

    // Each release adds a row for each file: how many lines it had, and their SHA-256. This needs no history, so it
    // also holds in a shallow clone or an unpacked archive.
    [Theory]
    [InlineData("0.1.0", "hashes.txt", 1316, "6142BB1CAFA6057D668090AB34A11FAE43A4DFF6470FD117FD4A78B146F9D081")]
    [InlineData("0.1.0", "pipelines.txt", 56, "5A1209CDE627A33410A517FA4A8BDF5B647C79D16C9B20C3B14235DD6A5F1C8C")]
    [InlineData("0.2.0", "hashes.txt", 1534, "65A018A6852B3F8A02C7C30B55AA36E89A8AA93099B91CBE0F27989582AA59A8")]
    public void No_line_of_a_release_is_edited_or_removed(string release, string file, int lineCount, string seal)
    {
        IEnumerable<string> lines = File.ReadLines(StoredFiles.PathOf(file)).Take(lineCount);
        string text = string.Concat(lines.Select(line => line + "\n"));
        string actual = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
        Assert.True(actual == seal, $"The first {lineCount} lines of {file} belong to {release}. Restore them.");
    }

    [Theory]
    [InlineData("noise", typeof(NoiseSettings))]
    [InlineData("transform", typeof(TransformSettings))]
    [InlineData("warp", typeof(WarpSettings))]
    [InlineData("projection", typeof(ProjectionSettings))]
    [InlineData("generator", typeof(GeneratorSettings))]
    [InlineData("edges", typeof(EdgeSettings))]
    [InlineData("stamp", typeof(FeatureSettings))]
    [InlineData("erosion", typeof(ErosionSettings))]
    [InlineData("scatter", typeof(ScatterSettings))]
    public void Every_setting_has_a_case_and_so_has_each_member_of_its_enum(string area, Type settings)
    {
        List<string> members = [];
        foreach (PropertyInfo setting in settings.GetProperties())
        {
            Type type = Nullable.GetUnderlyingType(setting.PropertyType) ?? setting.PropertyType;
            members.Add(setting.Name);
            if (type.IsEnum)
            {
                members.AddRange(Enum.GetNames(type).Select(member => $"{setting.Name}/{member}"));
            }
        }

        AssertCovered(area, members);
    }

    [Theory]
    [InlineData("preset", typeof(NoisePreset))]
    [InlineData("grid/ToConfig", typeof(GridSampling))]
    [InlineData("edit/Resize", typeof(GridSampling))]
    [InlineData("edit/Smooth", typeof(SmoothingMethod))]
    [InlineData("planet/Difficulty", typeof(PlanetDifficulty))]
    public void Every_member_of_an_enum_has_a_case(string area, Type type)
    {
        AssertCovered(area, Enum.GetNames(type));
    }

    [Fact]
    public void Every_operation_has_a_case()
    {
        AssertCovered("operation", Operations.All.Select(operation => operation.Name));
    }

    [Fact]
    public void Every_modifier_edit_and_kind_of_random_number_has_a_case()
    {
        // Transforms and warps have areas of their own.
        string[] moving = [nameof(NoiseOperations.Transform), nameof(NoiseOperations.Warp)];
        AssertCovered("modifier", MethodsOf(typeof(NoiseOperations)).Except(moving));
        AssertCovered("edit", MethodsOf(typeof(GridEdits)));
        AssertCovered("random", MethodsOf(typeof(NoiseRandom)));
    }

    [Fact]
    public void Every_type_has_a_case_in_each_dimension_that_it_can_be_sampled_in()
    {
        foreach (NoiseType type in Enum.GetValues<NoiseType>())
        {
            IEnumerable<int> dimensions = Enumerable.Range(1, MostDimensions).Where(count => CanSample(type, count));
            AssertCovered($"noise/Type/{type}", dimensions.Select(count => $"{count}d"));
        }
    }

    [Fact]
    public void A_changed_result_a_case_without_a_hash_and_a_hash_without_a_case_each_fail_by_name()
    {
        var cases = new CaseList();
        cases.AddNumbers("kept", _ => [1]);
        cases.AddNumbers("changed", _ => [2]);
        cases.AddNumbers("new", _ => [3]);
        string hashOfOne = Fingerprint.Of([1]);
        var stored = new HashFile([$"{hashOfOne} kept", $"{hashOfOne} changed", $"{hashOfOne} gone"]);

        CheckResult result = Checker.Check(cases, stored);

        Assert.Equal(1, result.Passed);
        Assert.Equal(["changed", "new", "gone"], result.Failures.Select(failure => failure.Split(' ')[0]));
    }

    [Fact]
    public void A_later_line_cannot_override_a_hash()
    {
        Assert.Throws<InvalidDataException>(() => new HashFile([$"{WrongHash} twice", $"{WrongHash} twice"]));
    }

    [Fact]
    public void Adding_appends_new_cases_and_leaves_even_a_wrong_hash_alone()
    {
        var cases = new CaseList();
        cases.AddNumbers("new", _ => []);
        cases.AddNumbers("old", _ => []);
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, $"{WrongHash} old\n");
            Checker.AddNewCases(cases.Matching(""), path);

            // The second hash begins the SHA-256 of no bytes.
            Assert.Equal($"{WrongHash} old\nE3B0C44298FC1C14 new\n", File.ReadAllText(path));
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static void AssertAllPass(CheckResult result)
    {
        Assert.True(result.Failures.Count == 0, string.Join('\n', result.Failures));
    }

    /// <summary>Asserts that each member has a case named area/member, or one below that.</summary>
    private static void AssertCovered(string area, IEnumerable<string> members)
    {
        string[] missing = [.. members.Select(member => $"{area}/{member}").Where(name => !HasCaseAt(name))];
        Assert.True(missing.Length == 0, $"Add a case to tests/NoiseEngine.Frozen for {string.Join(", ", missing)}.");
    }

    private static bool HasCaseAt(string path) =>
        s_cases.Names.Any(name => name == path || name.StartsWith($"{path}/", StringComparison.Ordinal));

    private static IEnumerable<string> MethodsOf(Type type) =>
        type.GetMethods().Where(method => method.DeclaringType == type).Select(method => method.Name);

    private static bool CanSample(NoiseType type, int dimensions)
    {
        try
        {
            new SingleNoiseConfig(new() { Type = type, Octaves = 1 }).Sample(new double[dimensions]);
            return true;
        }
        catch (NoiseException)
        {
            return false;
        }
    }
}
