# Times Get-NoiseGrid beside FastNoise2 in one PowerShell, with each side allocating its result. Build the benchmark first.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../PSNoise.psd1"
Add-Type -LiteralPath "$PSScriptRoot/../artifacts/bin/PSNoise.Bench/release/PSNoise.Bench.dll"
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture

[string] $device = (Get-NoiseDevice Cpu)[0].Id
[int] $bits = $device -replace '\D'
[bool] $hasPeer = [PSNoise.Bench.FastNoise2]::IsAvailable -and $bits -gt 128

"`n## Get-NoiseGrid 2048 on $device, one thread`n"
'| Type | PSNoise, ms | FastNoise2, ms | Ratio |'
'| --- | --- | --- | --- |'
foreach ($type in 'Value', 'Perlin', 'Cellular', 'Simplex') {
    $config = New-NoiseConfig $type -Seed 1 -Octaves 6 -Frequency 0.004
    [Action] $ours = { $null = $config | Get-NoiseGrid 2048 -Device $device -ThreadCount 1 }
    if (-not $hasPeer) {
        '| {0} | {1:F1} | - | - |' -f $type, ([PSNoise.Bench.Race]::Best(41, $ours)[0] * 1e3)
        continue
    }

    $peer = [PSNoise.Bench.FastNoise2]::new($type, 6, 0.004, $bits, $false)
    [double[]] $seconds = [PSNoise.Bench.Race]::Best(41, $ours, [Action] { $null = $peer.GetGrid(2048, 2048) })
    $peer.Dispose()
    '| {0} | {1:F1} | {2:F1} | {3:F2} |' -f $type, ($seconds[0] * 1e3), ($seconds[1] * 1e3), ($seconds[1] / $seconds[0])
}

"`n## In the shell`n"
'| Work | Seconds | Beside | Seconds | Ratio |'
'| --- | --- | --- | --- | --- |'
. "$PSScriptRoot/../build/Module.ps1"
[IO.DirectoryInfo] $folder = [IO.Directory]::CreateTempSubdirectory('psnoise-')
Set-Content -LiteralPath "$folder/empty.ps1" '1'
Set-Content -LiteralPath "$folder/first.ps1" 'Import-Module $args[0]; New-NoiseConfig | Get-NoiseGrid 256 | Show-Noise'
[double[]] $seconds = [PSNoise.Bench.Race]::Run(15, [Action] { $null = Invoke-Script "$folder/first.ps1" "$PSScriptRoot/../PSNoise.psd1" }, [Action] { $null = Invoke-Script "$folder/empty.ps1" })
$folder.Delete($true)
'| Importing, and showing a first 256² grid | {0:F2} | Starting PowerShell | {1:F2} | {2:F2} |' -f ($seconds[0] - $seconds[1]), $seconds[1], ($seconds[0] / $seconds[1] - 1)

$config = New-NoiseConfig
[object[]] $points = 1..100000 | ForEach-Object { [pscustomobject] @{ X = $_ * 0.37; Y = $_ * 0.11 } }
$seconds = [PSNoise.Bench.Race]::Run(5, [Action] { $null = $points | Invoke-Fbm -Config $config }, [Action] { $null = $points | Select-Object X })
'| `Invoke-Fbm` on 100,000 piped points | {0:F2} | `Select-Object X` | {1:F2} | {2:F2} |' -f $seconds[0], $seconds[1], ($seconds[0] / $seconds[1])
