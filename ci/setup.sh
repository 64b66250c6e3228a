#!/usr/bin/env bash
# Installs the Debian packages of the named groups that are missing, and says which.
# Usage: ci/setup.sh GROUP...    The groups are in ci/packages.txt.
set -euo pipefail

mapfile -t wanted < <(for group in "$@"; do
    sed -n "s/^$group: *//p" "$(dirname "$0")/packages.txt" | tr ' ' '\n'
done | sort -u)

if ! command -v dpkg-query >/dev/null; then
    echo "setup: this is not Debian, so nothing is installed. Needed: ${wanted[*]}" >&2
    exit 0
fi

missing=()
for package in "${wanted[@]}"; do
    state=$(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null || true)
    grep -qx installed <<<"$state" || missing+=("$package")
done
[ ${#missing[@]} -gt 0 ] || exit 0

as_root=(env DEBIAN_FRONTEND=noninteractive)
if [ "$(id -u)" -ne 0 ]; then
    if ! command -v sudo >/dev/null; then
        echo "setup: packages are missing. As root, run: apt-get install ${missing[*]}" >&2
        exit 2
    fi
    as_root=(sudo "${as_root[@]}")
fi
echo "setup: installing ${missing[*]}"
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=300 \
    "${missing[@]}" >/dev/null
