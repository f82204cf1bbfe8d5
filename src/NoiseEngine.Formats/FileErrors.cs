using static NoiseEngine.NoiseErrorKind;

namespace NoiseEngine.Formats;

/// <summary>Every error about files. The ids are part of the interface.</summary>
internal static class FileErrors
{
    private static string Names => string.Join(", ", HeightmapWriter.Formats);

    public static NoiseException UnknownFormat(string path, string? format) => format is null
        ? new("UnknownFormat", InvalidArgument, $"The extension of '{path}' names no heightmap format. Use one of {Names}, or give Format.")
        : new("UnknownFormat", InvalidArgument, $"'{format}' is not a heightmap format. Use one of {Names}.");

    public static NoiseException InvalidBitDepth(HeightmapFormat format, int bitDepth) =>
        new("InvalidBitDepth", InvalidArgument, $"BitDepth is {bitDepth}, but the {format.Name} format holds {string.Join(" or ", format.BitDepths)} bits. Give that, or choose another format.");

    public static NoiseException VolumeNotSupported(HeightmapFormat format, NoiseGrid grid) =>
        new("VolumeNotSupported", InvalidArgument, $"A {grid} is a volume, and the {format.Name} format holds one plane. Use a raw format, or export one plane at a time.");

    public static NoiseException SideTooLong(HeightmapFormat format, NoiseGrid grid) =>
        new("SideTooLong", LimitExceeded, $"A {grid} is past the limit of {format.MaxSide:N0} samples a side for {format.Name}. Use a raw format.");

    public static NoiseException NotAFile(string path) =>
        new("InvalidPath", InvalidArgument, $"'{path}' is not a name for an ordinary file. Give one such as terrain.png.");

    public static NoiseException FolderNotFound(string path, string? folder) =>
        new("FolderNotFound", NotFound, $"Cannot write '{path}', because there is no folder '{folder}'. Create it first.");

    public static NoiseException FileNotFound(string path) =>
        new("FileNotFound", NotFound, $"There is no file '{path}'. Check the name and the current location.");

    public static NoiseException FileTooLarge(string path, long limit) =>
        new("FileTooLarge", LimitExceeded, $"'{path}' is past the limit of {limit >> 20} MiB for this kind of file.");

    public static NoiseException NotUnicode(string path, int line) =>
        new("InvalidEncoding", InvalidData, $"'{path}', line {line}: the text is not UTF-8 or UTF-16. It may be in a legacy code page, or not text at all. Save it as UTF-8.");

    public static NoiseException InFile(string path, NoiseException cause) => new(cause.Id, cause.Kind, $"'{path}' cannot be read. {cause.Message}");

    public static NoiseException Exists(string path) =>
        new("NoClobber", FileExists, $"'{path}' exists already. Choose another name, or leave out NoClobber.");

    public static NoiseException IsReadOnly(string path) =>
        new("FileReadOnly", ReadOnly, $"'{path}' is read-only. Choose another name, or use Force to replace it.");
}
