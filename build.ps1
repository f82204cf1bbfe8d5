<#
.SYNOPSIS
Builds, runs, tests, benchmarks, documents, installs or packs PSNoise. It needs the .NET 10 SDK, and fetches the rest.

.PARAMETER Task
Build    Builds the module, so that Import-Module ./PSNoise.psd1 works.
Run      Builds, then shows an example island and writes it to out/.
Test     Runs the analyzers, the format and parse checks, xunit and Pester.
Bench    Measures speed and memory. FASTNOISE2_LIB names the library to compare with.
Docs     Builds, then refreshes docs/cmdlets and exports the help in en-US, with PlatyPS.
Install  Builds, then copies the module to where Import-Module PSNoise finds it.
Pack     Builds, then makes a package for Install-PSResource, and NuGet packages of the engine.

.PARAMETER Destination
For Install, the modules folder. By default it is the current user's. For Pack, the folder; out/packages by default.

.PARAMETER NoSkips
For Test, counts a skipped test as failed. Tests skip where OpenCL or another outside tool is missing.

.EXAMPLE
dotnet dnx -y PowerShell@7.6.10 ./build.ps1 Run
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Run', 'Test', 'Bench', 'Docs', 'Install', 'Pack')]
    [string] $Task = 'Build',

    [string] $Destination,

    [switch] $NoSkips
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

if ($PSVersionTable.PSVersion -lt [version] '7.6') {
    [string[]] $forwarded = @($Task)
    if ($Destination) {
        $forwarded += '-Destination', $Destination
    }

    if ($NoSkips) {
        $forwarded += '-NoSkips'
    }

    dotnet dnx -y PowerShell@7.6.10 $PSCommandPath @forwarded
    exit $LASTEXITCODE
}

. "$PSScriptRoot/build/Module.ps1"
. "$PSScriptRoot/build/Checks.ps1"

if ($Destination) {
    $Destination = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Destination)
}

Push-Location -LiteralPath $PSScriptRoot
try {
    Build-Module
    switch ($Task) {
        'Run' { Invoke-Script examples/first-terrain.ps1 }
        'Test' { exit (Invoke-Checks $NoSkips) }
        'Bench' {
            Invoke-Dotnet run --project bench --configuration Release
            Invoke-Script bench/Measure-Cmdlet.ps1
            Invoke-Script bench/Measure-Export.ps1
            Invoke-Script bench/Measure-Job.ps1
        }
        'Docs' { Invoke-Script build/Help.ps1 }
        'Install' { Write-Host "Installed PSNoise in $(Install-BuiltModule $Destination)" }
        'Pack' { New-Packages $Destination }
    }
}
finally {
    Pop-Location
}
