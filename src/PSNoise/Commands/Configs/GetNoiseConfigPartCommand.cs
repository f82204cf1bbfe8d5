using System.Management.Automation;
using NoiseEngine;

namespace PSNoise.Commands;

/// <summary>Lists the noises and steps that a config is made from, as a numbered tree.</summary>
[Cmdlet(VerbsCommon.Get, "NoiseConfigPart")]
[OutputType(typeof(NoiseConfigPart))]
public sealed class GetNoiseConfigPartCommand : NoiseCommand
{
    /// <summary>The config to look into.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Config")]
    public NoiseConfig InputObject { get; set; } = null!;

    /// <summary>The parts to give; all by default.</summary>
    [Parameter(Position = 0)]
    [Alias("Part")]
    [ValidateNotNullOrEmpty]
    public int[]? Number { get; set; }

    private protected override object? Target => InputObject;

    private protected override void Process()
    {
        IReadOnlyList<NoiseConfigPart> parts = Number is null ? InputObject.GetParts() : InputObject.GetParts(Number);
        WriteObject(parts, enumerateCollection: true);
    }
}
