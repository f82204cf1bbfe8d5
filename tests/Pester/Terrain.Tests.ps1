BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $small = New-NoiseGrid -Values 1, 2, 3, 4, 5, 9 -Width 3
    $land = New-NoiseConfig -Range 0, 40 | Get-NoiseGrid 100
}

Describe 'A grid' {
    BeforeAll {
        $config = New-NoiseConfig
        $grid = $config | Get-NoiseGrid 9 -Origin 40, 50
    }

    It 'meets a config beside it where it was sampled' {
        ($grid + $config).Hash, ($config - $grid).Maximum | Should -Be ($grid * 2).Hash, 0
    }

    It 'stands where a config belongs' {
        $grid | Add-NoiseTransform -Translate 2, 3 | Invoke-Fbm 1 1 | Should -Be $grid[3, 4]
    }

    It 'is asked for a rule by <_>' -ForEach Edit-Heightmap, Add-NoiseModifier {
        $command = $_
        Assert-Refused { $grid | & $command } MissingParameter 'one of -'
    }

    It 'is not needed for a seamless file' {
        $file = $config | Export-Heightmap "$TestDrive/a.r32" -Width 20 -Seamless -PassThru
        ($file | Import-Heightmap).Hash | Should -Be ($config | Get-NoiseGrid 20 -Seamless).Hash
    }
}

Describe 'Terrain' {
    It '<Make> gives <Values>' -ForEach @(
        @{ Values = '-1 -2 -3 -4 -5 -9'; Make = { $small | Add-NoiseModifier -Invert } }
        @{ Values = '0 1 2 3 4 8'; Make = { $small | Add-NoiseModifier -Remap 0, 8 } }
        @{ Values = '3 6 9 12 15 27'; Make = { 2 * $small + $small } }
        @{ Values = '1 4 9 16 25 81'; Make = { $small | Join-Noise Multiply $small } }
        @{ Values = '1 3 5 4 6 11'; Make = { $small | Join-Noise Add { $x } } }
        @{ Values = '20 24'
            Make = { New-NoiseConfig -Expression { $x } | Get-NoiseGrid 2 -Origin 10 -Step 2 | Join-Noise Add { $x } } }
        @{ Values = '1 1.5 2'; Make = { $small | New-NoiseConfig | Get-NoiseGrid 3 1 -Step 0.5 } }
        @{ Values = '11 12 13'; Make = { New-NoiseConfig -Expression { $small + 10 } | Get-NoiseGrid 3 1 } }
        @{ Values = '1 2 2'; Make = { New-NoiseConfig -Grid $small -Sampling Nearest | Get-NoiseGrid 3 1 -Step 0.6 } }
        @{ Values = '1 1 1 1 9 9'; Make = { New-NoiseGrid -Values 1, 2, 3, 4, 5, 9 -Levels 2 } }
        @{ Values = '2 3 3 4 4 5'; Make = { $small | Edit-Heightmap -Smooth Median } }
        @{ Values = '2 2 2 6 6 6'; Make = { $small | Edit-Heightmap -Steps 2 } }
        @{ Values = '9 9 9 9 9 9'; Make = { $small | Edit-Heightmap -Edge Raise } }
        @{ Values = '0 2 4 6 8 16'; Make = { $small | Edit-Heightmap -Normalize -Range 0, 16 } }
        @{ Values = '1 3 4 9'; Make = { $small | Edit-Heightmap -Resize 2, 2 } }
        @{ Values = '2 3'; Make = { $small | Edit-Heightmap -Crop 1, 0, 2, 1 } }
        @{ Values = '4 5 9 1 2 3'; Make = { $small | Edit-Heightmap -Flip Vertical } }
        @{ Values = '1 2 3 14 5 9'; Make = { $small | Add-HeightmapFeature Mesa -Position 0, 1 -Radius 1 -Height 10 } }
    ) {
        "$((& $Make).ToArray())" | Should -Be $Values
    }

    It 'erodes a config or a grid into one with three layers, which go along when it is cropped' {
        $eroded = New-NoiseConfig | Invoke-HeightmapErosion -Width 64
        $eroded.Layers.Keys | Sort-Object | Should -Be Deposit, Flow, Wear
        ($eroded | Edit-Heightmap -Crop 3, 4, 5, 6).Layers.Flow[0, 0] | Should -Be $eroded.Layers.Flow[3, 4]
    }

    It 'warns when a talus angle moves nothing' {
        ($land | Invoke-HeightmapErosion Thermal -TalusAngle 85 3>&1)[0] | Should -BeLike '*nothing moved*'
        $land | Invoke-HeightmapErosion Thermal -TalusAngle 10 3>&1 | Should -BeOfType ([NoiseEngine.NoiseGrid])
    }

    It 'shows progress on a long erosion, and stops' {
        $shell = Stop-AtFirstProgress { New-NoiseConfig | Invoke-HeightmapErosion -Iterations 100000 }
        $shell.InvocationStateInfo.State | Should -Be Stopped
        $shell.Streams.Progress[0].StatusDescription | Should -Be 'Eroding the 256 x 256 grid'
    }

    It 'prints <Make> tidily' -ForEach @(
        @{ Make = { $small | Measure-Heightmap -Bins 4 }; Shows = 'Height +: 1 ██▄▄ 9 +mean 4, median 3.5' }
        @{ Make = { ($small | Measure-Heightmap -Percentile 50).Height }; Shows = 'IQR 2.5, MAD 1.5.*50%: 3.5' }
        @{ Make = { ($small | Measure-Heightmap -Bins 2).Height.Histogram }; Shows = '1 +4 #{50} +5 +2 #{25}$' }
        @{ Make = { $land | Get-NoiseSpectrum }; Shows = '100 x 100 grid.*Slope +: -\d' }
        @{ Make = { $small | New-NoiseConfig }; Shows = 'Config +: 1 +Grid of 3 x 2.*1 to 9' }
    ) {
        $lines = Use-Culture en-US { & $Make | Out-String -Stream -Width 200 | Where-Object { $_ } }
        $lines.Count | Should -BeLessOrEqual 6
        "$lines" | Should -Match $Shows
    }

    It 'scatters places that are ready for Export-Csv' {
        $places = $land | Get-HeightmapScatter 6 -HeightRange 20, 40 -Density { $x -lt 50 }
        $rows = $places | ConvertTo-Csv | ConvertFrom-Csv
        $columns = $rows[0].PSObject.Properties.Name
        $columns[0..8] | Should -Be X, Y, Height, Slope, NormalX, NormalY, NormalZ, Rotation, Scale
        $columns | Select-Object -Skip 9 | Should -Be WorldX, WorldY, WorldZ, Latitude, Longitude
        $rows | Where-Object { [double] $_.X -ge 50 -or [double] $_.Height -lt 20 } | Should -BeNullOrEmpty
    }

    It 'compares all the generators' {
        $comparison = & "$PSScriptRoot/../../examples/compare-generators.ps1" -Width 32
        $comparison.Method | Should -Be ([enum]::GetNames([NoiseEngine.GridMethod]))
    }

    It 'refuses with <Id>: <Action>' -ForEach @(
        @{ Id = 'LengthMismatch'; Mentions = '3 items'; Action = { New-NoiseGrid -Values 1, 2, 3 -Width 2 } }
        @{ Id = 'InvalidValues'; Mentions = 'NaN'; Action = { New-NoiseGrid -Values 1, ([double]::NaN) } }
        @{ Id = 'InvalidWidth'; Mentions = 'is 0'; Action = { New-NoiseGrid -Values 1 -Width 0 } }
        @{ Id = 'InvalidKernelSize'; Mentions = 'odd'; Action = { New-NoiseGrid BrownNoise -KernelSize 4 } }
        @{ Id = 'ParameterConflict'; Mentions = '-Leak'; Action = { New-NoiseGrid Fault -Leak 0.5 } }
        @{ Id = 'ParameterConflict'; Mentions = '-TalusAngle'
            Action = { $land | Invoke-HeightmapErosion -TalusAngle 30 } }
        @{ Id = 'SizeMismatch'; Mentions = '100 x 100'; Action = { $small | Join-Noise Add $land } }
        @{ Id = 'InvalidSlice'; Mentions = 'do not fit'; Action = { $small | Edit-Heightmap -Crop 2, 0, 2, 2 } }
        @{ Id = 'InvalidRadius'; Mentions = '1 to 16'; Action = { $small | Edit-Heightmap -Smooth Median -Radius 99 } }
        @{ Id = 'InvalidInput'; Mentions = 'hello'; Action = { 'hello' | Add-NoiseModifier -Abs } }
    ) {
        Assert-Refused $Action $Id $Mentions
    }
}
