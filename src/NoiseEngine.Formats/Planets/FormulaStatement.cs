using System.Text.RegularExpressions;
using NoiseEngine.Formats.Files;

namespace NoiseEngine.Formats.Planets;

/// <summary>
/// One statement of a formula, such as OUTPUT = Add(5), taken apart. Its arguments are asked for by the names of their
/// parameters, and whatever is said of it gets its file and line in front.
/// </summary>
internal sealed partial class FormulaStatement
{
    // A number such as 1,5 or 20,000 falls into two arguments, which is the usual cause of a stray one.
    private const string CommaAdvice = "Write decimals with a point, and no separators of thousands";

    private readonly FileMessages _messages;
    private readonly int _line;
    private readonly FormulaSignature _signature;
    private readonly string[] _arguments;

    /// <exception cref="NoiseException">It is not a call of a known function, or has too many arguments.</exception>
    public FormulaStatement(FormulaText text, FileMessages messages)
    {
        _messages = messages;
        _line = text.Line;
        Match match = Pattern().Match(text.Text);
        if (!match.Success)
        {
            throw Error($"'{Errors.Shorten(text.Text)}' is not of the form OUTPUT = Function(arguments)");
        }

        string function = match.Groups["function"].Value;
        Target = match.Groups["target"].Value;
        _signature = FormulaSignature.Find(function) ?? throw UnknownFunction(function);
        _arguments = match.Groups["arguments"].Value.Split(',', StringSplitOptions.TrimEntries);

        // "OUTPUT:" and "AddHeightMap (" get only a warning, because the community's wiki writes them so.
        WarnIfUnusual(written: Target + match.Groups["sign"].Value, usual: $"{Target}=");
        WarnIfUnusual(written: $"{function}{match.Groups["gap"].Value}(", usual: $"{_signature.Name}(");

        IEnumerable<string> extras = _arguments.Skip(_signature.Parameters.Length);
        if (extras.Any(extra => extra.Length > 0))
        {
            throw Error($"{_signature.Usage} has {Plural.Count(_arguments.Length, "argument")}. {CommaAdvice}");
        }
    }

    /// <summary>The variable that it changes.</summary>
    public string Target { get; }

    public FormulaFunction Function => _signature.Function;

    /// <summary>An argument that must be there.</summary>
    public string Required(string parameter) =>
        Optional(parameter) ?? throw Error($"the {parameter} is missing from {_signature.Usage}");

    /// <summary>An argument that must be a number.</summary>
    public double Number(string parameter)
    {
        string argument = Required(parameter);
        if (InvariantNumber.Parse(argument) is double number && Math.Abs(number) <= Limits.MaxValue)
        {
            return number;
        }

        string shown = Errors.Shorten(argument);
        throw Error($"the {parameter} is '{shown}', and must be a number such as -12.5, within ±1e30");
    }

    /// <summary>The name of a curve or mask, or null if it is left out.</summary>
    public string? OptionalName(string parameter)
    {
        string? argument = Optional(parameter);
        if (InvariantNumber.Parse(argument) is not null)
        {
            throw Error($"{Errors.Shorten(argument)} stands where the name of a curve or mask belongs. {CommaAdvice}");
        }

        return argument;
    }

    public void Warn(FormattableString what) => _messages.Warn(_line, what);

    public NoiseException Error(FormattableString what) => _messages.Error(_line, what);

    // The quotes, commas and semicolons round it are those of a line that was pasted from a file's list.
    [GeneratedRegex(
        """
            ^ "? \s*
            (?<target>\w+) \s* (?<sign>[=:]) \s*
            (?<function>\w+) (?<gap>\s*) \( (?<arguments>[^=]*) \)
            [\s;",]* $
            """,
        RegexOptions.NonBacktracking | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Pattern();

    /// <summary>Null if the argument is missing, empty or the word null.</summary>
    private string? Optional(string parameter)
    {
        int index = Array.IndexOf(_signature.Parameters, parameter);
        if (index >= _arguments.Length)
        {
            return null;
        }

        string argument = _arguments[index];
        bool isLeftOut = argument.Length == 0 || argument.Equals("null", StringComparison.OrdinalIgnoreCase);
        return isLeftOut ? null : argument;
    }

    private NoiseException UnknownFunction(string name)
    {
        string known = string.Join(", ", FormulaSignature.All.Select(signature => signature.Name));
        return Error($"there is no function {Errors.Shorten(name)}. Use one of {known}");
    }

    private void WarnIfUnusual(string written, string usual)
    {
        if (written != usual)
        {
            Warn($"'{Errors.Shorten(written)}' is taken as '{Errors.Shorten(usual)}'. The game may not accept it");
        }
    }
}
