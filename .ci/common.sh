# Shared by the steps.
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

# Reference cases and API tables that cannot be kept in this repository. Steps that need them say so and skip without.
SHARED=${TEMPWORKS_SHARED:-$PWD/../shared}
TEMPWORKS="dotnet $PWD/src/TempWorks.Cli/bin/Debug/net10.0/TempWorks.Cli.dll"

have_shared() {
  [ -e "$SHARED/$1" ] || { echo "skipped: $1 is not beside the checkout"; return 1; }
}

# Installs the Debian packages that are missing.
need_packages() {
  local missing=() sudo=
  for package in "$@"; do dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package"); done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" -eq 0 ] || sudo=sudo
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}
