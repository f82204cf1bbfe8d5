BeforeDiscovery {
    $root = [IO.Path]::GetFullPath("$PSScriptRoot/../..")
    $cmdlets = (Import-PowerShellDataFile -LiteralPath "$root/PSNoise.psd1").CmdletsToExport

    # The page on devices needs OpenCL, which OpenCL.Tests.ps1 covers.
    $pages = @('README.md') + @(Get-ChildItem -LiteralPath "$root/docs", "$root/docs/engines" -Filter *.md |
            Where-Object { $_.Name -ne 'devices.md' -and ($_ | Select-String '```powershell') } | ForEach-Object { [IO.Path]::GetRelativePath($root, $_.FullName) })
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $root = Split-Path $manifest

    function Get-Code([string] $Page) {
        [regex]::Matches([IO.File]::ReadAllText("$root/$Page").ReplaceLineEndings("`n"), '(?s)```powershell\n(.*?)\n```') | ForEach-Object { $_.Groups[1].Value }
    }

    function Get-OwnParameters([string] $Name) {
        (Get-Command $Name).Parameters.get_Values() | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) | Sort-Object Name
    }

    # In an empty folder. It must show something or write a file, and raise no error.
    function Assert-Runs([string] $Code) {
        $folder = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory
        Push-Location $folder
        try {
            $output = & ([scriptblock]::Create($Code.Replace('./PSNoise.psd1', "'$manifest'"))) 3>$null | Out-String
            "$output$(Get-ChildItem)" | Should -Not -BeNullOrEmpty
        }
        finally {
            Pop-Location
        }
    }
}

Describe 'The help of <_>' -ForEach $cmdlets {
    BeforeAll {
        $name = $_
        $help = Get-Help $name -Full
        $page = [IO.File]::ReadAllText("$root/docs/cmdlets/$name.md").ReplaceLineEndings("`n")
    }

    It 'has the parameters of the cmdlet, each with its type, words and default' {
        $help.parameters.parameter | Sort-Object name | ForEach-Object { "$($_.name) $($_.type.name) $($_.aliases)" } | Should -Be (Get-OwnParameters $name | ForEach-Object {
                "$($_.Name) $(([Nullable]::GetUnderlyingType($_.ParameterType) ?? $_.ParameterType).FullName) $($_.Aliases.Count ? $_.Aliases -join ', ' : 'none')" })
        $help.parameters.parameter | Where-Object { -not $_.description.Text -or -not $_.defaultValue } | Should -BeNullOrEmpty
        $page | Should -Not -Match '\{\{'
    }

    It 'gives the parameter sets, choices and defaults that the cmdlet has' {
        $command = Get-Command $name
        $help.syntax.syntaxItem | ForEach-Object { "$($_.parameter | Where-Object name -NE CommonParameters | ForEach-Object { "$($_.name):$($_.required):$($_.position)".ToLower() } | Sort-Object)" } | Sort-Object | Should -Be (
            $command.ParameterSets | ForEach-Object { "$($_.Parameters | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) |
                    ForEach-Object { "$($_.Name):$($_.IsMandatory):$($_.Position -lt 0 ? 'named' : $_.Position)".ToLower() } | Sort-Object)" } | Sort-Object)
        $fresh = [Activator]::CreateInstance($command.ImplementingType)
        foreach ($parameter in $help.parameters.parameter | Where-Object name -NotIn WhatIf, Confirm) {
            $property = $command.ImplementingType.GetProperty($parameter.name)
            if (($type = [Nullable]::GetUnderlyingType($property.PropertyType) ?? $property.PropertyType).IsEnum) {
                $parameter.parameterValueGroup.parameterValue | Should -Be ([enum]::GetNames($type))
            }

            if ($null -ne ($value = $property.GetValue($fresh)) -and $parameter.defaultValue -ne 'None') {
                $parameter.defaultValue | Should -Be "$value"
            }
        }
    }

    It 'was exported from its page as it is now' {
        $help.examples.example.code | Should -Be (Get-Code "docs/cmdlets/$name.md")
        @($help.Synopsis) + $help.description.Text + @($help.parameters.parameter | ForEach-Object { "### -$($_.name)`n`n$($_.description.Text)`n" }) | Where-Object { -not $page.Contains($_) } | Should -BeNullOrEmpty
    }

    It 'has two or more examples, which run' {
        @($help.examples.example).Count | Should -BeGreaterOrEqual 2
        $help.examples.example | ForEach-Object { Assert-Runs $_.code }
    }
}

Describe 'The manual' {
    It 'has examples in <_> that run, one after another' -ForEach $pages { Assert-Runs ((Get-Code $_) -join "`n") }

    It 'has about_PSNoise, which names every cmdlet and whose example runs' {
        $about = Get-Help about_PSNoise | Out-String -Width 200
        (Get-Command -Module PSNoise).Name | Where-Object { $about -notmatch "\b$_\b" } | Should -BeNullOrEmpty
        Assert-Runs ([regex]::Match($about, '(?s)EXAMPLES(.*)SEE ALSO').Groups[1].Value)
    }

    It 'has no broken link' {
        foreach ($file in @(Get-Item -LiteralPath "$root/README.md") + @(Get-ChildItem -LiteralPath "$root/docs" -Filter *.md -Recurse)) {
            foreach ($link in [regex]::Matches([IO.File]::ReadAllText($file.FullName), '\]\((?!https:|\))([^)#]*)#?([^)]*)\)')) {
                $target = $link.Groups[1].Value ? (Join-Path $file.DirectoryName $link.Groups[1].Value) : $file.FullName
                Test-Path -LiteralPath $target | Should -BeTrue -Because "$file has $link"
                if ($link.Groups[2].Value) {
                    [IO.File]::ReadAllText($target) | Should -Match "(?m)^#+ $($link.Groups[2].Value.Replace('-', ' '))\s*$" -Because "$file has $link"
                }
            }
        }
    }
}
