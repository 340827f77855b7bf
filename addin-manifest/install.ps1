<#
.SYNOPSIS
Installs or updates TempWorks from the bundle that this script is in. It asks nothing, and exits with 0 or 1.
.PARAMETER AllUsers
For every user of the machine, which needs administrator rights. Without it, for the current user, which needs none.
.PARAMETER Years
The years of Revit, such as 2025,2026. All four unless told.
#>
[CmdletBinding()]
param([switch] $AllUsers, [string[]] $Years)

$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot 'folders.ps1')

function Get-Source([int] $Year) { [IO.Path]::Combine($PSScriptRoot, 'Contents', "$Year") }

# Each assembly says what it was compiled against. One built on the stand-in for tests must never reach Revit.
function Assert-RealBuild([int] $Year) {
    foreach ($name in 'TempWorks.Addin.dll', 'TempWorks.Revit.dll') {
        $file = [IO.Path]::Combine((Get-Source $Year), 'TempWorks', $name)
        if (-not (Test-Path -LiteralPath $file)) { throw "$file is missing. Build the bundle, and run the install.ps1 that is inside it." }
        if (-not [Text.Encoding]::ASCII.GetString([IO.File]::ReadAllBytes($file)).Contains("TempWorks built for Revit $Year against packages.")) {
            throw "$file is a stand-in build, or is for another year, and cannot be installed. Build the bundle on Windows, or with -p:RevitApi=packages."
        }
    }
}

# The new copy is complete before the old one is touched.
function Install-Year([int] $Year) {
    $folder = Get-AddinFolder $Year $AllUsers
    $target, $new, $old = 'TempWorks', 'TempWorks.new', 'TempWorks.old' | ForEach-Object { Join-Path $folder $_ }
    [void] [IO.Directory]::CreateDirectory($folder)
    Remove-IfThere $new
    Remove-IfThere $old
    Copy-Item -LiteralPath (Join-Path (Get-Source $Year) 'TempWorks') -Destination $new -Recurse

    # Revit 2024 will not load a file that Windows has marked as downloaded.
    if ($env:OS -eq 'Windows_NT') { Get-ChildItem -LiteralPath $new -Recurse -File | Unblock-File }
    if (Test-Path -LiteralPath $target) { [IO.Directory]::Move($target, $old) }
    [IO.Directory]::Move($new, $target)
    [IO.File]::Copy((Join-Path (Get-Source $Year) 'TempWorks.addin'), (Join-Path $folder 'TempWorks.addin'), $true)
    Remove-IfThere $old
    Write-Output "Installed TempWorks for Revit $Year in $folder"

    $other = Join-Path (Get-AddinFolder $Year (-not $AllUsers)) 'TempWorks.addin'
    if (Test-Path -LiteralPath $other) { Write-Warning "TempWorks is also installed at $other. Uninstall one of the two, or Revit will report a duplicate." }
}

try {
    $chosen = Get-Years $Years
    foreach ($year in $chosen) { Assert-RealBuild $year }
    Assert-RevitClosed
    foreach ($year in $chosen) { Install-Year $year }
    exit 0
}
catch {
    [Console]::Error.WriteLine("TempWorks was not installed. $($_.Exception.Message)")
    exit 1
}
