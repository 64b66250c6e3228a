#!/usr/bin/env bash
# Unpacks Debian's source of a library, for a build that Debian has no binary of it for.
# Usage: ci/source.sh PACKAGE FOLDER    An existing folder is left as it is.
set -euo pipefail

package=$1 folder=$2
[ ! -d "$folder" ] || exit 0
if ! command -v apt-get >/dev/null; then
    echo "source: this is not Debian. Unpack the source of $package as $folder" >&2
    exit 2
fi

mkdir -p "$(dirname "$folder")"
state=$(realpath "$(mktemp -d "$folder.XXXXXX")")
trap 'rm -rf "$state"' EXIT
mkdir -p "$state"/{lists/partial,sources,download}

# A private copy of the distribution's own lists, which asks for sources in place of binaries.
for list in /etc/apt/sources.list{,.d/{debian,ubuntu}.sources}; do
    [ ! -f "$list" ] ||
        sed -E 's/^(Types:).*/\1 deb-src/; /^deb-src/d; s/^deb /deb-src /' "$list" \
            >"$state/sources/${list##*/}"
done
options=(-o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$state/sources"
    -o Dir::State::Lists="$state/lists" -o Dir::Cache="$state" -o APT::Sandbox::User="$(id -un)")

echo "source: fetching $package" >&2
apt-get -qq "${options[@]}" update

# The newest that can be had: a mirror may list an update and lack its source.
for version in $(apt-cache "${options[@]}" showsrc "$package" | sed -n 's/^Version: //p' | sort -rV); do
    if (cd "$state/download" && apt-get -qq "${options[@]}" source "$package=$version" >/dev/null); then
        mv "$state"/download/*/ "$folder"
        echo "source: unpacked $package $version" >&2
        exit 0
    fi
done
echo "source: cannot fetch $package. Unpack its source as $folder" >&2
exit 2
