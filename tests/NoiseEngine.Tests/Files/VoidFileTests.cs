using NoiseEngine.Formats;
using static System.FormattableString;

namespace NoiseEngine.Tests;

/// <summary>How voids are found in files, and shown in the files that are written.</summary>
public sealed class VoidFileTests : FileTests
{
    private const string Header = "ncols 3\nnrows 2\nxllcorner 500000\nyllcorner 4100000\ncellsize 30\n";

    private static readonly ImportOptions s_marking = new() { VoidValue = -9999 };

    [Theory]
    [InlineData(-32768)]
    [InlineData(-32767)]
    [InlineData(-9999)]
    [InlineData(-99999)]
    [InlineData(32767)]
    [InlineData(65535)]
    public void ACustomaryMarkWithNoTagWarnsUntilItIsNamed(int mark)
    {
        string name = SaveFloats(1000, mark, 1200);
        Assert.Equal(mark, ReadRow(name)[1, 0]);
        Assert.Contains(Invariant($"-NoData {mark}"), Assert.Single(Warnings), StringComparison.Ordinal);

        Assert.Equal([1000, 1100, 1200], ReadRow(name, mark).ToArray());
        Assert.Contains("1 void, which was", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, 32768, 65535)]
    [InlineData(0, 0, 65535)]
    [InlineData(-32768, 0, 32766)]
    [InlineData(-10900, -9999, -20)]
    [InlineData(-9999, -9950, -20)]
    public void HeightsThatReachAMarkBringNoWarning(float first, float second, float third)
    {
        ReadRow(SaveFloats(first, second, third));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(-3.4e38)]
    [InlineData(-3.402823e38)]
    [InlineData(-3.403e38)]
    [InlineData(null)]
    public void TheLowestFloatIsAVoidHoweverItIsTyped(double? typed)
    {
        NoiseGrid grid = ReadRow(SaveFloats(10, float.MinValue, 30), typed);
        Assert.Equal([10, 20, 30], grid.ToArray());
        Assert.Equal(float.MinValue, grid.NoData);
        Assert.Equal(typed is null, Warnings.Exists(warning => warning.Contains("NoData", StringComparison.Ordinal)));
    }

    [Fact]
    public void ASamplePastTheLimitIsRefusedUntilItIsNamed()
    {
        string name = SaveFloats(10, 1.70141e38f, 30);
        NoiseException error = Assert.Throws<NoiseException>(() => ReadRow(name));
        Assert.Equal("InvalidValues", error.Id);
        Assert.Contains("-NoData 1.70141E+38", error.Message, StringComparison.Ordinal);
        Assert.Equal(20, ReadRow(name, 1.70141e38)[1, 0]);
    }

    [Fact]
    public void ANumberThatNeverOccursWarnsAndIsNoTag()
    {
        Assert.Null(ReadRow(SaveFloats(1, 2, 3), 2.5).NoData);
        Assert.Contains("NoData has no effect", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void NoDataIsInTheFilesOwnNumbersAndCountsBesideItsTag()
    {
        Save("levels.pgm", "P2 3 1 1000 100 7 300 ");
        Assert.Equal([1, 2, 3], Read("levels.pgm", new() { NoData = 7, Range = new(0, 10) }).ToArray());

        Run($"gdal_translate -q -ot Int16 -a_scale 0.5 -a_offset 10 {SaveMap()} scaled.tif");
        NoiseGrid grid = Read("scaled.tif", new() { NoData = 1500, VoidValue = 0 });
        Assert.Equal([510, 0, 610, 660, 710, 0], grid.ToArray());
    }

    [Theory]
    [InlineData(-9999, true)]
    [InlineData(-32768, true)]
    [InlineData(-5000, true)]
    [InlineData(0, false)]
    [InlineData(-100, false)]
    [InlineData(1250, false)]
    public void AVoidValueIsAMarkOnlyFarFromTheHeights(double value, bool isMark)
    {
        NoiseGrid grid = Read(SaveMap(), new() { VoidValue = value });
        Assert.Equal(value, grid[1, 0]);
        Assert.Equal(isMark ? value : null, grid.NoData);
        Assert.Equal(isMark ? 1000 : Math.Min(1000, value), grid.Range.Low);
    }

    [Theory]
    [InlineData("tif", 32, "-9999")]
    [InlineData("asc", 32, "-9999")]
    [InlineData("tif", 16, "0")]
    public void GdalFindsTheVoidsOfAnEditedGrid(string format, int bitDepth, string tag)
    {
        NoiseGrid edited = Read(SaveMap(), s_marking).Smooth().Normalize();
        Warnings.Clear();
        HeightmapFile file = Write(edited, $"out.{format}", new() { BitDepth = bitDepth });
        Assert.Equal(0, file.ClippedSamples);
        Assert.Empty(Warnings);

        string info = Run($"gdalinfo -stats out.{format}").ReplaceLineEndings("\n");
        Assert.Contains($"NoData Value={tag}\n", info, StringComparison.Ordinal);
        Assert.Contains("VALID_PERCENT=83.33", info, StringComparison.Ordinal);
    }

    [Fact]
    public void AFilledGridHandsOnTheTagUntilAHeightEqualsIt()
    {
        NoiseGrid filled = Read(SaveMap());
        Write(filled.Smooth() + 1, "out.asc");
        Assert.Contains("\nNODATA_value -32768\n", File.ReadAllText(PathOf("out.asc")), StringComparison.Ordinal);
        Assert.Null((filled - 33768).NoData);
    }

    [Theory]
    [MemberData(nameof(FormatsWithoutTag))]
    public void AFormatThatCannotTagVoidsSaysSo(string format)
    {
        Write(Read(SaveMap(), s_marking), $"out.{format}");
        Assert.Single(Warnings, warning => warning.Contains("cannot tag", StringComparison.Ordinal));
    }

    public static TheoryData<string> FormatsWithoutTag() => WritableFormatsBut("tif", "asc", "txt");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void LevelsSpanTheHeightsAndNotTheMark(bool normalize)
    {
        HeightmapFile file = Write(Read(SaveMap(), s_marking), "out.r16", new() { Normalize = normalize });
        NoiseGrid levels = Read("out.r16", new() { Width = 3, Range = new(0, 65535) });
        Assert.Equal([0, 0, 26214, 39321, 52428, 65535], levels.ToArray());
        Assert.Equal(0, file.ClippedSamples);
    }

    [Fact]
    public void TheNoteOfAnExrKeepsTheVoids()
    {
        Write(Read(SaveMap(), new() { VoidValue = -5000 }), "out.exr");
        Assert.Equal([1000, 0, 1200, 1300, 1400, 1500], Read("out.exr", new() { VoidValue = 0 }).ToArray());
    }

    [Fact]
    public void AMeshFillsVoidsAndSaysSo()
    {
        MeshFile mesh = new MeshWriter(PathOf("out.obj")).Write(Read(SaveMap(), s_marking), Listening);
        Assert.Equal(new ValueRange(1000, 1500), mesh.Range);
        Assert.Single(Warnings, warning => warning.StartsWith("A mesh cannot", StringComparison.Ordinal));
    }

    [Fact]
    public void FillingStopsWhenCancelled()
    {
        float[] slice = new float[300 * 300];
        Array.Fill(slice, float.NaN, 0, slice.Length - 1);
        int checks = 0;
        void StopWhileFilling()
        {
            checks++;
            if (float.IsFinite(slice[^2]))
            {
                throw new OperationCanceledException();
            }
        }

        var topology = new Grounds.Topology(300, 300);
        Assert.Throws<OperationCanceledException>(() => Grounds.VoidFiller.TryFill(slice, topology, StopWhileFilling));
        Assert.True(float.IsNaN(slice[0]), $"It was filled to the end, after {checks} checks.");
    }

    private string SaveMap() => Save("map.asc", Header + "NODATA_value -32768\n1000 -32768 1200\n1300 1400 1500\n");

    private string SaveFloats(params float[] samples) =>
        Save("row.r32", [.. samples.SelectMany(BitConverter.GetBytes)]);

    private NoiseGrid ReadRow(string name, double? noData = null)
    {
        Warnings.Clear();
        return Read(name, new() { Width = 3, NoData = noData });
    }
}
