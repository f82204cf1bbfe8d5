using System.Diagnostics;
using System.Management.Automation;
using System.Management.Automation.Language;
using NoiseEngine;
using static NoiseEngine.Errors;
using static NoiseEngine.NoiseErrorKind;

namespace PSNoise.Basics;

/// <summary>
/// The errors that only cmdlets can meet, and the error record for any error. The ids are part of the interface.
/// </summary>
internal static class ShellErrors
{
    public static ErrorRecord ToRecord(NoiseException exception, object? target) =>
        new(exception, exception.Id, CategoryOf(exception.Kind), target);

    public static NoiseException InvalidSeed(object seed) =>
        new(
            "InvalidSeed",
            InvalidArgument,
            $"The seed {seed} ({seed.GetType().Name}) is neither a whole number nor text.",
            $"Put it in quotes to use it as text."
        );

    public static NoiseException Conflict(string first, string second) =>
        new(
            "ParameterConflict",
            InvalidArgument,
            $"-{first} and -{second} cannot be used together.",
            $"Give only one of them."
        );

    public static NoiseException WrongInput(object input, string expected) =>
        new("InvalidInput", InvalidArgument, $"'{Shorten(input)}' ({input.GetType().Name}) is not {expected}.");

    public static NoiseException NotGridOrConfig(object input) =>
        WrongInput(input, "a grid or a config. Pipe in the result of Get-NoiseGrid or New-NoiseConfig");

    public static NoiseException NotSingleNoise(NoiseConfig config) =>
        new(
            "NotSingleNoise",
            InvalidArgument,
            $"'{config}' is not a single noise, so it has no type or first octave.",
            $"Change one of its parts instead, with New-NoiseConfig -Part."
        );

    public static NoiseException NotAnOperand(string name, object value) =>
        new(
            $"Invalid{name}",
            InvalidArgument,
            $"{name} is '{Shorten(value)}' ({value.GetType().Name}).",
            $"Give a number, a config, a grid, or an expression in braces."
        );

    public static NoiseException NeedsTwo(string name, int count) =>
        new(
            $"Invalid{name}",
            InvalidArgument,
            $"{name} has {Plural.Count(count, "value")}.",
            $"Give exactly two, such as -0.5,0.5."
        );

    public static NoiseException NeedsOneOrTwo(string name, int count) =>
        new($"Invalid{name}", InvalidArgument, $"{name} has {count} values. Give one, or one for each of x and y.");

    public static NoiseException Needs(string what, string parameters) =>
        new("MissingParameter", InvalidArgument, $"{what} needs {parameters}. Add that to the command.");

    public static NoiseException NoUseFor(string what, string parameter) =>
        new("ParameterConflict", InvalidArgument, $"{what} has no use for -{parameter}. Leave it out.");

    public static NoiseException NotForPreset(string parameter) =>
        new(
            "ParameterConflict",
            InvalidArgument,
            $"A preset has no use for -{parameter}. Leave it out, or give it to one noise inside with -Part.",
            $"Get-NoiseConfigPart lists those."
        );

    public static NoiseException BadExpression(IScriptExtent text, string problem) =>
        new(
            "InvalidExpression",
            InvalidArgument,
            $"At line {text.StartLineNumber}, column {text.StartColumnNumber} of {text.File ?? "the command"}:",
            $"'{Shorten(text.Text)}' {problem}."
        );

    public static NoiseException NoPosition() =>
        new(
            "MissingCoordinate",
            InvalidArgument,
            $"There is no position to sample.",
            $"Give -X or -Point, or pipe in objects with X and Y properties."
        );

    public static NoiseException MissingCoordinate(string missing, string given) =>
        new("MissingCoordinate", InvalidArgument, $"The position has {given} but no {missing}. Give {missing} too.");

    public static NoiseException NotAPoint(object input, IEnumerable<string> properties)
    {
        string quotedNames = string.Join(", ", properties.Select(name => $"'{name}'"));
        return new(
            "InvalidInput",
            InvalidArgument,
            $"'{Shorten(input)}' is not a config and has no X property; its properties are {Shorten(quotedNames)}.",
            $"Pipe in objects with X and Y. From Import-Csv, check -Delimiter and that the header is the first line."
        );
    }

    public static NoiseException NotANumber(string name, object? value) =>
        new(
            "InvalidCoordinate",
            InvalidArgument,
            $"{name} is '{Shorten(value)}', which is not a number.",
            $"Write it like -1234.5, with a decimal point and no separators."
        );

    public static NoiseException AxisLengths(IEnumerable<int> lengths) =>
        new(
            "LengthMismatch",
            InvalidArgument,
            $"The coordinates have {string.Join(" and ", lengths)} numbers.",
            $"Give each axis equally many, or a single one."
        );

    public static NoiseException SizeWithGrid(string parameter) =>
        new(
            "ParameterConflict",
            InvalidArgument,
            $"-{parameter} says how to sample a config, but the input is a finished grid.",
            $"Leave it out, or give it to Get-NoiseGrid."
        );

    public static NoiseException NotOneFile(string path, int matches) =>
        new(
            "InvalidPath",
            InvalidArgument,
            $"The wildcard path '{path}' matches {matches} files, not one.",
            $"Use -LiteralPath if the name has [ ] * or ? in it."
        );

    public static NoiseException InvalidWildcard(string name, string pattern) =>
        new(
            $"Invalid{name}",
            InvalidArgument,
            $"{name} is '{Shorten(pattern)}', which is not a valid wildcard.",
            $"Close each [ with a ], or put a backtick before it."
        );

    public static NoiseException NotInFileSystem(string path) =>
        new("InvalidPath", InvalidArgument, $"'{path}' is not on a file system drive. Give a path to a file.");

    public static NoiseException PathUsedTwice(string path) =>
        new(
            "PathUsedTwice",
            FileExists,
            $"An earlier item in this pipeline went to '{path}', and was kept.",
            $"Give each item its own name, as with -Path {{ \"map$($_.Seed).png\" }}."
        );

    public static ErrorRecord WriteFailed(string path, Exception cause) =>
        new(
            new IOException($"Could not write '{path}'; a file that was there is unchanged. {cause.Message}", cause),
            "FileWriteFailed",
            cause is UnauthorizedAccessException ? ErrorCategory.PermissionDenied : ErrorCategory.WriteError,
            path
        );

    public static ErrorRecord ReadFailed(string path, Exception cause) =>
        new(
            new IOException($"Could not read '{path}'. {cause.Message}", cause),
            "FileReadFailed",
            cause is UnauthorizedAccessException ? ErrorCategory.PermissionDenied : ErrorCategory.ReadError,
            path
        );

    public static NoiseException NoMatch(string path) =>
        new("FileNotFound", NotFound, $"No file matches '{path}'. Use -LiteralPath if the name has [ ] * or ? in it.");

    public static NoiseException InvalidRamp(string ramp) =>
        new(
            "InvalidRamp",
            InvalidArgument,
            $"The ramp '{Shorten(ramp)}' cannot shade a picture.",
            $"Give two or more printable characters, from low to high, such as ' .:#'."
        );

    private static ErrorCategory CategoryOf(NoiseErrorKind kind) =>
        kind switch
        {
            InvalidArgument => ErrorCategory.InvalidArgument,
            LimitExceeded => ErrorCategory.LimitsExceeded,
            NotFound => ErrorCategory.ObjectNotFound,
            FileExists => ErrorCategory.ResourceExists,
            DeviceFailed => ErrorCategory.DeviceError,
            InvalidData => ErrorCategory.InvalidData,
            ReadOnly => ErrorCategory.PermissionDenied,
            _ => throw new UnreachableException($"The kind {kind} has no category."),
        };
}
