using System.IO.Compression;
using System.Text.RegularExpressions;
using PSNoise.Previews;

namespace NoiseEngine.Tests;

/// <summary>Reads our pictures as Kitty's protocol tells a terminal to.</summary>
public sealed class KittyTests
{
    private static readonly SampleOptions s_options = new();
    private static readonly Display s_display = new(TerminalGraphics.Kitty, new() { Cell = new PixelSize(8, 16) });

    [Fact]
    public void The_chunks_hold_the_enlarged_image_with_its_opacity()
    {
        NoiseImage opaque = TestPictures.Speckled(90, 70, colors: 5000);
        NoiseImage image = TestPictures.Of(90, 70, (x, y) => opaque[x, y] with { A = (byte)(x + y) });
        Chunk[] chunks = ChunksOf(s_display.DrawPixels(image, frame: 0, new TextArea(30, 10), s_options));

        Assert.Equal(["a=T", "f=32", "m=1", "o=z", "q=2", "s=180", "v=140"], chunks[0].Keys.Order());
        Assert.All(chunks[1..^1], chunk => Assert.Equal(["m=1"], chunk.Keys));
        Assert.Equal(["m=0"], chunks[^1].Keys);
        Assert.All(chunks[..^1], chunk => Assert.Equal(4096, chunk.Payload.Length));
        Assert.InRange(chunks[^1].Payload.Length, 4, 4096);
        Assert.Equal(TestPictures.Of(180, 140, (x, y) => image[x / 2, y / 2]).ToArray(), PixelsOf(chunks));
    }

    [Fact]
    public void Without_the_size_of_a_character_the_terminal_is_told_how_many_to_cover()
    {
        var display = new Display(TerminalGraphics.Kitty, TerminalAbilities.Assumed);
        NoiseImage image = TestPictures.Speckled(50, 50, colors: 2);
        Chunk first = ChunksOf(display.DrawPixels(image, frame: 0, new TextArea(20, 30), s_options))[0];
        Assert.Superset(new HashSet<string> { "c=20", "r=10" }, first.Keys.ToHashSet());
    }

    [Fact]
    public void Frames_fill_the_area_and_share_the_id_that_erasing_names()
    {
        string id = Assert.Single(ChunksOf(s_display.EraseFrame)[0].Keys, key => key.StartsWith('i'));
        NoiseImage image = TestPictures.Speckled(40, 20, colors: 9);
        string frame = s_display.DrawFrame(image, new TextArea(100, 25), s_options);
        Chunk[] chunks = ChunksOf(frame["\e[H".Length..]);
        Assert.Superset(new HashSet<string> { id, "C=1", "c=100", "r=25" }, chunks[0].Keys.ToHashSet());
        Assert.Equal(image.ToArray(), PixelsOf(chunks));
    }

    [Fact]
    public void Shrinking_counts_parts_of_pixels_and_no_colour_that_is_transparent()
    {
        // Each new pixel covers one and a half old ones.
        Rgba[] row = [new(90, 0, 0), new(0, 0, 90), new(0, 255, 0, 0)];
        NoiseImage image = TestPictures.Of(3, 3, (x, _) => row[x]);
        NoiseImage small = ImageShrinker.Fit(image, frame: 0, new PixelSize(2, 2), s_options);
        Assert.Equal(new Rgba(60, 0, 30), small[0, 1]);
        Assert.Equal(new Rgba(0, 0, 90, 85), small[1, 1]);
    }

    private static Chunk[] ChunksOf(string text)
    {
        MatchCollection commands = Regex.Matches(text, @"\G\e_G([^;\e]*)(?:;([A-Za-z0-9+/=]*))?\e\\");
        Assert.Equal(text.Length, commands.Sum(command => command.Length));
        return [.. commands.Select(command => new Chunk(command.Groups[1].Value.Split(','), command.Groups[2].Value))];
    }

    private static byte[] PixelsOf(Chunk[] chunks)
    {
        byte[] compressed = Convert.FromBase64String(string.Concat(chunks.Select(chunk => chunk.Payload)));
        using var inflater = new ZLibStream(new MemoryStream(compressed), CompressionMode.Decompress);
        using var pixels = new MemoryStream();
        inflater.CopyTo(pixels);
        return pixels.ToArray();
    }

    private sealed record Chunk(string[] Keys, string Payload);
}
