using System.Management.Automation;
using NoiseEngine;

namespace PSNoise.Commands;

/// <summary>Describes a noise, or makes a changed copy of a piped one.</summary>
[Cmdlet(VerbsCommon.New, "NoiseConfig")]
[OutputType(typeof(SingleNoiseConfig))]
public sealed class NewNoiseConfigCommand : NoiseSettingsCommand
{
    /// <summary>The kind of noise; Simplex by default.</summary>
    [Parameter(Position = 0)]
    public NoiseType? Type { get; set; }

    /// <summary>A config to copy.</summary>
    [Parameter(ValueFromPipeline = true)]
    [Alias("InputObject")]
    [ValidateNotNull]
    public NoiseConfig? Config { get; set; }

    private protected override object? Target => Config;

    private protected override void Process() => WriteObject(Configure(Config, Type));
}
