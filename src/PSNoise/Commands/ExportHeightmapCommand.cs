using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Formats;
using PSNoise.Parameters;

namespace PSNoise.Commands;

/// <summary>Writes a grid, or a config sampled on one, to a heightmap file.</summary>
[Cmdlet(VerbsData.Export, "Heightmap", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(HeightmapFile))]
public sealed class ExportHeightmapCommand : GridWritingCommand
{
    /// <summary>The format, where the extension does not say.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(FormatCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    /// <summary>Bits to a sample: 16 by default, or 8.</summary>
    [Parameter]
    public int? BitDepth { get; set; }

    /// <summary>The values that the lowest and highest level stand for; the input's range by default.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? Range { get; set; }

    /// <summary>Stretches the levels to the measured extremes.</summary>
    [Parameter]
    public SwitchParameter Normalize { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        if ((Path ?? LiteralPath) is not null)
        {
            // A fixed path is checked before the pipeline computes anything.
            CreateWriter();
        }
    }

    private protected override void Process()
    {
        HeightmapWriter writer = CreateWriter();
        WriteFile(writer.Path, () =>
        {
            NoiseGrid grid = InputGrid();
            HeightmapFile file = WithProgress($"Writing {writer.Path}", progress => writer.Write(grid, progress, Stopped));
            Warn(file, grid);
            return file;
        });
    }

    private HeightmapWriter CreateWriter() => new(ResolvePath(), new HeightmapOptions
    {
        Format = Format,
        BitDepth = BitDepth,
        Range = RangeOf(Range),
        Normalize = Normalize,
        ThreadCount = ThreadCount ?? Environment.ProcessorCount,
        NoClobber = NoClobber,
        Force = Force,
    });

    private void Warn(HeightmapFile file, NoiseGrid grid)
    {
        if (file.ClippedSamples > 0)
        {
            WriteWarning(FormattableString.Invariant(
                $"{file.ClippedSamples} samples lay outside {file.Range} and were clipped in '{file.Path}'. The grid spans {grid.Minimum} to {grid.Maximum}; widen -Range, or use -Normalize."));
        }

        if (file.BitDepth == 32 && (Range is not null || Normalize))
        {
            WriteWarning($"'{file.Path}' holds the values themselves, so -Range and -Normalize had no effect. To scale them, give -Range to New-NoiseConfig.");
        }
    }
}
