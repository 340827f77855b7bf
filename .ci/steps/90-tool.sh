# The tool as a user gets it: packed from a fresh clone, installed elsewhere, and run from outside the checkout.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone --quiet "file://$PWD" "$work/clone"
dotnet pack "$work/clone/src/TempWorks.Cli" -o "$work/package"
cp -r "$work/clone/samples" "$work/samples"
rm -rf "$work/clone"
cd "$work"
dotnet tool install --tool-path tool --source package TempWorks
tool/tempworks check samples/site.json --out from-json | tail -n 2
tool/tempworks check samples/site.ifc --brief samples/site.brief.json --out from-ifc | tail -n 2
grep -q '"kind":"post".*"status":"fail"' from-json/results.json
grep -q '"kind":"post".*"status":"fail"' from-ifc/results.json
