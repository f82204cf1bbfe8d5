# Building and installing the module. build.ps1 loads this, and runs it from the repository's root.
Set-StrictMode -Version Latest

function Invoke-Dotnet {
    dotnet @args
    if ($LASTEXITCODE -ne 0) {
        throw "'dotnet $args' failed with exit code $LASTEXITCODE."
    }
}

# Runs a script in a PowerShell of its own, because a process keeps the DLLs that it has loaded.
function Invoke-Script([string] $Path, [string[]] $Arguments = @()) {
    [string[]] $line = @('-NoLogo', '-NoProfile', '-NonInteractive', '-File', $Path) + $Arguments
    if ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') {
        Invoke-Dotnet (Join-Path $PSHOME pwsh.dll) @line
        return
    }

    & ([Environment]::ProcessPath) @line
    if ($LASTEXITCODE -ne 0) {
        throw "$Path failed with exit code $LASTEXITCODE."
    }
}

# Lays out bin/: the cmdlets and the engine, and under private/ all that loads in the module's own context.
function Build-Module {
    Invoke-Dotnet build src/PSNoise --configuration Release --nologo --verbosity quiet
    $null = New-Item bin/private -ItemType Directory -Force

    [string[]] $shared = 'PSNoise.dll', 'PSNoise.Format.ps1xml', 'PSNoise.Types.ps1xml', 'NoiseEngine.dll'
    [IO.FileInfo[]] $built = Get-ChildItem artifacts/bin/PSNoise/release -File |
        Where-Object Extension -In .dll, .ps1xml
    [string[]] $current = @()
    foreach ($file in $built) {
        [string] $folder = $file.Name -in $shared ? 'bin' : 'bin/private'
        [string] $target = [IO.Path]::GetFullPath((Join-Path $PWD.ProviderPath $folder $file.Name))
        Copy-Changed $file.FullName $target
        $current += $target
    }

    Get-ChildItem bin -File -Recurse | Where-Object FullName -NotIn $current | Remove-Item
}

# The target is deleted and never written into, so a shell that has the module loaded keeps the old file.
function Copy-Changed([string] $Source, [string] $Target) {
    if ([IO.File]::Exists($Target)) {
        if ((Get-FileHash -LiteralPath $Source).Hash -eq (Get-FileHash -LiteralPath $Target).Hash) {
            return
        }
    }

    try {
        [IO.File]::Delete($Target)
    }
    catch [UnauthorizedAccessException], [IO.IOException] {
        throw "Cannot replace $Target. Close the shells that have imported PSNoise, and try again."
    }

    [IO.File]::Copy($Source, $Target)
}

# Where PowerShell looks for the current user's modules.
function Get-UserModuleFolder {
    if ($IsWindows) {
        return Join-Path ([Environment]::GetFolderPath('MyDocuments')) PowerShell/Modules
    }

    [string] $data = $env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : (Join-Path $HOME .local/share)
    Join-Path $data powershell/Modules
}

# Copies the module, with its help, its manual and the notices that its libraries require, and returns the folder.
function Install-BuiltModule([string] $Destination) {
    if (-not $Destination) {
        $Destination = Get-UserModuleFolder
    }

    [string] $version = (Import-PowerShellDataFile PSNoise.psd1).ModuleVersion
    [string] $folder = Join-Path $Destination PSNoise $version
    [IO.FileInfo[]] $files = Get-Item PSNoise.psd1, README.md, LICENSE, THIRD-PARTY-NOTICES.md
    $files += Get-ChildItem bin, en-US, docs, licences -File -Recurse
    foreach ($file in $files) {
        [string] $target = Join-Path $folder ([IO.Path]::GetRelativePath($PWD.ProviderPath, $file.FullName))
        $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($target))
        Copy-Changed $file.FullName $target
    }

    $folder
}

# The module for Install-PSResource, and the engine's assemblies for NuGet.
function New-Packages([string] $Destination) {
    if (-not $Destination) {
        $Destination = Join-Path $PWD.ProviderPath out/packages
    }

    $Destination = [IO.Directory]::CreateDirectory($Destination).FullName

    Remove-Item artifacts/staging -Recurse -Force -ErrorAction Ignore
    [string] $module = Install-BuiltModule (Join-Path $PWD.ProviderPath artifacts/staging)
    Compress-PSResource -Path $module -DestinationPath $Destination

    [string[]] $options = '--configuration', 'Release', '--nologo', '--verbosity', 'quiet', '--output', $Destination
    foreach ($project in Get-ChildItem src -Directory | Where-Object Name -Like 'NoiseEngine.*') {
        Invoke-Dotnet pack $project.FullName --no-build @options
    }

    # The engine is built once more, without the attributes that would make it depend on PowerShell.
    [string] $plain = Join-Path $PWD.ProviderPath artifacts/plain
    Invoke-Dotnet pack src/NoiseEngine '-p:ForPowerShell=false' --artifacts-path $plain @options

    Write-Host "The packages are in $Destination"
}
