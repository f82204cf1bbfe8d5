# Show-Noise -Interactive in a real terminal. One PowerShell runs in tmux, on a socket of these tests' own.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $hasTmux = Test-Program tmux

    # The path of a socket may have only about 100 characters, which the test drive's may pass.
    $socket = Join-Path ([IO.Path]::GetTempPath()) "psnoise-$PID.tmux"
    $resultFile = "$TestDrive/result.xml"

    function Invoke-Tmux([string[]] $Words) {
        $run = Invoke-Program (@('tmux', '-u', '-S', $socket, '-f', '/dev/null') + $Words)
        if ($run.ExitCode -ne 0) {
            throw "tmux $Words failed: $($run.Errors)"
        }

        $run.Output
    }

    function Send-Key([string[]] $Keys) {
        $null = Invoke-Tmux (@('send-keys', '--') + $Keys)
    }

    function Get-Screen {
        (Invoke-Tmux 'capture-pane', '-p').TrimEnd() -split '\n'
    }

    # Each look starts a process, which would take a core from the explorer if there were no pause.
    function Wait-Screen([string] $Pattern) {
        Wait-Until {
            Start-Sleep -Milliseconds 30
            (Get-Screen) -like $Pattern
        }
    }

    # Whether the alternate screen, the cursor and wrapping are on.
    function Get-Modes {
        (Invoke-Tmux 'display-message', '-p', '#{alternate_on} #{cursor_flag} #{wrap_flag}').Trim()
    }

    # Runs a script at the prompt. What it returns, prints and fails with goes to a file, even if it is stopped.
    function Start-AtPrompt([scriptblock] $Action) {
        Remove-Item -LiteralPath $resultFile -ErrorAction Ignore
        Set-Content -LiteralPath "$TestDrive/action.ps1" "$Action"
        Send-Key '. ./run.ps1', 'Enter'
    }

    # With the prompt on the screen, tmux has read all that came before, and the next keys go to the shell.
    function Receive-Result {
        Wait-Until { Test-Path -LiteralPath $resultFile }
        Wait-Screen 'ready>'
        Import-Clixml -LiteralPath $resultFile
    }

    function Start-Explorer([scriptblock] $Action) {
        Start-AtPrompt $Action
        Wait-Screen '*Enter keep*'
    }

    function Invoke-Explorer([scriptblock] $Action, [string[]] $Keys) {
        Start-Explorer $Action
        Send-Key $Keys
        Receive-Result
    }

    function Assert-Restored([hashtable] $Result) {
        Get-Modes | Should -Be '0 1 1'
        $Result.TakesControlC | Should -BeFalse
        Invoke-Tmux 'capture-pane', '-p', '-e' | Should -Match '^before\s+ended\s'
    }

    function Get-Json([NoiseEngine.NoiseConfig] $Config) {
        [NoiseEngine.ConfigJson]::ToJson($Config)
    }

    Set-Content -LiteralPath "$TestDrive/run.ps1" {
        $result = @{ Output = @(); Printed = @(); Error = $null; WentOn = $false }
        [Console]::Write("`e[H`e[2Jbefore`n")
        try {
            . ./action.ps1 6>&1 | ForEach-Object {
                if ($_ -is [Management.Automation.InformationRecord]) { $result.Printed += "$_" }
                else { $result.Output += $_ }
            }
            $result.WentOn = $true
        }
        catch {
            $result.Error = $_.FullyQualifiedErrorId
        }
        finally {
            $result.TakesControlC = [Console]::TreatControlCAsInput
            [Console]::Write("ended`n")
            [IO.File]::WriteAllText("$PWD/part.xml", [Management.Automation.PSSerializer]::Serialize($result, 3))
            [IO.File]::Move("$PWD/part.xml", "$PWD/result.xml")
        }
    }

    # One thread prepares no frames ahead, which most of the tests have no use for. The culture has a decimal comma.
    Set-Content -LiteralPath "$TestDrive/start.ps1" {
        param([string] $Manifest)
        Remove-Module PSReadLine -ErrorAction Ignore
        Import-Module $Manifest

        # On a busy machine tmux may be slow to reply, and a late reply would arrive as keys.
        $probe = (Get-Command Show-Noise).ImplementingType.Assembly.GetType('PSNoise.Previews.TerminalProbe')
        $probe.GetProperty('Patience').SetValue($null, [timespan]::FromMinutes(1))
        $global:PSDefaultParameterValues['Show-Noise:ThreadCount'] = 1
        [cultureinfo]::DefaultThreadCurrentCulture = 'de-DE'
        [cultureinfo]::CurrentCulture = 'de-DE'
        function global:prompt { 'ready> ' }
    }

    if ($hasTmux) {
        $pwsh = (Get-PwshCommand) -ne '-NonInteractive'
        $session = 'new-session', '-d', '-x', '100', '-y', '20', '-c', "$TestDrive"
        $environment = 'env', '-u', 'NO_COLOR', 'LC_ALL=C.UTF-8'
        $null = Invoke-Tmux ($session + $environment + $pwsh + @('-NoExit', '-File', 'start.ps1', $manifest))
        Wait-Screen 'ready>*'
    }
}

AfterAll {
    if ($hasTmux) {
        $null = Invoke-Tmux 'kill-server'
        Remove-Item -LiteralPath $socket -ErrorAction Ignore
    }
}

Describe 'Show-Noise -Interactive in a terminal' {
    BeforeEach { Skip-Unless $hasTmux 'tmux is not installed' }

    It 'follows the keys from the default noise, and returns the config with its commands' {
        Start-Explorer { Show-Noise -Interactive -ThreadCount 2 -Graphics Blocks }
        Get-Modes | Should -Be '1 0 1'
        $first = Invoke-Tmux 'capture-pane', '-p', '-e', '-E', '17'
        Send-Key 's', 'o', 'g', 'w', 'Right', 'Down', '+', '+'
        Wait-Screen 'Simplex  seed 1  octaves 5  wavelength 126  gain 0.55*step 2*'
        Wait-Until { (Invoke-Tmux 'capture-pane', '-p', '-e', '-E', '17') -ne $first }
        Send-Key 'Enter'

        $result = Receive-Result
        $expected = New-NoiseConfig -Seed 1 -Octaves 5 -Gain 0.55 -Wavelength 126
        $result.Output.Count | Should -Be 1
        Get-Json $result.Output[0] | Should -BeExactly (Get-Json $expected)
        $command = 'New-NoiseConfig Simplex -Seed 1 -Wavelength 126 -Octaves 5 -Gain 0.55'
        $result.Printed | Should -BeExactly $command, "$command | Get-NoiseGrid 100 36 -Origin 124, 60 -Step 2"
        Assert-Restored $result
    }

    It 'shows the place that its Get-NoiseGrid line samples' {
        $sampling = 'Get-NoiseGrid 100 36 -Origin -16.7, -6.6, 7 -Step 1.05'
        $grid = Invoke-Expression "New-NoiseConfig | $sampling"
        $lines = $grid | ConvertTo-NoiseImage Gray | Show-Noise -Ascii -Width 100 -Height 18
        $picture = $lines.TrimEnd() -join "`n"

        Start-Explorer { Show-Noise -Interactive -Ascii -Step 0.7 -Origin 5, 6, 7 }
        Send-Key 'Left', '-', 'Up'
        Wait-Until { ((Get-Screen)[0..17] -join "`n") -ceq $picture }
        Send-Key 'Enter'
        (Receive-Result).Printed[1] | Should -BeLike "* | $sampling"
    }

    It 'prints a command that makes the same config, for <Name>' -ForEach @(
        @{
            Name = 'a seed with quotes and control characters'
            Action = { New-NoiseConfig Value -Seed "it's `u{2019} `u{201C} `"`$x`" `n`e" | Show-Noise -Interactive }
            Keys = 's', 'G', 'f'
            Start = 'New-NoiseConfig Value'
        }
        @{
            Name = 'a noise with many settings'
            Action = {
                $cells = @{ Metric = 'Euclidean'; MinkowskiPower = 3; CellOutput = 'Sum'; CellOrder = 1, 3 }
                $others = @{ Seed = "a'`u{2018}"; Frequency = 0.013, 1e-7; Range = -5, 0.1; NoNormalize = $true }
                New-NoiseConfig Cellular @cells @others -Jitter 0.3 -Period 300, 0 | Show-Noise -Interactive
            }
            Keys = 'S'
            Start = 'New-NoiseConfig Cellular'
        }
        @{
            Name = 'a preset with settings'
            Action = { New-NoiseConfig -Preset Wood -Seed 'a b' -Wavelength 70 -Range 0, 9 | Show-Noise -Interactive }
            Keys = 's', 'o', 'g'
            Start = "New-NoiseConfig -Preset Wood -Seed 'a b 1' -Wavelength 70 -Range 0, 9 |"
        }
        @{
            Name = 'a pipeline of several lines'
            Action = {
                New-NoiseConfig Value -Octaves 1 -Range 0, 5 |
                    Add-NoiseModifier -Abs |
                    Show-Noise -Interactive
            }
            Keys = 's', 'w'
            Start = 'New-NoiseConfig Value -Octaves 1 -Range 0, 5 | Add-NoiseModifier -Abs |'
        }
    ) {
        $result = Invoke-Explorer $Action (@($Keys) + 'Enter')
        $result.Printed[0].StartsWith($Start) | Should -BeTrue -Because $result.Printed[0]
        Get-Json (Invoke-Expression $result.Printed[0] 3> $null) | Should -BeExactly (Get-Json $result.Output[0])
    }

    It 'starts the command from the variable that was given' {
        $result = Invoke-Explorer {
            $mine = (New-NoiseConfig Value -Octaves 1) * 2
            Show-Noise -Interactive -InputObject $mine
        } 'f', 'Enter'
        $result.Printed | Should -BeExactly '$mine | New-NoiseConfig -Octaves 4 -Fractal Billow'
        $mine = (New-NoiseConfig Value -Octaves 1) * 2
        Get-Json (Invoke-Expression $result.Printed[0]) | Should -BeExactly (Get-Json $result.Output[0])
    }

    It 'keeps an input that could not be made again in a new variable, and says so' {
        $result = Invoke-Explorer {
            $global:ExploredNoise = 'taken'
            New-NoiseConfig Value -Seed (Get-Random) | Add-NoiseModifier -Abs | Show-Noise -Interactive
            $ExploredNoise2 | New-NoiseConfig -Octaves 2
            $ExploredNoise
            Remove-Variable ExploredNoise* -Scope Global
        } 'o', 'Enter'
        $result.Printed[0] | Should -BeExactly '$ExploredNoise2 | New-NoiseConfig -Octaves 2'
        $result.Printed[1] | Should -BeLike '# $ExploredNoise2 is a new global variable*'
        Get-Json $result.Output[0] | Should -BeExactly (Get-Json $result.Output[1])
        $result.Output[2] | Should -Be 'taken'
    }

    It 'does not start the command from a file that the result replaces' {
        $result = Invoke-Explorer {
            New-NoiseConfig Value -Octaves 1 | Add-NoiseModifier -Abs | Export-NoiseConfig mine.json
            Import-NoiseConfig mine.json | Show-Noise -Interactive | Export-NoiseConfig mine.json -Force
        } 'w', 'Enter'
        $result.Printed[0] | Should -BeLike '$ExploredNoise* | New-NoiseConfig -Frequency 0.794'
    }

    It 'refuses an image' {
        Start-AtPrompt {
            $image = New-NoiseConfig | Get-NoiseGrid 4 | ConvertTo-NoiseImage
            try { $image | Show-Noise -Interactive -ErrorAction Stop } catch { "$_" }
        }
        (Receive-Result).Output | Should -BeLike '*not the 4 x 4 image*leave out -Interactive*'
    }

    It 'says why a key cannot act on a grid, and returns the grid' {
        Start-Explorer { New-NoiseConfig | Get-NoiseGrid 65 | Show-Noise -Interactive }
        Send-Key '+', 'v', 's'
        Wait-Screen 'A grid is finished*'
        Send-Key 'Right', 'Enter'
        $result = Receive-Result
        $result.Output.Hash | Should -Be (New-NoiseConfig | Get-NoiseGrid 65).Hash
        $result.Printed | Should -BeNullOrEmpty
    }

    It 'redraws a resized window without a key' {
        Start-Explorer { Show-Noise -Interactive -Ramp ab }
        try {
            $null = Invoke-Tmux 'resize-window', '-x', '40', '-y', '24'
            Wait-Until { @((Get-Screen) -match '^[ab]{40}$').Count -eq 22 }
            Wait-Until { (Get-Screen)[23] -ceq '? keys  Enter keep  Esc quit' }
        }
        finally {
            Send-Key 'q'
            $null = Receive-Result
            $null = Invoke-Tmux 'resize-window', '-x', '100', '-y', '20'
        }
    }

    It 'takes no unknown control sequence for Escape' {
        $result = Invoke-Explorer { Show-Noise -Interactive } "`e[99;5u", 's', 'Enter'
        $result.Output.Seed | Should -Be 1
    }

    It 'returns nothing and restores the terminal after <Key>' -ForEach @(
        @{ Key = 'Escape'; WentOn = $true }
        @{ Key = 'C-c'; WentOn = $false }
    ) {
        $result = Invoke-Explorer { Show-Noise -Interactive } 's', $Key
        $result.Output + $result.Printed | Should -BeNullOrEmpty
        $result.WentOn | Should -Be $WentOn
        Assert-Restored $result
    }

    It 'restores the terminal when the pipeline is stopped from outside' {
        Start-Explorer { Show-Noise -Interactive }
        $null = Invoke-Program 'sh', '-c', "kill -INT $(Invoke-Tmux 'display-message', '-p', '#{pane_pid}')"
        $result = Receive-Result
        $result.WentOn | Should -BeFalse
        Assert-Restored $result
    }

    It 'restores the terminal after an error' {
        Start-AtPrompt { New-NoiseConfig -Frequency 1, 2 | Show-Noise -Interactive -Origin 0, 0, 0 -ErrorAction Stop }
        $result = Receive-Result
        $result.Error | Should -BeLike 'InvalidFrequency,*'
        Assert-Restored $result
    }
}

Describe 'Show-Noise -Interactive without a terminal' {
    It 'is refused at once in a host that has none' {
        $shell = New-Shell { try { Show-Noise -Interactive } catch { $_ } }
        $record = $shell.Invoke()[0]
        $shell.Dispose()
        $record.FullyQualifiedErrorId | Should -BeLike 'NoTerminal,*'
        $record.Exception.Message | Should -BeLike '*leave out -Interactive*'
    }
}
