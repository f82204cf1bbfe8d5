BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $root = Split-Path $manifest
    $version = (Get-Module PSNoise).Version

    New-NoiseConfig Perlin -Seed isle -Octaves 8 | Get-NoiseGrid 512 | Export-Heightmap "$TestDrive/expected.png"
    $expected = (Get-FileHash "$TestDrive/expected.png").Hash

    # Runs a program, asserts that it succeeds, and returns its output. Arguments that are lists are spread out.
    function Invoke-Tool {
        [string[]] $words = foreach ($argument in $args) {
            $argument | ForEach-Object { $_ }
        }

        $run = Invoke-Program $words
        $run.ExitCode | Should -Be 0 -Because "$($run.Output)$($run.Errors)"
        $run.Output.TrimEnd()
    }

    # For a new process. It returns the hash of the same heightmap, and whether the module came from the test drive.
    $mainJob = {
        New-NoiseConfig Perlin -Seed isle -Octaves 8 | Get-NoiseGrid 512 | Export-Heightmap "$PSScriptRoot/made.png"
        (Get-FileHash "$PSScriptRoot/made.png").Hash
        (Get-Module PSNoise).Path.StartsWith($PSScriptRoot)
    }
}

Describe 'Outside the checkout' -Skip:(-not (Get-Command git -ErrorAction Ignore)) {
    BeforeAll {
        # The origin holds the files as they are now, committed or not.
        [string] $origin = "$TestDrive/origin.git"
        [string[]] $git = @(
            'git', "--git-dir=$origin", "--work-tree=$root"
            '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'
        )
        $null = Invoke-Tool git init --bare $origin
        $null = Invoke-Tool $git add --all
        $null = Invoke-Tool $git commit --message Snapshot
        $null = Invoke-Tool git clone ([uri]::new($origin).AbsoluteUri) "$TestDrive/clone"

        [string] $build = "$TestDrive/clone/build.ps1"
        $null = Invoke-Tool (Get-PwshCommand) -File $build Install -Destination "$TestDrive/installed"
        $null = Invoke-Tool (Get-PwshCommand) -File $build Pack -Destination "$TestDrive/packages"
        Remove-Item "$TestDrive/clone" -Recurse -Force
    }

    It 'installs the manual that the help refers to' {
        "$TestDrive/installed/PSNoise/$version/docs/tutorial.md" | Should -Exist
    }

    It 'runs from a fresh clone after build.ps1 Install' {
        $environment = @{ PSModulePath = "$TestDrive/installed"; XDG_DATA_HOME = "$TestDrive/empty" }
        Invoke-InNewProcess $mainJob $environment | Should -Be $expected, True
    }

    # Elsewhere, the environment cannot keep this out of the user's own modules and repositories.
    It 'runs from the package, installed through a local repository' -Skip:(-not $IsLinux) {
        $user = @{
            HOME          = (New-Item "$TestDrive/home" -ItemType Directory).FullName
            XDG_DATA_HOME = (New-Item "$TestDrive/home/.local/share" -ItemType Directory).FullName
            PSModulePath  = ''
        }
        $null = Invoke-InNewProcess -Environment $user {
            Register-PSResourceRepository Local "$PSScriptRoot/packages" -Trusted
            Install-PSResource PSNoise -Repository Local -Quiet
        }

        Invoke-InNewProcess $mainJob $user | Should -Be $expected, True
    }

    It 'gives a library a readme with whole examples, and no link to a page that its package lacks' {
        [string] $unpacked = "$TestDrive/library"
        [IO.Compression.ZipFile]::ExtractToDirectory("$TestDrive/packages/NoiseEngine.$version.nupkg", $unpacked)
        [string] $readme = Get-Content "$unpacked/library.md" -Raw
        [string] $manual = Get-Content "$root/docs/library.md" -Raw

        $readme | Should -Not -Match '\]\((?!https:)'
        $readme | Should -Match 'docs/concepts\.md'
        [string] $example = '(?s)```csharp.*?```'
        [regex]::Matches($readme, $example).Value | Should -BeExactly ([regex]::Matches($manual, $example).Value)
    }

    It 'has every notice and licence in the package' {
        [string] $unpacked = "$TestDrive/unpacked"
        [IO.Compression.ZipFile]::ExtractToDirectory("$TestDrive/packages/PSNoise.$version.nupkg", $unpacked)

        Get-Contents "$unpacked/licences" | Should -Be (Get-Contents "$root/licences")
        foreach ($name in 'LICENSE', 'THIRD-PARTY-NOTICES.md') {
            Get-Content -LiteralPath "$unpacked/$name" | Should -Be (Get-Content -LiteralPath "$root/$name")
        }
    }

    It 'runs a C# program against the packages of the engine' {
        # Other packages come from where the build has already put them, and ours never reach that cache.
        $cache = (Invoke-Tool dotnet nuget locals global-packages --list) -replace '^.*?: '
        $null = New-Item "$TestDrive/program" -ItemType Directory
        Set-Content "$TestDrive/program/Program.csproj" @"
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <NuGetAudit>false</NuGetAudit>
    <UseAppHost>false</UseAppHost>
    <RestoreSources>$TestDrive/packages;$cache</RestoreSources>
    <RestorePackagesPath>$TestDrive/cache</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="NoiseEngine.Formats" Version="$version" />
  </ItemGroup>
</Project>
"@
        [string] $manual = Get-Content "$root/docs/library.md" -Raw
        [string] $example = [regex]::Match($manual, '(?s)```csharp(.*?)```').Groups[1].Value
        Set-Content "$TestDrive/program/Program.cs" $example.Replace('"isle.png"', 'args[0]')

        $null = Invoke-Tool dotnet run --project "$TestDrive/program" --disable-build-servers "$TestDrive/program.png"
        (Get-FileHash "$TestDrive/program.png").Hash | Should -Be $expected
        "$TestDrive/cache/powershellstandard.library" | Should -Not -Exist
    }
}
