namespace PSNoise.Bench;

/// <summary>A folder for the files that a benchmark writes.</summary>
internal static class Scratch
{
    public static void Use(Action<string> work)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("psnoise-");
        try
        {
            work(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
