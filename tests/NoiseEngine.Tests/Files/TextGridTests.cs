using System.Text;
using NoiseEngine.Formats;

namespace NoiseEngine.Tests;

public sealed class TextGridTests : FileTests
{
    private const string Header = "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n";

    private static readonly float[] s_clean = [1.5f, -2, 30.25f, 4, 5.5f, 600];

    [Theory]
    [InlineData("a.csv", "1.5,-2,30.25\n4,5.5,600")]
    [InlineData("a.CSV", "1,5;-2;30,25\r\n4;5,5;600\r\n")]
    [InlineData("a.csv", "sep=;\r1,5;-2;30,25\r4;5,5;600")]
    [InlineData("a.csv", "1,5\t-2\t30,25\n\n4\t5,5\t600\n\t\t\n")]
    [InlineData("a.csv", "\"1,5\",\"-2\",\"30,25\"\n\"4\",\"5,5\",\"600\"")]
    [InlineData("a.csv", "  1.5   -2  30.25\n    4  5.5  6e2")]
    [InlineData("a.csv", "1,5 -2 30,25\n4 5,5 600")]
    [InlineData("a.csv", "\u00A0\n1.5 -2 30.25\n\f\n4 5.5 600\n\u00A0")]
    [InlineData("a.csv", "1.5,-2,30.25\n\u00A0,\u2003\n4,5.5,600")]
    [InlineData("a.csv", "Höhen der Insel, Stand 2024\n\nA,B,C\n1.5, \u22122, 30.25\n4, 5.5, 600")]
    [InlineData("a.csv", "#TYPE Heights\n\"c1\",\"c2\",\"c3\"\n1.5,-2,30.25,\n4,5.5,600,\n")]
    [InlineData("a.csv", ",0,1,2\n0,1.5,-2,30.25\n1,4,5.5,600")]
    [InlineData("a.csv", "0,1,2\n1.5,-2.0,30.25\n4.0,5.5,600.0")]
    [InlineData("a.csv", "row;a;b;c\nnorth;1,5;-2;30,25\nsouth;4;5,5;600")]
    [InlineData("a.asc", Header + "1.5 -2 30.25\n4 5.5 600")]
    [InlineData(
        "a.ASC",
        "NCOLS\t3\r\nNRows 2\r\nXLLCENTER 0,5\r\nYLLCENTER 0,5\r\nCellSize 1\r\n"
            + "NODATA_value -9999\r\n\r\n1,5 -2\r\n30,25 4 5,5\r\n600\r\n"
    )]
    public void A_file_as_people_save_it_gives_the_clean_grid_in_any_encoding(string name, string text)
    {
        foreach (Encoding encoding in UnicodeEncodings)
        {
            NoiseGrid grid = Read(Save(name, [.. encoding.Preamble, .. encoding.GetBytes(text)]));
            Assert.Equal(s_clean, grid.ToArray());
            Assert.Equal(3, grid.Width);
        }
    }

    [Fact]
    public void A_decimal_comma_that_is_taken_as_the_delimiter_brings_a_warning()
    {
        var options = new ImportOptions { DecimalSeparator = ',' };
        Assert.Equal([1.25f, 3], Read(Save("quoted.csv", "\"1,25\",3\n"), options).ToArray());
        Assert.Empty(Warnings);

        Assert.Equal(2, Read(Save("column.csv", "1,25\n3,75\n"), options).Width);
        Assert.Contains("Delimiter ';'", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_title_may_be_in_a_legacy_code_page() =>
        Assert.Equal(
            s_clean,
            Read(Save("a.csv", Encoding.Latin1.GetBytes("Höhen\n1,5;-2;30,25\n4;5,5;600"))).ToArray()
        );

    [Theory]
    [InlineData("a.csv", "1,2,3\n4,5\n7,8,9", "Line 2 has 2 cells")]
    [InlineData("a.csv", "1,2\n3,4 m", "Line 2, cell 2: '4 m'")]
    [InlineData("a.csv", "1,2\n#DIV/0!,4", "Line 2, cell 1")]
    [InlineData("a.csv", "1.5;2\n3,5;4", "decimal separator")]
    [InlineData("a.csv", "980;1.020\n990;1.250", "thousands")]
    [InlineData("a.csv", "980,\"1,020\"\n990,\"1,250\"", "thousands")]
    [InlineData("a.csv", "1.234,5;2\n3;4", "'1.234,5'")]
    [InlineData("a.csv", "X,Y\n0,0\n1,0", "list of points")]
    [InlineData("a.csv", "Heights\n", "no row of numbers")]
    [InlineData("a.asc", Header + "1 2 3 4 5 6 7", "more than")]
    [InlineData("a.asc", Header + "1 2 3\n4 x 6", "Line 7")]
    [InlineData("a.asc", "My island\n" + Header + "1 2 3 4 5 6", "'My island'")]
    [InlineData("a.pgm", "P2 2 1 10 5 11", "above its highest level")]
    public void What_cannot_be_read_safely_is_refused_with_its_cause(string name, string text, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<NoiseException>(() => Read(Save(name, text))).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("a.csv", "1,,3\n")]
    [InlineData("a.csv", "1,NaN,3\n")]
    [InlineData("a.asc", "ncols 3 nrows 1 xllcorner 0 yllcorner 0 cellsize 1 nodata_value -9999 1 -9999 3")]
    public void A_void_is_filled_and_counted(string name, string text)
    {
        Assert.Equal([1, 2, 3], Read(Save(name, text)).ToArray());
        Assert.Contains("1 void, which was filled from its", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_text_pgm_may_have_comments_and_any_highest_level() =>
        Assert.Equal(
            [0, 0.25f, 0.5f, 1],
            Read(Save("a.pgm", "P2\r\n# Made by hand\r\n2 # wide\r\n2\r\n1000\r\n0 250\r\n500 1000\r\n")).ToArray()
        );
}
