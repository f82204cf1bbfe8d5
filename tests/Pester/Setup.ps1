# Each test file loads this first.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$manifest = [IO.Path]::GetFullPath("$PSScriptRoot/../../PSNoise.psd1")
Import-Module $manifest

# Asserts on the id, category and message of the error that a script block ends with.
function Assert-Refused([scriptblock] $Action, [string] $Id, [string] $Mentions, [string] $Category = 'InvalidArgument') {
    $record = $Action | Should -Throw -PassThru
    $record.FullyQualifiedErrorId | Should -BeLike "$Id,PSNoise.*"
    $record.CategoryInfo.Category | Should -Be $Category
    $record.Exception.Message | Should -BeLike "*$Mentions*"
}

function Use-Culture([cultureinfo] $Culture, [scriptblock] $InCulture) {
    $old = [cultureinfo]::CurrentCulture
    try {
        [cultureinfo]::CurrentCulture = $Culture
        & $InCulture
    }
    finally {
        [cultureinfo]::CurrentCulture = $old
    }
}

# The name and hash of each file in a folder, hidden ones included.
function Get-Contents([string] $Folder) {
    Get-ChildItem -LiteralPath $Folder -Force | Sort-Object Name | ForEach-Object { "$($_.Name) $(($_ | Get-FileHash).Hash)" }
}

# Does what the Install task does after building.
function Copy-BuiltModule([string] $Destination) {
    Push-Location -LiteralPath (Split-Path $manifest)
    try {
        . ./build/Module.ps1
        $null = Install-BuiltModule $Destination
    }
    finally {
        Pop-Location
    }
}

# The command line that starts this same PowerShell.
function Get-PwshCommand {
    [Environment]::ProcessPath
    if ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') { Join-Path $PSHOME pwsh.dll }
    '-NoLogo', '-NoProfile', '-NonInteractive'
}

# Runs a script block in a new process, with the manifest's path in $manifest, and returns its lines of output.
function Invoke-InNewProcess([scriptblock] $Action, [hashtable] $Environment = @{}) {
    $file = Join-Path $TestDrive "$(New-Guid).ps1"
    Set-Content -LiteralPath $file "param(`$manifest) `$ErrorActionPreference = 'Stop'; `$PSStyle.OutputRendering = 'PlainText'; $Action"
    $program, $arguments = Get-PwshCommand
    $start = [Diagnostics.ProcessStartInfo]::new($program, [string[]] ($arguments + @('-File', $file, $manifest)))
    $start.RedirectStandardOutput = $true
    $Environment.GetEnumerator() | ForEach-Object { $start.Environment[$_.Key] = $_.Value }
    $process = [Diagnostics.Process]::Start($start)
    $output = $process.StandardOutput.ReadToEnd()
    $process.WaitForExit()
    $process.ExitCode | Should -Be 0 -Because $output
    $output.TrimEnd() -split '\r?\n'
}

# Starts a script in a runspace of its own, stops it as Ctrl+C does once it shows progress, and returns the shell.
function Stop-AtFirstProgress([scriptblock] $Action, [object[]] $Arguments = @()) {
    $shell = [powershell]::Create().AddCommand('Import-Module').AddArgument($manifest)
    $shell.Invoke()
    $shell.Commands.Clear()
    $null = $shell.AddScript($Action)
    $Arguments | ForEach-Object { $null = $shell.AddArgument($_) }
    $running = $shell.BeginInvoke()
    while (-not $running.IsCompleted -and $shell.Streams.Progress.Count -eq 0) {
        Start-Sleep -Milliseconds 5
    }

    $shell.Stop()
    $shell
}
