using static NoiseEngine.NoiseErrorKind;

namespace NoiseEngine.Formats.Builds;

/// <summary>Every error about builds of tiles. The ids are part of the interface.</summary>
internal static class TileErrors
{
    public static NoiseException InvalidName(string name) =>
        new(
            "InvalidName",
            InvalidArgument,
            $"'{Errors.Shorten(name)}' cannot start a file's name on every system.",
            $"Give up to 100 characters, with no dot in front and none of / \\ : * ? \" < > |."
        );

    public static NoiseException NotAFolder(string path) =>
        new(
            "InvalidPath",
            InvalidArgument,
            $"'{path}' is a file, or no name for a folder. Give a folder for the tiles."
        );

    public static NoiseException CodedTiles(HeightEncoding encoding) =>
        new(
            "EncodingNotSupported",
            InvalidArgument,
            $"Encoding is {encoding}, but the tiles of a build cannot be coded in colour.",
            $"Leave it out, or write each tile with a HeightmapWriter."
        );

    public static NoiseException InvalidShard(string shard) =>
        new(
            "InvalidShard",
            InvalidArgument,
            $"The shard '{Errors.Shorten(shard)}' makes no sense. Give one such as 2/8, counted from 1."
        );

    public static NoiseException NeedsColumns() =>
        new("MissingParameter", InvalidArgument, $"A config has no size of its own. Give Columns and Rows.");

    public static NoiseException TooManyTiles(int columns, int rows, int limit) =>
        new(
            "TooManyTiles",
            LimitExceeded,
            $"{columns} x {rows} tiles are past the limit of {limit:N0}. Use a larger TileSize."
        );

    public static NoiseException DoesNotFit(NoiseGrid grid, long width, long height)
    {
        bool fitsOneTile = grid.Width == grid.Height && grid.Width <= TileLayout.MaxTileSize;
        FormattableString advice = $" One tile of TileSize {grid.Width} holds it all.";
        string oneTile = fitsOneTile ? FormattableString.Invariant(advice) : "";
        return new(
            "TilesDoNotFit",
            InvalidArgument,
            $"The tiles cover {width} x {height} samples, but the grid is {grid.Region}.",
            $"Resize it to that, or change TileSize, Overlap, Columns or Rows.{oneTile}"
        );
    }

    public static NoiseException NoFactorFits(NoiseGrid grid, TileOptions options, string advice) =>
        new(
            "TilesDoNotFit",
            InvalidArgument,
            $"Amplify takes its factor from the layout, and none makes the {grid} fill {LayoutOf(options)}",
            $"with TileSize {options.TileSize} and Overlap {options.Overlap}. {advice}"
        );

    public static NoiseException AmplifyNeedsGrid() =>
        new(
            "AmplifyNeedsGrid",
            InvalidArgument,
            $"Amplify enlarges a finished grid, and this is a config.",
            $"Sample it with Get-NoiseGrid first, or leave Amplify out."
        );

    public static NoiseException NoSuchLayer(string? name, string[] known)
    {
        string advice =
            known.Length > 0
                ? $"It has {string.Join(", ", known)}."
                : "It has none. A grid gets layers from erosion and from Add-HeightmapWater.";
        return new("LayerNotFound", InvalidArgument, $"The input has no layer '{Errors.Shorten(name)}'. {advice}");
    }

    public static NoiseException MaskDoesNotFit(NoiseGrid mask, GridRegion region) =>
        new(
            "MaskDoesNotFit",
            InvalidArgument,
            $"A mask is a {mask}, but the input has {region} samples.",
            $"Give a grid of that size, or a config."
        );

    public static NoiseException BandNeedsRange() =>
        new(
            "InfiniteRange",
            InvalidArgument,
            $"A Height of two numbers has soft edges that follow the range, and the range of this config is infinite.",
            $"Give the config a range, or give Height four numbers."
        );

    public static NoiseException InvalidSuffix(string fileName) =>
        new(
            "InvalidName",
            InvalidArgument,
            $"'{Errors.Shorten(fileName)}' would be the name of two files of a tile, or is no name on some systems.",
            $"Leave out the layer that it is named for."
        );

    public static NoiseException TooManyPlaces(double spacing, int limit) =>
        new(
            "InvalidSpacing",
            LimitExceeded,
            $"A Spacing of {spacing} would give more than {limit:N0} places in a tile.",
            $"Give a larger one, or a smaller TileSize."
        );

    public static NoiseException BadManifest(FormattableString why) => new("InvalidManifest", InvalidData, why);

    public static NoiseException NewerManifest(int version) =>
        new("NewerVersion", InvalidData, $"It has format version {version}, from a newer PSNoise. Update the module.");

    public static NoiseException NoWorkerLeft(int tilesLeft, string cause) =>
        new(
            "SessionsLost",
            DeviceFailed,
            $"No session is left for the last {Plural.Count(tilesLeft, "tile")}.",
            $"The finished ones are kept, so run the build again. {cause}"
        );

    private static string LayoutOf(TileOptions options) =>
        (options.Columns, options.Rows) switch
        {
            (null, null) => "whole tiles without Columns or Rows,",
            (int columns, null) => Plural.Count(columns, "column"),
            (null, int rows) => Plural.Count(rows, "row"),
            (int columns, int rows) => FormattableString.Invariant($"{columns} x {rows} tiles"),
        };
}
