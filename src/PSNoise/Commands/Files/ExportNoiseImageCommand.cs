using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Formats;
using PSNoise.Basics;
using PSNoise.Parameters;

namespace PSNoise.Commands;

/// <summary>
/// Writes an image, or a grid or config in grey. An animation becomes a looping GIF, or numbered files.
/// </summary>
[Cmdlet(VerbsData.Export, "NoiseImage", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(ImageFile))]
public sealed class ExportNoiseImageCommand : GridWritingCommand
{
    /// <summary>For a config, the samples along x; 256 by default.</summary>
    [Parameter]
    public int? Width { get; set; }

    /// <summary>For a config, the samples along y; the width by default.</summary>
    [Parameter]
    public int? Height { get; set; }

    /// <summary>The format, where the extension does not say.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(FormatCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    /// <summary>From 1 to 100. JPEG has 90 by default; WebP is lossless unless this is given.</summary>
    [Parameter]
    public int? Quality { get; set; }

    /// <summary>The bits of each channel: 8 by default, or in a PNG 16.</summary>
    [Parameter]
    public int BitDepth { get; set; } = 8;

    /// <summary>Frames a second in a GIF; 25 by default.</summary>
    [Parameter]
    public double FrameRate { get; set; } = 25;

    private protected override GridRegion CreateRegion() => ImageRegion(Width, Height, Origin, Step);

    private protected override PreparedWrite Prepare()
    {
        string path = ResolvePath();
        var imageOptions = new ImageOptions
        {
            Format = Format,
            Quality = Quality,
            BitDepth = BitDepth,
            FrameRate = FrameRate,
            NoClobber = NoClobber,
            Force = Force,
        };
        var writer = new ImageWriter(path, imageOptions);
        return new PreparedWrite(writer.Path, options => Write(writer, options));
    }

    private IReadOnlyList<ImageFile> Write(ImageWriter writer, SampleOptions options)
    {
        NoiseImage image = InputImage(options);
        WarnUnless(writer.IsAnimated && image.Frames > 1, "except on a GIF of several frames", nameof(FrameRate));
        return writer.Write(image, options);
    }

    private NoiseImage InputImage(SampleOptions options)
    {
        if (InputObject.Unwrap() is NoiseImage image)
        {
            Refuse("A finished image", nameof(Width), nameof(Height), nameof(Origin), nameof(Step));
            WarnUnless(hasEffect: false, "on a finished image", nameof(ThreadCount));
            return image;
        }

        return InputGrid().ToImage(options: options);
    }
}
