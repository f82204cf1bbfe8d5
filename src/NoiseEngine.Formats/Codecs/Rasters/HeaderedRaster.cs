using NoiseEngine.Formats.Files;
using NoiseEngine.Formats.Samples;

namespace NoiseEngine.Formats.Codecs;

/// <summary>Bare samples that an ESRI or ENVI <c>.hdr</c> file beside them describes.</summary>
internal static class HeaderedRaster
{
    public const string FormatName = "bil";
    public const string HeaderExtension = ".hdr";

    /// <summary>Extensions that always mean such a raster, besides the format's name.</summary>
    public static string[] Aliases { get; } = ["bip", "bsq", "flt"];

    /// <summary>Extensions that mean one only where it has a header. ENVI's own rasters often have none.</summary>
    public static string[] SharedExtensions { get; } = [".dem", ".dat", ".img", ".bin", ".envi", ""];

    public static bool IsSharedExtension(string extension) =>
        SharedExtensions.Contains(extension, StringComparer.OrdinalIgnoreCase);

    public static bool HasHeader(IFileNeighbours files) =>
        files.Has(Path.ChangeExtension(files.FileName, HeaderExtension)) || files.Has(files.FileName + HeaderExtension);

    public static DecodedGrid Read(InputFile file)
    {
        IRasterHeader header = FindHeader(file) ?? throw NoHeader(file);
        RasterLayout layout = header.LayoutOf(file);
        int band = BandOf(file, layout);
        float[] samples = new BandReader(file, layout).Read(band);
        if (file.Stream.Length > layout.Length)
        {
            const string Advice = "If it looks wrong, check the size and the number type there";
            string excess = Plural.Count(file.Stream.Length - layout.Length, "byte");
            file.Warn($"holds {excess} more than its .hdr file says. {Advice}");
        }

        var decoded = new DecodedGrid(samples, layout.Width, layout.Height)
        {
            HighestLevel = layout.HighestLevel,
            HoldsMeasurements = true,
            HasChannel = layout.Bands > 1 && band == file.Options.Channel - ImageChannel.Red,
        };
        return header.Describe(decoded, band, file);
    }

    /// <summary>The layout that a header gives the file, if there is one that accounts for every byte of it.</summary>
    public static RasterLayout? FittingLayout(InputFile file)
    {
        try
        {
            RasterLayout? layout = FindHeader(file)?.LayoutOf(file);
            return layout?.Length == file.Stream.Length ? layout : null;
        }
        catch (NoiseException)
        {
            // Other programs have headers of their own with this extension.
            return null;
        }
    }

    /// <summary>Places a grid by its first cell, whose height is negative if the rows run northwards.</summary>
    public static DecodedGrid At(MapPlace firstCell, DecodedGrid decoded)
    {
        if (firstCell.Width <= 0 || firstCell.Height == 0)
        {
            throw FileErrors.Damaged(
                $"Its .hdr file gives cells of {firstCell.Width} x {firstCell.Height}. Give them a positive size there"
            );
        }

        var transform = new GeoTransform(HeaderExtension, firstCell, EastPerRow: 0, NorthPerColumn: 0);
        return decoded with { Place = transform.Upright(decoded.Height), IsBottomFirst = firstCell.Height < 0 };
    }

    /// <summary>The header of map.dat is map.dat.hdr if there is one, as map.hdr may be another file's.</summary>
    private static IRasterHeader? FindHeader(InputFile file)
    {
        string? text = file.ReadAppendedSidecar(HeaderExtension) ?? file.ReadSidecar(HeaderExtension);
        if (text is null)
        {
            return null;
        }

        return EnviHeader.IsOne(text) ? new EnviHeader(text) : new EsriHeader(text);
    }

    /// <summary>Red, green, blue and alpha stand for the first four bands.</summary>
    private static int BandOf(InputFile file, RasterLayout layout)
    {
        int asked = file.Options.Channel - ImageChannel.Red;
        if (asked >= 0)
        {
            return asked < layout.Bands ? asked : 0;
        }

        if (layout.Bands > 1)
        {
            const string Advice = "Give the Channel Red, Green, Blue or Alpha for one of the first four";
            file.Warn($"has {layout.Bands} bands, and only the first is read. {Advice}");
        }

        return 0;
    }

    private static NoiseException NoHeader(InputFile file)
    {
        string name = Errors.Shorten(Path.ChangeExtension(file.Name, HeaderExtension));
        return FileErrors.Damaged(
            $"Its size and number type are in '{name}', which is not beside it. Put that file there.",
            $"Or, for unsigned samples or floats, give the Format raw with a Width and BitDepth"
        );
    }
}
