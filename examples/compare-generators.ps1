# Compares the generators by their statistics. Each is made with heights from 0 to a quarter of its width.
param(
    [int] $Width = 256,
    [string] $Seed = '0'
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../PSNoise.psd1"

foreach ($method in [enum]::GetNames([NoiseEngine.GridMethod])) {
    $grid = New-NoiseGrid $method $Width -Seed $Seed -Range 0, ($Width / 4)
    $measured = $grid | Measure-Heightmap -Bins 12
    [pscustomobject] @{
        Method     = $method
        Heights    = "$($measured.Height)"
        Skewness   = [Math]::Round($measured.Height.Skewness, 2)
        Kurtosis   = [Math]::Round($measured.Height.Kurtosis, 2)
        Slope      = [Math]::Round($measured.Slope.Median, 1)
        Ruggedness = [Math]::Round($measured.Ruggedness, 2)
        Area       = [Math]::Round($measured.SurfaceAreaRatio, 2)
        Tilt       = [Math]::Round($measured.Plane.Angle, 1)
        Spectrum   = [Math]::Round(($grid | Get-NoiseSpectrum).Slope, 2)
    }
}
