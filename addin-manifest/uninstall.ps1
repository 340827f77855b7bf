<#
.SYNOPSIS
Removes TempWorks from Revit. Projects, and the briefs and results in them, are not touched. It asks nothing, and exits with 0 or 1.
.PARAMETER AllUsers
Removes the copy for every user of the machine, which needs administrator rights. Without it, the current user's.
.PARAMETER Years
The years of Revit, such as 2025,2026. All four unless told.
#>
[CmdletBinding()]
param([switch] $AllUsers, [string[]] $Years)

$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'folders.ps1')

try {
    $chosen = Get-Years $Years
    Assert-RevitClosed
    foreach ($year in $chosen) {
        $folder = Get-AddinFolder $year $AllUsers
        $paths = @('TempWorks.addin', 'TempWorks', 'TempWorks.new', 'TempWorks.old' | ForEach-Object { Join-Path $folder $_ } | Where-Object { Test-Path -LiteralPath $_ })
        foreach ($path in $paths) { Remove-IfThere $path }
        Write-Output $(if ($paths.Count -gt 0) { "Removed TempWorks from $folder" } else { "TempWorks was not in $folder" })
    }
    exit 0
}
catch {
    [Console]::Error.WriteLine("TempWorks was not removed. $($_.Exception.Message)")
    exit 1
}
