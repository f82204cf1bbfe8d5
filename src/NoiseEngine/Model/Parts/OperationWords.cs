using static NoiseEngine.Model.PartWords;

namespace NoiseEngine.Model;

/// <summary>Describes an operation together with its numbers, such as "Multiply by 0.5".</summary>
internal static class OperationWords
{
    public static string Describe(OperationConfig config, IReadOnlyList<Operand> operands)
    {
        if (config.PresetSeed is not null)
        {
            return $"Preset {PresetLayers.PresetOf(config.Children[0].LayerSeed)}, clamped to -1 to 1";
        }

        if (config.Operation.Inputs is ["a", "b"])
        {
            return OfTwo(config.Kind, operands[0].Text, operands[1].Text);
        }

        string details = Listed(Details(config, operands));
        return details.Length == 0 ? config.Kind : $"{config.Kind} {details}";
    }

    /// <summary>An operand is null if it has a line of its own.</summary>
    private static string OfTwo(string name, string? a, string? b) =>
        (name, a, b) switch
        {
            (_, null, null) => name,
            ("Add", null, _) or ("Add", _, null) => $"Add {a ?? b}",
            ("Subtract", null, _) => $"Subtract {b}",
            ("Subtract", _, null) => $"Subtract from {a}",
            ("Subtract", _, _) => $"Subtract {b} from {a}",
            ("Multiply", _, null) => $"Multiply by {a}",
            ("Multiply" or "Divide" or "Remainder", null, _) => $"{name} by {b}",
            ("Divide", _, null) => $"Divide {a}",
            ("Multiply" or "Divide" or "Remainder", _, _) => $"{name} {a} by {b}",
            ("Power", null, _) => $"Power {b}",
            ("Less", null, _) => $"Less than {b}",
            ("Power" or "Remainder" or "Less", _, null) => $"{name} of {a}",
            (_, null, _) or (_, _, null) => $"{name} with {a ?? b}",
            _ => $"{name} of {a} and {b}",
        };

    private static IEnumerable<string> Details(OperationConfig config, IReadOnlyList<Operand> operands)
    {
        for (int i = 0; i < operands.Count; i++)
        {
            if (operands[i].Text is not { } text)
            {
                continue;
            }

            // The high end of a span follows its low end, and the two make one phrase.
            string? spanWord = SpanWord(config.Kind, config.Operation.Inputs[i]);
            if (spanWord is not null && operands[i + 1].Text is { } high)
            {
                yield return $"{spanWord} {text} to {high}";
                i++;
            }
            else
            {
                yield return $"{operands[i].Role ?? "of"} {text}";
            }
        }
    }

    private static string? SpanWord(string operation, string input) =>
        (operation, input) switch
        {
            (_, "fromLow") => "from",
            ("Remap", "low") => "onto",
            (_, "low") => "within",
            _ => null,
        };
}
