namespace PSNoise.Exploring;

/// <summary>What the screen says of the keys.</summary>
internal static class KeyHints
{
    private const string Gap = "  ";

    /// <summary>The page that ? shows.</summary>
    public static IReadOnlyList<string> Page { get; } =
    [
        "Arrows   Pan, or turn the globe or camera",
        "h j k l  The same, but pan in 3D",
        "+ -      Zoom in and out",
        "s S      Next and previous seed",
        "o O      More and fewer octaves",
        "w W      Longer and shorter wavelength",
        "g G      More and less gain",
        "f F      Next and previous fractal",
        "p P      Next and previous palette",
        "b        Globe, and back",
        "v        3D view, and back",
        "r        Start again",
        "Enter    Return it, and print its command",
        "Esc q    Leave with nothing",
    ];

    /// <summary>The hints that fit. Those with the highest rank are left out first.</summary>
    public static string Line(Subject subject, ViewKind view, int columns)
    {
        List<Hint> hints = [.. HintsFor(subject, view)];
        string Joined() => string.Join(Gap, hints.Select(hint => hint.Text));

        while (hints.Count > 1 && Joined().Length > columns)
        {
            hints.Remove(hints.MaxBy(hint => hint.Rank)!);
        }

        return Joined();
    }

    private static IEnumerable<Hint> HintsFor(Subject subject, ViewKind view)
    {
        yield return new(view == ViewKind.Map ? "arrows pan" : "arrows turn", Rank: 3);
        if (view == ViewKind.View3D)
        {
            yield return new("hjkl pan", Rank: 13);
        }

        yield return new("+/- zoom", Rank: 4);
        if (subject.HasSettings)
        {
            yield return new("s/S seed", Rank: 5);
            yield return new("o/O octaves", Rank: 8);
            yield return new("w/W wavelength", Rank: 9);
            yield return new("g/G gain", Rank: 11);
            yield return new("f/F fractal", Rank: 12);
        }

        yield return new("p/P palette", Rank: 10);
        if (subject.HasGlobe)
        {
            yield return new(view == ViewKind.Globe ? "b map" : "b globe", Rank: 7);
        }

        yield return new(view == ViewKind.View3D ? "v map" : "v 3D", Rank: 6);
        yield return new("r reset", Rank: 14);
        yield return new("? keys", Rank: 0);
        yield return new("Enter keep", Rank: 2);
        yield return new("Esc quit", Rank: 1);
    }

    private sealed record Hint(string Text, int Rank);
}
