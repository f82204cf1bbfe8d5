BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $stored = "$PSScriptRoot/../stored"

    # How a parameter is given in one of its sets.
    function Get-Usage([string] $SetName, [Management.Automation.ParameterSetMetadata] $Set) {
        if ($SetName -ne '__AllParameterSets') {
            "set:$SetName"
        }

        if ($Set.Position -ge 0) {
            "position:$($Set.Position)"
        }

        'IsMandatory', 'ValueFromPipeline', 'ValueFromPipelineByPropertyName' | Where-Object { $Set.$_ }
    }

    # A parameter's lines of Surface.txt.
    function Get-Surface([string] $CommandName, [Management.Automation.ParameterMetadata] $Parameter) {
        $type = Get-PlainType $Parameter.ParameterType
        $start = "$CommandName -$($Parameter.Name)"
        foreach ($set in $Parameter.ParameterSets.GetEnumerator() | Sort-Object Key) {
            "$start $($type.Name) $(Get-Usage $set.Key $set.Value)".TrimEnd()
        }

        foreach ($alias in $Parameter.Aliases) {
            "$start alias:$alias"
        }

        # The engine's own enums are in its PublicAPI files.
        if ($type.IsEnum -and $type.Namespace -like 'PSNoise*') {
            [enum]::GetNames($type) | ForEach-Object { "$start value:$_" }
        }
    }
}

Describe 'What a release offered' {
    It 'is the recorded list of cmdlets and parameters' {
        $surface = foreach ($command in Get-Command -Module PSNoise | Sort-Object Name) {
            foreach ($parameter in Get-OwnParameters $command) {
                Get-Surface $command.Name $parameter
            }
        }

        Set-Content -LiteralPath "$(Split-Path $manifest)/artifacts/Surface.txt" $surface
        $recorded = Get-Content -LiteralPath "$PSScriptRoot/Surface.txt"
        $changes = foreach ($difference in Compare-Object $recorded $surface -CaseSensitive) {
            $kind = $difference.SideIndicator -eq '<=' ? 'gone' : 'new'
            "${kind}: $($difference.InputObject)"
        }

        $rule = 'no line may go, and new ones are recorded by copying artifacts/Surface.txt to tests/Pester'
        $changes | Should -BeNullOrEmpty -Because $rule
    }
}

# These files are never written again.
Describe 'What a release stored' {
    It 'opens as a manifest of version 1, whose config still gives its heightmaps' {
        Test-NoiseAsset -LiteralPath "$stored/tiles-1" -Regenerate -Detailed | Should -BeNullOrEmpty
        (Import-Heightmap -LiteralPath "$stored/tiles-1/tile_x0_y0.png").Range | Should -Be -50, 400
    }

    It 'opens as a manifest of version 2, whose stored grids still give its heightmaps and their companions' {
        Test-NoiseAsset -LiteralPath "$stored/tiles-2" -Regenerate -Detailed | Should -BeNullOrEmpty
        $joined = Import-Heightmap -LiteralPath "$stored/tiles-2"
        $joined.Width, $joined.Seed, $joined.SeaLevel | Should -Be 33, ada, 0
        $joined.Hash | Should -Be 92CA8923C2597F0333B140FA689F30B151FE7A4020CCD91DEF5462FA7E10F238
    }

    It 'opens as a config of version 1, and as packed objects of version 1' {
        $config, $grid, $image = Import-Clixml -LiteralPath "$stored/objects-1.xml"
        $configFromFile = Import-NoiseConfig -LiteralPath "$stored/config-1.json"
        ($config | Get-NoiseGrid 9 -Step 7).Hash | Should -Be $grid.Hash
        ($configFromFile | Get-NoiseGrid 9 -Step 7).Hash | Should -Be $grid.Hash
        $image.ToArray() | Should -Be ($grid | ConvertTo-NoiseImage).ToArray()
    }

    It 'opens as a config of version 2, and as packed objects of version 2' {
        $grid, $image = Import-Clixml -LiteralPath "$stored/objects-2.xml"
        $grid.Topology, $grid.Seed, $grid.SeaLevel, $grid.Layers.Flow.Kind | Should -Be WrapsX, ada, 2, Fraction
        $image.Seed | Should -Be ada

        $placed = Import-NoiseConfig -LiteralPath "$stored/config-2.json"
        ($placed | Get-NoiseGrid 8 5 -Origin 3, 4 -Step 2).Hash | Should -Be $grid.Hash
    }
}
