BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $config = New-NoiseConfig -Seed isle
    $layout = @{ TileSize = 33; Columns = 3; Rows = 2 }
}

Describe 'Export-HeightmapTile and Test-NoiseAsset' {
    It 'builds a folder silently, which then passes' {
        $config | Export-HeightmapTile "$TestDrive/new/world" @layout -WhatIf
        "$TestDrive/new" | Should -Not -Exist
        $config | Export-HeightmapTile "$TestDrive/new/world" @layout | Should -BeNullOrEmpty
        "$TestDrive/new/world/tile_x2_y1.png" | Should -Exist
        Test-NoiseAsset "$TestDrive/new/world" -Regenerate | Should -BeTrue
        $config | Export-HeightmapTile "$TestDrive/new/world" @layout -PassThru | Test-NoiseAsset -Detailed | Should -BeNullOrEmpty
    }

    It 'gives $false and no error for a folder that is <_>' -ForEach missing, 'missing*' {
        Test-NoiseAsset "$TestDrive/$_" | Should -BeExactly $false
    }

    It 'reads well in a failed test' {
        $config | Export-HeightmapTile "$TestDrive/gap" @layout -Name map -Preset Unity
        Remove-Item "$TestDrive/gap/map_x1_y0.raw"
        { Test-NoiseAsset "$TestDrive/gap" -Detailed | Should -BeNullOrEmpty } | Should -Throw '*map_x1_y0.raw: It is missing*'
    }

    It 'refuses the shard <_>' -ForEach '3/2', '0/2', '2', '1/2/3', 'a/b' {
        Assert-Refused { $config | Export-HeightmapTile "$TestDrive/never" @layout -Shard $_ } InvalidShard $_
    }

    It 'gives the same files when it is killed again and again' {
        $line = "Import-Module '$manifest'; New-NoiseConfig -Seed isle | Export-HeightmapTile '$TestDrive/killed' -TileSize 257 -Columns 12 -Rows 10 -NormalMap"
        foreach ($files in 1, 30, 75, 140) {
            $program, $arguments = Get-PwshCommand
            $process = [Diagnostics.Process]::Start($program, [string[]] ($arguments + @('-Command', $line)))
            while (-not $process.HasExited -and @(Get-ChildItem "$TestDrive/killed" -Force -ErrorAction Ignore).Count -lt $files) { Start-Sleep -Milliseconds 2 }
            $process.Kill()
            $process.WaitForExit()
        }

        ($config | Export-HeightmapTile "$TestDrive/killed" -TileSize 257 -Columns 12 -Rows 10 -NormalMap -PassThru).Written | Should -BeLessThan 120
        $config | Export-HeightmapTile "$TestDrive/calm" -TileSize 257 -Columns 12 -Rows 10 -NormalMap
        Get-Contents "$TestDrive/killed" | Should -Be (Get-Contents "$TestDrive/calm")
    }

    It 'stops at Ctrl+C with no partial file' {
        $shell = Stop-AtFirstProgress { param($folder) New-NoiseConfig | Export-HeightmapTile $folder -TileSize 1025 -Columns 100 } "$TestDrive/stopped"
        $shell.InvocationStateInfo.State | Should -Be Stopped
        Get-ChildItem "$TestDrive/stopped" -Force -Filter *.tmp | Should -BeNullOrEmpty
        @(Get-ChildItem "$TestDrive/stopped").Count | Should -BeLessThan 5000
    }

    It 'names the cause and harms no tile when <Case>' -Skip:(-not $IsLinux) -ForEach @(
        @{ Case = 'no file can grow past 100 blocks, as on a full disk'; Limit = 'trap "" XFSZ; ulimit -f 100; exec'; Cause = 'larger than the disk' }
        @{ Case = 'the folder is read-only'; Limit = 'chmod a-w "$0"; exec $([ $(id -u) = 0 ] && echo setpriv --bounding-set -dac_override)'; Cause = 'denied' }
    ) {
        $folder = "$TestDrive/$(New-Guid)"
        $config | Export-HeightmapTile $folder -TileSize 513 -Columns 2 -Format r16
        $before = Get-Contents $folder
        $output = sh -c "export DOTNET_EnableWriteXorExecute=0; $Limit `"`$@`"" $folder @(Get-PwshCommand | ForEach-Object { $_ }) -Command (
            "Import-Module '$manifest'; try { New-NoiseConfig | Export-HeightmapTile '$folder' -TileSize 513 -Columns 2 -Format r16 -ErrorAction Stop } catch { `$_.FullyQualifiedErrorId; `$_.Exception.Message }")
        chmod u+w $folder
        "$output" | Should -BeLike "FileWriteFailed*$folder*$Cause*"
        Get-Contents $folder | Should -Be $before
    }
}

Describe 'The asset-build example' {
    It 'passes its own tests when built in shards' {
        $example = "$(Split-Path $manifest)/examples/asset-build"
        1..2 | ForEach-Object { & "$example/build.ps1" -Folder "$TestDrive/example" -Shard "$_/2" }
        Invoke-InNewProcess -Environment @{ PESTER = (Get-Module Pester).ModuleBase; EXAMPLE = $example } {
            Import-Module $manifest, "$env:PESTER/Pester.psd1"
            $result = Invoke-Pester -Container (New-PesterContainer -Path "$env:EXAMPLE/World.Tests.ps1" -Data @{ Folder = "$PSScriptRoot/example" }) -PassThru -Output None
            $result.PassedCount, $result.FailedCount
        } | Should -Be 3, 0
    }
}
