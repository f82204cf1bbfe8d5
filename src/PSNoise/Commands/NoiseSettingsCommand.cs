using System.Management.Automation;
using NoiseEngine;
using PSNoise.Hosting;
using PSNoise.Parameters;

namespace PSNoise.Commands;

/// <summary>A cmdlet whose parameters describe a noise, or change one.</summary>
public abstract class NoiseSettingsCommand : NoiseCommand
{
    /// <summary>Any whole number or text; 0 by default.</summary>
    [Parameter]
    [ValidateNotNull]
    public PSObject? Seed { get; set; }

    /// <summary>Cells to a position unit: one number, or one for each axis. 0.01 by default.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? Frequency { get; set; }

    /// <summary>Position units to a cell, in place of the frequency.</summary>
    [Parameter]
    [ValidateNotNull]
    public double[]? Wavelength { get; set; }

    /// <summary>From 1 to 32, perhaps fractional. 4 by default, and 1 for Cellular.</summary>
    [Parameter]
    public double? Octaves { get; set; }

    /// <summary>Each octave's frequency over that of the one before; 2 by default.</summary>
    [Parameter]
    public double? Lacunarity { get; set; }

    /// <summary>Each octave's weight over that of the one before; 0.5 by default.</summary>
    [Parameter]
    [Alias("Persistence")]
    public double? Gain { get; set; }

    /// <summary>Keeps the plain octave sum, and cellular distances in cells.</summary>
    [Parameter]
    public SwitchParameter NoNormalize { get; set; }

    /// <summary>Multiplies the noise; 1 by default.</summary>
    [Parameter]
    public double? Amplitude { get; set; }

    /// <summary>Where -1 and 1 end up.</summary>
    [Parameter]
    [Alias("OutputRange")]
    [ValidateNotNull]
    public double[]? Range { get; set; }

    /// <summary>A new config, or a copy of <paramref name="original"/> with the given parameters changed.</summary>
    private protected NoiseConfig Configure(NoiseConfig? original, NoiseType? type, bool firstOctaveOnly = false)
    {
        if (Frequency is not null && Wavelength is not null)
        {
            throw ShellErrors.Conflict(nameof(Frequency), nameof(Wavelength));
        }

        NoiseSettings old = original switch
        {
            null => new NoiseSettings(),
            SingleNoiseConfig single => single.ToSettings(),
            _ => throw ShellErrors.NotSingleNoise(original),
        };
        NoiseSettings settings = old with
        {
            Type = type ?? old.Type,
            Seed = Seed is null ? old.Seed : SeedReader.Read(Seed),
            Frequency = Wavelength is null ? Frequency ?? old.Frequency : NoiseSettings.FrequencyOf(Wavelength),
            Octaves = firstOctaveOnly ? 1 : Octaves ?? old.Octaves,
            Lacunarity = Lacunarity ?? old.Lacunarity,
            Gain = Gain ?? old.Gain,
            NoNormalize = MyInvocation.BoundParameters.ContainsKey(nameof(NoNormalize)) ? NoNormalize : old.NoNormalize,
            Amplitude = Amplitude ?? old.Amplitude,
            OutputRange = Range is null ? old.OutputRange : ValueRange.From(Range),
        };

        // An unchanged config is handed back, as it may have traced its program already.
        return original is not null && settings == old ? original : new SingleNoiseConfig(settings);
    }
}
