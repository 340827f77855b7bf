#!/usr/bin/env bash
# usage: tests/web-ifc/benchmark.sh BRIEF.json FILE.ifc...
# Times the tool against web-ifc, first as it is installed from its package and then compiled ahead for this machine.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
project=$here/../../src/TempWorks.Cli
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

(cd "$here" && npm install --silent --no-audit --no-fund --ignore-scripts)
dotnet pack "$project" -o "$work/package" -v quiet
dotnet tool install --tool-path "$work/tool" --source "$work/package" TempWorks >/dev/null
dotnet publish "$project" --use-current-runtime -o "$work/ahead" -v quiet

status=0
printf '\nThe installed tool: '
node "$here/benchmark.cjs" "$work/tool/tempworks" "$@" || status=1
printf '\nCompiled ahead: '
node "$here/benchmark.cjs" "$work/ahead/TempWorks.Cli" "$@" || status=1
exit $status
