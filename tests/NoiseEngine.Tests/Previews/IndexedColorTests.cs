using PSNoise.Previews;

namespace NoiseEngine.Tests;

public sealed class IndexedColorTests
{
    [Fact]
    public void Each_colour_of_xterm_gets_its_own_code() =>
        Assert.All(Enumerable.Range(16, 240), code => Assert.Equal(code, IndexedColors.CodeOf(ColorOf(code))));

    [Fact]
    public void Any_colour_gets_a_code_that_is_near_it()
    {
        Rgba[] colors = TestPictures.Speckled(100, 100, colors: 10_000).Frame(0).ToArray();
        int[] errors = Array.ConvertAll(colors, color =>
            TestPictures.LargestDifference(color, ColorOf(IndexedColors.CodeOf(color)))
        );

        // The widest gap between two levels of the cube is 95, and the others are 40.
        Assert.InRange(errors.Max(), 0, 64);
        Assert.InRange(errors.Average(), 0, 30);
    }

    [Fact]
    public void A_deep_sea_stays_blue()
    {
        Rgba shown = ColorOf(IndexedColors.CodeOf(new Rgba(12, 32, 72)));
        Assert.True(shown.B > shown.R && shown.B > shown.G, $"{shown}");
    }

    [Fact]
    public void Blocks_have_codes_where_the_terminal_lacks_true_colour()
    {
        NoiseImage image = TestPictures.Of(1, 2, (_, y) => y == 0 ? new Rgba(250, 5, 5) : new Rgba(127, 127, 127));
        var display = new Display(TerminalGraphics.Auto, new TerminalAbilities { HasTrueColor = false });
        string frame = display.DrawFrame(image, new TextArea(1, 1), new SampleOptions());
        Assert.Equal("\e[1;1H\e[38;5;196m\e[48;5;244m▀\e[0m", frame);
    }

    private static Rgba ColorOf(int code)
    {
        if (code >= 232)
        {
            byte grey = (byte)(8 + (10 * (code - 232)));
            return new Rgba(grey, grey, grey);
        }

        int cube = code - 16;
        return new Rgba(Level(cube / 36), Level(cube / 6 % 6), Level(cube % 6));

        static byte Level(int step) => (byte)(step == 0 ? 0 : 55 + (40 * step));
    }
}
