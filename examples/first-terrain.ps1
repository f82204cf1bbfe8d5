# Makes a terrain, saves it as a 16-bit heightmap, and shows it.
param(
    [string] $Seed = 'isle',
    [string] $Folder = "$PSScriptRoot/../out"
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../PSNoise.psd1"

$terrain = New-NoiseConfig Simplex -Seed $Seed -Wavelength 900 -Octaves 9 | Get-NoiseGrid 2049 1025
$terrain | Show-Noise

$null = New-Item $Folder -ItemType Directory -Force
$file = $terrain | Export-Heightmap -LiteralPath "$Folder/terrain.png" -PassThru
"Wrote $($file.Path): $($file.Width) x $($file.Height), $($file.BitDepth)-bit, computed on $($terrain.Device)."
