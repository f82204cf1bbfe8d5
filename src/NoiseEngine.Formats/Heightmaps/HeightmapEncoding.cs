using System.Diagnostics;
using NoiseEngine.Formats.Files;
using NoiseEngine.Formats.Samples;
using NoiseEngine.Grounds;
using static System.FormattableString;

namespace NoiseEngine.Formats.Heightmaps;

/// <summary>
/// The options of a writer with every choice settled. Each comes from the user, or else from the preset, or else is the
/// format's default. A choice that the preset or the format does not allow is refused.
/// </summary>
internal sealed record HeightmapEncoding(
    HeightmapFormat Format,
    int BitDepth,
    ByteOrder ByteOrder,
    RowOrder FirstRow,
    EnginePreset? Preset,
    GivenCellSize? CellSize
) : SampleEncoding(BitDepth, ByteOrder, FirstRow)
{
    private const int ChannelBits = 8;

    // Noise that has not been given a range stays about within this of 0.
    private const double UnscaledHeight = 2;

    /// <summary>Of the path, only the extension matters.</summary>
    public static HeightmapEncoding For(string path, HeightmapOptions options)
    {
        ColourCode? colours = ChooseColours(options);
        PresetNeeds? needs = options.Preset is { } preset ? EnginePresets.Needs(preset) : null;
        HeightmapFormat format = ChooseFormat(path, options, needs);
        int bitDepth = colours is null ? ChooseBitDepth(format, options, needs) : ChannelBits;
        ByteOrder byteOrder = ChooseByteOrder(format, options);
        RowOrder firstRow = ChooseFirstRow(format, options, needs);
        GivenCellSize? cellSize = GivenCellSize.Of(options.CellSize, options.CellSizeY);
        return new HeightmapEncoding(format, bitDepth, byteOrder, firstRow, options.Preset, cellSize)
        {
            Colours = colours,
        };
    }

    /// <summary>Warns of each option that was given, and that this encoding has no use for.</summary>
    /// <param name="given">What the encoding was made from.</param>
    /// <param name="usesCellSize">Whether something besides the format's place and a preset uses the cell size.</param>
    /// <param name="warn">Takes the warnings; null drops them.</param>
    public void WarnOfUnused(HeightmapOptions given, bool usesCellSize, Action<string>? warn)
    {
        if (given.ByteOrder is not null && (Format.IsText || BitDepth == 8))
        {
            string samples = Format.IsText ? "text" : "samples of one byte";
            warn?.Invoke($"ByteOrder has no effect on {samples}. Leave it out.");
        }

        if (CellSize is not null && !usesCellSize && !Format.HoldsPlace && Preset is null)
        {
            warn?.Invoke($"CellSize has no effect, as these {Format.Name} files do not record it. Use tif or asc.");
        }

        if (!HoldsLevels && (given.Range is not null || given.Normalize))
        {
            string kind = Colours?.Encoding.ToString() ?? Format.Name;
            warn?.Invoke(
                $"This {kind} output holds the values themselves, so -Range and -Normalize had no effect. "
                    + "To scale them, give -Range to New-NoiseConfig, or to Edit-Heightmap -Normalize."
            );
        }
    }

    /// <summary>Colours and Godot take heights as metres, so those that were never scaled come out flat.</summary>
    public void WarnIfUnscaled(ValueRange range, Action<string>? warn)
    {
        bool isUnscaled = range.Low < range.High && range.Low >= -UnscaledHeight && range.High <= UnscaledHeight;
        bool takesMetres = Colours is not null || Preset == EnginePreset.Godot;
        if (!takesMetres || !isUnscaled)
        {
            return;
        }

        string reason = Colours is null
            ? "The Godot preset takes heights as metres"
            : Invariant($"{Colours.Encoding} takes heights as metres, in steps of 1/{Colours.StepsPerMetre}");
        warn?.Invoke(
            $"{reason}, so the range {range} will be nearly flat. "
                + "To scale the heights, give -Range to New-NoiseConfig or Edit-Heightmap -Normalize."
        );
    }

    /// <summary>Refuses a size that cannot be written, and returns any warning about one that can.</summary>
    public string? CheckSize(GridRegion region)
    {
        bool takesVolumes = Format.HoldsVolumes && Preset is null;
        if (region.Depth > 1 && !takesVolumes)
        {
            throw FileErrors.VolumeNotSupported(Preset?.ToString() ?? Format.Name, region);
        }

        if (Math.Max(region.Width, region.Height) > Format.MaxSide)
        {
            throw FileErrors.SideTooLong(Format.Name, region.Width, region.Height, Format.MaxSide);
        }

        return Preset is { } preset ? EnginePresets.CheckSize(preset, region) : null;
    }

    /// <summary>Writes a whole file from a source that was made with this encoding.</summary>
    public void Write(Stream stream, SampleSource source)
    {
        Format.Write!(stream, source);
        if (source.Remaining != 0)
        {
            throw new UnreachableException($"The {Format.Name} codec left {source.Remaining} samples unwritten.");
        }
    }

    private static ColourCode? ChooseColours(HeightmapOptions options)
    {
        if (options.Encoding is not { } encoding)
        {
            return null;
        }

        if (options.Preset is { } preset)
        {
            throw FileErrors.NotWithEncoding("Preset", preset, encoding);
        }

        if (options.BitDepth is { } bitDepth and not ChannelBits)
        {
            throw FileErrors.NotWithEncoding("BitDepth", bitDepth, encoding);
        }

        return ColourCode.Of(encoding);
    }

    private static HeightmapFormat ChooseFormat(string path, HeightmapOptions options, PresetNeeds? needs)
    {
        HeightmapFormat? format = HeightmapFormat.Find(options.Format ?? Path.GetExtension(path));
        if (format is null && options.Format is null && needs is not null)
        {
            format = HeightmapFormat.Find(needs.Formats[0]);
        }

        if (format?.Write is null && options.Format is null)
        {
            throw FileErrors.UnwrittenExtension(path, HeightmapFormat.WrittenNames);
        }

        if (format?.Write is null)
        {
            throw FileErrors.UnknownFormat(path, options.Format, HeightmapFormat.WrittenNames);
        }

        if (options.Encoding is { } encoding && !format.HoldsColours)
        {
            throw FileErrors.NotWithEncoding("Format", format.Name, encoding);
        }

        if (needs is not null && !needs.Formats.Contains(format.Name))
        {
            string choices = string.Join(" or ", needs.Formats);
            throw FileErrors.SettingNotAllowed(
                "Format",
                format.Name,
                $"the {options.Preset} preset, with its {choices},"
            );
        }

        return format;
    }

    private static int ChooseBitDepth(HeightmapFormat format, HeightmapOptions options, PresetNeeds? needs)
    {
        int bitDepth = options.BitDepth ?? needs?.BitDepth ?? format.BitDepths[0];
        if (needs is not null && bitDepth != needs.BitDepth)
        {
            throw FileErrors.SettingNotAllowed("BitDepth", bitDepth, $"the {options.Preset} preset");
        }

        format.CheckBitDepth(bitDepth);
        return bitDepth;
    }

    private static ByteOrder ChooseByteOrder(HeightmapFormat format, HeightmapOptions options)
    {
        // Every engine expects the format's usual order.
        ByteOrder usual = format.ByteOrders[0];
        ByteOrder byteOrder = options.ByteOrder ?? usual;
        if (options.Preset is not null && byteOrder != usual)
        {
            throw FileErrors.SettingNotAllowed("ByteOrder", byteOrder, $"the {options.Preset} preset");
        }

        if (!format.ByteOrders.Contains(byteOrder))
        {
            throw FileErrors.SettingNotAllowed("ByteOrder", byteOrder, $"the {format.Name} format");
        }

        return byteOrder;
    }

    private static RowOrder ChooseFirstRow(HeightmapFormat format, HeightmapOptions options, PresetNeeds? needs)
    {
        RowOrder firstRow = options.FirstRow ?? needs?.FirstRow ?? RowOrder.Top;
        if (needs is not null && firstRow != needs.FirstRow)
        {
            throw FileErrors.SettingNotAllowed("FirstRow", firstRow, $"the {options.Preset} preset");
        }

        bool isAllowed = firstRow == RowOrder.Top || (firstRow == RowOrder.Bottom && format.IsRaw);
        if (!isAllowed)
        {
            throw FileErrors.SettingNotAllowed("FirstRow", firstRow, $"the {format.Name} format");
        }

        return firstRow;
    }
}
