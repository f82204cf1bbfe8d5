using System.Text;
using System.Text.Json;

namespace NoiseEngine.Storage;

/// <summary>
/// A config, grid or image as bytes, for another process: a version, a letter for the kind, and the content. A config
/// is its JSON, a grid is a <see cref="PackedGrid"/>, and an image is a <see cref="PackedImage"/>. Export-Clixml
/// stores this, so it is a file format.
/// </summary>
internal static class Packing
{
    private const byte Version = 2;
    private const byte ConfigLetter = (byte)'C';
    private const byte GridLetter = (byte)'G';
    private const byte ImageLetter = (byte)'I';
    private const byte TextureLetter = (byte)'T';

    private const string NotPacked = "It was too large to pack, or PSNoise was not imported where it was packed";

    public static byte[] Pack(NoiseConfig config) => Pack(ConfigLetter, writer => writer.Write(config.ToJson()));

    public static byte[] Pack(NoiseGrid grid) => Pack(GridLetter, writer => PackedGrid.Write(writer, grid));

    public static byte[] Pack(NoiseImage image)
    {
        byte letter = PackedImage.IsTexture(image) ? TextureLetter : ImageLetter;
        return Pack(letter, writer => PackedImage.Write(writer, image));
    }

    public static object Unpack(byte[]? bytes)
    {
        bytes ??= [];
        using var reader = new BinaryReader(new MemoryStream(bytes), Encoding.UTF8);
        try
        {
            return reader.ReadBytes(2) switch
            {
                [1 or Version, ConfigLetter] => ConfigJson.Parse(reader.ReadString()),
                [1 or Version, GridLetter] => PackedGrid.Read(reader, version: bytes[0]),
                [1 or Version, ImageLetter] => ReadImage(reader, bytes, isTexture: false),
                [Version, TextureLetter] => ReadImage(reader, bytes, isTexture: true),
                [> Version, _] => throw CannotRevive("A newer PSNoise packed it. Update the module"),
                _ => throw CannotRevive(NotPacked),
            };
        }
        catch (Exception exception) when (exception is IOException or JsonException or FormatException)
        {
            throw CannotRevive("It is damaged or cut off");
        }
    }

    private static byte[] Pack(byte letter, Action<BinaryWriter> writeContent) =>
        MemoryGuard.Run("Packing it", () => Write(letter, writeContent));

    private static byte[] Write(byte letter, Action<BinaryWriter> writeContent)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write([Version, letter]);
        writeContent(writer);
        return bytes.ToArray();
    }

    private static NoiseImage ReadImage(BinaryReader reader, byte[] bytes, bool isTexture) =>
        PackedImage.Read(reader, bytes, version: bytes[0], isTexture) ?? throw CannotRevive(NotPacked);

    private static NoiseException CannotRevive(string why) =>
        new(
            "CannotRevive",
            NoiseErrorKind.InvalidData,
            $"A serialised config, grid or image cannot be restored. {why}."
        );
}
