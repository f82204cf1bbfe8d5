namespace NoiseEngine;

/// <summary>Makes the words of a message agree with a count.</summary>
internal static class Plural
{
    /// <summary>Such as "1 void" or "3 voids". A noun whose plural is not made with an s gives it too.</summary>
    public static string Count(double count, string noun, string? nouns = null) =>
        FormattableString.Invariant($"{count} {Choose(count, noun, nouns ?? noun + "s")}");

    /// <summary>The words for one thing, such as "was", or those for any other count, such as "were".</summary>
    public static string Choose(double count, string forOne, string forOthers) => count == 1 ? forOne : forOthers;
}
