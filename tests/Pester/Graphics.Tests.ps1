BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/MockTerminal.ps1"
    $config = New-NoiseConfig -Seed isle -Frequency 0.05

    # The size and the RGBA bytes of a picture in Kitty's protocol.
    function Read-Kitty([string] $Text) {
        [string] $base64 = -join [regex]::Matches($Text, '(?<=m=[01];)[^\e]*').Value
        $compressed = [IO.MemoryStream]::new([Convert]::FromBase64String($base64))
        $bytes = [IO.MemoryStream]::new()
        [IO.Compression.ZLibStream]::new($compressed, [IO.Compression.CompressionMode]::Decompress).CopyTo($bytes)
        @{ Size = [regex]::Match($Text, 's=\d+,v=\d+').Value; Bytes = $bytes.ToArray() }
    }

    # For a picture of 40 x 20 pixels, which fills 4 x 1 characters.
    function Assert-Shows([object] $Source, [NoiseEngine.NoiseImage] $Expected, [hashtable] $More = @{}) {
        $picture = Read-Kitty ($Source | Show-Noise -Graphics Kitty -Width 4 -Height 1 @More)
        $picture.Size | Should -Be 's=40,v=20'
        [Convert]::ToHexString($picture.Bytes) | Should -Be ([Convert]::ToHexString($Expected.ToArray()))
    }

    # What a script wrote to the screen between a label and the next one.
    function Get-Part([string] $Screen, [string] $Label) {
        [regex]::Match($Screen, "(?s)<$Label>\r\n(.*?)\r\n<\w+>\r\n").Groups[1].Value
    }
}

Describe 'Show-Noise -Graphics' {
    It 'samples a config for each pixel, over the area that blocks show' {
        $expected = $config | Get-NoiseGrid 40 20 -Origin 7, 9 -Step 0.5, 0.25 | ConvertTo-NoiseImage Terrain
        Assert-Shows $config $expected @{ Origin = 7, 9; Step = 5, 2.5 }
    }

    It 'draws the chosen slice of a grid, and the chosen frame of an image' {
        $volume = $config | Get-NoiseGrid 40 20 3
        $expected = $config | Get-NoiseGrid 40 20 -Origin 0, 0, 2 | ConvertTo-NoiseImage Lava -Range -0.5, 0.5
        Assert-Shows $volume $expected @{ Slice = 2; Palette = 'Lava'; Range = -0.5, 0.5 }
        Assert-Shows ($volume | ConvertTo-NoiseImage Lava -Range -0.5, 0.5) $expected @{ Slice = 2 }
    }

    It 'draws lakes and rivers' {
        $wet = $config | Get-NoiseGrid 40 20 | Add-HeightmapWater -SeaLevel -0.3
        Assert-Shows $wet ($wet | ConvertTo-NoiseImage Terrain)
    }

    It 'leaves what is outside a disc transparent, when the grid is far larger than the picture' {
        $disc = $config | Get-NoiseGrid 150 -Projection Disc
        $picture = Read-Kitty ($disc | Show-Noise -Graphics Kitty -Height 1)
        $picture.Size | Should -Be 's=20,v=20'
        $opacityAtCentre = $picture.Bytes[4 * (10 * 20 + 10) + 3]
        $picture.Bytes[3], $opacityAtCentre | Should -Be 0, 255
    }

    It 'gives Sixel that survives being redirected to a file' {
        Skip-Unless (Test-Program sixel2png) 'sixel2png is not installed'
        $grid = $config | Get-NoiseGrid 60 40
        $grid | Show-Noise -Graphics Sixel -Palette Gray -Width 6 > "$TestDrive/a.six"
        sixel2png -i "$TestDrive/a.six" -o "$TestDrive/a.png"
        $difference = (Import-Heightmap "$TestDrive/a.png" -Range -1, 1 -WarningAction Ignore) - $grid
        [Math]::Max($difference.Maximum, -$difference.Minimum) | Should -BeLessThan 0.02
    }

    It 'gives the same for Blocks as for -Color' {
        $config | Show-Noise -Graphics Blocks -Height 2 | Should -BeExactly ($config | Show-Noise -Color -Height 2)
    }

    It 'plots a line in characters, and warns that it does' {
        $plot = $config | Show-Noise -Graphics Sixel -Origin 0 -WarningVariable warnings -WarningAction SilentlyContinue
        $plot | Should -BeExactly ($config | Show-Noise -Color -Origin 0)
        $warnings | Should -BeLike '-Graphics has no effect on a line*'
    }

    It 'refuses to draw both pixels and characters' {
        Assert-Refused { $config | Show-Noise -Graphics Kitty -Ascii } ParameterConflict '-Ascii and -Graphics Kitty'
    }
}

Describe 'Show-Noise in a terminal' {
    BeforeAll {
        $terminals = @{
            sixel = @{ "`e[c" = "`e[?61;4;6c"; "`e[16t" = "`e[6;20;10t"; '<type>' = 'x' }
            kitty = @{ "AAAA`e\" = "`e_Gi=31;OK`e\"; "`e[16t" = "`e[6;16;8t"; "`e[c" = "`e[?62;c" }
            silent = @{}
        }
        $session = {
            $noise = New-NoiseConfig -Seed isle -Frequency 0.05
            function Show-Small {
                [CmdletBinding()]
                param()
                $noise | Show-Noise -Width 8 -Height 1
            }

            Use-Terminal sixel
            '<type>'
            while (-not [Console]::KeyAvailable) { Start-Sleep -Milliseconds 5 }
            '<waiting>'
            Show-Small
            '<key>'
            [Console]::ReadKey($true).KeyChar
            '<first>'
            Show-Small
            '<whole>'
            $noise | Show-Noise
            '<assigned>'
            $lines = $noise | Show-Noise -Width 8 -Height 1
            $lines
            '<piped>'
            Show-Small | Write-Output
            '<kept>'
            Show-Small -OutVariable kept
            '<left>'
            [Console]::KeyAvailable

            Use-Terminal kitty
            $noise | Show-Noise -Width 5 -Height 2
            $noise | Show-Noise -Width 5 -Height 2 -Graphics Sixel

            Use-Terminal silent -Silent
            $env:TERM_PROGRAM = 'Apple_Terminal'
            Show-Small
            '<shown>'
            Show-Small
            '<captured>'
            (Show-Small) -join ''
            '<refused>'
            try { Show-Noise -Interactive } catch { "$_" }
            '<end>'
        }
        $blocks = $config | Show-Noise -Color -Width 8 -Height 1
        $screen = $IsLinux -and (Test-Program script) ? (Invoke-InMockTerminal $session $terminals) : $null
    }

    BeforeEach { Skip-Unless ($null -ne $screen) 'it needs the script program of Linux' }

    It 'sends the whole picture in Sixel, unchanged by the formatter' {
        $expected = $config | Show-Noise -Graphics Sixel -Width 40 -Height 10
        $expected.Length | Should -BeGreaterThan 100kb
        (Get-Part $screen whole) -ceq $expected | Should -BeTrue
    }

    It 'asks once, and leaves no reply on the screen or among the keys' {
        Get-Part $screen first | Should -Match '\e\[16t.*\eP9;1q"1;1;80;20#'
        [regex]::Count($screen.Split('<kitty>')[0], '\e\[16t') | Should -Be 1
        $screen | Should -Not -Match '\?61;4'
        Get-Part $screen left | Should -Be 'False'
    }

    It 'does not ask while a typed key is waiting' {
        Get-Part $screen waiting | Should -BeExactly $blocks
        Get-Part $screen key | Should -Be x
    }

    It 'gives blocks when the output is <_>' -ForEach 'assigned', 'piped', 'kept' {
        Get-Part $screen $_ | Should -BeExactly $blocks
    }

    It "uses Kitty's protocol at the reported size, and warns of Sixel that is not reported" {
        Get-Part $screen kitty | Should -Match '\e_Ga=T[^;]*s=40,v=32'
        Get-Part $screen kitty | Should -Match '(?s)does not report Sixel.*\eP9;1q"1;1;40;32#'
    }

    It 'gives up on a silent macOS Terminal once, and draws in 256 colours unless it is captured' {
        [regex]::Count($screen.Split('<silent>')[1], '\e\[c') | Should -Be 1
        Get-Part $screen shown | Should -Match '^(\e\[38;5;\d+m\e\[48;5;\d+m▀){8}\e\[0m$'
        Get-Part $screen captured | Should -Match '^\e\[38;2;'
    }

    It 'refuses to explore in a PowerShell that may not ask for input' {
        Get-Part $screen refused | Should -BeLike '*PowerShell was started with -NonInteractive*'
    }
}
