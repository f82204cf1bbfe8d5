using System.Management.Automation;
using NoiseEngine;
using NoiseEngine.Formats;
using PSNoise.Parameters;

namespace PSNoise.Commands;

/// <summary>A cmdlet that writes heightmaps, with the parameters that say how heights are encoded.</summary>
public abstract class HeightmapWritingCommand : GridWritingCommand
{
    /// <summary>The format, where the extension does not say.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(FormatCompleter))]
    [ValidateNotNullOrEmpty]
    public string? Format { get; set; }

    /// <summary>Sets the format and row order for a game engine, and checks the size.</summary>
    [Parameter]
    public EnginePreset? Preset { get; set; }

    /// <summary>Bits to a sample, where the format has a choice.</summary>
    [Parameter]
    public int? BitDepth { get; set; }

    /// <summary>For raw files and TIFF; little-endian by default.</summary>
    [Parameter]
    public ByteOrder? ByteOrder { get; set; }

    /// <summary>For raw files; the top by default.</summary>
    [Parameter]
    public RowOrder? FirstRow { get; set; }

    /// <summary>The distance between samples: one number, or one for each of x and y.</summary>
    [Parameter]
    public double[]? CellSize { get; set; }

    /// <summary>The values that the lowest and highest level stand for; the input's range by default.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? Range { get; set; }

    /// <summary>Stretches the levels to the measured extremes.</summary>
    [Parameter]
    public SwitchParameter Normalize { get; set; }

    private protected HeightmapOptions EncodingOptions()
    {
        (double? cellSize, double? cellSizeY) = CellSizeOf(CellSize);
        return new HeightmapOptions
        {
            Format = Format,
            Preset = Preset,
            BitDepth = BitDepth,
            ByteOrder = ByteOrder,
            FirstRow = FirstRow,
            CellSize = cellSize,
            CellSizeY = cellSizeY,
            Range = RangeOf(Range),
            Normalize = Normalize,
            NoClobber = NoClobber,
            Force = Force,
        };
    }

    private protected void WarnOfClipping(string path, long clipped, ValueRange range, HeightEncoding? encoding = null)
    {
        if (clipped > 0)
        {
            string loss = FormattableString.Invariant($"{Plural.Count(clipped, "sample")} lay outside {range}");
            string fix = encoding is null
                ? "Widen -Range, or use -Normalize"
                : $"{encoding} holds no others, so scale the heights with Edit-Heightmap -Range";
            WriteWarning($"{loss} and {Plural.Choose(clipped, "was", "were")} clipped in '{path}'. {fix}.");
        }
    }
}
