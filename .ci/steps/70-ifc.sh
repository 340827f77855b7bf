# What we write, as web-ifc reads it; and what we read of real exports, against measurements made without our code.
command -v npm >/dev/null || need_packages nodejs npm
(cd tests/web-ifc && npm install --silent --no-audit --no-fund --ignore-scripts)
dotnet build tests/TempWorks.Ifc.Tests

run_category() {
  dotnet test tests/TempWorks.Ifc.Tests --no-build --filter "Category=$1" -- RunConfiguration.TreatNoTestsAsError=true
}
run_category WebIfc

have_shared ifc/compare-extract || exit 0
need_packages python3
dotnet build src/TempWorks.Cli
python3 "$SHARED/ifc/compare-extract" "$TEMPWORKS" "$SHARED"/ifc/*.ifc
IFC_EXPORTS="$SHARED/ifc" run_category RealExports
