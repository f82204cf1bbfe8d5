using System.ComponentModel;
using NoiseEngine;
using NoiseEngine.Model;

namespace PSNoise.Hosting;

/// <summary>What PSNoise.Format.ps1xml needs to know of a noise. Scripts should not use it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ConfigView
{
    /// <summary>Whether it is made from no other config, and so prints as a list and not as a tree.</summary>
    public static bool IsPlainNoise(NoiseConfig config) =>
        config is SingleNoiseConfig { Basis: null, Children.Count: 0 };

    /// <summary>The settings of a plain noise that are not default and have no row of their own.</summary>
    public static string OtherSettings(NoiseConfig config)
    {
        if (config is not SingleNoiseConfig noise)
        {
            return "";
        }

        var defaults = new NoiseSettings();
        NoiseSettings rest = noise.ToSettings() with
        {
            Lacunarity = defaults.Lacunarity,
            Gain = defaults.Gain,
            OutputRange = defaults.OutputRange,
        };
        return PartWords.Listed(NoiseWords.Rest(rest, NoiseWords.NumbersOf(rest)));
    }
}
