using System.Diagnostics;
using System.Management.Automation;
using NoiseEngine;

namespace PSNoise.Commands;

/// <summary>Changes each value of a config or grid by one rule.</summary>
[Cmdlet(VerbsCommon.Add, "NoiseModifier", DefaultParameterSetName = NoRule)]
[OutputType(typeof(NoiseConfig), typeof(NoiseGrid))]
public sealed class AddNoiseModifierCommand : PointwiseCommand
{
    // Derivative is no enum, because PowerShell would silently merge X, Y into one member.
    private const string AxisNames = "XYZW";

    /// <summary>Takes the absolute value.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Abs))]
    public SwitchParameter Abs { get; set; }

    /// <summary>Negates.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Invert))]
    public SwitchParameter Invert { get; set; }

    /// <summary>Holds values between two ends.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Clamp))]
    public PSObject[]? Clamp { get; set; }

    /// <summary>Raises each value, as a fraction of the span, to a power.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Exponent))]
    public PSObject? Exponent { get; set; }

    /// <summary>Pairs of input and output for a smooth curve to pass through.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Curve))]
    public double[][]? Curve { get; set; }

    /// <summary>The heights of terraces.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Terrace))]
    public double[]? Terrace { get; set; }

    /// <summary>Puts the level part of each terrace below its height.</summary>
    [Parameter(ParameterSetName = nameof(Terrace))]
    public SwitchParameter Inverted { get; set; }

    /// <summary>Bends the span by a curve.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Easing))]
    public NoiseEasing Easing { get; set; }

    /// <summary>Maps the span onto two new ends.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Remap))]
    public PSObject[]? Remap { get; set; }

    /// <summary>Turns the span into so many evenly spaced levels.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Levels))]
    public PSObject? Levels { get; set; }

    /// <summary>Gives the number of each level, from 0, in place of its value.</summary>
    [Parameter(ParameterSetName = nameof(Levels))]
    public SwitchParameter WholeNumbers { get; set; }

    /// <summary>Gives how fast a config changes along this axis, for each position unit.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Derivative))]
    [ValidateSet("X", "Y", "Z", "W")]
    public string? Derivative { get; set; }

    /// <summary>Gives the steepness of a config over x and y, in degrees.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Slope))]
    public SwitchParameter Slope { get; set; }

    /// <summary>The span: the input's range by default, or -1 to 1 if that is infinite.</summary>
    [Parameter(ParameterSetName = nameof(Exponent))]
    [Parameter(ParameterSetName = nameof(Easing))]
    [Parameter(ParameterSetName = nameof(Remap))]
    [Parameter(ParameterSetName = nameof(Levels))]
    [ValidateNotNull]
    public double[]? From { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        RequireRule(
            "A modifier",
            "-Abs, -Invert, -Clamp, -Remap, -Exponent, -Easing, -Levels, -Curve, -Terrace, -Derivative or -Slope"
        );
    }

    private protected override NoiseConfig Change(NoiseConfig source)
    {
        ValueRange? from = RangeOf(From);

        // A switch selects its parameter set even when it is given as $false.
        return ParameterSetName switch
        {
            nameof(Abs) => Abs ? source.Abs() : source,
            nameof(Invert) => Invert ? -source : source,
            nameof(Clamp) => Clamped(source),
            nameof(Remap) => Remapped(source, from),
            nameof(Exponent) => source.Exponent(Operand(Exponent)!, from),
            nameof(Curve) => source.Curve(Curve!),
            nameof(Terrace) => source.Terrace(Terrace!, Inverted),
            nameof(Easing) => source.Ease(Easing, from),
            nameof(Levels) when WholeNumbers => source.LevelNumbers(Operand(Levels)!, from),
            nameof(Levels) => source.Levels(Operand(Levels)!, from),
            nameof(Derivative) => source.Derivative(AxisNames.IndexOf(Derivative!, StringComparison.OrdinalIgnoreCase)),
            nameof(Slope) => Slope ? source.Slope() : source,
            _ => throw new UnreachableException($"The parameter set {ParameterSetName} has no rule."),
        };
    }

    private NoiseConfig Clamped(NoiseConfig source)
    {
        (NoiseConfig low, NoiseConfig high) = OperandPair(Clamp);
        return source.Clamp(low, high);
    }

    private NoiseConfig Remapped(NoiseConfig source, ValueRange? from)
    {
        (NoiseConfig low, NoiseConfig high) = OperandPair(Remap);
        return source.Remap(low, high, from);
    }
}
