# No parameter is silently ignored. Each call of EveryParameter.Table.ps1 is made as it stands, and then once more for
# each parameter of its cmdlet, with that one changed. The change must show in the result, warn, or be refused.
BeforeDiscovery {
    $cmdlets = (Import-PowerShellDataFile -LiteralPath "$PSScriptRoot/../../PSNoise.psd1").CmdletsToExport
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $inputs = (New-Item "$TestDrive/inputs" -ItemType Directory).FullName
    $outputs = (New-Item "$TestDrive/outputs" -ItemType Directory).FullName
    $table = & "$PSScriptRoot/EveryParameter.Table.ps1" $inputs $outputs

    # The calls run in a shell with no host, which neither prints for -WhatIf nor waits for -Confirm.
    $shell = New-Shell {}

    # Configs are compared at these points. So few need no compiling.
    $probes = foreach ($i in 1..12) { , [double[]] ((37.3 * $i - 200), (190 - 29.9 * $i), (11.7 * $i)) }

    # All that a user can see of a result, apart from timings.
    function Get-Description([object] $Result) {
        if ($Result -is [NoiseEngine.NoiseConfig]) {
            $samples = $probes.ForEach({ [NoiseEngine.NoiseSampler]::Sample($Result, $_) })
            $radius = $Result -is [NoiseEngine.PlanetConfig] ? $Result.Radius : $null
            return "$($Result.Range) $samples $radius"
        }

        if ($Result -is [NoiseEngine.NoiseGrid]) {
            $ground = "$($Result.Origin) $($Result.CellSize) $($Result.Topology) $($Result.SeaLevel)"
            return "$Result $($Result.Range) $ground $($Result.Hash) $($Result.Layers.Values.ForEach('Hash'))"
        }

        if ($Result -is [NoiseEngine.NoiseImage]) {
            return "$Result $($Result.BitDepth) $([Convert]::ToBase64String($Result.Packed))"
        }

        if ($Result -is [NoiseEngine.NoiseTiming]) {
            return "$($Result.Device) $($Result.Samples) $($Result.Repeats)"
        }

        if ($Result.GetType().Name -eq 'NoiseSpectrum') {
            return $Result.Power.Hash
        }

        ConvertTo-Json $Result -Depth 4 -Compress
    }

    # Makes a call in an empty output folder. The key Pipe is its input, and Existing a file that is there already.
    function Invoke-Call([string] $Cmdlet, [hashtable] $Call) {
        Reset-Outputs $Call['Existing']
        $shell.Commands.Clear()
        $shell.Streams.ClearStreams()
        $null = $shell.AddCommand($Cmdlet)
        foreach ($name in $Call.get_Keys().Where({ $_ -notin 'Pipe', 'Existing' })) {
            $null = $shell.AddParameter($name, $Call[$name])
        }

        $descriptions = @()
        try {
            $results = $Call.ContainsKey('Pipe') ? $shell.Invoke(@(, $Call.Pipe)) : $shell.Invoke()
            $descriptions = foreach ($result in $results) { Get-Description $result }
            $errorIds = $shell.Streams.Error.ForEach('FullyQualifiedErrorId')
        }
        catch {
            # A config that cannot repeat is refused only when it is sampled.
            $cause = $_.Exception.InnerException
            $errorIds = $cause -is [NoiseEngine.NoiseException] ? $cause.Id : $cause.ErrorRecord.FullyQualifiedErrorId
        }

        $files = foreach ($file in [IO.Directory]::GetFiles($outputs, '*', 'AllDirectories')) {
            "$file $([Convert]::ToBase64String([IO.File]::ReadAllBytes($file)))"
        }

        @{
            Result = "$descriptions $files"
            Warnings = @($shell.Streams.Warning.ForEach('Message'))
            Error = "$errorIds"
        }
    }

    function Reset-Outputs([string] $ReadOnlyFile) {
        if ([IO.Directory]::GetFileSystemEntries($outputs).Length -gt 0) {
            Get-ChildItem -LiteralPath $outputs -Force | Remove-Item -Recurse -Force
        }

        if ($ReadOnlyFile) {
            (New-Item $ReadOnlyFile -Value old -Force).IsReadOnly = $true
        }
    }

    # The values to try. A switch is turned over, and an enum needs only one member that makes a difference.
    function Get-Values([string] $Cmdlet, [Management.Automation.ParameterMetadata] $Parameter, [hashtable] $Call) {
        $name = $Parameter.Name
        foreach ($values in $table[$Cmdlet].Changes, $table.Common) {
            if ($values.ContainsKey($name)) {
                $value = $values[$name]
                return , ($value -is [hashtable] ? $value.AnyOf : @(, $value))
            }
        }

        $type = Get-PlainType $Parameter.ParameterType
        if ($type -eq [switch]) {
            return , @(-not $Call[$name])
        }

        if ($type.IsEnum) {
            return , @([enum]::GetNames($type) -ne $Call[$name])
        }

        throw "EveryParameter.Table.ps1 has no value for $Cmdlet -$name."
    }

    function Get-Verdict([hashtable] $Before, [hashtable] $After) {
        if ($After.Error) {
            # An exception that nobody expected has its type's name for an id.
            return $After.Error -like 'System.*' ? 'Crashes' : 'IsRefused'
        }

        if ($After.Result -cne $Before.Result) {
            return 'Counts'
        }

        $After.Warnings.Where({ $_ -notin $Before.Warnings }) ? 'Warns' : 'IsIgnored'
    }

    # The verdict on each value, up to the first that counts.
    function Get-Verdicts([string] $Cmdlet, [object] $Parameter, [hashtable] $Call, [hashtable] $Before) {
        $name = $Parameter.Name
        foreach ($value in (Get-Values $Cmdlet $Parameter $Call)) {
            $changed = $Call.Clone()
            $changed[$name] = $value

            # An argument takes the place of the piped input, and each kind of path that of the other.
            if ($name -in 'InputObject', 'Config', 'Grid' -and $Cmdlet -ne 'Invoke-Fbm') {
                $changed.Remove('Pipe')
            }
            elseif ($name -eq 'LiteralPath') {
                $changed.Remove('Path')
            }

            $verdict = Get-Verdict $Before (Invoke-Call $Cmdlet $changed)
            $verdict
            if ($verdict -eq 'Counts') {
                return
            }
        }
    }

    function Format-Call([hashtable] $Call) {
        ($Call.GetEnumerator() | Sort-Object Key | ForEach-Object { "$($_.Key) = $($_.Value)" }) -join '; '
    }
}

AfterAll { $shell.Dispose() }

Describe 'Every parameter' {
    It 'of <_> changes the result, warns or is refused' -ForEach $cmdlets {
        $cmdlet = $_
        $parameters = Get-OwnParameters (Get-Command $cmdlet) | Where-Object Name -NE $table[$cmdlet]['Skipped']
        $counted = [Collections.Generic.HashSet[string]]::new()
        $counted.UnionWith([string[]] ($table.NeverCount + $table[$cmdlet]['NeverCount']))
        $faults = [Collections.Generic.List[string]]::new()
        foreach ($call in $table[$cmdlet].Calls) {
            $before = Invoke-Call $cmdlet $call
            $before.Error | Should -BeNullOrEmpty -Because "the table has the call $(Format-Call $call)"
            foreach ($parameter in $parameters) {
                # Only these two need a file to be there, and such a call is of no use to the others.
                $isAboutOverwriting = $parameter.Name -in 'Force', 'NoClobber'
                if ($isAboutOverwriting -ne $call.ContainsKey('Existing')) {
                    continue
                }

                $verdicts = @(Get-Verdicts $cmdlet $parameter $call $before)
                if ('Crashes' -in $verdicts -or -not ($verdicts -ne 'IsIgnored')) {
                    $faults.Add("-$($parameter.Name) $($verdicts[-1]) with $(Format-Call $call)")
                }

                if ('Counts' -in $verdicts) {
                    $null = $counted.Add($parameter.Name)
                }
            }
        }

        # Refusing a parameter in every call would pass so far.
        foreach ($name in $parameters.Name.Where({ -not $counted.Contains($_) })) {
            $faults.Add("-$name changes the result of none of the calls")
        }

        if ($faults) {
            throw ($faults -join "`n")
        }
    }
}
