using System.Management.Automation;
using PSNoise.Previews;

namespace PSNoise.Commands;

// Chooses between blocks and real pixels.
public sealed partial class ShowNoiseCommand
{
    // Chosen for the first picture in colour, so that the terminal is not asked for the sake of a plot or an error.
    private Display? _display;

    /// <summary>How a picture in colour is drawn: in blocks, or in real pixels by Sixel or Kitty's protocol.</summary>
    [Parameter]
    public TerminalGraphics Graphics { get; set; }

    private bool NamesGraphics => Graphics != TerminalGraphics.Auto;

    private Display ColorDisplay => _display ??= ChooseDisplay();

    private bool UsesRealPixels => _ramp is null && ColorDisplay.HasRealPixels;

    private Display ChooseDisplay()
    {
        // What is captured must not depend on the terminal that happens to be there.
        if (!Interactive && !OutputPath.LeadsToScreen(this))
        {
            return new Display(Graphics, TerminalAbilities.Assumed);
        }

        TerminalAbilities terminal = TerminalProbe.Ask();
        WarnIfLacking(terminal);
        var display = new Display(Graphics, terminal);
        string colors = display.HasRealPixels || terminal.HasTrueColor ? "" : " in 256 colours";
        WriteVerbose($"Drawing with {display.Graphics}{colors}.");
        return display;
    }

    private void WarnIfLacking(TerminalAbilities terminal)
    {
        bool hasReplied = terminal.DeviceClass is not null;
        bool lacksSixel = Graphics == TerminalGraphics.Sixel && !terminal.HasSixel;
        bool lacksKitty = Graphics == TerminalGraphics.Kitty && !terminal.HasKitty;
        if (hasReplied && (lacksSixel || lacksKitty))
        {
            WarnOnce($"The terminal does not report {Graphics} graphics. If no picture shows, leave -Graphics out.");
        }
    }
}
