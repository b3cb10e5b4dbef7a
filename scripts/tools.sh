# shellcheck shell=bash
# Sourced, after jdk.sh, by the scripts that need programs from Debian's packages.

# Usage: need COMMAND:PACKAGE... Installs what is missing, if that takes no password.
need() {
  local tool missing=() as_root=()
  for tool in "$@"; do
    command -v "${tool%:*}" >/dev/null || missing+=("${tool#*:}")
  done
  [[ ${#missing[@]} -gt 0 ]] || return 0
  [[ $EUID -eq 0 ]] || as_root=(sudo -n)
  if ! "${as_root[@]}" apt-get --version >/dev/null 2>&1; then
    die "please install: ${missing[*]}. On Debian or Ubuntu: sudo apt-get install ${missing[*]}"
  fi
  echo "Installing ${missing[*]}..." >&2
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null
}
