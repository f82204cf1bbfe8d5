# Times Show-Noise -Interactive on a 200 x 50 window, from a key to the last byte of its picture. Each row is a new
# process, so it has the first press of every key. It runs on Linux, where the program "script" gives the terminal.
param(
    [string] $Module = "$PSScriptRoot/../PSNoise.psd1",
    [string[]] $Noise = @('Simplex', '-Preset Islands', '-Preset Planet', '-Preset Marble'),
    [ValidateSet('Map', 'Globe', 'View3D')] [string[]] $View = @('Map', 'Globe', 'View3D'),
    [ValidateSet('Blocks', 'Sixel', 'Kitty')] [string] $Graphics = 'Blocks',

    # Each must change the picture.
    [string[]] $Keys = @('Right', 'Down', '+', '-', 'p', 's', 's', 'w', 'o', 'g', 'f', 'S', 'O', 'Right'),

    # Milliseconds of looking at a picture before the next key, and at the first picture of a view.
    [int] $Pause = 400,
    [int] $FirstPause = 1500
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

[hashtable] $arrows = @{ Right = "`e[C"; Down = "`e[B" }
[hashtable] $keyOfView = @{ Globe = 'b'; View3D = 'v' }
[byte[]] $buffer = [byte[]]::new(1MB)

function Start-Explorer([string] $Arguments) {
    [string] $pwsh = "'$([Environment]::ProcessPath)'"
    if ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') {
        $pwsh += " '$PSHOME/pwsh.dll'"
    }

    [string] $command = "Import-Module '$Module'
        New-NoiseConfig $Arguments | Show-Noise -Interactive -Graphics $Graphics"
    [string] $encoded = [Convert]::ToBase64String([Text.Encoding]::Unicode.GetBytes($command))
    [string] $line = "stty cols 200 rows 50; exec $pwsh -NoProfile -EncodedCommand $encoded"
    $start = [Diagnostics.ProcessStartInfo]::new('script', [string[]] ('-qfc', $line, '/dev/null'))
    $start.RedirectStandardInput = $true
    $start.RedirectStandardOutput = $true
    $start.Environment['TERM'] = 'xterm-256color'
    $start.Environment['COLORTERM'] = 'truecolor'
    [Diagnostics.Process]::Start($start)
}

# A picture, and nothing else, ends by sending the cursor home.
function Wait-Picture([Diagnostics.Process] $Explorer) {
    [IO.Stream] $output = $Explorer.StandardOutput.BaseStream
    [string] $tail = ''
    while (-not $tail.EndsWith("`e[H", 'Ordinal')) {
        [int] $count = $output.Read($buffer, 0, $buffer.Length)
        if ($count -eq 0) {
            throw 'The explorer has ended.'
        }

        [int] $last = [Math]::Min($count, 3)
        $tail += [Text.Encoding]::Latin1.GetString($buffer, $count - $last, $last)
    }
}

function Measure-Key([Diagnostics.Process] $Explorer, [string] $Key) {
    [string] $text = $arrows[$Key] ?? $Key
    [Diagnostics.Stopwatch] $watch = [Diagnostics.Stopwatch]::StartNew()
    $Explorer.StandardInput.Write($text)
    Wait-Picture $Explorer
    [pscustomobject] @{ Key = $Key; Milliseconds = $watch.Elapsed.TotalMilliseconds }
}

function Measure-View([string] $Arguments, [string] $Name) {
    [Diagnostics.Process] $explorer = Start-Explorer $Arguments
    try {
        Wait-Picture $explorer
        Start-Sleep -Milliseconds $FirstPause
        if ($keyOfView[$Name]) {
            Measure-Key $explorer $keyOfView[$Name]
            Start-Sleep -Milliseconds $FirstPause
        }

        foreach ($key in $Keys) {
            Measure-Key $explorer $key
            Start-Sleep -Milliseconds $Pause
        }
    }
    finally {
        $explorer.Kill($true)
    }
}

'| Noise | View | Median ms | Slowest ms | Keys over 50 ms |'
'| --- | --- | --- | --- | --- |'
foreach ($arguments in $Noise) {
    foreach ($name in $View) {
        [object[]] $presses = Measure-View $arguments $name
        [double[]] $times = $presses.Milliseconds | Sort-Object
        [object[]] $slow = $presses.Where({ $_.Milliseconds -gt 50 })
        [string] $late = $slow.ForEach({ "$($_.Key) $([int] $_.Milliseconds)" }) -join ', '
        "| $arguments | $name | $([int] $times[$times.Count -shr 1]) | $([int] $times[-1]) | $late |"
    }
}
