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
        '| {0} | {1:F1} | - | - |' -f $type, ([PSNoise.Bench.Race]::Run(41, $ours)[0] * 1e3)
        continue
    }

    $peer = [PSNoise.Bench.FastNoise2]::new($type, 6, 0.004, $bits, $false)
    [double[]] $seconds = [PSNoise.Bench.Race]::Run(41, $ours, [Action] { $null = $peer.GetGrid(2048, 2048) })
    $peer.Dispose()
    '| {0} | {1:F1} | {2:F1} | {3:F2} |' -f $type, ($seconds[0] * 1e3), ($seconds[1] * 1e3), ($seconds[1] / $seconds[0])
}
