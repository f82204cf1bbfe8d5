using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using NoiseEngine.Formats.Files;
using NoiseEngine.Formats.Samples;
using static System.FormattableString;

namespace NoiseEngine.Formats.Codecs;

/// <summary>
/// NumPy's array file: a Python dictionary that gives the type and shape, and then the samples.
/// <code>
/// 6 bytes    0x93 NUMPY
/// 2 bytes    the major and minor version
/// 2 bytes    the length of the header, little-endian; 4 bytes from version 2
/// header     {'descr': '&lt;f4', 'fortran_order': False, 'shape': (480, 640), } padded with spaces, and a line feed
/// samples    the last axis of the shape varies fastest, or in Fortran order the first
/// </code>
/// </summary>
internal static class NpyFormat
{
    private const int MajorVersionOffset = 6;
    private const int HeaderLengthOffset = 8;
    private const int HeaderOffsetInVersion1 = 10;

    // The samples start at a multiple of this.
    private const int Alignment = 64;
    private const int MaxHeaderLength = 1 << 16;

    // A quoted byte order, kind and size, such as '<f4'.
    private const string TypePattern = "['\"](?<order>[<>|=])(?<kind>[a-z])(?<bytes>[0-9])['\"]";

    // A tuple of one to three sizes, each short enough for a long. Python 2 put an L after them.
    private const string SizePattern = " *[0-9]{1,18}L? *";
    private const string ShapePattern = @"\((?<sizes>(?:" + SizePattern + ",){0,2}" + SizePattern + @",? *)\)";

    private static ReadOnlySpan<byte> MagicAndVersion1 =>
        [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y', 1, 0];

    public static void Write(Stream stream, SampleSource source)
    {
        byte[] header = Encoding.ASCII.GetBytes(HeaderFor(source.Region));
        stream.Write(MagicAndVersion1);
        stream.Write(BitConverter.GetBytes((ushort)header.Length));
        stream.Write(header);
        RawFormat.Write(stream, source);
    }

    public static DecodedGrid Read(InputFile file)
    {
        string header = ReadHeader(file);
        (SampleType type, ByteOrder order) = TypeIn(header);
        (long width, long height, long depth) = ShapeIn(header);

        float[] samples = file.Allocate(width, height, depth, type.Bytes);
        file.ReadSamples(type, order, samples);
        if (IsFortranOrder(header))
        {
            samples = FromFortranOrder(samples, (int)width, (int)height, (int)depth, file.Cancellation);
        }

        if (file.BytesLeft != 0)
        {
            throw FileErrors.Damaged($"It holds {Plural.Count(file.BytesLeft, "byte")} more than its header says");
        }

        return new DecodedGrid(samples, (int)width, (int)height, (int)depth) { HighestLevel = type.HighestLevel };
    }

    private static string HeaderFor(GridRegion region)
    {
        string shape = Invariant($"{region.Height}, {region.Width}");
        if (region.Depth > 1)
        {
            shape = Invariant($"{region.Depth}, {shape}");
        }

        string dictionary = $"{{'descr': '<f4', 'fortran_order': False, 'shape': ({shape}), }}";
        int unpaddedEnd = HeaderOffsetInVersion1 + dictionary.Length + 1;
        int padding = (Alignment - (unpaddedEnd % Alignment)) % Alignment;
        return dictionary + new string(' ', padding) + "\n";
    }

    private static string ReadHeader(InputFile file)
    {
        Span<byte> start = stackalloc byte[HeaderLengthOffset];
        file.Stream.ReadExactly(start);

        using var reader = new BinaryReader(file.Stream, Encoding.Latin1, leaveOpen: true);
        uint length = start[MajorVersionOffset] == 1 ? reader.ReadUInt16() : reader.ReadUInt32();
        if (length > MaxHeaderLength || length > file.BytesLeft)
        {
            throw FileErrors.CutOff();
        }

        return Encoding.Latin1.GetString(reader.ReadBytes((int)length));
    }

    private static (SampleType Type, ByteOrder Order) TypeIn(string header)
    {
        GroupCollection parts = FindEntry(header, "descr", TypePattern);
        char kind = parts["kind"].Value[0];
        int bytes = parts["bytes"].Value[0] - '0';
        ByteOrder order = parts["order"].Value == ">" ? ByteOrder.BigEndian : ByteOrder.LittleEndian;
        return (SampleType.Checked(kind, bytes), order);
    }

    /// <summary>The shape ends with the width. A height or depth that it lacks is 1.</summary>
    private static (long Width, long Height, long Depth) ShapeIn(string header)
    {
        string tuple = FindEntry(header, "shape", ShapePattern)["sizes"].Value;
        string[] words = tuple.Split([',', ' ', 'L'], StringSplitOptions.RemoveEmptyEntries);
        long[] sizes = Array.ConvertAll(words, word => long.Parse(word, CultureInfo.InvariantCulture));
        long height = sizes.Length >= 2 ? sizes[^2] : 1;
        long depth = sizes.Length >= 3 ? sizes[^3] : 1;
        return (sizes[^1], height, depth);
    }

    private static bool IsFortranOrder(string header) =>
        FindEntry(header, "fortran_order", "(?<flag>True|False)")["flag"].Value == "True";

    /// <summary>The groups of the pattern, matched against the value of a key of the dictionary.</summary>
    private static GroupCollection FindEntry(string header, string key, string valuePattern)
    {
        Match entry = Regex.Match(header, $"['\"]{key}['\"] *: *{valuePattern}", RegexOptions.NonBacktracking);
        if (!entry.Success)
        {
            throw FileErrors.Unsupported(
                $"The {key} in its header is not that of a plain array of numbers in up to three dimensions"
            );
        }

        return entry.Groups;
    }

    /// <summary>In Fortran order z varies fastest, then y, then x.</summary>
    private static float[] FromFortranOrder(float[] stored, int width, int height, int depth, CancellationToken stop)
    {
        float[] samples = new float[stored.Length];
        for (int z = 0; z < depth; z++)
        {
            for (int y = 0; y < height; y++)
            {
                stop.ThrowIfCancellationRequested();
                int rowStart = ((z * height) + y) * width;
                for (int x = 0; x < width; x++)
                {
                    samples[rowStart + x] = stored[(((x * height) + y) * depth) + z];
                }
            }
        }

        return samples;
    }
}
