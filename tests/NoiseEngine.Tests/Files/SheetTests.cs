using NoiseEngine.Formats;

namespace NoiseEngine.Tests;

public sealed class SheetTests
{
    private static readonly Rgba s_ink = new(255, 255, 255);

    private readonly List<string> _warnings = [];

    private SampleOptions Listening => new() { Warn = _warnings.Add };

    [Fact]
    public void A_flipbook_has_each_frame_at_its_offset_and_clear_spare_cells()
    {
        NoiseImage[] images = [Numbered(3, 2, frames: 3, first: 0), Numbered(3, 2, frames: 2, first: 3)];
        NoiseImage sheet = images.ToSheet(options: Listening);

        Assert.Equal((9, 4, 1), (sheet.Width, sheet.Height, sheet.Frames));
        for (int y = 0; y < 4; y++)
        {
            for (int x = 0; x < 9; x++)
            {
                int cell = (y / 2 * 3) + (x / 3);
                Assert.Equal(cell < 5 ? PixelOf(x % 3, y % 2, cell) : default, sheet[x, y]);
            }
        }

        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData(12, null, 4, 3)]
    [InlineData(16, null, 4, 4)]
    [InlineData(5, 1, 1, 5)]
    [InlineData(2, 8, 8, 1)]
    public void A_sheet_is_nearly_square_unless_its_columns_are_given(int count, int? given, int columns, int rows)
    {
        NoiseImage sheet = JoinedImages.ToSheet([Numbered(1, 1, count)], new() { Columns = given });
        Assert.Equal((columns, rows), (sheet.Width, sheet.Height));
    }

    [Fact]
    public void An_animation_puts_a_smaller_picture_at_the_top_left_and_warns()
    {
        NoiseImage[] images = [Numbered(2, 1, frames: 2), Numbered(1, 3, first: 2)];
        NoiseImage film = images.ToAnimation(options: Listening);

        Assert.Equal((2, 3, 3), (film.Width, film.Height, film.Frames));
        Assert.Equal([PixelOf(1, 0, 1), default], [film[1, 0, 1], film[1, 1, 1]]);
        Assert.Equal([PixelOf(0, 2, 2), default], [film[0, 2, 2], film[1, 2, 2]]);
        Assert.Contains("differ in size", Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_result_has_a_seed_only_if_all_pictures_have_that_one()
    {
        NoiseImage image = Numbered(1, 1).WithSeed("ada");
        Assert.Equal("ada", JoinedImages.ToSheet([image, image]).Seed);
        Assert.Null(JoinedImages.ToSheet([image, image.WithSeed("bob")]).Seed);
    }

    [Theory]
    [InlineData(100, 1)]
    [InlineData(256, 2)]
    [InlineData(1280, 4)]
    public void A_label_is_drawn_below_its_picture_in_whole_dots(int width, int scale)
    {
        NoiseImage sheet = JoinedImages.ToSheet([Numbered(width, 5, frames: 2)], new() { Labels = ["", "L"] });

        // A margin of three dots lies round each cell, and round its text. An L is 5 x 7 dots.
        int margin = 3 * scale;
        int cellLeft = width + (2 * margin);
        Assert.Equal(PixelOf(0, 0, 1), sheet[cellLeft, margin]);
        for (int y = 0; y < sheet.Height; y++)
        {
            for (int x = 0; x < sheet.Width; x++)
            {
                int dotX = (int)Math.Floor((x - cellLeft - margin) / (double)scale);
                int dotY = (int)Math.Floor((y - 5 - (2 * margin)) / (double)scale);
                bool isInk = (dotX, dotY) is (0, >= 0 and <= 6) or (>= 0 and <= 4, 6);
                Assert.True(isInk == (sheet[x, y] == s_ink), $"The pixel at {x}, {y} is {sheet[x, y]}.");
            }
        }
    }

    [Fact]
    public void Every_printable_ascii_character_has_a_shape_of_its_own()
    {
        IEnumerable<string> labels = Enumerable.Range(' ', 95).Select(code => $"{(char)code}|");
        Assert.Equal(95, labels.Select(Drawn).Distinct().Count());
        Assert.Empty(_warnings);
    }

    [Fact]
    public void A_character_that_the_font_lacks_is_one_box_and_is_named()
    {
        Assert.Equal(Drawn("a□□b"), Drawn("aé😀b"));
        Assert.Contains("'é' (U+00E9), '😀' (U+1F600)", Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("seed one, gain one half", "seed one,\ngain one\nhalf")]
    [InlineData("abcdefghijklmnop", "abcdefghijkl\nmnop")]
    [InlineData("abcdefghijkl mnop", "abcdefghijkl\r\nmnop\r\n")]
    public void A_long_label_goes_on_in_the_next_line(string label, string lines)
    {
        Assert.Equal(Drawn(lines), Drawn(label));
        Assert.Empty(_warnings);
    }

    [Fact]
    public void A_label_of_over_four_lines_ends_in_an_ellipsis_and_warns()
    {
        Assert.Equal(Drawn(new string('a', 47) + "…"), Drawn(new string('a', 49)));
        Assert.Contains("cut short", Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Labels_that_are_all_empty_bring_a_warning()
    {
        JoinedImages.ToSheet([Numbered(1, 1, frames: 2)], new() { Labels = [null, ""] }, Listening);
        Assert.Contains("empty", Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void What_cannot_be_joined_is_refused()
    {
        NoiseImage[] one = [Numbered(100, 100)];
        AssertRefused("NoImages", "at least one", () => JoinedImages.ToSheet([]));
        AssertRefused("InvalidColumns", "0", () => one.ToSheet(new() { Columns = 0 }));
        AssertRefused("InvalidLabel", "2 labels", () => one.ToAnimation(["a", "b"]));
        AssertRefused("GridTooLarge", "600,000,000", () => one.ToSheet(new() { Columns = 60_000 }));
        AssertRefused("GridTooLarge", "300,000,000", () => Enumerable.Repeat(one[0], 30_000).ToAnimation());
    }

    [Fact]
    public void Joining_stops_when_it_is_cancelled()
    {
        var options = new SampleOptions { Cancellation = new CancellationToken(canceled: true) };
        Assert.ThrowsAny<OperationCanceledException>(() => JoinedImages.ToSheet([Numbered(2, 2)], options: options));
    }

    // The pixels of the first row are clear, but have a colour.
    private static Rgba PixelOf(int x, int y, int picture) => new((byte)x, 7, (byte)picture, (byte)y);

    private static NoiseImage Numbered(int width, int height, int frames = 1, int first = 0)
    {
        IEnumerable<Rgba> pixels = Enumerable
            .Range(0, width * height * frames)
            .Select(i => PixelOf(i % width, i / width % height, first + (i / width / height)));
        return new NoiseImage([.. pixels], width, height);
    }

    /// <summary>Under a picture that has room for twelve characters.</summary>
    private string Drawn(string label) =>
        Convert.ToBase64String(JoinedImages.ToAnimation([Numbered(78, 1)], [label], Listening).ToArray());
}
