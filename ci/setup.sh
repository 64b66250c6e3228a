#!/usr/bin/env bash
# Installs the missing packages of the named groups, from Debian or Homebrew, and says which.
# Usage: ci/setup.sh GROUP...    The groups are in ci/packages.txt. macOS runs this with bash 3.2.
set -euo pipefail

groups=("$@")
missing=()

# wanted PREFIX
wanted() {
    local group
    for group in "${groups[@]}"; do
        sed -n "s/^$1$group: *//p" "$(dirname "$0")/packages.txt"
    done | tr ' ' '\n' | sort -u
}

from_debian() {
    local package either state as_root=(env DEBIAN_FRONTEND=noninteractive)
    for package in $(wanted ''); do
        IFS='|' read -ra either <<<"$package"
        state=$(dpkg-query -W -f '${db:Status-Status}\n' "${either[@]}" 2>/dev/null || true)
        grep -qx installed <<<"$state" || missing+=("${either[0]}")
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "setup: packages are missing. As root, run: apt-get install ${missing[*]}" >&2
            exit 2
        fi
        as_root=(sudo "${as_root[@]}")
    fi
    echo "setup: installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends --no-remove \
        -o DPkg::Lock::Timeout=300 "${missing[@]}" >/dev/null
}

from_homebrew() {
    local formula installed
    installed=$(brew list --formula -1)
    for formula in $(wanted brew-); do
        grep -qxF "$formula" <<<"$installed" || missing+=("$formula")
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    echo "setup: installing ${missing[*]}"
    brew install --quiet "${missing[@]}"
}

if [ "$(uname -s)" = Darwin ]; then
    if command -v brew >/dev/null; then
        from_homebrew
    else
        echo "setup: without Homebrew, nothing is installed. Needed: $(wanted brew- | xargs)" >&2
    fi
elif command -v dpkg-query >/dev/null; then
    from_debian
else
    echo "setup: this is not Debian, so nothing is installed. Needed: $(wanted '' | xargs)" >&2
fi
