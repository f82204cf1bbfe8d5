using NoiseEngine.Formats;
using static NoiseEngine.Frozen.Cases.Parts;

namespace NoiseEngine.Frozen.Cases;

/// <summary>The pixels of views in perspective.</summary>
internal static class ViewCases
{
    private static readonly NoiseConfig s_hills = Noise(NoiseType.Value, seed: 5, frequency: 0.015, octaves: 3);
    private static readonly GridRegion s_plane = new(43, 37, step: [6]);
    private static readonly ViewSettings s_small = new() { Width = 64 };

    public static void AddTo(CaseList cases)
    {
        ViewSettings turned = s_small with
        {
            Height = 50,
            CameraAzimuth = 70,
            CameraAltitude = 9,
            Zoom = 1.7,
            LookAt = [12, 20],
            Haze = 0.8,
            LightAzimuth = 170,
            LightAltitude = 15,
        };
        ViewSettings bare = s_small with { NoWater = true, CellSize = 2, CellSizeY = 3, Exaggeration = 12 };
        Add(cases, "block", s_small, options => s_hills.GetGrid(s_plane, options));
        Add(cases, "islands", turned, options => s_hills.GetGrid(s_plane, options).WithSeaLevel(0.3));
        Add(cases, "lakes", s_small, options => s_hills.GetGrid(s_plane, options).AddWater(null, options));
        Add(cases, "bare", bare, options => s_hills.GetGrid(s_plane, options));
    }

    private static void Add(CaseList cases, string name, ViewSettings view, Func<SampleOptions, NoiseGrid> terrain) =>
        cases.AddNumbers($"view/{name}", options =>
            terrain(options).ToView3D(view: view, options: options).ToArray().Select(level => (double)level)
        );
}
