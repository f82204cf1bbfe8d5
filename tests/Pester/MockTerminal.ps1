# Runs a script block in a new PowerShell whose terminal, of 41 x 13 characters, is played by this function. Each time
# that a key of $Replies is written to the terminal, its value is typed. Returns all that was written.
function Invoke-InMockTerminal([scriptblock] $Action, [hashtable] $Replies = @{}, [string] $Variables = '') {
    Skip-Unless ($IsLinux -and (Test-Program script)) 'it needs the script program of Linux'

    # A busy machine may be slower to reply than any real terminal.
    [string] $bePatient = @'
$probe = (Get-Command Show-Noise).ImplementingType.Assembly.GetType('PSNoise.Previews.TerminalProbe')
$probe.GetProperty('Patience').SetValue($null, [timespan]::FromMinutes(1))
'@
    [string] $file = Join-Path $TestDrive "$(New-Guid).ps1"
    Set-Content -LiteralPath $file @(
        '$ProgressPreference = "SilentlyContinue"'
        "Set-Location '$TestDrive'; Import-Module '$manifest'"
        $Replies.ContainsKey("`e[c") ? $bePatient : ''
        "$Action"
    )

    [string] $pwsh = Get-PwshCommand | Join-String -SingleQuote -Separator ' '
    [string] $unset = '-u NO_COLOR -u COLORTERM -u TERM_PROGRAM -u TMUX -u STY'
    [string] $command = "stty cols 41 rows 13; exec env $unset TERM=xterm-256color $Variables $pwsh -File '$file'"
    $start = [Diagnostics.ProcessStartInfo]::new('script', [string[]] ('--quiet', '--command', $command, '/dev/null'))
    $start.RedirectStandardInput = $true
    $start.RedirectStandardOutput = $true
    $process = [Diagnostics.Process]::Start($start)
    try {
        Read-Screen $process $Replies
    }
    finally {
        $process.Kill($true)
    }
}

function Read-Screen([Diagnostics.Process] $Process, [hashtable] $Replies) {
    [regex] $anyQuestion = $Replies.Count ? ($Replies.Keys.ForEach({ [regex]::Escape($_) }) -join '|') : '(?!)'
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
        foreach ($question in $anyQuestion.Matches($screen, $answeredUpTo)) {
            $Process.StandardInput.Write([string] $Replies[$question.Value])
            $answeredUpTo = $question.Index + $question.Length
        }
    }
}
