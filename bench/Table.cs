namespace PSNoise.Bench;

/// <summary>Prints Markdown, ready for docs/performance.md.</summary>
internal static class Table
{
    public static void Start(string title, params string[] headings)
    {
        Console.WriteLine($"\n## {title}\n");
        Row(headings);
        Row(Array.ConvertAll(headings, _ => "---"));
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
