<#
.SYNOPSIS
Runs the PowerShell blocks of README.md in a copy of the built module, and stops at the first error.

.PARAMETER Folder
A new folder. It gets written/, with the files that the pipelines wrote and the objects that they returned, and last
of all result.txt, which says where they ran.
#>
param([Parameter(Mandatory)] [string] $Folder)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

function Get-ReadmePipeline {
    [string] $readme = Get-Content README.md -Raw
    foreach ($block in [regex]::Matches($readme, '(?s)```powershell(.*?)```')) {
        [scriptblock]::Create($block.Groups[1].Value).Ast.EndBlock.Statements.Extent.Text
    }
}

$Folder = (New-Item $Folder -ItemType Directory).FullName
[string] $written = (New-Item (Join-Path $Folder written) -ItemType Directory).FullName

Set-Location -LiteralPath (Split-Path $PSScriptRoot)
[string[]] $pipelines = @(Get-ReadmePipeline)
if ($pipelines.Count -eq 0) {
    throw 'README.md has no PowerShell block.'
}

# The README imports the module from the current folder, and writes there.
. ./build/Module.ps1
Set-Location -LiteralPath (Install-BuiltModule (Join-Path $Folder modules))
[string[]] $moduleFiles = (Get-ChildItem).Name

[string[]] $returned = foreach ($pipeline in $pipelines) {
    [object[]] $objects = @(. ([scriptblock]::Create($pipeline)))
    "> $pipeline"

    # A preview is lines of text whose size and colours follow the terminal, so only its presence is kept.
    if ($objects.Count -gt 0 -and $objects[0] -is [string]) {
        '(text)'
    }
    else {
        # The report of a file has its full path, and each system runs in a folder of its own.
        [string] $here = $PWD.ProviderPath + [IO.Path]::DirectorySeparatorChar
        $objects | ForEach-Object { "$_".Replace($here, '') }
    }
}

Get-ChildItem | Where-Object Name -NotIn $moduleFiles | Move-Item -Destination $written
Set-Content -LiteralPath (Join-Path $written returned.txt) -Value ($returned -join "`n") -NoNewline
Set-Content -LiteralPath (Join-Path $Folder result.txt) -Value @(
    "System: $([Runtime.InteropServices.RuntimeInformation]::OSDescription)"
    "Architecture: $([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)"
    "PowerShell: $($PSVersionTable.PSVersion)"
    "Pipelines: $($pipelines.Count)"
)
