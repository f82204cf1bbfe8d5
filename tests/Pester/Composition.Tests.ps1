BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $ax, $ay = { $x }, { $y } | ForEach-Object { New-NoiseConfig -Expression $_ }
    $land = New-NoiseConfig Perlin -Seed isle
}

Describe 'Composition' {
    It 'at x = 3 and y = 4, <Make> is <Value>' -ForEach @(
        @{ Value = 7; Make = { $ax + $ay } }
        @{ Value = 5.5; Make = { $ax * 0.5 + 4 } }
        @{ Value = -5; Make = { 1 - 2 * $ax } }
        @{ Value = -2; Make = { 6 / -$ax } }
        @{ Value = 7; Make = { $sum = 0; $sum += $ax; $sum += $ay; $sum } }
        @{ Value = 3; Make = { -$ax | Add-NoiseModifier -Abs } }
        @{ Value = -3; Make = { $ax | Add-NoiseModifier -Invert } }
        @{ Value = 4; Make = { $ax | Add-NoiseModifier -Clamp $ay, 9 } }
        @{ Value = 175; Make = { $ax | Add-NoiseModifier -Remap 100, 200 -From 0, 4 } }
        @{ Value = 2.25; Make = { $ax | Add-NoiseModifier -Easing EaseIn -From 0, 4 } }
        @{ Value = 2.25; Make = { $ax | Add-NoiseModifier -Exponent { $y / 2 } -From 0, 4 } }
        @{ Value = 4; Make = { $ax | Add-NoiseModifier -Levels 2 -From 0, 4 } }
        @{ Value = 81; Make = { $ax | Join-Noise Power $ay } }
        @{ Value = 0; Make = { $ax | Join-Noise Divide 0 } }
        @{ Value = 4.125; Make = { $ax | Join-Noise SmoothMax $ay -Smoothness 2 } }
        @{ Value = 4; Make = { $ax | Join-Noise Select $ay -Control $ax -Between 3, 5 } }
        @{ Value = 16; Make = { $ax | Add-NoiseTransform -Scale 2 -Translate 10, 0 } }
        @{ Value = -4; Make = { $ax | Add-NoiseTransform -Rotate 90 } }
        @{ Value = 6; Make = { $ax | Add-NoiseTransform -Sphere 10 } }
        @{ Value = 11; Make = { $ax | Add-NoiseWarp -By $ay, 0 -Strength 2 } }
        @{ Value = 6; Make = { $ax | New-NoiseConfig -Octaves 2 -NoNormalize } }
    ) {
        Assert-Close $Value (& $Make | Invoke-Fbm 3 4)
    }

    It 'runs the example of the interface, with one hash on every device' {
        $peaks = New-NoiseConfig -Seed isle -Frequency 0.003 -Fractal RidgedMulti
        $world = $land * 0.7 + $peaks * 0.3 | Add-NoiseWarp -Strength 40
        $world.Range | Should -Be -1, 1
        "$world" | Should -BeLike 'Warp(Add(Multiply(Perlin, 0.7)*'
        ($world | Out-String).Trim() | Should -Match '(?s)^\S*Config\S* +: .*Warp.*Perlin.*Seed.*isle.*Range.*-1 to 1$'

        $hashes = foreach ($device in Get-NoiseDevice | Where-Object BitExact) {
            ($world | Get-NoiseGrid 257 129 -Device $device).Hash
        }

        $hashes | Select-Object -Unique | Should -HaveCount 1
    }

    It 'reads back a setting as the number or the config that it is' {
        $config = New-NoiseConfig Cellular -Jitter 0.5 -Amplitude $land -CellOutput Sum -CellOrder 1, 3 -Period 64
        $config.Jitter, $config.Amplitude.Seed, "$($config.CellOrder)", $config.Period[0] |
            Should -Be 0.5, isle, '1 3', 64
    }

    It 'warns of a setting that has no effect' {
        (New-NoiseConfig Perlin -Jitter 0.5 3>&1)[0] | Should -BeLike '-Jitter has no effect on Perlin*'
    }

    It 'gives a preset its seed, size and range' {
        $preset = New-NoiseConfig -Preset Islands -Seed 7
        $changed = New-NoiseConfig -Preset Islands -Seed 7 -Frequency 0.02 -Range 0, 2
        Assert-Close (($preset | Invoke-Fbm 10 12) + 1) ($changed | Invoke-Fbm 5 6)
        $preset | Invoke-Fbm 5 6 | Should -Not -Be (New-NoiseConfig -Preset Islands | Invoke-Fbm 5 6)
    }

    It 'makes a seamless grid from the config with that period' {
        $grid = $land * 2 | Get-NoiseGrid 100 60 -Seamless -Step 3
        $grid[7, 9] | Should -Be ($land * 2 | New-NoiseConfig -Period 300, 180 | Invoke-Fbm 321 -153)
    }

    It 'projects and animates' {
        $globe = $land | Get-NoiseGrid 7 -Projection Globe -View 30, 60 -Radius 2 -Frames 5 -Loop
        $globe.Depth, $globe.Layers.Coverage[0, 0], $globe[0, 0] | Should -Be 5, 0, -1
        $point = $ax | Get-NoiseGrid 1 1 -Projection Equirectangular -Latitude 0, 60 -Longitude 0, 120 -Radius 1
        Assert-Close 0.433013 $point[0, 0] 1e-6
    }

    It 'previews an infinite range and writes it as floats, but not as integers' {
        $ax | Show-Noise -Ramp ab -Width 4 -Height 1 | Should -Be aabb
        ($ax | Export-Heightmap "$TestDrive/a.r32" -PassThru).Length | Should -Be 256KB
        Assert-Refused { $ax | Export-Heightmap "$TestDrive/a.png" } InfiniteRange Normalize
    }

    It 'makes the gallery that is in the manual' {
        & "$PSScriptRoot/../../examples/gallery.ps1" -Folder $TestDrive
        Get-Content "$TestDrive/gallery.md" | Should -BeExactly (Get-Content "$PSScriptRoot/../../docs/gallery.md")
        $published = Get-ChildItem "$PSScriptRoot/../../docs/images/gallery"
        (Get-ChildItem "$TestDrive/images/gallery").Name | Should -Be $published.Name
    }

    It 'refuses with <Id>: <Action>' -ForEach @(
        @{ Id = 'InvalidClamp'; Mentions = 'exactly two'; Action = { $land | Add-NoiseModifier -Clamp 1 } }
        @{ Id = 'InvalidWith'; Mentions = 'hello'; Action = { $land | Join-Noise Add hello } }
        @{ Id = 'InvalidStrength'; Mentions = '1,5'; Action = { $land | Add-NoiseWarp '1,5' } }
        @{ Id = 'MissingParameter'; Mentions = '-Control'; Action = { $land | Join-Noise Blend $land } }
        @{ Id = 'MissingParameter'; Mentions = '-Strength'; Action = { $land | Add-NoiseWarp } }
        @{ Id = 'MissingParameter'; Mentions = '-Scale'; Action = { $land | Add-NoiseTransform } }
        @{ Id = 'ParameterConflict'; Mentions = '-Falloff'; Action = { $land | Join-Noise Add 1 -Falloff 2 } }
        @{ Id = 'ParameterConflict'; Mentions = '-Seed'; Action = { $land | Add-NoiseWarp -By $land -Seed 2 } }
        @{ Id = 'ParameterConflict'; Mentions = '-Preset and -Type'; Action = { New-NoiseConfig Perlin -Preset Wood } }
        @{ Id = 'ParameterConflict'; Mentions = '-Octaves'; Action = { New-NoiseConfig -Preset Wood -Octaves 2 } }
        @{ Id = 'ParameterConflict'; Mentions = '-View'; Action = { $land | Get-NoiseGrid -View 1, 2 } }
        @{ Id = 'NotSingleNoise'; Mentions = 'Multiply'; Action = { $land * 2 | New-NoiseConfig Value } }
        @{ Id = 'InvalidInterpolation'; Mentions = 'Cosine'; Action = { New-NoiseConfig Value -Interpolation Bezier } }
        @{ Id = 'CannotRepeat'; Mentions = 'coordinate x'; Action = { $ax | Get-NoiseGrid -Seamless } }
    ) {
        Assert-Refused $Action $Id $Mentions
    }
}

Describe 'Get-NoiseRandom' {
    It 'is repeatable, and a longer run starts alike' {
        (Get-NoiseRandom -Seed 42 -Count 9)[0..2] | Should -Be (Get-NoiseRandom -Seed '42' -Count 3)
        Get-NoiseRandom | Should -Not -Be (Get-NoiseRandom -Seed 1)
    }

    It 'gives whole numbers below the maximum for whole bounds, evenly' {
        $counts = Get-NoiseRandom -Count 6000 -Minimum 1 -Maximum 7 | Group-Object
        $counts.Name | Should -Be (1..6)
        $counts | ForEach-Object { [Math]::Abs($_.Count - 1000) | Should -BeLessThan 120 }
        Get-NoiseRandom -Minimum ([long]::MinValue) -Maximum ([long]::MaxValue) | Should -BeOfType ([long])
    }

    It 'warns where bounds that look whole give fractions' {
        foreach ($one in [sbyte] -1, [bigint] -1, '-1') {
            Get-NoiseRandom -Minimum $one -Maximum 7 -WarningVariable warnings 3>$null | Should -BeOfType ([double])
            "$warnings" | Should -BeLike '*parentheses*'
        }

        Get-NoiseRandom -Minimum (-1) -Maximum 7 -WarningAction Stop | Should -BeOfType ([int])
        Get-NoiseRandom -Minimum -1.0 -Maximum 7 -WarningAction Stop | Should -BeOfType ([double])
    }

    It 'gives fractions otherwise' {
        $measured = Get-NoiseRandom -Count 4000 -Minimum -1 -Maximum 3.0 | Measure-Object -AllStats
        Assert-Close -Expected -1 $measured.Minimum 0.05
        Assert-Close 1 $measured.Average 0.5
        Assert-Close 3 $measured.Maximum 0.05
        Assert-Refused { Get-NoiseRandom -Minimum 2 } InvalidRange 'Minimum is 2'
    }
}
