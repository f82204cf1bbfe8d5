using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Formats;
using NoiseEngine.Imaging;
using NoiseEngine.Model;
using NoiseEngine.Terrain;
using PSNoise.Basics;
using PSNoise.Parameters;
using PSNoise.Previews;

namespace PSNoise.Commands;

/// <summary>Draws a grid, a config or an image in the terminal, in real pixels, blocks or characters.</summary>
[Cmdlet(VerbsCommon.Show, "Noise", DefaultParameterSetName = Picture)]
[OutputType(typeof(string))]
public sealed partial class ShowNoiseCommand : SamplingCommand
{
    private const int MaxCharacters = 2048;

    // Null to draw in colour.
    private CharacterRamp? _ramp;
    private ValueRange? _range;
    private TextArea _area;

    /// <summary>A grid, a config or an image.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = Picture)]
    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(Interactive))]
    [Alias("Grid", "Config")]
    public PSObject InputObject { get; set; } = null!;

    /// <summary>The most characters across; the window's width by default.</summary>
    [Parameter]
    public int? Width { get; set; }

    /// <summary>The most lines; the window's height by default.</summary>
    [Parameter]
    public int? Height { get; set; }

    /// <summary>Draws with characters instead of colour.</summary>
    [Parameter]
    public SwitchParameter Ascii { get; set; }

    /// <summary>The characters to draw with, from low to high. It implies -Ascii.</summary>
    [Parameter(Position = 0)]
    [ValidateNotNull]
    public string? Ramp { get; set; }

    /// <summary>Draws in colour even where the output does not seem to reach a terminal.</summary>
    [Parameter]
    public SwitchParameter Color { get; set; }

    /// <summary>A palette's name, a list of colours, or a table of values and colours; Terrain by default.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(PaletteReader))]
    [ValidateNotNullOrEmpty]
    public object[] Palette { get; set; } = ["Terrain"];

    /// <summary>Which slice of a volume, or frame of an image, to draw, from 0.</summary>
    [Parameter]
    public int Slice { get; set; }

    /// <summary>The values at the ends of the palette, ramp or plot; the input's range by default.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? Range { get; set; }

    /// <summary>Stretches the picture to the measured extremes.</summary>
    [Parameter]
    public SwitchParameter Normalize { get; set; }

    private protected override object? Target => InputObject;

    // A width given alone lifts the window's limit on the lines of a picture, since a terminal scrolls.
    private TextArea PictureArea => Width is not null && Height is null ? _area with { Lines = MaxCharacters } : _area;

    private protected override void Begin()
    {
        base.Begin();
        RequireTerminal();
        WarnIfRampNamesPalette();
        _ramp = ChooseRamp();
        _range = RangeOf(Range);
        LevelScale.Check(_range, Normalize);

        TextArea free = Terminal.FreeSpace(Host);
        int columns = Width ?? Math.Min(free.Columns, MaxCharacters);
        int lines = Height ?? Math.Min(free.Lines, MaxCharacters);
        Limits.Check(nameof(Width), columns, 1, MaxCharacters);
        Limits.Check(nameof(Height), lines, 1, MaxCharacters);
        _area = new TextArea(columns, lines);
    }

    private protected override void Process()
    {
        object input = ReadInput();
        if (Interactive)
        {
            Explore(input);
            return;
        }

        bool isFinished = input is NoiseGrid or NoiseImage;
        WarnUnless(!isFinished, "on a grid or image, as nothing is sampled", nameof(Device), nameof(ThreadCount));
        IEnumerable<string> lines = input is NoiseImage image ? DrawImage(image) : DrawGrid(input);
        WriteObject(lines, enumerateCollection: true);
    }

    // The first argument is the palette in ConvertTo-NoiseImage, so this is an easy slip.
    private void WarnIfRampNamesPalette()
    {
        if (Ramp is not null && NamedPalettes.Find(Ramp) is not null)
        {
            WarnOnce($"'{Ramp}' is taken as -Ramp, the characters to draw with. For colours, give -Palette {Ramp}.");
        }
    }

    private CharacterRamp? ChooseRamp()
    {
        bool wantsText = Ascii || Ramp is not null;
        if (wantsText && Color)
        {
            throw ShellErrors.Conflict(Ascii ? nameof(Ascii) : nameof(Ramp), nameof(Color));
        }

        if (wantsText && NamesGraphics)
        {
            throw ShellErrors.Conflict(Ascii ? nameof(Ascii) : nameof(Ramp), $"{nameof(Graphics)} {Graphics}");
        }

        WarnUnless(!NamesGraphics, $"with -Graphics {Graphics}, which is always in colour", nameof(Color));
        bool wantsColor = Color || NamesGraphics;
        bool usesColor = !wantsText && (wantsColor || ShowsColor());
        return usesColor ? null : new CharacterRamp(Ramp ?? CharacterRamp.Default);
    }

    // The explorer draws on the screen wherever its result goes.
    private bool ShowsColor() =>
        Interactive ? Terminal.AllowsColor(Host, SessionState) : Terminal.ShowsColor(Host, SessionState, MyInvocation);

    private IEnumerable<string> DrawImage(NoiseImage image)
    {
        Refuse("A finished image", nameof(Palette), nameof(Range), nameof(Normalize), nameof(Origin), nameof(Step));
        Limits.Check(nameof(Slice), Slice, 0, image.Frames - 1);
        return Draw(image, Slice);
    }

    private IEnumerable<string> DrawGrid(object input)
    {
        // GridOf asks for a region only if the input is a config.
        NoiseGrid grid = GridOf(input, () => RegionFor((NoiseConfig)input), Options);
        Limits.Check(nameof(Slice), Slice, 0, grid.Depth - 1);
        LevelScale scale = PictureScale.Of(grid, _range, Normalize);
        if (grid.Height == 1)
        {
            WarnUnless(hasEffect: false, "on a line, which is plotted as a curve", nameof(Palette), nameof(Ramp));
            bool wantsPixels = Graphics is TerminalGraphics.Sixel or TerminalGraphics.Kitty;
            WarnUnless(!wantsPixels, "on a line, which is plotted in characters", nameof(Graphics));
            ReadOnlySpan<float> row = grid.FilledFor("A curve", Options).AsSpan().Slice(Slice * grid.Width, grid.Width);
            return LinePlot.Draw(row, scale, _area, useBraille: _ramp is null);
        }

        Palette palette = PaletteReader.Read(Palette);
        bool usesColor = _ramp is null;
        bool hasOwnStops = usesColor && palette.IsAbsolute;
        WarnUnless(usesColor, "on a picture in characters. -Color draws in colour", nameof(Palette));
        WarnUnless(!hasOwnStops, "with a palette whose stops name the heights", nameof(Range), nameof(Normalize));
        if (usesColor && palette.IsLandscape && WaterLayers.Of(grid) is not null)
        {
            return DrawWithWater(grid, palette);
        }

        if (UsesRealPixels)
        {
            PixelSize room = ColorDisplay.RoomIn(PictureArea);
            return Draw(GridPixels.Paint(grid, Slice, scale, palette, room, Options), frame: 0);
        }

        return Draw(Thumbnail.Of(grid, Slice, scale, palette, PictureArea, Stopped));
    }

    private GridRegion RegionFor(NoiseConfig config)
    {
        GridRegion blocks = PreviewRegion.For(config, _area, Origin, Step);
        bool isLine = blocks.Height == 1;
        if (isLine || !UsesRealPixels)
        {
            return blocks;
        }

        return PreviewRegion.Refined(blocks, ColorDisplay.RoomIn(_area), Origin, Step);
    }

    /// <summary>Lakes and rivers do not show in the mean height of a block, so the grid is painted in full.</summary>
    private IEnumerable<string> DrawWithWater(NoiseGrid grid, Palette palette)
    {
        var settings = new ImageSettings { Range = _range, Normalize = Normalize };
        NoiseImage image = Compute($"Painting the {grid}", options => grid.ToImage(palette, settings, options));
        return Draw(image, Slice);
    }

    private IEnumerable<string> Draw(NoiseImage image, int frame)
    {
        if (UsesRealPixels)
        {
            return [ColorDisplay.DrawPixels(image, frame, PictureArea, Options)];
        }

        return Draw(Thumbnail.Of(image, frame, PictureArea, Stopped));
    }

    private IEnumerable<string> Draw(Thumbnail picture) =>
        _ramp is null ? ColorDisplay.DrawBlocks(picture) : _ramp.Draw(picture);
}
