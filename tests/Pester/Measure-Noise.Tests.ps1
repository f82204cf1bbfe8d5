BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Measure-Noise' {
    It 'times every device, with figures that agree with each other' {
        $timings = New-NoiseConfig | Measure-Noise 200 100 -Repeat 3
        $timings.Device | Should -Be (Get-NoiseDevice).Id
        foreach ($timing in $timings) {
            $timing.Samples, $timing.Repeats | Should -Be 20000, 3
            $timing.Median | Should -BeGreaterOrEqual $timing.Minimum
            $timing.Median | Should -BeLessOrEqual ($timing.Minimum + $timing.Spread)
            $timing.Compute | Should -BeGreaterThan ([timespan]::Zero)
            $timing.Transfer -gt [timespan]::Zero | Should -Be ($timing.Device -like 'OpenCL*')
            [Math]::Round($timing.SamplesPerSecond * $timing.NanosecondsPerSample / 1e9, 6) | Should -Be 1
        }
    }

    It 'times the named devices once each' {
        (Measure-Noise 64 -Device Cpu:Reference, Cpu, Auto).Device | Should -Be Cpu:Reference, (Get-NoiseDevice Cpu)[0].Id
    }

    It 'refuses with <Id>' -ForEach @(
        @{ Id = 'InvalidRepeat'; Category = 'InvalidArgument'; Mentions = 'is 0'; Action = { Measure-Noise -Repeat 0 } }
        @{ Id = 'DeviceNotFound'; Category = 'ObjectNotFound'; Mentions = 'OpenCL:99'; Action = { Measure-Noise -Device Cpu, OpenCL:99 } }
        @{ Id = 'GridTooLarge'; Category = 'LimitsExceeded'; Mentions = 'limit'; Action = { Measure-Noise 1e6 } }
    ) {
        Assert-Refused $Action $Id $Mentions $Category
    }
}
