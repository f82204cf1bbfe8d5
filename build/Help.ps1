# The Docs task. build.ps1 starts this from the repository's root, in a process of its own.
# It refreshes each page in docs/cmdlets, and exports them all as the MAML that Get-Help reads. The cmdlets decide the
# syntax and the parameters. The words and the defaults are those of the pages.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    Install-PSResource Microsoft.PowerShell.PlatyPS -Version '[1.0.3,2.0.0)' -Repository PSGallery -TrustRepository
}

Import-Module Microsoft.PowerShell.PlatyPS, ./PSNoise.psd1

# Copies the prose and the defaults from a page into the help that was generated from its cmdlet.
function Copy-WrittenText([object] $Written, [object] $Help) {
    foreach ($section in 'Synopsis', 'Description', 'Notes', 'Aliases') {
        $Help.$section = $Written.$section
    }

    $Help.Metadata['ms.date'] = $Written.Metadata['ms.date']
    foreach ($list in 'Examples', 'RelatedLinks') {
        $Help.$list.Clear()
        $Help.$list.AddRange($Written.$list)
    }

    foreach ($parameter in $Help.Parameters) {
        foreach ($match in $Written.Parameters | Where-Object Name -EQ $parameter.Name) {
            $parameter.Description = $match.Description
            $parameter.DefaultValue = $match.DefaultValue
        }
    }

    foreach ($list in 'Inputs', 'Outputs') {
        foreach ($item in $Help.$list) {
            foreach ($match in $Written.$list | Where-Object Typename -EQ $item.Typename) {
                $item.Description = $match.Description
            }
        }
    }
}

# Shows a nullable parameter as its underlying type, and lists the choices of an enum.
function Set-ParameterTypes([object] $Help, [Management.Automation.CommandInfo] $Command) {
    foreach ($parameter in $Help.Parameters) {
        [type] $declared = $Command.Parameters[$parameter.Name].ParameterType
        [type] $type = [Nullable]::GetUnderlyingType($declared) ?? $declared
        $parameter.Type = $type.FullName
        if ($type.IsEnum) {
            $parameter.AcceptedValues.Clear()
            $parameter.AcceptedValues.AddRange([enum]::GetNames($type))
        }
    }
}

function Get-RefreshedPage([Management.Automation.CommandInfo] $Command) {
    [object] $help = & {
        # PlatyPS reads properties that may be missing.
        Set-StrictMode -Off
        New-CommandHelp $Command
    }

    [string] $path = "docs/cmdlets/$($Command.Name).md"
    if (Test-Path $path) {
        [object] $written = Import-MarkdownCommandHelp -LiteralPath $path
        Copy-WrittenText $written $help
    }

    Set-ParameterTypes $help $Command
    $help
}

# Get-Help prints Markdown as it is, so a link becomes its words. A page of the manual is also named by its path.
function ConvertTo-PlainText([string] $Markdown) {
    [string] $text = $Markdown -replace '\[([^\]]+)\]\(\.\./([^)#]+)[^)]*\)', '$1 (docs/$2)'
    $text -replace '\[([^\]]+)\]\([^):]*\)', '$1'
}

function Add-MamlElement([Xml.XmlElement] $Parent, [string] $Name, [string] $Text) {
    [string] $namespace = $Parent.GetNamespaceOfPrefix($Name.Split(':')[0])
    [Xml.XmlElement] $element = $Parent.OwnerDocument.CreateElement($Name, $namespace)
    if ($Text) {
        $element.InnerText = $Text
    }

    $Parent.AppendChild($element)
}

# PlatyPS leaves the defaults out of the MAML.
function Add-MamlDefaults([Xml.XmlElement] $Command, [object] $Page) {
    foreach ($parameter in $Command.parameters.parameter) {
        [object] $described = $Page.Parameters | Where-Object Name -EQ $parameter.name
        $null = Add-MamlElement $parameter dev:defaultValue $described.DefaultValue
    }
}

# PlatyPS leaves all of an example in its introduction, with the code in its Markdown fence.
function Repair-MamlExamples([Xml.XmlElement] $Command, [object] $Page) {
    [Xml.XmlElement[]] $examples = @($Command['command:examples'].ChildNodes)
    for ([int] $i = 0; $i -lt $examples.Count; $i++) {
        [string] $before, [string] $code, [string] $after = $Page.Examples[$i].Remarks -split '```(?:powershell)?', 3
        $examples[$i]['maml:introduction'].IsEmpty = $true
        $examples[$i]['dev:code'].InnerText = $code.Trim()

        [string] $remark = ConvertTo-PlainText "$($before.Trim()) $($after.Trim())".Trim()
        if ($remark) {
            $null = Add-MamlElement $examples[$i]['dev:remarks'] maml:para $remark
        }

        # Without an empty paragraph, Get-Help puts the next title right under the remark.
        $null = Add-MamlElement $examples[$i]['dev:remarks'] maml:para
    }
}

# Get-Help prints a link's address after its words, and -Online opens the first address. The path of a page is none, so
# the links get only words. PlatyPS's empty "Online Version" goes too.
function Repair-MamlLinks([Xml.XmlElement] $Command, [object] $Page) {
    [Xml.XmlElement] $links = $Command['command:relatedLinks']
    $links.IsEmpty = $true
    foreach ($related in $Page.RelatedLinks) {
        [Xml.XmlElement] $link = Add-MamlElement $links maml:navigationLink
        $null = Add-MamlElement $link maml:linkText (ConvertTo-PlainText "[$($related.LinkText)]($($related.Uri))")
        $null = Add-MamlElement $link maml:uri
    }
}

# Get-Help prints the heading of a section even if that is empty.
function Repair-MamlSections([Xml.XmlElement] $Command, [object] $Page) {
    if (-not $Page.Notes) {
        $null = $Command.RemoveChild($Command['maml:alertSet'])
    }

    if ($Page.Inputs.Count -eq 0) {
        [Xml.XmlElement] $inputType = Add-MamlElement $Command['command:inputTypes'] command:inputType
        $null = Add-MamlElement (Add-MamlElement $inputType dev:type) maml:name None
        $null = Add-MamlElement (Add-MamlElement $inputType maml:description) maml:para 'It takes no piped input.'
    }
}

function Repair-Maml([string] $Path, [object[]] $Pages) {
    [xml] $maml = Get-Content -LiteralPath $Path -Raw
    foreach ($paragraph in @($maml.GetElementsByTagName('maml:para'))) {
        $paragraph.InnerText = ConvertTo-PlainText $paragraph.InnerText
    }

    foreach ($command in @($maml.helpItems.ChildNodes)) {
        [object] $page = $Pages | Where-Object Title -EQ $command.details.name
        Add-MamlDefaults $command $page
        Repair-MamlExamples $command $page
        Repair-MamlLinks $command $page
        Repair-MamlSections $command $page
    }

    $maml.Save($Path)
}

# Copies a file into the repository, with the same line endings on every system.
function Publish-HelpFile([IO.FileInfo] $File) {
    [string] $folder = $File.Extension -eq '.md' ? 'docs/cmdlets' : 'en-US'
    [string] $text = [IO.File]::ReadAllText($File.FullName).ReplaceLineEndings("`n").TrimEnd()
    [IO.File]::WriteAllText((Join-Path $PWD.ProviderPath $folder $File.Name), "$text`n")
}

[string] $staging = 'artifacts/help'
Remove-Item $staging -Recurse -ErrorAction Ignore
[object[]] $pages = foreach ($command in Get-Command -Module PSNoise) {
    Get-RefreshedPage $command
}

# A page goes when the module does not export its cmdlet.
$null = New-Item docs/cmdlets, en-US -ItemType Directory -Force
Get-ChildItem docs/cmdlets | Where-Object BaseName -NotIn $pages.Title | Remove-Item

$null = $pages | Export-MarkdownCommandHelp -OutputFolder $staging
$null = $pages | Export-MamlCommandHelp -OutputFolder $staging
Repair-Maml (Get-ChildItem $staging -Filter *.xml -Recurse).FullName $pages
foreach ($file in Get-ChildItem $staging -File -Recurse) {
    Publish-HelpFile $file
}

"Refreshed $($pages.Count) pages and the MAML. Fill in whatever stands in {{ }}, and run this again."
