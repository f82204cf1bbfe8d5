using System.Reflection;
using NoiseEngine;
using NoiseEngine.Model;

namespace PSNoise.Exploring;

/// <summary>Writes the New-NoiseConfig that makes a single noise from nothing.</summary>
internal static class PlainCommand
{
    private static readonly NoiseSettings s_defaults = new();

    // These come first, or have no parameter. Every other setting has a parameter of its own name.
    private static readonly string[] s_writtenApart =
    [
        nameof(NoiseSettings.Type),
        nameof(NoiseSettings.Seed),
        nameof(NoiseSettings.Frequency),
        nameof(NoiseSettings.KeepBasisRange),
    ];

    /// <summary>Whether it is a noise with no other config inside.</summary>
    public static bool CanWrite(NoiseConfig config) =>
        config is SingleNoiseConfig { Children.Count: 0, Basis: null, Lookup: null, InterpolationCurve: null };

    public static string For(SingleNoiseConfig noise)
    {
        NoiseSettings settings = noise.ToSettings();
        List<string> words = ["New-NoiseConfig", $"{noise.Type}"];
        if (settings.Seed != default)
        {
            words.Add($"-Seed {ShellText.Seed(noise.Seed)}");
        }

        if (noise.WhyUnused(nameof(noise.Frequency)) is null)
        {
            words.Add(ShellText.Size(noise.Frequency));
        }

        IEnumerable<string> names = typeof(NoiseSettings).GetProperties().Select(property => property.Name);
        words.AddRange(Arguments(settings, names.Except(s_writtenApart)));

        // -MinkowskiPower alone would choose its own metric.
        if (noise.Metric == s_defaults.Metric && Arguments(settings, [nameof(noise.MinkowskiPower)]).Any())
        {
            words.Add($"-Metric {noise.Metric}");
        }

        return string.Join(' ', words);
    }

    /// <summary>An argument for each of the named settings that differs from its default.</summary>
    public static IEnumerable<string> Arguments(NoiseSettings settings, IEnumerable<string> names)
    {
        foreach (string name in names)
        {
            PropertyInfo property = typeof(NoiseSettings).GetProperty(name)!;
            object? value = property.GetValue(settings);
            if (TextOf(value) == TextOf(property.GetValue(s_defaults)))
            {
                continue;
            }

            string parameter = name == nameof(settings.OutputRange) ? "Range" : name;
            yield return value is true ? $"-{parameter}" : $"-{parameter} {TextOf(value)}";
        }
    }

    private static string TextOf(object? value) =>
        value switch
        {
            ConstantConfig constant => ShellText.Number(constant.Value),
            double number => ShellText.Number(number),
            IEnumerable<double> numbers => ShellText.List(numbers),
            IEnumerable<int> numbers => ShellText.List(numbers.Select(number => (double)number)),
            _ => FormattableString.Invariant($"{value}"),
        };
}
