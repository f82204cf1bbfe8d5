using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Formats;
using NoiseEngine.Formats.Images;
using PSNoise.Basics;
using PSNoise.Parameters;

namespace PSNoise.Commands;

/// <summary>Joins images, grids or configs into a labelled sheet, a flipbook or an animation.</summary>
[Cmdlet(VerbsCommon.Join, "NoiseImage")]
[OutputType(typeof(NoiseImage))]
public sealed class JoinNoiseImageCommand : SamplingCommand
{
    private static readonly string[] s_paintParameters = [nameof(Palette), nameof(Shade), nameof(Exaggeration)];

    private static readonly string[] s_samplingParameters =
    [
        nameof(Width),
        nameof(Height),
        nameof(Origin),
        nameof(Step),
        nameof(Device),
    ];

    private readonly List<NoiseImage> _images = [];
    private readonly List<string> _labels = [];
    private Palette? _palette;
    private PSObject? _item;
    private long _pixels;

    /// <summary>Images, grids or configs.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Grid", "Config")]
    public PSObject[] InputObject { get; set; } = [];

    /// <summary>The cells in a row; by default the square root of their number, rounded up.</summary>
    [Parameter]
    public int? Columns { get; set; }

    /// <summary>Gives the text below each picture, from $_, $Index and $Frame.</summary>
    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Label { get; set; }

    /// <summary>Makes each picture a frame of an animation, and not a cell of a sheet.</summary>
    [Parameter]
    public SwitchParameter Animate { get; set; }

    /// <inheritdoc cref="ConvertToNoiseImageCommand.Palette"/>
    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(PaletteReader))]
    [ValidateNotNullOrEmpty]
    public object[]? Palette { get; set; }

    /// <inheritdoc cref="ConvertToNoiseImageCommand.Shade"/>
    [Parameter]
    public SwitchParameter Shade { get; set; }

    /// <summary>Multiplies the slopes that are lit. By default each picture gets a strength that suits it.</summary>
    [Parameter]
    public double? Exaggeration { get; set; }

    /// <summary>For a config, the pixels across its picture; 256 by default.</summary>
    [Parameter]
    public int? Width { get; set; }

    /// <summary>For a config, the pixels down its picture; the width by default.</summary>
    [Parameter]
    public int? Height { get; set; }

    private protected override object? Target => _item;

    private ImageSettings Settings => new() { Shade = Shade, Exaggeration = Exaggeration };

    private protected override void Begin()
    {
        base.Begin();
        RefuseUnless(!Animate, "An animation", nameof(Columns));
        WarnUnless(Shade, "without -Shade", nameof(Exaggeration));
        Relief.Check(Settings);
        SheetLayout.CheckColumns(Columns ?? 1);
        _palette = Palette is null ? null : PaletteReader.Read(Palette);

        // This is called for its checks, so that a mistake shows before the pipeline computes anything.
        CreateRegion();
    }

    private protected override void Process()
    {
        foreach (PSObject item in InputObject)
        {
            _item = item;
            ForItem(() => Add(item));

            // No later item can mend this, so it ends the command before memory runs out.
            ForCommand(() => SheetLayout.CheckPixels(_pixels));
        }
    }

    private protected override void End()
    {
        _item = null;
        if (_images.Count == 0)
        {
            WriteWarning("There is nothing to join, so there is no image. Pipe in images, grids or configs.");
            return;
        }

        NoiseImage joined = Compute($"Joining {Plural.Count(_images.Count, "image")}", Join);
        WarnUnless(joined.Frames > 1, "on a single picture. Pipe in one for each frame", nameof(Animate));
        WriteObject(joined);
    }

    private NoiseImage Join(SampleOptions options)
    {
        List<string>? labels = Label is null ? null : _labels;
        if (Animate)
        {
            return _images.ToAnimation(labels, options);
        }

        return _images.ToSheet(new SheetSettings { Columns = Columns, Labels = labels }, options);
    }

    private void Add(PSObject item)
    {
        object input = item.Unwrap();
        NoiseImage image = ImageOf(input);
        _images.Add(image);
        _pixels += image.Pixels.Length;
        if (Label is not null)
        {
            AddLabels(Label, item.IsPacked() ? PSObject.AsPSObject(input) : item, image.Frames);
        }
    }

    /// <summary>A picture whose label fails keeps its cell, so that those after it keep theirs.</summary>
    private void AddLabels(ScriptBlock block, PSObject item, int frames)
    {
        for (int frame = 0; frame < frames; frame++)
        {
            string label = "";
            ForItem(() => label = LabelReader.Read(block, item, _labels.Count, frame));
            _labels.Add(label);
        }
    }

    private NoiseImage ImageOf(object input)
    {
        if (input is not (NoiseImage or NoiseGrid or NoiseConfig))
        {
            throw ShellErrors.WrongInput(input, "an image, a grid or a config, so it gets no cell");
        }

        WarnUnless(input is NoiseConfig, "on a finished grid or image, which keeps its size", s_samplingParameters);
        if (input is NoiseImage image)
        {
            WarnUnless(hasEffect: false, "on a finished image. Give it to ConvertTo-NoiseImage", s_paintParameters);
            return image;
        }

        NoiseGrid grid = input as NoiseGrid ?? SampleToPaint((NoiseConfig)input);
        return Compute($"Painting the {grid}", options => grid.ToImage(_palette, Settings, options));
    }

    private NoiseGrid SampleToPaint(NoiseConfig config) =>
        KeptSamples.NoteSampled(Sample(config, CreateRegion(), Options), config);

    private GridRegion CreateRegion() => ImageRegion(Width, Height, Origin, Step);
}
