# Times large exports, each in a new PowerShell, whose peak memory is then that of the whole job.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/../build/Module.ps1"

"`n## Large exports`n"
'| Work | Million samples | Seconds | Million samples a second | Bytes a sample | Peak, MB |'
'| --- | --- | --- | --- | --- | --- |'
[IO.DirectoryInfo] $folder = [IO.Directory]::CreateTempSubdirectory('psnoise-')
try {
    [string[]] $jobs = @(
        foreach ($file in 'a.png', 'a.r16', 'a.tif', 'a.exr', 'a.png -Normalize') { "Export-Heightmap $file -Width 5181", "Export-Heightmap $file -Width 16384" }
        foreach ($format in 'png', 'r16') { "Export-HeightmapTile tiles -Format $format -TileSize 2049 -Columns 8" }
    )
    foreach ($job in $jobs) {
        Set-Content -LiteralPath "$folder/job.ps1" @"
Import-Module '$("$PSScriptRoot/../PSNoise.psd1".Replace("'", "''"))'
Set-Location (New-Item `$PSScriptRoot/out -ItemType Directory)
`$seconds = (Measure-Command { `$made = New-NoiseConfig Perlin -Octaves 8 -Frequency 0.004 | $job -PassThru }).TotalSeconds
`$samples = [Math]::Pow(`$made.Width ?? `$made.TileSize * `$made.Columns, 2)
[string]::Format([cultureinfo]::InvariantCulture, '| ``$job`` | {0:F0} | {1:F2} | {2:F0} | {3:F2} | {4:F0} |',
    `$samples / 1e6, `$seconds, `$samples / 1e6 / `$seconds, `$made.Length / `$samples, (Get-Process -Id `$PID).PeakWorkingSet64 / 1e6)
"@
        Invoke-Script "$folder/job.ps1"
        Remove-Item "$folder/out" -Recurse
    }
}
finally {
    $folder.Delete($true)
}
