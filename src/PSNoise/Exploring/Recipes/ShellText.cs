using System.Globalization;
using System.Text;

namespace PSNoise.Exploring;

/// <summary>Writes values as PowerShell reads them back exactly, in every culture.</summary>
internal static class ShellText
{
    // PowerShell takes typographic quotes for plain ones.
    private const string SingleQuotes = "'‘’‚‛";
    private const string SpecialInDoubleQuotes = "\"“”„`$";

    // A double holds any number of this many digits, so rounding to them removes only the errors of arithmetic.
    private const int SafeDigits = 15;

    public static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string List(IEnumerable<double> values) => string.Join(", ", values.Select(Number));

    public static double Rounded(double value, int digits = SafeDigits)
    {
        string text = value.ToString($"G{digits}", CultureInfo.InvariantCulture);
        return double.Parse(text, CultureInfo.InvariantCulture);
    }

    /// <summary>Gives -Wavelength where a short one makes exactly this frequency, and otherwise -Frequency.</summary>
    public static string Size(IReadOnlyList<double> frequency)
    {
        double[] wavelength = [.. frequency.Select(value => Rounded(1 / value, digits: 6))];
        bool isExact = wavelength.Select(length => 1 / length).SequenceEqual(frequency);
        return isExact ? $"-Wavelength {List(wavelength)}" : $"-Frequency {List(frequency)}";
    }

    /// <summary>Only a number in its plain form goes without quotes, as 007 and '007' are different seeds.</summary>
    public static string Seed(string seed)
    {
        bool isNumber = long.TryParse(seed, CultureInfo.InvariantCulture, out long number);
        if (isNumber && number.ToString(CultureInfo.InvariantCulture) == seed)
        {
            return seed;
        }

        return seed.EnumerateRunes().All(IsVisible) ? SingleQuoted(seed) : DoubleQuoted(seed);
    }

    /// <summary>Whether it survives being shown in a terminal and copied from there.</summary>
    public static bool IsVisible(Rune character)
    {
        bool isOddSpace = Rune.IsWhiteSpace(character) && character.Value != ' ';
        UnicodeCategory category = Rune.GetUnicodeCategory(character);
        return !isOddSpace && category is not (UnicodeCategory.Control or UnicodeCategory.Format);
    }

    private static string SingleQuoted(string text)
    {
        var quoted = new StringBuilder();
        foreach (char character in text)
        {
            quoted.Append(character, repeatCount: SingleQuotes.Contains(character) ? 2 : 1);
        }

        return $"'{quoted}'";
    }

    private static string DoubleQuoted(string text) => $"\"{string.Concat(text.EnumerateRunes().Select(Escaped))}\"";

    private static string Escaped(Rune character)
    {
        if (!IsVisible(character))
        {
            return $"`u{{{character.Value:X}}}";
        }

        string text = character.ToString();
        return SpecialInDoubleQuotes.Contains(text, StringComparison.Ordinal) ? $"`{text}" : text;
    }
}
