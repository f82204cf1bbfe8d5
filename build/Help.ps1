# The Docs task. build.ps1 starts this from the repository's root, in a process of its own.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    Install-PSResource Microsoft.PowerShell.PlatyPS -Version '[1.0.3,2.0.0)' -Repository PSGallery -TrustRepository
}

Import-Module Microsoft.PowerShell.PlatyPS, ./PSNoise.psd1
[string] $staging = 'artifacts/help'
Remove-Item $staging -Recurse -ErrorAction Ignore

# The cmdlets decide the syntax and the parameters. The words and defaults are those of the page.
[object[]] $pages = foreach ($command in Get-Command -Module PSNoise) {
    # PlatyPS reads properties that may be missing.
    [object] $help = & { Set-StrictMode -Off; New-CommandHelp $command }
    [string] $path = "docs/cmdlets/$($command.Name).md"
    if (Test-Path $path) {
        [object] $written = Import-MarkdownCommandHelp -LiteralPath $path
        $help.Synopsis, $help.Description, $help.Notes, $help.Aliases = $written.Synopsis, $written.Description, $written.Notes, $written.Aliases
        $help.Metadata['ms.date'] = $written.Metadata['ms.date']
        foreach ($list in 'Examples', 'RelatedLinks') {
            $help.$list.Clear()
            $help.$list.AddRange($written.$list)
        }

        foreach ($parameter in $help.Parameters) {
            $written.Parameters | Where-Object Name -EQ $parameter.Name | ForEach-Object { $parameter.Description, $parameter.DefaultValue = $_.Description, $_.DefaultValue }
        }

        foreach ($list in 'Inputs', 'Outputs') {
            foreach ($item in $help.$list) {
                $written.$list | Where-Object Typename -EQ $item.Typename | ForEach-Object { $item.Description = $_.Description }
            }
        }
    }

    foreach ($parameter in $help.Parameters) {
        [type] $type = [Nullable]::GetUnderlyingType($command.Parameters[$parameter.Name].ParameterType) ?? $command.Parameters[$parameter.Name].ParameterType
        $parameter.Type = $type.FullName
        if ($type.IsEnum) {
            $parameter.AcceptedValues.Clear()
            $parameter.AcceptedValues.AddRange([enum]::GetNames($type))
        }
    }

    $help
}

$null = New-Item docs/cmdlets, en-US -ItemType Directory -Force
Get-ChildItem docs/cmdlets | Where-Object BaseName -NotIn $pages.Title | Remove-Item
$null = $pages | Export-MarkdownCommandHelp -OutputFolder $staging
$null = $pages | Export-MamlCommandHelp -OutputFolder $staging

# PlatyPS leaves defaults out of the MAML, and an example's code in its Markdown fence.
[string] $mamlPath = (Get-ChildItem $staging -Filter *.xml -Recurse).FullName
[xml] $maml = Get-Content -LiteralPath $mamlPath -Raw
foreach ($command in @($maml.helpItems.ChildNodes)) {
    [object] $help = $pages | Where-Object Title -EQ $command.details.name
    foreach ($parameter in $command.parameters.parameter) {
        $parameter.AppendChild($maml.CreateElement('dev:defaultValue', $maml.helpItems.GetNamespaceOfPrefix('dev'))).InnerText = ($help.Parameters | Where-Object Name -EQ $parameter.name).DefaultValue
    }

    foreach ($example in $command['command:examples'].ChildNodes) {
        $example['dev:code'].InnerText = $example['maml:introduction'].InnerText -replace '(?s)^.*```powershell\s*|\s*```.*$'
        $example['maml:introduction'].IsEmpty = $true
    }
}

$maml.Save($mamlPath)
foreach ($file in Get-ChildItem $staging -File -Recurse) {
    [string] $folder = $file.Extension -eq '.md' ? 'docs/cmdlets' : 'en-US'
    [IO.File]::WriteAllText((Join-Path $PWD $folder $file.Name), [IO.File]::ReadAllText($file.FullName).ReplaceLineEndings("`n").TrimEnd() + "`n")
}

"Refreshed $($pages.Count) pages and the MAML. Fill in whatever stands in {{ }}, and run this again."
