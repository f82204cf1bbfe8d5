@{
    RootModule           = 'bin/PSNoise.dll'
    FormatsToProcess     = 'bin/PSNoise.Format.ps1xml'
    RequiredAssemblies   = 'bin/NoiseEngine.dll', 'bin/PSNoise.dll'
    TypesToProcess       = 'bin/PSNoise.Types.ps1xml'
    ModuleVersion        = '0.2.0'
    GUID                 = '1b6fd864-1c10-43df-884c-197d94c6c9f1'
    Author               = 'The PSNoise contributors'
    Copyright            = '(c) 2026 The PSNoise contributors. MIT licence.'
    Description          = 'Procedural noise and terrain: fast, the same bits everywhere, and from an idea to a heightmap in one pipeline.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = 'Core'
    CmdletsToExport      = @(
        'Add-HeightmapFeature'
        'Add-HeightmapWater'
        'Add-NoiseModifier'
        'Add-NoiseTransform'
        'Add-NoiseWarp'
        'ConvertTo-NoiseImage'
        'Edit-Heightmap'
        'Export-Heightmap'
        'Export-HeightmapMesh'
        'Export-HeightmapTile'
        'Export-NoiseCode'
        'Export-NoiseConfig'
        'Export-NoiseImage'
        'Get-HeightmapLayer'
        'Get-HeightmapRiver'
        'Get-HeightmapScatter'
        'Get-NoiseConfigPart'
        'Get-NoiseDevice'
        'Get-NoiseGrid'
        'Get-NoiseRandom'
        'Get-NoiseSpectrum'
        'Import-Heightmap'
        'Import-NoiseConfig'
        'Import-TerrainFormula'
        'Invoke-Fbm'
        'Invoke-HeightmapErosion'
        'Join-Noise'
        'Join-NoiseImage'
        'Measure-Heightmap'
        'Measure-Noise'
        'New-NoiseConfig'
        'New-NoiseGrid'
        'Show-Noise'
        'Test-NoiseAsset'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    PrivateData          = @{
        PSData = @{
            Tags = 'noise', 'terrain', 'heightmap', 'procedural', 'gamedev'
        }
    }
}
