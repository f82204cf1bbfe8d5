using System.Globalization;
using NoiseEngine.Formats.Files;
using NoiseEngine.Formats.Images;
using NoiseEngine.Imaging;
using SixLabors.ImageSharp.Formats;

namespace NoiseEngine.Formats;

/// <summary>
/// Writes an image, as safely as a <see cref="HeightmapWriter"/> does. An animation becomes a looping GIF, or else a
/// numbered file for each frame.
/// </summary>
public sealed class ImageWriter
{
    private const int MinFrameDigits = 4;

    private readonly ImageOptions _options;
    private readonly ImageFormat _format;

    /// <summary>Checks the options, and touches no file yet.</summary>
    /// <exception cref="NoiseException">The options make no sense, or the path may not be written.</exception>
    public ImageWriter(string path, ImageOptions? options = null)
    {
        _options = options ?? new ImageOptions();
        Path = OutputFileAt(path).Path;

        string formatName = _options.Format ?? System.IO.Path.GetExtension(path);
        _format = ImageFormat.Find(formatName) ?? throw FileErrors.UnknownFormat(path, _options.Format, Formats);
        if (_options.Quality is int quality)
        {
            Limits.Check("Quality", quality, 1, 100);
        }

        Limits.Check("FrameRate", _options.FrameRate, 0.1, GifFrames.MaxFrameRate);
        NoiseImage.CheckBitDepth(_options.BitDepth);
        if (IsDeep && !_format.CanBeDeep)
        {
            throw FileErrors.InvalidBitDepth(_format.Name, [NoiseImage.ByteDepth], _options.BitDepth);
        }
    }

    /// <summary>The names of the formats, which are also their extensions.</summary>
    public static IReadOnlyList<string> Formats => [.. ImageFormat.All.Select(format => format.Name)];

    /// <summary>The full path. Numbered frames have _0000 and so on before its extension.</summary>
    public string Path { get; }

    /// <summary>Whether the format holds an animation in one file, and so has a frame rate.</summary>
    internal bool IsAnimated => _format.IsAnimated;

    private bool IsDeep => _options.BitDepth == DeepPixels.BitDepth;

    /// <summary>Writes all the files, or none.</summary>
    /// <exception cref="NoiseException">The format cannot hold the image, or a path may not be written.</exception>
    /// <exception cref="IOException">The system could not write a file.</exception>
    public IReadOnlyList<ImageFile> Write(NoiseImage image, SampleOptions? options = null)
    {
        if (Math.Max(image.Width, image.Height) > _format.MaxSide)
        {
            throw FileErrors.SideTooLong(_format.Name, image.Width, image.Height, _format.MaxSide);
        }

        options ??= SampleOptions.Default;
        WarnOfWhatFormatLacks(image, options);

        OutputFile[] files = OutputFilesFor(image);
        DeepPng? deepPng = IsDeep ? MemoryGuard.Run($"Writing {Path}", () => new DeepPng(image, options)) : null;
        void WriteFile(int index, Stream stream)
        {
            options.Progress?.Report((double)index / files.Length);
            if (deepPng is not null)
            {
                deepPng.Write(stream, index);
                return;
            }

            bool isOpaque = IsOpaque(image.Frame(index));
            if (_format.CreateEncoder?.Invoke(isOpaque, _options.Quality) is not { } encoder)
            {
                ColourPng.Write(stream, image, index, isOpaque, options);
                return;
            }

            // An encoder looks for cancellation too seldom, so it runs where a cancelled caller can leave it behind.
            Task<MemoryStream> encoding = Task.Run(() => Encode(image, index, encoder));
            MemoryStream bytes = encoding.WaitAsync(options.Cancellation).GetAwaiter().GetResult();
            bytes.WriteTo(stream);
        }

        long[] lengths = MemoryGuard.Run($"Writing {Path}", () =>
            OutputFile.WriteAll(files, WriteFile, options.Cancellation)
        );
        int framesEach = image.Frames / files.Length;
        List<ImageFile> written = [];
        for (int i = 0; i < files.Length; i++)
        {
            written.Add(new ImageFile(files[i].Path, lengths[i], image.Width, image.Height, framesEach));
        }

        return [.. written];
    }

    private static bool IsOpaque(ReadOnlySpan<Rgba> pixels)
    {
        foreach (Rgba pixel in pixels)
        {
            if (pixel.A != byte.MaxValue)
            {
                return false;
            }
        }

        return true;
    }

    private void WarnOfWhatFormatLacks(NoiseImage image, SampleOptions options)
    {
        if (_options.Quality is not null && !_format.HasQuality)
        {
            options.Warn?.Invoke($"Quality has no effect on the {_format.Name} format. Only jpg and webp use it.");
        }

        if (!_format.HasOpacity && !IsOpaque(image.Pixels.Span))
        {
            options.Warn?.Invoke(
                $"The {_format.Name} format has no opacity, so a transparent rim, an Alpha or the fourth layer of a "
                    + "splat map is lost. Write png or webp to keep it."
            );
        }

        if (!_format.HasPartialOpacity && image.HasGivenAlpha && !IsOpaque(image.Pixels.Span))
        {
            options.Warn?.Invoke(
                $"In the {_format.Name} format a pixel is opaque, or else clear and without colour, so most of the "
                    + "Alpha is lost. Write png, webp or bmp to keep all four channels."
            );
        }
    }

    private OutputFile OutputFileAt(string path) => new(path, _options.NoClobber, _options.Force);

    private OutputFile[] OutputFilesFor(NoiseImage image)
    {
        if (_format.IsAnimated || image.Frames == 1)
        {
            return [OutputFileAt(Path)];
        }

        // All numbers are equally long, so that the files sort in order.
        string lastNumber = (image.Frames - 1).ToString(CultureInfo.InvariantCulture);
        int digits = Math.Max(MinFrameDigits, lastNumber.Length);
        string stem = System.IO.Path.ChangeExtension(Path, null);
        string extension = System.IO.Path.GetExtension(Path);

        var files = new OutputFile[image.Frames];
        for (int frame = 0; frame < files.Length; frame++)
        {
            string number = frame.ToString(CultureInfo.InvariantCulture).PadLeft(digits, '0');
            files[frame] = OutputFileAt($"{stem}_{number}{extension}");
        }

        return files;
    }

    /// <summary>The bytes of the file that starts with this frame.</summary>
    private MemoryStream Encode(NoiseImage image, int frame, IImageEncoder encoder)
    {
        if (_format.IsAnimated)
        {
            return ImageBytes.OfAnimation(image, _options.FrameRate, encoder);
        }

        return ImageBytes.OfFrame(image, frame, encoder);
    }
}
