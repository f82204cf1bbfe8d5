using System.Text;
using PSNoise.Exploring;
using PSNoise.Previews;

namespace NoiseEngine.Tests.Exploring;

public class ExplorerLoopTests
{
    private static readonly SingleNoiseConfig s_noise = new(new NoiseSettings { Type = NoiseType.Value });

    [Fact]
    public void A_held_key_draws_one_frame_for_all_the_presses_that_wait()
    {
        var screen = new ScriptedScreen(new string('s', 200), "\r");
        Outcome outcome = Run(s_noise, screen);
        Assert.Equal(Ending.Kept, outcome.Ending);
        Assert.Equal(200, outcome.Scene.Tuning.SeedSteps);
        Assert.Equal(2, screen.Pictures);
    }

    [Fact]
    public void What_is_typed_after_Enter_is_left_for_the_shell()
    {
        var screen = new ScriptedScreen("\rdir");
        Run(s_noise, screen);
        Assert.Equal('d', screen.TryReadKey());
    }

    [Fact]
    public void A_view_that_cannot_be_drawn_is_taken_back_with_its_reason()
    {
        var flatOnly = new SingleNoiseConfig(s_noise.ToSettings() with { Frequency = [0.01, 0.02] });
        var screen = new ScriptedScreen("b", "\r");
        Assert.Equal(ViewKind.Map, Run(flatOnly, screen).Scene.View);
        Assert.Contains("frequencies for 2 axes", screen.Text);
    }

    [Fact]
    public void Escape_closes_the_page_of_keys_before_it_leaves()
    {
        var screen = new ScriptedScreen("?", "\e", "s", "\e");
        Outcome outcome = Run(s_noise, screen);
        Assert.Contains("Next and previous seed", screen.Text);
        Assert.Equal(Ending.Left, outcome.Ending);
        Assert.Equal(1, outcome.Scene.Tuning.SeedSteps);
    }

    [Fact]
    public void A_seed_cannot_send_control_characters_to_the_terminal()
    {
        var screen = new ScriptedScreen("\e");
        Run(new SingleNoiseConfig(s_noise.ToSettings() with { Seed = "a\a\nb" }), screen);
        Assert.Contains("seed a??b", screen.Text);
    }

    [Theory]
    [InlineData("Sixel", "\eP9;1q")]
    [InlineData("Kitty", "\e_Ga=T")]
    public void Real_pixels_are_drawn_in_every_view(string graphics, string start)
    {
        var screen = new ScriptedScreen("b", "v", "\r");
        Run(s_noise, screen, Enum.Parse<TerminalGraphics>(graphics));
        Assert.Equal(3, screen.Text.Split(start).Length - 1);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 3)]
    [InlineData(3, 30)]
    public void The_smallest_windows_still_follow_the_keys(int columns, int lines)
    {
        var screen = new ScriptedScreen("b+v→+s\r") { Size = new TextArea(columns, lines) };
        Assert.Equal(ViewKind.View3D, Run(s_noise, screen).Scene.View);
    }

    private static Outcome Run(NoiseConfig config, IScreen screen, TerminalGraphics graphics = TerminalGraphics.Blocks)
    {
        // A loop that waits for a key that never comes is stopped, and so fails its test.
        using var deadline = new CancellationTokenSource(Deadline.Length);
        var options = new SampleOptions { ThreadCount = 1, Cancellation = deadline.Token };
        var form = new PictureForm(new Display(graphics, TerminalAbilities.Assumed), ramp: null, new(999, 999));
        using var loop = new ExplorerLoop(new Visit(config).Explorer, form, screen, options);
        return loop.Run();
    }

    /// <summary>Types each burst of keys at once, when the screen has settled after the one before.</summary>
    private sealed class ScriptedScreen(params string[] bursts) : IScreen
    {
        private readonly Queue<string> _bursts = new(bursts);
        private readonly Queue<char> _keys = [];

        public TextArea Size { get; init; } = new(50, 18);

        public string Text { get; private set; } = "";

        public int Pictures { get; private set; }

        public char? TryReadKey() => _keys.TryDequeue(out char key) ? key : null;

        public void Write(ReadOnlySpan<byte> utf8)
        {
            string text = Encoding.UTF8.GetString(utf8);
            Text += text;
            Pictures += text.EndsWith("\e[H", StringComparison.Ordinal) ? 1 : 0;
            if (Pictures > 0 && !text.Contains("Drawing...") && _bursts.TryDequeue(out string burst))
            {
                Array.ForEach(burst.ToCharArray(), _keys.Enqueue);
            }
        }
    }
}
