# Runs a script block in a new PowerShell whose terminal, of 41 x 13 characters, is played by this function. Returns all
# that was written. $Terminals has a table of replies for each name that the script gives to Use-Terminal: each time
# that a key of that table is written to the terminal, its value is typed. One process serves for all, as it is slow to
# start.
function Invoke-InMockTerminal([scriptblock] $Action, [hashtable] $Terminals) {
    $helpers = {
        $ProgressPreference = 'SilentlyContinue'
        $probe = (Get-Command Show-Noise).ImplementingType.Assembly.GetType('PSNoise.Previews.TerminalProbe')
        $usualPatience = $probe.GetProperty('Patience').GetValue($null)

        # Forgets the last terminal's replies. A busy machine may be slower to reply than any real terminal.
        function Use-Terminal([string] $Name, [switch] $Silent) {
            $probe.GetField('s_replied', [Reflection.BindingFlags] 'Static, NonPublic').SetValue($null, $null)
            $probe.GetProperty('Patience').SetValue($null, ($Silent ? $usualPatience : [timespan]::FromMinutes(1)))
            "<$Name>"
        }
    }
    [string] $file = Join-Path $TestDrive "$(New-Guid).ps1"
    Set-Content -LiteralPath $file "Set-Location '$TestDrive'; Import-Module '$manifest'", "$helpers", "$Action"

    [string] $pwsh = Get-PwshCommand | Join-String -SingleQuote -Separator ' '
    [string] $unset = '-u NO_COLOR -u COLORTERM -u TERM_PROGRAM -u TMUX -u STY'
    [string] $command = "stty cols 41 rows 13; exec env $unset TERM=xterm-256color $pwsh -File '$file'"
    $start = [Diagnostics.ProcessStartInfo]::new('script', [string[]] ('--quiet', '--command', $command, '/dev/null'))
    $start.RedirectStandardInput = $true
    $start.RedirectStandardOutput = $true
    $process = [Diagnostics.Process]::Start($start)
    try {
        Read-Screen $process $Terminals
    }
    finally {
        $process.Kill($true)
    }
}

function Read-Screen([Diagnostics.Process] $Process, [hashtable] $Terminals) {
    [string[]] $cues = $Terminals.Keys.ForEach({ "<$_>" }) + $Terminals.Values.ForEach({ $_.Keys })
    [regex] $anyCue = $cues.ForEach({ [regex]::Escape($_) }) -join '|'
    [hashtable] $replies = @{}
    [char[]] $buffer = [char[]]::new(65536)
    [string] $screen = ''
    [int] $answeredUpTo = 0
    while ($true) {
        $reading = $Process.StandardOutput.ReadAsync($buffer, 0, $buffer.Length)
        if (-not $reading.Wait($longestWait)) {
            throw "The script did not end within $longestWait."
        }

        if ($reading.Result -eq 0) {
            return $screen
        }

        $screen += [string]::new($buffer, 0, $reading.Result)
        foreach ($cue in $anyCue.Matches($screen, $answeredUpTo)) {
            $replies = $Terminals[$cue.Value.Trim('<', '>')] ?? $replies
            $Process.StandardInput.Write([string] $replies[$cue.Value])
            $answeredUpTo = $cue.Index + $cue.Length
        }
    }
}
