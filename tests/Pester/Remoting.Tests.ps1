BeforeDiscovery { $hasSsh = -not $IsWindows -and (Test-Path /usr/sbin/sshd) -and (Get-Command ssh-keygen -ErrorAction Ignore) }

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $config = (New-NoiseConfig -Seed "l'île" | Add-NoiseWarp 20) * 3
}

Describe 'Serialisation' {
    It 'revives a config from Export-Clixml, also inside a hashtable' {
        @{ Deep = @{ Land = $config } } | Export-Clixml "$TestDrive/a.xml"
        $revived = (Import-Clixml "$TestDrive/a.xml").Deep.Land
        $revived + 1 | Invoke-Fbm 3 4 | Should -Be ($config + 1 | Invoke-Fbm 3 4)
    }

    It 'revives <Make> with its region and layers' -ForEach @(
        @{ Make = { $config | Get-NoiseGrid 40 30 -Origin 0.1, 5, 7 -Step 0.3 -Seamless | Invoke-HeightmapErosion } }
        @{ Make = { $config | Get-NoiseGrid 20 -Projection Globe -View 10, 20 -Frames 3 -Loop } }
        @{ Make = { New-NoiseConfig -Expression { $x * $y } | Get-NoiseGrid 40 | Edit-Heightmap -Crop 3, 4, 10, 9 } }
    ) {
        $grid = & $Make
        $grid | Export-Clixml "$TestDrive/a.xml"
        $describe = { $_.Hash, $_.Range, $_.Origin, $_.Step, $_.IsSeamless, $_.Projection, $_.Device, $_.Elapsed, $_.Layers.Keys, @($_.Layers.Values | ForEach-Object Hash), ($_ | Join-Noise Add -With $config).Hash | ForEach-Object { "$_" } }
        Import-Clixml "$TestDrive/a.xml" | ForEach-Object $describe | Should -Be ($grid | ForEach-Object $describe)
    }

    It 'packs samples as bytes' {
        $grid = $config | Get-NoiseGrid 512
        [Management.Automation.PSSerializer]::Serialize($grid).Length | Should -BeLessThan (512 * 512 * 4 * 4 / 3 + 5000)
    }

    It 'carries configs, grids and images into a job and back' {
        $grid = $config | Get-NoiseGrid 16
        $results = Start-Job { Import-Module $using:manifest; $using:config | Get-NoiseGrid 16; $using:grid | Join-Noise Add -With $using:config; $using:grid | ConvertTo-NoiseImage } | Receive-Job -Wait -AutoRemoveJob
        $results[0].Hash, $results[1].Hash, $results[2][3, 4] | Should -Be $grid.Hash, ($grid * 2).Hash, ($grid | ConvertTo-NoiseImage)[3, 4]
    }

    It 'names a damaged package' {
        $config | Get-NoiseGrid 16 | Export-Clixml "$TestDrive/a.xml"
        (Get-Content "$TestDrive/a.xml" -Raw) -replace '.{400}</BA>', '</BA>' | Set-Content "$TestDrive/a.xml"
        Assert-Refused { Import-Clixml "$TestDrive/a.xml" | Measure-Heightmap } CannotRevive damaged InvalidData
    }
}

Describe 'Export-HeightmapTile -Session' -Skip:(-not $hasSsh) {
    BeforeAll {
        Copy-BuiltModule "$TestDrive/same"
        Copy-BuiltModule "$TestDrive/other"
        $other = Rename-Item "$TestDrive/other/PSNoise/$((Get-Module PSNoise).Version)" 99.0.0 -PassThru
        (Get-Content "$other/PSNoise.psd1") -replace "ModuleVersion.*", "ModuleVersion = '99.0.0'" | Set-Content "$other/PSNoise.psd1"
        'host', 'user' | ForEach-Object { ssh-keygen -q -t ed25519 -N '' -f "$TestDrive/$_" }
        $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
        $listener.Start()
        $port = $listener.LocalEndpoint.Port
        $listener.Stop()
        $pwsh = (Get-PwshCommand | ForEach-Object { $_ } | Where-Object { $_ -ne '-NonInteractive' } | ForEach-Object { "'$_'" }) -join ' '
        Set-Content "$TestDrive/sshd_config" @(
            "ListenAddress 127.0.0.1:$port", "HostKey $TestDrive/host", "AuthorizedKeysFile $TestDrive/user.pub"
            'StrictModes no', 'PasswordAuthentication no', 'KbdInteractiveAuthentication no', 'PidFile none'
            foreach ($end in 'same', 'other', 'none') {
                Set-Content "$TestDrive/$end.sh" "export XDG_DATA_HOME='$TestDrive/data' PSModulePath='$TestDrive/$end' DOTNET_ROOT='$env:DOTNET_ROOT'; exec $pwsh -sshs"
                "Subsystem $end /bin/sh $TestDrive/$end.sh"
            })
        $server = [Diagnostics.Process]::Start('/usr/sbin/sshd', [string[]] ('-D', '-f', "$TestDrive/sshd_config", '-E', "$TestDrive/sshd.log"))
        while (-not $server.HasExited -and "$(Get-Content "$TestDrive/sshd.log" -ErrorAction Ignore)" -notmatch 'listening') { Start-Sleep -Milliseconds 20 }
        Set-Content "$TestDrive/known" "[127.0.0.1]:$port $(Get-Content "$TestDrive/host.pub")"

        function Open-Session([string] $End) {
            New-PSSession -HostName 127.0.0.1 -Port $port -KeyFilePath "$TestDrive/user" -Subsystem $End -Name $End -ConnectingTimeout 60000 -Options @{ UserKnownHostsFile = "$TestDrive/known"; IdentitiesOnly = 'yes' }
        }

        $layout = @{ TileSize = 129; Columns = 6; Rows = 5; Step = 0.7; NormalMap = $true }
        $config | Export-HeightmapTile "$TestDrive/here" @layout
    }

    AfterEach { Get-PSSession | Remove-PSSession }

    AfterAll { $server.Kill($true) }

    It 'gives the files of a single run, although one of two sessions ends midway' {
        $sessions = (Open-Session same), (Open-Session same)
        $victim = Invoke-Command $sessions[0] { $PID }
        $killer = Start-ThreadJob {
            while (@(Get-ChildItem "$using:TestDrive/there" -ErrorAction Ignore).Count -lt 8) { Start-Sleep -Milliseconds 5 }
            Stop-Process $using:victim
        }

        # The interpreter is slow enough to leave time for that.
        $config | Export-HeightmapTile "$TestDrive/there" @layout -Session $sessions -Device Cpu:Reference -WarningVariable warnings -WarningAction SilentlyContinue
        $killer | Receive-Job -Wait -AutoRemoveJob
        "$warnings" | Should -BeLike '*was dropped*'
        Get-Contents "$TestDrive/there" | Should -Be (Get-Contents "$TestDrive/here")
    }

    It 'carries configs and grids there and back' {
        $grid = $config | Get-NoiseGrid 9
        $sum, $half = Invoke-Command (Open-Session same) { Import-Module PSNoise; $using:grid | Join-Noise Add -With $using:config; [NoiseEngine.NoiseConfig] $using:config / 2 }
        $sum.Hash, ($sum | Edit-Heightmap -Crop 0, 0, 9, 9).Hash, ($half | Get-NoiseGrid 9).Hash | Should -Be ($grid * 2).Hash, ($grid * 2).Hash, ($grid / 2).Hash
        ([NoiseEngine.NoiseGrid] $sum)[3, 4] | Should -Be (2 * $grid[3, 4])
    }

    It 'names an end with <Case>, and does without it if it can' -ForEach @(
        @{ Case = 'no module'; End = 'none'; Cause = 'not installed' }
        @{ Case = 'another version'; End = 'other'; Cause = 'has PSNoise 99.0.0' }
    ) {
        $bad = Open-Session $End
        Assert-Refused { $config | Export-HeightmapTile "$TestDrive/$End-tiles" @layout -Session $bad 3>$null } SessionsLost $Cause DeviceError
        $config | Export-HeightmapTile "$TestDrive/$End-tiles" @layout -Session $bad, (Open-Session same) 3>&1 | Should -BeLike "*$End (127.0.0.1)*$Cause*"
        Get-Contents "$TestDrive/$End-tiles" | Should -Be (Get-Contents "$TestDrive/here")
    }
}
