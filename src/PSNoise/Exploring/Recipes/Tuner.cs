using System.Diagnostics;
using NoiseEngine;

namespace PSNoise.Exploring;

/// <summary>Moves one setting of a recipe a step up or down, if that changes the noise.</summary>
internal sealed class Tuner(Recipe recipe)
{
    // Billow and Turbulence are mostly the same, and seed 0 leaves a composition as it was. Such values are passed
    // over, and no more than two come in a row.
    private const int MostTries = 3;

    /// <param name="tuning">Where the settings stand.</param>
    /// <param name="setting">Which to move.</param>
    /// <param name="direction">1 or -1.</param>
    /// <exception cref="NoiseException">The setting is at its limit, or has no effect.</exception>
    public Tuning Step(Tuning tuning, Setting setting, int direction)
    {
        NoiseSettings before = ConfigChange.SettingsOf(recipe.ConfigFor(tuning));
        int tries = setting is Setting.Seed or Setting.Fractal ? MostTries : 1;
        Tuning next = tuning;
        string? firstReason = null;
        for (int i = 0; i < tries; i++)
        {
            next = Moved(next, setting, direction);

            // What a composition does with seed 0 does not depend on the seeds that were tried in between.
            NoiseSettings compared = setting == Setting.Seed ? recipe.Start : before;
            if (WhyUnused(next, setting, compared) is not { } reason)
            {
                return next;
            }

            firstReason ??= reason;
        }

        throw ExplorerErrors.CannotAct(firstReason!);
    }

    private string? WhyUnused(Tuning tuning, Setting setting, NoiseSettings before)
    {
        NoiseConfig config = recipe.ConfigFor(tuning);
        bool isBackAtStart = setting == Setting.Seed && tuning.SeedSteps == 0;
        bool seedsPreset = setting == Setting.Seed && recipe.IsPreset;
        if (isBackAtStart || seedsPreset || config is not SingleNoiseConfig noise)
        {
            return null;
        }

        return noise.WhyUnused($"{setting}", before);
    }

    private Tuning Moved(Tuning tuning, Setting setting, int direction) =>
        setting switch
        {
            Setting.Seed => tuning with { SeedSteps = tuning.SeedSteps + direction },
            Setting.Wavelength => tuning with { WavelengthSteps = tuning.WavelengthSteps + direction },
            Setting.Octaves => WithOctaves(tuning, direction),
            Setting.Gain => WithGain(tuning, direction),
            Setting.Fractal => WithFractal(tuning, direction),
            _ => throw new UnreachableException(),
        };

    private Tuning WithOctaves(Tuning tuning, int direction)
    {
        double octaves = ShellText.Rounded(recipe.OctavesAt(tuning) + direction, digits: 12);
        if (octaves <= 0)
        {
            throw ExplorerErrors.CannotAct("There can be no fewer octaves.");
        }

        Tuning unchanged = tuning with { Octaves = null };
        return octaves == recipe.OctavesAt(unchanged) ? unchanged : tuning with { Octaves = octaves };
    }

    private Tuning WithGain(Tuning tuning, int direction)
    {
        if (recipe.OctavesAt(tuning) <= 1)
        {
            throw ExplorerErrors.CannotAct("Gain has no effect with one octave. Press o to add one.");
        }

        if (recipe.GainAt(tuning) is null)
        {
            throw ExplorerErrors.CannotAct("The gain is itself a config, so it has no number to change.");
        }

        return tuning with
        {
            GainSteps = tuning.GainSteps + direction,
        };
    }

    private Tuning WithFractal(Tuning tuning, int direction)
    {
        int count = Enum.GetValues<FractalType>().Length;
        var fractal = (FractalType)(((int)recipe.FractalAt(tuning) + direction + count) % count);
        return tuning with { Fractal = fractal == recipe.Start.Fractal ? null : fractal };
    }
}
