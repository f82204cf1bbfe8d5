using System.Management.Automation;
using NoiseEngine;
using PSNoise.Basics;
using PSNoise.Exploring;
using PSNoise.Parameters;
using PSNoise.Previews;

namespace PSNoise.Commands;

// Explores a config or a grid with the keyboard.
[OutputType(typeof(NoiseConfig), typeof(NoiseGrid), ParameterSetName = [nameof(Interactive)])]
public sealed partial class ShowNoiseCommand
{
    // The parameter set without -Interactive, which alone needs an input.
    private const string Picture = nameof(Picture);

    /// <summary>Fills the terminal and follows the keys. Enter returns the config, and prints its command.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Interactive))]
    public SwitchParameter Interactive { get; set; }

    private void RequireTerminal()
    {
        if (Interactive && ConsoleScreen.WhyUnusable(Host) is { } why)
        {
            throw ExplorerErrors.NoTerminal(why);
        }
    }

    private object ReadInput()
    {
        if (InputObject is not null)
        {
            return InputObject.Unwrap();
        }

        if (!Interactive)
        {
            throw ShellErrors.Needs("A single picture", "-InputObject");
        }

        return new SingleNoiseConfig(new NoiseSettings());
    }

    private void Explore(object input)
    {
        var explorer = new Explorer(SubjectOf(input), ChoosePalettes(), _range, Normalize);
        Display display = _ramp is null ? ColorDisplay : new(TerminalGraphics.Blocks, TerminalAbilities.Assumed);
        var form = new PictureForm(display, _ramp, new TextArea(Width ?? MaxCharacters, Height ?? MaxCharacters));

        Outcome outcome = RunOnScreen(explorer, form);
        if (outcome.Ending == Ending.Stopped)
        {
            // Ctrl+C came as a key, and must still stop the script that this runs in.
            throw new PipelineStoppedException();
        }

        if (outcome.Ending == Ending.Kept)
        {
            PrintCommands(explorer.Subject, outcome, input);
            WriteObject(explorer.Subject.Result(outcome.Scene));
        }
    }

    private void PrintCommands(Subject subject, Outcome outcome, object input)
    {
        var inputText = new InputText(MyInvocation, SessionState);
        string NameInput() => inputText.For((NoiseConfig)input);

        foreach (string command in subject.Commands(outcome.Scene, outcome.Size, NameInput))
        {
            Print(command);
        }

        // As a comment, it does no harm when it is copied with the commands.
        if (inputText.NewVariable is { } variable)
        {
            Print($"# {variable} is a new global variable that holds your input until PowerShell ends.");
        }
    }

    // This is what Write-Host does.
    private void Print(string line) =>
        WriteInformation(new HostInformationMessage { Message = line, NoNewLine = false }, ["PSHOST"]);

    private Outcome RunOnScreen(Explorer explorer, PictureForm form)
    {
        using var screen = new ConsoleScreen(form.Erase);
        using var loop = new ExplorerLoop(explorer, form, screen, Options);
        screen.Open();
        return loop.Run();
    }

    private Subject SubjectOf(object input)
    {
        if (input is NoiseConfig config)
        {
            Limits.Check(nameof(Slice), Slice, 0, 0);
            return new ConfigSubject(config, Origin, Step);
        }

        if (input is NoiseImage image)
        {
            throw ExplorerErrors.FinishedImage(image);
        }

        if (input is not NoiseGrid grid)
        {
            throw ShellErrors.NotGridOrConfig(input);
        }

        Refuse("A finished grid", nameof(Origin), nameof(Step));
        WarnUnless(hasEffect: false, "on a grid, as nothing is sampled", nameof(Device));
        return new GridSubject(grid, Slice);
    }

    private PaletteChoice[] ChoosePalettes()
    {
        if (_ramp is not null)
        {
            // A character shows how light a pixel is, which in grey is how high it is.
            WarnUnless(hasEffect: false, "on a picture in characters. -Color draws in colour", nameof(Palette));
            return [PaletteChoice.Named("Gray")];
        }

        Palette palette = PaletteReader.Read(Palette);
        string? name = Palette is [var only] ? PSObjectExtensions.BaseObjectOf(only) as string : null;
        WarnUnless(
            !palette.IsAbsolute,
            "with a palette whose stops name the heights",
            nameof(Range),
            nameof(Normalize)
        );
        return PaletteChoice.StartingWith(palette, name);
    }
}
