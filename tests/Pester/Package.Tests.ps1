BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $root = Split-Path $manifest
    $expected = (New-NoiseConfig Perlin -Seed isle -Octaves 8 | Get-NoiseGrid 512 | Export-Heightmap "$TestDrive/expected.png" -PassThru | Get-FileHash).Hash

    function Invoke-Tool {
        $program, $arguments = $args | ForEach-Object { $_ } | ForEach-Object { $_ }
        $output = & $program @arguments 2>&1
        $LASTEXITCODE | Should -Be 0 -Because "$output"
        $output
    }

    $mainJob = {
        New-NoiseConfig Perlin -Seed isle -Octaves 8 | Get-NoiseGrid 512 | Export-Heightmap "$PSScriptRoot/made.png"
        (Get-FileHash "$PSScriptRoot/made.png").Hash, (Get-Module PSNoise).Path.StartsWith($PSScriptRoot)
    }
}

Describe 'Outside the checkout' -Skip:(-not (Get-Command git -ErrorAction Ignore)) {
    BeforeAll {
        # The origin holds the files as they are now, committed or not.
        $git = 'git', "--git-dir=$TestDrive/origin.git", "--work-tree=$root", '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'
        $null = Invoke-Tool git init --bare "$TestDrive/origin.git"
        $null = Invoke-Tool $git add --all
        $null = Invoke-Tool $git commit --message Snapshot
        $null = Invoke-Tool git clone ([uri]::new("$TestDrive/origin.git").AbsoluteUri) "$TestDrive/clone"
        $null = Invoke-Tool (Get-PwshCommand) -File "$TestDrive/clone/build.ps1" Install -Destination "$TestDrive/installed"
        $null = Invoke-Tool (Get-PwshCommand) -File "$TestDrive/clone/build.ps1" Pack -Destination "$TestDrive/packages"
        Remove-Item "$TestDrive/clone" -Recurse -Force
    }

    It 'runs from a fresh clone after build.ps1 Install' {
        Invoke-InNewProcess $mainJob @{ PSModulePath = "$TestDrive/installed"; XDG_DATA_HOME = "$TestDrive/empty" } | Should -Be $expected, True
    }

    # Elsewhere, the environment cannot keep this out of the user's own modules and repositories.
    It 'runs from the package, installed through a local repository' -Skip:(-not $IsLinux) {
        $user = @{ HOME = (New-Item "$TestDrive/home" -ItemType Directory).FullName; XDG_DATA_HOME = (New-Item "$TestDrive/home/.local/share" -ItemType Directory).FullName; PSModulePath = '' }
        $null = Invoke-InNewProcess -Environment $user {
            Register-PSResourceRepository Local "$PSScriptRoot/packages" -Trusted
            Install-PSResource PSNoise -Repository Local -Quiet
        }

        Invoke-InNewProcess $mainJob $user | Should -Be $expected, True
    }

    It 'runs a C# program against the packages of the engine' {
        # Other packages come from where the build has already put them, and ours never reach that cache.
        $cache = (Invoke-Tool dotnet nuget locals global-packages --list) -replace '^.*?: '
        $null = New-Item "$TestDrive/program" -ItemType Directory
        Set-Content "$TestDrive/program/Program.csproj" @"
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit><UseAppHost>false</UseAppHost>
    <RestoreSources>$TestDrive/packages;$cache</RestoreSources><RestorePackagesPath>$TestDrive/cache</RestorePackagesPath></PropertyGroup>
  <ItemGroup><PackageReference Include="NoiseEngine.Formats" Version="$((Get-Module PSNoise).Version)" /></ItemGroup>
</Project>
"@
        Set-Content "$TestDrive/program/Program.cs" ([regex]::Match((Get-Content "$root/docs/library.md" -Raw), '(?s)```csharp(.*?)```').Groups[1].Value -replace '"isle.png"', 'args[0]')
        $null = Invoke-Tool dotnet run --project "$TestDrive/program" --disable-build-servers "$TestDrive/program.png"
        (Get-FileHash "$TestDrive/program.png").Hash | Should -Be $expected
    }
}
