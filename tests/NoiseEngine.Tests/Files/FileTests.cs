using System.Diagnostics;
using NoiseEngine.Formats;
using NoiseEngine.Formats.Heightmaps;

namespace NoiseEngine.Tests;

/// <summary>Gives each test a folder of its own.</summary>
public abstract class FileTests : IDisposable
{
    // Far more than a busy machine needs for a small file.
    private static readonly TimeSpan s_readDeadline = TimeSpan.FromSeconds(30);

    protected DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("psnoise-");

    protected List<string> Warnings { get; } = [];

    protected SampleOptions Listening => new() { Warn = Warnings.Add };

    public void Dispose()
    {
        Folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Every heightmap format that can be written, but for those named.</summary>
    protected static TheoryData<string> WritableFormatsBut(params string[] leftOut)
    {
        IEnumerable<HeightmapFormat> writable = HeightmapFormat.All.Where(format => format.Write is not null);
        return [.. writable.Select(format => format.Name).Except(leftOut)];
    }

    protected string PathOf(string name) => Path.Join(Folder.FullName, name);

    protected HeightmapFile Write(NoiseGrid grid, string name, HeightmapOptions? options = null) =>
        new HeightmapWriter(PathOf(name), options).Write(grid, Listening);

    protected NoiseGrid Read(string name, ImportOptions? options = null) =>
        HeightmapReader.Read(PathOf(name), options, Listening);

    protected string Save(string name, string text) => Save(name, System.Text.Encoding.UTF8.GetBytes(text));

    protected string Save(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), bytes);
        return name;
    }

    /// <summary>Runs an outside program in the folder, and returns its output. The test skips without it.</summary>
    protected string Run(string commandLine)
    {
        string[] words = commandLine.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.SkipUnless(IsInstalled(words[0]), $"{words[0]} is not installed.");
        var start = new ProcessStartInfo(words[0], words[1..]) { WorkingDirectory = Folder.FullName };
        (int exitCode, string output, string errors) = Deadline.Run(start);
        Assert.True(exitCode == 0 && errors.Length == 0, $"{commandLine}: {errors}{output}");
        return output;
    }

    /// <summary>
    /// Damages a file in many seeded ways. Each must give a result, or an error that names the file, in time and
    /// without a large allocation.
    /// </summary>
    /// <param name="name">The file, which is overwritten.</param>
    /// <param name="read">Reads it.</param>
    /// <param name="count">How many rounds.</param>
    /// <param name="seal">Wraps the damaged bytes or mends their checksums, so that damage reaches a decoder.</param>
    protected void AssertSurvivesMutations(string name, Action read, int count = 400, Func<byte[], byte[]>? seal = null)
    {
        byte[] whole = File.ReadAllBytes(PathOf(name));
        var random = new Random(7);
        int refused = 0;
        for (int round = 0; round < count; round++)
        {
            byte[] damaged = Mutate(whole, random);
            Save(name, seal is null ? damaged : seal(damaged));
            (Exception? error, long allocated) = RunInTime(read, $"Round {round}");
            Assert.True(allocated < 64 << 20, $"Round {round} allocated too much: {error}");
            if (error is not null)
            {
                bool namesFile = error.Message.Contains(Path.GetFileName(name), StringComparison.Ordinal);
                Assert.True(error is NoiseException && namesFile, $"Round {round}: {error}");
                refused++;
            }
        }

        Assert.NotEqual(0, refused);
    }

    /// <summary>
    /// Cancels a read when it first reports that it is part of the way, and requires it to stop by its next report. The
    /// file must be large enough for several reports.
    /// </summary>
    protected void AssertCanBeCancelled(string name, ImportOptions? options = null)
    {
        using var progress = new CancellingProgress();
        var work = new SampleOptions { Progress = progress, Cancellation = progress.Token };
        (Exception? error, _) = RunInTime(() => HeightmapReader.Read(PathOf(name), options, work), "The read");
        Assert.True(progress.Token.IsCancellationRequested, $"The read never reported being part-way. {error}");
        Assert.IsAssignableFrom<OperationCanceledException>(error);
        Assert.Equal(0, progress.LaterReports);
    }

    /// <summary>Work that hangs is left behind on a background thread, which does not keep the process alive.</summary>
    protected static (Exception? Error, long Allocated) RunInTime(Action work, string what)
    {
        Exception? error = null;
        long allocated = 0;
        var thread = new Thread(() =>
        {
            error = Record.Exception(work);
            allocated = GC.GetAllocatedBytesForCurrentThread();
        });
        thread.IsBackground = true;
        thread.Start();
        Assert.True(thread.Join(s_readDeadline), $"{what} did not end within {s_readDeadline}.");
        return (error, allocated);
    }

    internal static bool IsInstalled(string program)
    {
        // Other programs are called convert too, and that of Windows converts disks. Only ImageMagick has a mogrify.
        if (program == "convert" && (OperatingSystem.IsWindows() || !IsInstalled("mogrify")))
        {
            return false;
        }

        string file = OperatingSystem.IsWindows() ? $"{program}.exe" : program;
        string[] folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        return folders.Any(folder => File.Exists(Path.Join(folder, file)));
    }

    private static byte[] Mutate(byte[] whole, Random random)
    {
        List<byte> bytes = [.. whole];
        for (int edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            // Headers are at either end, so most edits go there.
            int fromEnd = random.Next(Math.Min(bytes.Count, 400));
            int at = random.Next(3) switch
            {
                0 => fromEnd,
                1 => bytes.Count - 1 - fromEnd,
                _ => random.Next(bytes.Count),
            };
            EditAt(bytes, at, random);
        }

        return [.. bytes];
    }

    private static void EditAt(List<byte> bytes, int at, Random random)
    {
        switch (random.Next(8))
        {
            case 0:
                // A few bytes go, or all the rest.
                int removed = random.Next(2) == 0 ? random.Next(9) : int.MaxValue;
                bytes.RemoveRange(at, Math.Min(bytes.Count - at, removed));
                break;
            case 1:
                bytes.InsertRange(at, random.GetItems("0123456789-e.,;\n\"(){}[]"u8, random.Next(1, 12)));
                break;
            case 2:
                bytes[at] = (byte)random.GetItems<int>([0, 0x7F, 0x80, 0xFF], 1)[0];
                break;
            case 3:
                bytes[at] ^= (byte)(1 << random.Next(8));
                break;
            default:
                bytes[at] = (byte)random.Next(256);
                break;
        }
    }
}
