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
    [string[]] $shared = 'PSNoise.dll', 'PSNoise.Format.ps1xml', 'PSNoise.Types.ps1xml', 'NoiseEngine.dll'
    $null = New-Item bin/private -ItemType Directory -Force
    [string[]] $current = foreach ($file in Get-ChildItem artifacts/bin/PSNoise/release -File | Where-Object Extension -In .dll, .ps1xml) {
        Copy-Changed $file.FullName (Join-Path $PWD ($file.Name -in $shared ? 'bin' : 'bin/private') $file.Name)
    }

    Get-ChildItem bin -File -Recurse | Where-Object FullName -NotIn $current | Remove-Item
}

# Returns the target. A shell that has the module loaded keeps the old file, which is never written into.
function Copy-Changed([string] $Source, [string] $Target) {
    if (-not [IO.File]::Exists($Target) -or (Get-FileHash -LiteralPath $Source).Hash -ne (Get-FileHash -LiteralPath $Target).Hash) {
        try {
            [IO.File]::Delete($Target)
        }
        catch [UnauthorizedAccessException], [IO.IOException] {
            throw "Cannot replace $Target. Close the shells that have imported PSNoise, and try again."
        }

        [IO.File]::Copy($Source, $Target)
    }

    [IO.Path]::GetFullPath($Target)
}

# Returns the folder.
function Install-BuiltModule([string] $Destination) {
    if (-not $Destination) {
        [string] $data = $env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : (Join-Path $HOME .local/share)
        $Destination = $IsWindows ? (Join-Path ([Environment]::GetFolderPath('MyDocuments')) PowerShell/Modules) : (Join-Path $data powershell/Modules)
    }

    [string] $folder = Join-Path $Destination PSNoise (Import-PowerShellDataFile PSNoise.psd1).ModuleVersion
    foreach ($file in @(Get-Item PSNoise.psd1, LICENSE) + @(Get-ChildItem bin, en-US -File -Recurse)) {
        [string] $target = Join-Path $folder ([IO.Path]::GetRelativePath($PWD.ProviderPath, $file.FullName))
        $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($target))
        $null = Copy-Changed $file.FullName $target
    }

    $folder
}

# The module for Install-PSResource, and the engine's assemblies for NuGet.
function New-Packages([string] $Destination) {
    $Destination = [IO.Directory]::CreateDirectory($Destination ? $Destination : (Join-Path $PWD out/packages)).FullName
    Remove-Item artifacts/staging -Recurse -Force -ErrorAction Ignore
    Compress-PSResource -Path (Install-BuiltModule (Join-Path $PWD artifacts/staging)) -DestinationPath $Destination
    foreach ($project in Get-ChildItem src -Directory -Filter NoiseEngine*) {
        Invoke-Dotnet pack $project.FullName --configuration Release --no-build --nologo --verbosity quiet --output $Destination
    }

    Write-Host "The packages are in $Destination"
}
