using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Dependencies;
using ArchUnitNET.Loader;

namespace NoiseEngine.Tests.Layers;

/// <summary>Each folder of an assembly uses only those below it.</summary>
public class LayerTests
{
    // From the bottom up. Folders on one line are side by side, and do not use each other.
    private static readonly Dictionary<string, string[][]> s_layers = new()
    {
        ["NoiseEngine"] =
        [
            ["Basics"],
            ["Compiler"],
            ["Kernels", "Regions"],
            ["Grounds"],
            ["Devices"],
            ["Model"],
            ["Running"],
            ["Terrain", "Imaging", "Code"],
            ["Storage"],
            [SourceFolders.Facade],
        ],
        ["NoiseEngine.Formats"] =
        [
            ["Files"],
            ["Samples"],
            ["Codecs"],
            ["Heightmaps"],
            ["Images"],
            ["Meshes"],
            ["Planets"],
            ["Builds"],
        ],
        ["NoiseEngine.OpenCL"] =
        [
            ["Driver"],
            ["Source"],
            ["Running"],
            ["Devices"],
        ],
        ["PSNoise"] =
        [
            ["Basics"],
            ["Hosting"],
            ["Expressions"],
            ["Parameters"],
            ["Painting"],
            ["Previews"],
            ["Exploring"],
            ["Commands"],
        ],
    };

    public static TheoryData<string> Assemblies => [.. s_layers.Keys];

    [Theory]
    [MemberData(nameof(Assemblies))]
    public void Every_folder_has_its_place_in_the_layers(string assembly)
    {
        IEnumerable<string> placed = s_layers[assembly].SelectMany(layer => layer);
        Assert.Equal(new SourceFolders(assembly).Names.Order(), placed.Order());
    }

    [Theory]
    [MemberData(nameof(Assemblies))]
    public void A_folder_uses_only_those_below_it(string assembly)
    {
        int LevelOf(string folder) => Array.FindIndex(s_layers[assembly], layer => layer.Contains(folder));

        Use[] uses = [.. UsesBetweenFolders(assembly)];
        string[] upward =
        [
            .. uses.Where(use => LevelOf(use.TargetFolder) >= LevelOf(use.Folder))
                .Select(use => use.ToString())
                .Distinct(),
        ];

        Assert.NotEmpty(uses);
        Assert.True(upward.Length == 0, string.Join('\n', upward));
    }

    private static IEnumerable<Use> UsesBetweenFolders(string assembly)
    {
        var folders = new SourceFolders(assembly);
        Architecture architecture = new ArchLoader()
            .LoadFilteredDirectory(AppContext.BaseDirectory, $"{assembly}.dll")
            .Build();
        HashSet<IType> written = [.. architecture.Types.Where(SourceFolders.IsWritten)];
        foreach (ITypeDependency dependency in written.SelectMany(type => type.Dependencies))
        {
            if (!written.Contains(dependency.Target))
            {
                continue;
            }

            string folder = folders.Of(dependency.Origin, (dependency as IMemberTypeDependency)?.OriginMember);
            string targetFolder = folders.Of(dependency.Target, (dependency as IMemberMemberDependency)?.TargetMember);
            if (folder != targetFolder)
            {
                yield return new Use(folder, dependency.Origin.Name, targetFolder, dependency.Target.Name);
            }
        }
    }

    private sealed record Use(string Folder, string Type, string TargetFolder, string Target)
    {
        public override string ToString() => $"{Folder}/{Type} uses {TargetFolder}/{Target}";
    }
}
