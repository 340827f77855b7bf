<?xml version="1.0" encoding="utf-8"?>
<ApplicationPackage SchemaVersion="1.0" AutodeskProduct="Revit" ProductType="Application" Name="TempWorks" AppVersion="0.0.0"
                    Description="Checks site hoardings, signs and temporary roofs to the UK temporary works guides."
                    ProductCode="{3e8d5b17-a6c2-4f49-91b3-7c04d2e6f8a5}">
  <CompanyDetails Name="TempWorks contributors" />
  <Components Description="Revit 2024">
    <RuntimeRequirements OS="Win64" Platform="Revit" SeriesMin="R2024" SeriesMax="R2024" />
    <ComponentEntry AppName="TempWorks" ModuleName="./Contents/2024/TempWorks.addin" />
  </Components>
  <Components Description="Revit 2025">
    <RuntimeRequirements OS="Win64" Platform="Revit" SeriesMin="R2025" SeriesMax="R2025" />
    <ComponentEntry AppName="TempWorks" ModuleName="./Contents/2025/TempWorks.addin" />
  </Components>
  <Components Description="Revit 2026">
    <RuntimeRequirements OS="Win64" Platform="Revit" SeriesMin="R2026" SeriesMax="R2026" />
    <ComponentEntry AppName="TempWorks" ModuleName="./Contents/2026/TempWorks.addin" />
  </Components>
  <Components Description="Revit 2027">
    <RuntimeRequirements OS="Win64" Platform="Revit" SeriesMin="R2027" SeriesMax="R2027" />
    <ComponentEntry AppName="TempWorks" ModuleName="./Contents/2027/TempWorks.addin" />
  </Components>
</ApplicationPackage>
