using NoiseEngine.Frozen.Cases;

namespace NoiseEngine.Frozen;

/// <summary>
/// The frozen cases. Each is spelled out or stored as data. None comes from the members of an enum, the table of
/// operations or a random generator, because a new member would then shift the old cases.
/// </summary>
/// <remarks>A case for a setting is named area/Setting or area/Setting/Member, which a test looks for.</remarks>
public sealed class CaseList
{
    private const string Compiled = "Cpu";
    private const string Interpreted = "Cpu:Reference";

    private readonly OrderedDictionary<string, FrozenCase> _cases = [];

    public IEnumerable<string> Names => _cases.Keys;

    public static CaseList All()
    {
        var cases = new CaseList();
        TypeCases.AddTo(cases);
        SettingCases.AddTo(cases);
        DeviceCases.AddTo(cases);
        OperationCases.AddTo(cases);
        PositionCases.AddTo(cases);
        CompositionCases.AddTo(cases);
        RegionCases.AddTo(cases);
        SinglePointCases.AddTo(cases);
        WideCases.AddTo(cases);
        GridCases.AddTo(cases);
        PlacedGridCases.AddTo(cases);
        PlanetCases.AddTo(cases);
        FileCases.AddTo(cases);
        TilePartCases.AddTo(cases);
        JoinedBuildCases.AddTo(cases);
        GeneratorCases.AddTo(cases);
        FadeAndSizeCases.AddTo(cases);
        EditCases.AddTo(cases);
        GroundEditCases.AddTo(cases);
        LandformCases.AddTo(cases);
        ErosionGroundCases.AddTo(cases);
        ErosionControlCases.AddTo(cases);
        FluvialCases.AddTo(cases);
        AmplifyCases.AddTo(cases);
        CompanionCases.AddTo(cases);
        PlaceCases.AddTo(cases);
        MaskCases.AddTo(cases);
        RandomCases.AddTo(cases);
        ImageCases.AddTo(cases);
        TextureCases.AddTo(cases);
        ViewCases.AddTo(cases);
        SeaCases.AddTo(cases);
        WaterCases.AddTo(cases);
        DerivativeCases.AddTo(cases);
        SkippingCases.AddTo(cases);
        ReuseCases.AddTo(cases);
        return cases;
    }

    public bool Contains(string name) => _cases.ContainsKey(name);

    public FrozenCase[] Matching(string filter) =>
        [.. _cases.Values.Where(frozen => frozen.Name.Contains(filter, StringComparison.OrdinalIgnoreCase))];

    /// <summary>Adds a config on a region, which is compiled for the CPU.</summary>
    public void Add(string name, NoiseConfig config, GridRegion region) =>
        AddGrid(name, options => config.GetGrid(region, options));

    /// <summary>Adds a config on a region so small that interpreting it is much quicker than compiling it.</summary>
    public void AddInterpreted(string name, NoiseConfig config, GridRegion region) =>
        Add(name, Interpreted, options => Fingerprint.Of(config.GetGrid(region, options)));

    public void AddInterpreted(string name, Func<SampleOptions, NoiseGrid> compute) =>
        Add(name, Interpreted, options => Fingerprint.Of(compute(options)));

    public void AddGrid(string name, Func<SampleOptions, NoiseGrid> compute) =>
        Add(name, Compiled, options => Fingerprint.Of(compute(options)));

    public void AddNumbers(string name, Func<SampleOptions, IEnumerable<double>> compute) =>
        Add(name, Compiled, options => Fingerprint.Of(compute(options)));

    private void Add(string name, string device, Func<SampleOptions, string> compute) =>
        _cases.Add(name, new FrozenCase(name, device, compute));
}
