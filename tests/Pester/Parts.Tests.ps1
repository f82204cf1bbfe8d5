BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $islands = New-NoiseConfig -Preset Islands -Seed isle -Wavelength 800 -Range 0, 600
    $hills = New-NoiseConfig Perlin -Seed hills
}

Describe 'A composition' {
    It 'prints as a tree with the numbers of its parts, also after a plain noise' {
        [string] $printed = $hills, $islands | Out-String -Width 120

        $printed | Should -Match '(?m)\b7 +[│└ ]+Simplex, wavelength 1520, 8 octaves, gain 0.52\s*$'
        $hills, ($hills * 2) | Out-String | Should -Match 'Multiply by 2'
        ($islands | Get-NoiseConfigPart 7).Description | Should -BeLike 'Simplex, wavelength 1520,*'
    }

    It 'prints the settings of a plain noise that are not default' {
        New-NoiseConfig Cellular -Metric Manhattan -Jitter 0.5 | Out-String | Should -Match 'Manhattan, jitter 0.5'
    }
}

Describe 'Get-NoiseConfigPart' {
    It 'gives objects that survive Clixml with their configs' {
        $parts = $islands | Get-NoiseConfigPart
        $read = $parts | ConvertTo-CliXml | ConvertFrom-CliXml

        $read.Number | Should -Be (1..14)
        $read[3].Config | Invoke-Fbm 30 40 | Should -Be ($parts[3].Config | Invoke-Fbm 30 40)
        ($read[8] | Get-NoiseGrid 2).Hash | Should -Be ($parts[8].Config | Get-NoiseGrid 2).Hash
    }

    It 'gives objects that pass through JSON within its default depth' {
        $read = $islands | Get-NoiseConfigPart | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json

        $read.Where({ $_.Kind -eq 'Noise' }).Number | Should -Be 7, 9, 14
    }

    It 'gives a part that is piped on as its config' {
        $part = $hills * 2 | Get-NoiseConfigPart 2

        ($part | Get-NoiseGrid 4).Hash | Should -Be ($hills | Get-NoiseGrid 4).Hash
        $part | Show-Noise -Width 20 -Height 3 | Should -Be ($hills | Show-Noise -Width 20 -Height 3)
    }

    It 'goes on after a config that lacks the part' {
        $parts = $hills, $islands | Get-NoiseConfigPart 9 -ErrorVariable problems -ErrorAction SilentlyContinue

        $problems.FullyQualifiedErrorId | Should -BeLike 'InvalidPart,*'
        $parts.Config.Type | Should -Be 'Cellular'
    }
}

Describe 'New-NoiseConfig -Part' {
    It 'gives every setting to the part, with -Preset as with a piped preset' {
        $direct = New-NoiseConfig Perlin -Preset Islands -Part 7 -Octaves 3 -Wavelength 50
        $piped = New-NoiseConfig -Preset Islands | New-NoiseConfig Perlin -Part 7 -Octaves 3 -Wavelength 50

        ($direct | Get-NoiseConfigPart 7).Description | Should -Be 'Perlin, wavelength 50, 3 octaves, gain 0.52'
        $direct | Invoke-Fbm 30 40 | Should -Be ($piped | Invoke-Fbm 30 40)
    }

    It 'warns of <Expected>' -ForEach @(
        @{ Expected = '*no effect without a setting*'; Settings = @{} }
        @{ Expected = '-Jitter has no effect*'; Settings = @{ Jitter = 0.5 } }
        @{ Expected = '*that part alone*'; Settings = @{ Seed = 5 } }
        @{ Expected = '*preset is clamped*'; Settings = @{ Amplitude = 3 } }
    ) {
        $null = New-NoiseConfig -Preset Islands -Part 7 @Settings -WarningVariable said 3>$null

        "$said" | Should -BeLike $Expected
    }

    It 'does not let a type replace a composition that was given settings' {
        { New-NoiseConfig Perlin -Config $islands -Part 1 } | Should -Throw -ErrorId 'NotSingleNoise,*'
    }

    It 'needs a config to look into' {
        { New-NoiseConfig -Part 1 -Octaves 2 } | Should -Throw '*-Part needs a piped config*'
        { New-NoiseConfig -Basis $hills -Part 1 -Octaves 2 } | Should -Throw -ErrorId 'ParameterConflict,*'
        { $hills | Get-NoiseGrid 4 | New-NoiseConfig -Part 1 -Octaves 2 } | Should -Throw '*a grid is finished*'
    }

    It 'gives the same exported code as building with that noise' {
        $hills * 2 | New-NoiseConfig -Part 2 -Octaves 2 | Export-NoiseCode "$TestDrive/changed.h"
        ($hills | New-NoiseConfig -Octaves 2) * 2 | Export-NoiseCode "$TestDrive/built.h"

        Get-Content "$TestDrive/changed.h" -Raw | Should -BeExactly (Get-Content "$TestDrive/built.h" -Raw)
    }
}
