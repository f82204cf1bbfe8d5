# Makes the README's island, shows it, and saves the picture and a 16-bit heightmap.
param(
    [string] $Seed = '4',
    [string] $Folder = "$PSScriptRoot/../out"
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../PSNoise.psd1"

$island = New-NoiseConfig -Seed $Seed -Wavelength 1700 -Octaves 8 | Get-NoiseGrid 1009 -Step 4 |
    Edit-Heightmap -Edge Lower -Radial -Distance 320 |
    Edit-Heightmap -LandShare 0.35 -Range -80, 350 |
    Invoke-HeightmapErosion Fluvial -Reshape 0.7 |
    Add-HeightmapWater

$view = $island | ConvertTo-NoiseImage -View3D
$view | Show-Noise

$Folder = (New-Item $Folder -ItemType Directory -Force).FullName
$view | Export-NoiseImage -LiteralPath "$Folder/view.png"
$file = $island | Export-Heightmap -LiteralPath "$Folder/terrain.png" -Preset Unreal -PassThru

"An island on a map of 4 km, carved by rivers. In $Folder are:"
'  view.png      the picture above, at full size'
"  terrain.png   its $($file.Width) x $($file.Height) heights, in $($file.BitDepth) bits, for Unreal"
'To explore with the keyboard, run this in PowerShell 7.6 or later:'
'  Import-Module ./PSNoise.psd1; New-NoiseConfig -Preset Islands | Show-Noise -Interactive'
