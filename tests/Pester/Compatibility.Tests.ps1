BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'What a release offered' {
    # To add to the surface, copy the file that this writes over Surface.txt. No line of it may go or change.
    It 'is the recorded list of cmdlets and parameters' {
        $surface = foreach ($command in Get-Command -Module PSNoise | Sort-Object Name) {
            foreach ($parameter in $command.Parameters.get_Values() | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) | Sort-Object Name) {
                $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
                $start = "$($command.Name) -$($parameter.Name)"
                foreach ($set in $parameter.ParameterSets.GetEnumerator() | Sort-Object Key) {
                    "$start $($type.Name) $(@(
                        if ($set.Key -ne '__AllParameterSets') { "set:$($set.Key)" }
                        if ($set.Value.Position -ge 0) { "position:$($set.Value.Position)" }
                        'IsMandatory', 'ValueFromPipeline', 'ValueFromPipelineByPropertyName' | Where-Object { $set.Value.$_ }))".TrimEnd()
                }

                $parameter.Aliases | ForEach-Object { "$start alias:$_" }

                # The engine's own enums are in its PublicAPI files.
                if ($type.IsEnum -and $type.Namespace -like 'PSNoise*') {
                    [enum]::GetNames($type) | ForEach-Object { "$start value:$_" }
                }
            }
        }

        Set-Content -LiteralPath "$(Split-Path $manifest)/artifacts/Surface.txt" $surface
        Compare-Object (Get-Content -LiteralPath "$PSScriptRoot/Surface.txt") $surface -CaseSensitive |
            ForEach-Object { "$($_.SideIndicator -eq '<=' ? 'gone' : 'new'): $($_.InputObject)" } | Should -BeNullOrEmpty
    }
}

# These files are never written again.
Describe 'What a release stored' {
    It 'opens as a manifest of version 1, whose config still gives its heightmaps' {
        Test-NoiseAsset -LiteralPath "$PSScriptRoot/../stored/tiles-1" -Regenerate -Detailed | Should -BeNullOrEmpty
        (Import-Heightmap -LiteralPath "$PSScriptRoot/../stored/tiles-1/tile_x0_y0.png").Range | Should -Be -50, 400
    }

    It 'opens as a config of version 1, and as packed objects of version 1' {
        $config, $grid, $image = Import-Clixml -LiteralPath "$PSScriptRoot/../stored/objects-1.xml"
        $config, (Import-NoiseConfig -LiteralPath "$PSScriptRoot/../stored/config-1.json") | Get-NoiseGrid 9 -Step 7 | ForEach-Object Hash | Should -Be $grid.Hash, $grid.Hash
        $image.ToArray() | Should -Be ($grid | ConvertTo-NoiseImage).ToArray()
    }
}
