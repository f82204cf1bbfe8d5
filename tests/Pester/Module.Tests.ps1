BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The module' {
    It 'exports every cmdlet in its assembly, at the version of the assembly' {
        $module = Get-Module PSNoise
        $assembly = $module.ImplementingAssembly
        $attributes = $assembly.GetExportedTypes().GetCustomAttributes([Management.Automation.CmdletAttribute], $false)
        $built = $attributes | ForEach-Object { "$($_.VerbName)-$($_.NounName)" }
        $module.ExportedCmdlets.Keys | Sort-Object | Should -Be ($built | Sort-Object)
        $assembly.GetName().Version.ToString(3) | Should -Be $module.Version.ToString()
    }

    It 'prints <Action> as a few tidy lines' -ForEach @(
        @{ Action = { New-NoiseConfig Perlin -Seed isle -Wavelength 100, 50 }
            Shows = 'Perlin.*isle.*0.01, 0.02.*4 \(lacunarity 2, gain 0.5\).*-1 to 1' }
        @{ Action = { New-NoiseConfig | Get-NoiseGrid 30 20 -Depth 2 }; Shows = '30 x 20 x 2.*-1 to 1.*Cpu:.* ms' }
        @{ Action = { Get-NoiseDevice Cpu }; Shows = 'Cpu:Reference +Cpu +True +None +\d+ .* GiB' }
        @{ Action = { Measure-Noise 64 -Device Cpu:Vector128 }
            Shows = 'Median.*Min.*Spread.*Compile.*Compute.*Transfer.*M/s.*Cpu:Vector128' }
        @{ Action = { New-NoiseConfig | Export-Heightmap "$TestDrive/a.r16" -Width 8 -PassThru }
            Shows = 'a.r16.*8 x 8.*LittleEndian.*128 bytes' }
    ) {
        $lines = Use-Culture en-US { & $Action | Out-String -Stream -Width 200 | Where-Object { $_ } }
        $lines.Count | Should -BeLessOrEqual 8
        "$lines" | Should -Match $Shows
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'New-NoiseConfig P'; Expected = 'Perlin' }
        @{ Line = 'Invoke-Fbm -Type Cellu'; Expected = 'Cellular' }
        @{ Line = 'Get-NoiseGrid -Device cpu:r'; Expected = 'Cpu:Reference' }
        @{ Line = 'Invoke-Fbm -Device A'; Expected = 'Auto' }
        @{ Line = 'Export-Heightmap -Format r3'; Expected = 'r32' }
        @{ Line = 'Show-Noise -Palette T'; Expected = 'Terrain' }
        @{ Line = '(New-NoiseConfig | Get-NoiseGrid).Ha'; Expected = 'Hash' }
    ) {
        (TabExpansion2 $Line).CompletionMatches.CompletionText | Should -Be $Expected
    }

    It 'loads the file formats only when needed, in a context of its own, and survives a second import' {
        Invoke-InNewProcess {
            function Get-Library {
                [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object FullName -Like 'System.IO.Hashing,*'
            }

            Import-Module $manifest
            $null = New-NoiseConfig | Get-NoiseGrid
            @(Get-Library).Count
            Import-Module $manifest -Force
            New-NoiseConfig | Export-Heightmap "$PSScriptRoot/a.png"
            [Runtime.Loader.AssemblyLoadContext]::GetLoadContext((Get-Library)).Name
        } | Should -Be 0, PSNoise
    }

    It 'works after ImageSharp 1.0.3 was loaded first, after a second import, and from 8 parallel runspaces' {
        Invoke-InNewProcess {
            $rivals = "$(Split-Path $manifest)/artifacts/bin/NoiseEngine.Tests/release/rival"
            Add-Type -LiteralPath "$rivals/SixLabors.ImageSharp.dll"
            Import-Module $manifest
            Import-Module $manifest -Force
            $device = (Get-NoiseDevice | Where-Object BitExact | Where-Object Id -NE Cpu:Reference)[-1].Id
            $folder = $PSScriptRoot
            0..7 | ForEach-Object -ThrottleLimit 8 -Parallel {
                Import-Module $using:manifest
                New-NoiseConfig | Export-Heightmap "$using:folder/parallel$_.png" -Device $using:device
            }

            New-NoiseConfig | Export-Heightmap "$folder/parallel8.png" -Device Cpu
            Import-Heightmap "$folder/parallel8.png" | Export-NoiseImage "$folder/parallel.webp"
            (Get-FileHash "$folder/parallel?.png" | Group-Object Hash).Count
            (Get-Item ([SixLabors.ImageSharp.Image].Assembly.Location)).VersionInfo.FileVersion
        } | Should -Be 9, 1.0.3.0
    }

    It 'runs the example, which draws a terrain and writes its files' {
        $lines = & "$PSScriptRoot/../../examples/first-terrain.ps1" -Folder $TestDrive
        $lines.Count | Should -BeGreaterThan 15
        (Import-Heightmap "$TestDrive/terrain.png").Width | Should -Be 1009
        (Get-Item "$TestDrive/view.png").Length | Should -BeGreaterThan 100KB
    }
}
