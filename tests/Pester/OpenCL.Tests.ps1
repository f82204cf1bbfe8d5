BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    function Skip-Unless([bool] $Condition, [string] $Reason) {
        if (-not $Condition) { Set-ItResult -Skipped -Because $Reason }
    }

    $pocl = [bool] (Get-NoiseDevice OpenCL* | Where-Object Name -Match '^(pthread|cpu)-')

    # Large enough for Auto to consult its calibration, and some tenths of a second.
    $largeJob = '$c = New-NoiseConfig -Octaves 8; $large = @{ Width = 8192; Origin = 0, 0, 0 }; $large.Height = 4096 * [Math]::Min(32, [Environment]::ProcessorCount);'
    function Invoke-WithLargeJob([scriptblock] $Rest, [hashtable] $Environment) {
        Invoke-InNewProcess ([scriptblock]::Create("Import-Module `$manifest; $largeJob $Rest")) (@{ PSNOISE_CACHE = "$TestDrive/$(New-Guid)" } + $Environment)
    }
}

Describe 'OpenCL' {
    It 'is listed with its kind, compute units and memory, and gives the bits of the CPU' {
        $device = Get-NoiseDevice OpenCL* | Where-Object BitExact | Select-Object -First 1
        Skip-Unless ([bool] $device) 'there is no bit-exact OpenCL device'
        "$($device.Id) $($device.Kind) $($device.ComputeUnits) $($device.Memory)" | Should -Match '^OpenCL:\d+ (Cpu|Gpu|Accelerator) [1-9]\d* [1-9]\d{7,}$'
        $config = New-NoiseConfig -Seed isle
        $grid = $config | Get-NoiseGrid 257 129 -Device $device
        $grid.Device, $grid.Hash | Should -Be $device.Id, ($config | Get-NoiseGrid 257 129).Hash
        $config | Invoke-Fbm -X (0..40) -Y 3 -Device $device | Should -Be (0..40 | ForEach-Object { $grid[$_, 3] })
    }

    It 'is not loaded for a small job, and then only in the private context' {
        Invoke-InNewProcess {
            $silk = { [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object FullName -Like 'Silk.NET.OpenCL,*' }
            Import-Module $manifest
            (New-NoiseConfig | Get-NoiseGrid 2048 -Verbose 4>&1)[0].Message
            @(& $silk).Count
            $null = Get-NoiseDevice
            [Runtime.Loader.AssemblyLoadContext]::GetLoadContext((& $silk)).Name
        } | Join-String -Separator ' ' | Should -Match '^Auto chose Cpu:Vector\d+: the job is too small.* 0 PSNoise$'
    }

    It 'with <Case>, is absent with the reason, and Auto works' -ForEach @(
        @{ Case = 'no library'; Reason = 'library .*missing.so could not be loaded'; Environment = @{ PSNOISE_OPENCL_LIBRARY = './missing.so' } }
        @{ Case = 'no platform'; Reason = 'CL_PLATFORM_NOT_FOUND_KHR \(-1001\)'; Environment = @{ OCL_ICD_VENDORS = 'missing.icd' } }
    ) {
        Skip-Unless ($Case -eq 'no library' -or ($IsLinux -and $pocl)) 'it needs the OpenCL loader of Debian'
        $lines = Invoke-WithLargeJob -Environment $Environment {
            ($c | Get-NoiseGrid @large -Verbose 4>&1 | Out-String -Width 999) -match 'Auto chose Cpu.*no bit-exact OpenCL device'
            @(Get-NoiseDevice OpenCL*).Count
            try { $c | Get-NoiseGrid -Device OpenCL } catch { "$($_.FullyQualifiedErrorId) $_" }
        }
        $lines[0, 1] | Should -Be True, 0
        $lines[2] | Should -Match "^DeviceNotFound.*$Reason"
    }

    It 'with kernels that do not build, is not bit-exact and fails by name with the log, and Auto works' {
        Skip-Unless $pocl 'it needs PoCL'
        $lines = Invoke-WithLargeJob -Environment @{ POCL_EXTRA_BUILD_FLAGS = '-Dkernel=sabotage' } {
            ($c | Get-NoiseGrid @large).Device
            $device = Get-NoiseDevice OpenCL* | Where-Object Name -Match '^(pthread|cpu)-'
            $device.BitExact
            try { $c | Get-NoiseGrid -Device $device } catch { "$($_.FullyQualifiedErrorId) $($_.CategoryInfo.Category) $_" }
        }
        "$lines" | Should -Match '^Cpu:Vector\d+ False DeviceFailed.* DeviceError .*CL_BUILD_PROGRAM_FAILURE.*sabotage'
    }

    It 'warns when a device that was asked for is not bit-exact' {
        Skip-Unless $pocl 'it needs PoCL'
        Invoke-WithLargeJob -Environment @{ POCL_EXTRA_BUILD_FLAGS = '-cl-fast-relaxed-math' } {
            ($c | Get-NoiseGrid -Device (Get-NoiseDevice OpenCL* | Where-Object Name -Match '^(pthread|cpu)-') 3>&1)[0].Message
        } | Should -BeLike '*failed the self-test*'
    }

    It 'is calibrated once, and then weighed against the CPU' {
        Skip-Unless $pocl 'it needs PoCL'
        $environment = @{ PSNOISE_CACHE = "$TestDrive/remembered" }
        $first, $second = 1, 2 | ForEach-Object {
            "$(Invoke-InNewProcess ([scriptblock]::Create("Import-Module `$manifest; $largeJob (`$c | Get-NoiseGrid @large -Verbose 4>&1).Message")) $environment)"
        }
        $first | Should -Match '^Calibrating.*Auto chose .* s on OpenCL:'
        $second | Should -Match '^Auto chose .* s on OpenCL:'
    }
}
