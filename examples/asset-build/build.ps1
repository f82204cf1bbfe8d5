# Builds the world's tiles, or one shard of them. A second run rebuilds only what has changed.
param(
    [string] $Folder = "$PSScriptRoot/out",
    [string] $Shard = '1/1'
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

Import-NoiseConfig -LiteralPath "$PSScriptRoot/world.json" |
    Export-HeightmapTile -LiteralPath $Folder -Name world -Preset Unity -TileSize 513 -Columns 4 -Rows 4 -Step 2 -NormalMap -Shard $Shard
