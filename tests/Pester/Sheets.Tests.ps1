BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $configs = 1..3 | ForEach-Object { New-NoiseConfig -Seed $_ -Wavelength 7 }
    $ramp = New-NoiseGrid -Values 0, 2, 10 -Width 3

    function Get-Pixels([NoiseEngine.NoiseImage] $Image) {
        "$Image $([Convert]::ToBase64String($Image.ToArray()))"
    }

    function Get-Labelled([NoiseEngine.NoiseImage[]] $Images, [string[]] $Labels) {
        $waiting = [Collections.Generic.Queue[string]]::new($Labels)
        Get-Pixels ($Images | Join-NoiseImage -Animate -Label { $waiting.Dequeue() } 3>$null)
    }

    function Get-Row([NoiseEngine.NoiseImage] $Image) {
        (0..2).ForEach({ "$($Image[$_, 0])" }) -join ' '
    }
}

Describe 'Join-NoiseImage' {
    It 'paints configs as ConvertTo-NoiseImage does' {
        $look = @{ Palette = 'Lava'; Shade = $true; Exaggeration = 3; Width = 6; Height = 4; Step = 2; Origin = 5, 6 }
        $painted = $configs | ConvertTo-NoiseImage @look | Join-NoiseImage
        Get-Pixels ($configs | Join-NoiseImage @look) | Should -BeExactly (Get-Pixels $painted)
        "$painted" | Should -Be '12 x 8 image'
    }

    It 'gives a label the item, its index and its frame, and writes numbers alike in every culture' {
        $films = $configs[0, 1] | Get-NoiseGrid 4 -Frames 2 | ConvertTo-NoiseImage
        $joined = Use-Culture de-DE { $films | Join-NoiseImage -Animate -Label { "$($_.Seed) $Index $Frame"; 0.5 } }
        $expected = Get-Labelled $films "1 0 0`n0.5", "1 1 1`n0.5", "2 2 0`n0.5", "2 3 1`n0.5"
        Get-Pixels $joined | Should -BeExactly $expected
    }

    It 'gives a label the properties that were added to an item' {
        $image = $ramp | ConvertTo-NoiseImage | Add-Member Title ramp -PassThru
        $joined = $image | Join-NoiseImage -Animate -Label { $_.Title } 3>$null
        Get-Pixels $joined | Should -BeExactly (Get-Labelled $image ramp)
    }

    It 'leaves a bad item out, and keeps a picture whose label throws' {
        $images = $configs | ConvertTo-NoiseImage -Width 4
        $label = { $_.Seed -eq 2 ? $(throw 'no name') : $_.Seed }
        $joined = @('text') + $images | Join-NoiseImage -Animate -Label $label -ErrorAction Continue 2>&1
        $joined[0, 1].FullyQualifiedErrorId -replace ',.*' | Should -Be InvalidInput, InvalidLabel
        Get-Pixels $joined[2] | Should -BeExactly (Get-Labelled $images '1', '', '3')
    }

    It 'warns and gives no image without input' {
        @() | Join-NoiseImage -WarningVariable warnings 3>$null | Should -BeNullOrEmpty
        $warnings | Should -BeLike '*nothing to join*'
    }

    It 'ends as soon as the pictures pass the limit' {
        $image = $configs[0] | ConvertTo-NoiseImage -Width 1024
        $sent = [Collections.Generic.List[int]]::new()
        { 1..300 | ForEach-Object { $sent.Add($_); $image } | Join-NoiseImage -ErrorAction SilentlyContinue } |
            Should -Throw -ErrorId 'GridTooLarge,*'
        $sent.Count | Should -Be 257
    }
}

Describe 'A texture' {
    It 'takes its opacity from <Arguments.Keys>' -ForEach @(
        @{ Arguments = @{ Alpha = 0.2 }; Row = '#00000033 #33333333 #FFFFFF33' }
        @{ Arguments = @{ Alpha = { $x }; AlphaRange = 0, 5 }; Row = '#00000000 #33333333 #FFFFFF66' }
        @{ Arguments = @{ Alpha = { $x }; Range = 0, 2 }; Row = '#00000000 #FFFFFF80 #FFFFFF' }
        @{ Arguments = @{ Red = 10; Green = 0; Blue = 2; Alpha = { $x }; Range = 0, 10 }
            Row = '#FF003300 #FF00331A #FF003333' }
    ) {
        Get-Row ($ramp | ConvertTo-NoiseImage @Arguments) | Should -Be $Row
    }

    It 'keeps the exact flow of a config beside -Alpha' {
        $plain = $configs[0] | ConvertTo-NoiseImage -Curl -Width 3
        $faded = $configs[0] | ConvertTo-NoiseImage -Curl -Width 3 -Alpha 0
        Get-Row $faded | Should -Be ((Get-Row $plain) -replace '#\w{6}', '${0}00')
    }

    It 'has the same 16 bits from configs that are sampled anew as through Clixml' {
        $channels = @{ Red = $configs[0]; Green = $configs[1]; Blue = { $x * $y }; Alpha = $configs[2]; Shade = $true }
        $ground = $configs[0] | Get-NoiseGrid 14 -Seamless
        $image = $ground | ConvertTo-NoiseImage @channels
        $ground | ConvertTo-NoiseImage @channels -BitDepth 16 | Export-Clixml "$TestDrive/deep.xml"
        [GC]::Collect()

        $image | Export-NoiseImage "$TestDrive/a.png" -BitDepth 16 -WarningAction Stop
        Import-Clixml "$TestDrive/deep.xml" | Export-NoiseImage "$TestDrive/b.png" -BitDepth 16 -WarningAction Stop
        (Get-FileHash "$TestDrive/a.png").Hash | Should -Be (Get-FileHash "$TestDrive/b.png").Hash
    }
}
