# Runs tests/Pester against the built module. build.ps1 starts this in a process of its own.
param(
    [Parameter(Mandatory)] [string] $PesterPath,
    [Parameter(Mandatory)] [string] $ResultPath
)

Set-StrictMode -Version Latest
Import-Module $PesterPath -ErrorAction Stop

$configuration = New-PesterConfiguration
$configuration.Run.Path = [WildcardPattern]::Escape("$PSScriptRoot/../tests/Pester")
$configuration.Run.Exit = $true
$configuration.TestResult.Enabled = $true
$configuration.TestResult.OutputFormat = 'NUnit3'
$configuration.TestResult.OutputPath = $ResultPath
Invoke-Pester -Configuration $configuration
