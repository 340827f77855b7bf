# Shared by install.ps1 and uninstall.ps1. It runs in Windows PowerShell 5.1 and in PowerShell 7.
$AllYears = 2024, 2025, 2026, 2027

# With -File, a list arrives as one piece of text.
function Get-Years([string[]] $Years) {
    $asked = @($Years -split '[, ]+' | Where-Object { $_ })
    if ($asked.Count -eq 0) { return $AllYears }
    foreach ($year in $asked) {
        if ($AllYears -notcontains $year) { throw "TempWorks is for Revit $($AllYears -join ', '), not $year." }
        [int] $year
    }
}

# From 2027 Revit reads add-ins for all users from Program Files, and no longer from ProgramData.
function Get-AddinFolder([int] $Year, [bool] $AllUsers) {
    $root = if (-not $AllUsers) { $env:APPDATA } elseif ($Year -lt 2027) { $env:ProgramData } elseif ($env:ProgramW6432) { $env:ProgramW6432 } else { $env:ProgramFiles }
    if (-not $root) { throw 'The folder for Revit add-ins is not known. Run this on Windows.' }
    [IO.Path]::Combine($root, 'Autodesk', 'Revit', 'Addins', "$Year")
}

function Assert-RevitClosed {
    if (Get-Process -Name Revit -ErrorAction SilentlyContinue) { throw 'Revit is running. Close it and try again.' }
}

function Remove-IfThere([string] $Path) {
    if (Test-Path -LiteralPath $Path) { Remove-Item -LiteralPath $Path -Recurse -Force }
}
