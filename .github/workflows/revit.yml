name: Revit add-in

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  bundle:
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Build all four years against the real API
        run: dotnet msbuild addin-manifest/Bundle.proj -p:RevitApi=packages
      - uses: actions/upload-artifact@v4
        with:
          name: TempWorks.bundle
          path: artifacts/TempWorks.bundle
      - name: Install and uninstall in Windows PowerShell
        shell: cmd
        run: |
          powershell -ExecutionPolicy Bypass -File artifacts\TempWorks.bundle\install.ps1 || exit /b 1
          if not exist "%APPDATA%\Autodesk\Revit\Addins\2024\TempWorks\TempWorks.Addin.dll" exit /b 1
          powershell -ExecutionPolicy Bypass -File artifacts\TempWorks.bundle\uninstall.ps1 || exit /b 1
          if exist "%APPDATA%\Autodesk\Revit\Addins\2024\TempWorks.addin" exit /b 1
      - name: Test on the stand-in
        run: dotnet test
