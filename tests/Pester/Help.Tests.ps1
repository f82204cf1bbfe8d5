BeforeDiscovery {
    $root = [IO.Path]::GetFullPath("$PSScriptRoot/../..")
    $cmdlets = (Import-PowerShellDataFile -LiteralPath "$root/PSNoise.psd1").CmdletsToExport

    # The page on devices needs OpenCL, which OpenCL.Tests.ps1 covers.
    $pages = @('README.md')
    foreach ($file in Get-ChildItem -LiteralPath "$root/docs", "$root/docs/engines" -Filter *.md) {
        if ($file.Name -ne 'devices.md' -and ($file | Select-String '```powershell')) {
            $pages += [IO.Path]::GetRelativePath($root, $file.FullName)
        }
    }
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $root = Split-Path $manifest
    $refresh = 'the help needs ./build.ps1 Docs after a change'

    function Read-Page([string] $Page) {
        [IO.File]::ReadAllText("$root/$Page").ReplaceLineEndings("`n")
    }

    function Get-Code([string] $Page) {
        foreach ($block in [regex]::Matches((Read-Page $Page), '(?s)```powershell\n(.*?)\n```')) {
            $block.Groups[1].Value
        }
    }

    # In an empty folder. It must show something or write a file, and raise no error.
    function Assert-Runs([string] $Code) {
        $example = [scriptblock]::Create($Code.Replace('./PSNoise.psd1', "'$manifest'"))
        $folder = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory
        Push-Location $folder
        try {
            $output = & $example 3>$null | Out-String
            "$output$(Get-ChildItem)" | Should -Not -BeNullOrEmpty
        }
        finally {
            Pop-Location
        }
    }

    # One line for each parameter set, with name:mandatory:position for each of its parameters.
    function Get-DocumentedSets($Help) {
        foreach ($set in $Help.syntax.syntaxItem) {
            $parameters = foreach ($parameter in $set.parameter | Where-Object name -NE CommonParameters) {
                "$($parameter.name):$($parameter.required):$($parameter.position)".ToLower()
            }

            "$($parameters | Sort-Object)"
        }
    }

    # The same lines, from the cmdlet itself.
    function Get-ActualSets([Management.Automation.CommandInfo] $Command) {
        $common = [Management.Automation.Cmdlet]::CommonParameters
        foreach ($set in $Command.ParameterSets) {
            $parameters = foreach ($parameter in $set.Parameters | Where-Object Name -NotIn $common) {
                $position = $parameter.Position -lt 0 ? 'named' : $parameter.Position
                "$($parameter.Name):$($parameter.IsMandatory):$position".ToLower()
            }

            "$($parameters | Sort-Object)"
        }
    }

    # The formats that tab completion offers for a cmdlet.
    function Get-Formats([string] $Cmdlet) {
        (TabExpansion2 "$Cmdlet -Format ").CompletionMatches.CompletionText
    }

    function Assert-PageNames([string] $Page, [string[]] $Names) {
        $Names | Should -Not -BeNullOrEmpty
        $text = Read-Page $Page
        $Names | Where-Object { $text -cnotmatch "\b$_\b" } | Should -BeNullOrEmpty -Because "$Page must name each"
    }

    # The words and the target of each link under RELATED LINKS.
    function Get-RelatedLinks([string] $Text) {
        $section = ($Text -split '## RELATED LINKS', 2)[1]
        foreach ($link in [regex]::Matches($section, '\[(?<words>[^\]]*)\]\((?<path>[^)#]*)[^)]*\)')) {
            [pscustomobject] @{ Words = $link.Groups['words'].Value; Path = $link.Groups['path'].Value }
        }
    }

    # The members of an enum, or the values that a parameter is validated against.
    function Get-Choices([Management.Automation.ParameterMetadata] $Parameter) {
        $type = Get-PlainType $Parameter.ParameterType
        if ($type.IsEnum) {
            return [enum]::GetNames($type)
        }

        $Parameter.Attributes | Where-Object { $_ -is [ValidateSet] } | ForEach-Object ValidValues
    }

    function Assert-LinkResolves([IO.FileInfo] $Page, [string] $Path, [string] $Anchor) {
        $target = $Path ? (Join-Path $Page.DirectoryName $Path) : $Page.FullName
        $because = "$Page links to $Path $Anchor"
        Test-Path -LiteralPath $target | Should -BeTrue -Because $because
        if ($Anchor) {
            $heading = $Anchor.Replace('-', ' ')
            [IO.File]::ReadAllText($target) | Should -Match "(?m)^#+ $heading\s*$" -Because $because
        }
    }
}

Describe 'The help of <_>' -ForEach $cmdlets {
    BeforeAll {
        $name = $_
        $command = Get-Command $name
        $help = Get-Help $name -Full
        $page = Read-Page "docs/cmdlets/$name.md"
    }

    It 'has the parameters of the cmdlet, each with its type, words and default' {
        $documented = foreach ($parameter in $help.parameters.parameter | Sort-Object name) {
            "$($parameter.name) $($parameter.type.name) $($parameter.aliases)"
        }

        $actual = foreach ($parameter in Get-OwnParameters $command) {
            $aliases = $parameter.Aliases.Count ? $parameter.Aliases -join ', ' : 'none'
            "$($parameter.Name) $((Get-PlainType $parameter.ParameterType).FullName) $aliases"
        }

        $documented | Should -Be $actual -Because $refresh
        $help.parameters.parameter |
            Where-Object { -not $_.description.Text -or -not $_.defaultValue } |
            Should -BeNullOrEmpty
        $page | Should -Not -Match '\{\{'
    }

    It 'gives the parameter sets, choices and defaults that the cmdlet has' {
        Get-DocumentedSets $help | Sort-Object | Should -Be (Get-ActualSets $command | Sort-Object) -Because $refresh

        $fresh = [Activator]::CreateInstance($command.ImplementingType)
        foreach ($parameter in $help.parameters.parameter | Where-Object name -NotIn WhatIf, Confirm) {
            $property = $command.ImplementingType.GetProperty($parameter.name)
            $type = Get-PlainType $property.PropertyType
            if ($type.IsEnum) {
                $parameter.parameterValueGroup.parameterValue | Should -Be ([enum]::GetNames($type)) -Because $refresh
            }

            $default = $property.GetValue($fresh)
            if ($null -ne $default -and $parameter.defaultValue -ne 'None') {
                $parameter.defaultValue | Should -Be "$default"
            }
        }
    }

    It 'was exported from its page as it is now' {
        $help.examples.example.code | Should -Be (Get-Code "docs/cmdlets/$name.md") -Because $refresh

        $remarks = $help.examples.example.remarks.Text | Where-Object { $_ }
        $passages = @($help.Synopsis) + $help.description.Text + @($remarks)
        foreach ($parameter in $help.parameters.parameter) {
            $passages += "### -$($parameter.name)`n`n$($parameter.description.Text)`n"
        }

        $passages | Where-Object { -not $page.Contains($_) } | Should -BeNullOrEmpty -Because $refresh
    }

    It 'names each choice of a parameter, in its description or in that of the cmdlet' {
        $unnamed = foreach ($parameter in $help.parameters.parameter) {
            $words = "$($parameter.description.Text) $($help.description.Text)"
            foreach ($choice in Get-Choices $command.Parameters[$parameter.name]) {
                if ($words -cnotmatch "(?<!\w)$([regex]::Escape($choice))(?!\w)") {
                    "-$($parameter.name) $choice"
                }
            }
        }

        $unnamed | Should -BeNullOrEmpty
    }

    It 'links to other cmdlets and to the manual, and each link leads to a page' {
        $paths = @(Get-RelatedLinks $page | ForEach-Object Path)
        $paths -match '^\w+-\w+\.md$' | Should -Not -BeNullOrEmpty -Because 'a page names its neighbours'
        $paths -like '../*.md' | Should -Not -BeNullOrEmpty -Because 'a page names its part of the manual'
        $paths | Should -Not -Contain "$name.md"
        foreach ($path in $paths) {
            $isPage = Test-Path -LiteralPath "$root/docs/cmdlets/$path" -PathType Leaf
            $isPage | Should -BeTrue -Because "it links to '$path'"
        }
    }

    It 'shows its links as words, with no address for -Online to open' {
        $expected = foreach ($link in Get-RelatedLinks $page) {
            $link.Path.StartsWith('../') ? "$($link.Words) (docs/$($link.Path.Substring(3)))" : $link.Words
        }

        $help.relatedLinks.navigationLink.linkText | Should -Be $expected -Because $refresh
        -join $help.relatedLinks.navigationLink.uri | Should -BeNullOrEmpty
    }

    It 'describes its inputs and outputs, and shows no Markdown' {
        foreach ($item in @($help.inputTypes.inputType) + @($help.returnValues.returnValue)) {
            $item.description.Text | Should -Not -BeNullOrEmpty -Because "$($item.type.name) needs words"
        }

        $help | Out-String -Width 4096 | Should -Not -Match '\]\(|```'
    }

    It 'has two or more examples, which run' {
        # Exploring needs someone at the keyboard.
        $examples = @($help.examples.example | Where-Object code -NotLike '*Show-Noise -Interactive*')
        $examples.Count | Should -BeGreaterOrEqual 2
        $examples | ForEach-Object { Assert-Runs $_.code }
    }
}

Describe 'The manual' {
    It 'has examples in <_> that run, one after another' -ForEach $pages {
        Assert-Runs ((Get-Code $_) -join "`n")
    }

    It 'has about_PSNoise, which names every cmdlet and whose example runs' {
        $about = Get-Help about_PSNoise | Out-String -Width 200
        (Get-Command -Module PSNoise).Name | Where-Object { $about -notmatch "\b$_\b" } | Should -BeNullOrEmpty
        Assert-Runs ([regex]::Match($about, '(?s)EXAMPLES(.*)SEE ALSO').Groups[1].Value)
    }

    It 'names every type of noise' {
        Assert-PageNames docs/noise.md ([enum]::GetNames([NoiseEngine.NoiseType]))
    }

    It 'names every heightmap format' {
        Assert-PageNames docs/files.md (Get-Formats Import-Heightmap)
        Assert-PageNames docs/cmdlets/Export-Heightmap.md (Get-Formats Export-Heightmap)
    }

    It 'has no broken link' {
        $localLink = '\]\((?!https:|\))(?<path>[^)#]*)#?(?<anchor>[^)]*)\)'
        $files = @(Get-Item -LiteralPath "$root/README.md")
        $files += Get-ChildItem -LiteralPath "$root/docs" -Filter *.md -Recurse
        foreach ($file in $files) {
            foreach ($link in [regex]::Matches([IO.File]::ReadAllText($file.FullName), $localLink)) {
                Assert-LinkResolves $file $link.Groups['path'].Value $link.Groups['anchor'].Value
            }
        }
    }
}
