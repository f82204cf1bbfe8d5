using PSNoise.Previews;

namespace NoiseEngine.Tests;

public sealed class TerminalReplyTests
{
    private static readonly TextArea s_window = new(80, 24);

    [Theory]
    [InlineData("", "Blocks")]
    [InlineData("\e[?1;2c", "Blocks")]
    [InlineData("\e[?4;6c", "Blocks")]
    [InlineData("\e[?64;1;14;42c", "Blocks")]
    [InlineData("\e[?61;4;6;7;14c", "Sixel")]
    [InlineData("dir\e[A\e[?62;4cx", "Sixel")]
    [InlineData("\e_Gi=31;OK\e\\\e[?62;c", "Kitty")]
    [InlineData("\e_Gi=31;OK\e\\\e[?65;4c", "Kitty")]
    [InlineData("_Gi=31;OK\\[?65;4c", "Kitty")]
    [InlineData("\e_Gi=31;ENOTSUPPORTED:no\e\\\e[?65;4c", "Sixel")]
    public void Auto_takes_the_best_that_the_terminal_reports(string replies, string expected)
    {
        var display = new Display(TerminalGraphics.Auto, TerminalReplies.Read(replies, s_window));
        Assert.Equal(expected, display.Graphics.ToString());
    }

    [Theory]
    [InlineData("\e[6;17;8t\e[4;480;800t", 8, 17)]
    [InlineData("\e[4;384;560t", 7, 16)]
    [InlineData("\e[6;0;0t\e[4;384;560t", 7, 16)]
    [InlineData("\e[6;99999999999;9t\e[4;0;0t", 10, 20)]
    [InlineData("", 10, 20)]
    public void A_character_has_the_reported_size_or_that_of_a_VT340(string replies, int width, int height)
    {
        var display = new Display(TerminalGraphics.Sixel, TerminalReplies.Read(replies, s_window));
        Assert.Equal(new PixelSize(3 * width, 2 * height), display.RoomIn(new TextArea(3, 2)));
    }

    [Theory]
    [InlineData("\e[?1;0;16S\e[?2;0;1000;600S", 16, 1000, 600)]
    [InlineData("\e[?1;0;1024S", 256, 2000, 1000)]
    [InlineData("\e[?1;3;0S\e[?2;3;0S", 256, 2000, 1000)]
    public void Sixel_keeps_within_the_reported_limits(string replies, int colors, int width, int height)
    {
        TerminalAbilities terminal = TerminalReplies.Read(replies, s_window);
        PixelSize room = new Display(TerminalGraphics.Sixel, terminal).RoomIn(new TextArea(200, 50));
        Assert.Equal((colors, width, height), (terminal.SixelColors, room.Width, room.Height));
    }

    [Theory]
    [InlineData("TERM=xterm-256color", "", true)]
    [InlineData("TERM=xterm-256color", "\e[?65;1;9c", true)]
    [InlineData("TERM=xterm-256color", "\e[?1;2c", false)]
    [InlineData("TERM=xterm-256color TERM_PROGRAM=Apple_Terminal", "", false)]
    [InlineData("TERM=xterm-256color TERM_PROGRAM=Apple_Terminal COLORTERM=truecolor", "\e[?1;2c", true)]
    [InlineData("TERM=screen-256color TMUX=a", "\e[?1;2c", true)]
    [InlineData("TERM=screen STY=a COLORTERM=truecolor", "\e[?1;2c", false)]
    [InlineData("COLORTERM=256", "\e[?65;1;9c", false)]
    [InlineData("WT_SESSION=a", "\e[?1;0c", true)]
    public void True_colour_is_used_unless_there_is_a_sign_of_its_lack(string variables, string replies, bool expected)
    {
        var values = variables.Split(' ').Select(pair => pair.Split('=')).ToDictionary(p => p[0], p => p[1]);
        var hints = new TerminalHints(name => values.GetValueOrDefault(name));
        Assert.Equal(expected, hints.HasTrueColor(TerminalReplies.Read(replies, s_window)));
    }
}
