using static System.FormattableString;
using static NoiseEngine.Model.PartWords;

namespace NoiseEngine.Model;

/// <summary>Describes a noise by its type, size and octaves, and by each other setting that is not default.</summary>
internal static class NoiseWords
{
    private static readonly NoiseSettings s_defaults = new();

    public static string Describe(NoiseSettings settings, IEnumerable<Operand> operands)
    {
        if (settings.Basis is not null)
        {
            string kind = IsFractal(settings) ? "Fractal" : "Settings";
            return Listed([kind, .. OfComposition(settings, operands)]);
        }

        string type = settings.Fractal == FractalType.Fbm ? $"{settings.Type}" : $"{settings.Fractal} {settings.Type}";
        string size = $"wavelength {Wavelengths(settings)}";
        return Listed([type, size, Octaves(settings), .. Seed(settings), .. Rest(settings, operands)]);
    }

    /// <summary>What a composition was given as a whole.</summary>
    public static List<string> OfComposition(NoiseSettings settings, IEnumerable<Operand> operands)
    {
        List<string> phrases = [];
        if (IsFractal(settings))
        {
            phrases.Add($"{settings.Fractal} of {Octaves(settings)}");
        }

        if (settings.Frequency is not [1])
        {
            phrases.Add($"{Wavelengths(settings)} times the size");
        }

        // One octave is left unnormalised only so that it keeps its values.
        NoiseSettings shown = settings with { NoNormalize = settings.NoNormalize && IsFractal(settings) };
        return [.. phrases, .. Seed(settings), .. Rest(shown, operands)];
    }

    /// <summary>The settings that could be configs but are numbers, for a noise that is in no tree.</summary>
    public static IEnumerable<Operand> NumbersOf(NoiseSettings settings) =>
        Operands.Of(settings).Select(operand => operand with { Text = operand.Config.Describe(depth: 0) });

    /// <summary>Each setting that is not default, other than the type, fractal, size, octaves and seed.</summary>
    public static IEnumerable<string> Rest(NoiseSettings settings, IEnumerable<Operand> operands)
    {
        string?[] phrases =
        [
            If(settings.CellOutput != s_defaults.CellOutput, $"output {settings.CellOutput}"),
            If(settings.CellOrder.Count > 0, $"order {string.Join(" and ", settings.CellOrder)}"),
            If(settings.Metric != s_defaults.Metric, $"metric {settings.Metric}"),
            If(settings.Lacunarity != s_defaults.Lacunarity, $"lacunarity {Number(settings.Lacunarity)}"),
            .. Named(operands),
            If(settings.Interpolation != s_defaults.Interpolation, $"interpolation {settings.Interpolation}"),
            If(settings.Channel is not null, $"channel {settings.Channel}"),
            If(settings.Permutation.Count > 0, $"own table of {settings.Permutation.Count}"),
            If(settings.TablePower != s_defaults.TablePower, $"table power {settings.TablePower}"),
            If(settings.Period.Count > 0, $"period {ForAxes(settings.Period)}"),
            If(settings.SamePeriodInCells, $"same period in cells"),
            If(settings.NoNormalize, $"not normalised"),
            If(
                !settings.OutputRange.Equals(s_defaults.OutputRange),
                $"range {Span(settings.OutputRange.Low, settings.OutputRange.High)}"
            ),
        ];
        return phrases.OfType<string>();
    }

    private static bool IsFractal(NoiseSettings settings) =>
        settings.Octaves != 1 || settings.Fractal != FractalType.Fbm;

    private static string? If(bool isSet, FormattableString phrase) => isSet ? Invariant(phrase) : null;

    private static string Wavelengths(NoiseSettings settings) =>
        ForAxes(settings.Frequency!.Select(frequency => 1 / frequency));

    private static string Octaves(NoiseSettings settings) =>
        settings.Octaves == 1 ? "1 octave" : $"{Number(settings.Octaves.GetValueOrDefault())} octaves";

    // The seeds that a preset makes up for its layers tell a reader nothing.
    private static string[] Seed(NoiseSettings settings)
    {
        string seed = settings.Seed.ToString();
        bool isWorthShowing = settings.Seed != default && PresetLayers.PresetOf(seed) is null;
        return isWorthShowing ? [$"seed {seed.ReplaceLineEndings(" ")}"] : [];
    }
}
