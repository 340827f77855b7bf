#!/usr/bin/env bash
# Times the whole check command, every export included, on sites of growing size. Needs GNU time.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet publish src/TempWorks.Cli -c Release -o "$work/tool" >/dev/null
dotnet build tests/TempWorks.Benchmarks -c Release >/dev/null

echo "posts  seconds (median of 5)  peak MB"
for posts in ${@:-50 1000 10000 100000}; do
  dotnet run -c Release --no-build --project tests/TempWorks.Benchmarks -- site "$posts" "$work/site.json"
  for _ in 1 2 3 4 5; do
    /usr/bin/time -f '%e %M' dotnet "$work/tool/TempWorks.Cli.dll" check "$work/site.json" --out "$work/out" 2>&1 >/dev/null
  done | sort -n | awk -v posts="$posts" 'NR == 3 { seconds = $1 } $2 > peak { peak = $2 } END { printf "%6d  %6.2f  %6.0f\n", posts, seconds, peak / 1024 }'
done
