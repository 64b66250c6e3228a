#!/usr/bin/env bash
# Gathers what a release offers in BUILD/release. Run by make, which has built it all.
set -euo pipefail

name=gtfcheck-${VERSION:?}
out=$(realpath -m "${BUILD:?}/release")
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
rm -rf "$out"
mkdir "$out"

# gather SYSTEM COMMAND DEBIAN-PACKAGE...: with the licences of what is linked into it.
gather() {
    local folder=$stage/$name-$1 package
    mkdir -p "$folder/licences"
    cp "$2" LICENSE "$folder"
    find "${2%/*}" -maxdepth 2 -path "${2%/*}/libraries/*.licence" -exec cp {} "$folder/licences" \;
    for package in "${@:3}"; do
        cp "/usr/share/doc/$package/copyright" "$folder/licences/$package.licence"
    done
}

if [[ $(readelf -d "$BUILD/gtfcheck") == *NEEDED* ]]; then
    echo "release: $BUILD/gtfcheck needs shared libraries. Remove it, and build without STATIC=" >&2
    exit 2
fi
linux=linux-$(uname -m)
gather "$linux" "$BUILD/gtfcheck" libc6 libjansson4 libpng-dev zlib1g
strip "$stage/$name-$linux/gtfcheck"
gather macos-arm64 "$BUILD/macos/gtfcheck"
gather windows-x86_64 "$BUILD/windows/gtfcheck.exe" libz-mingw-w64 mingw-w64-common

for system in "$linux" macos-arm64; do
    tar -C "$stage" --owner=0 --group=0 -czf "$out/$name-$system.tar.gz" "$name-$system"
done
(cd "$stage" && zip -qr "$out/$name-windows-x86_64.zip" "$name-windows-x86_64")
cp "$BUILD/gtfcheck.html" "$BUILD/$name.tar.gz" "$BUILD/gtfcheck_$VERSION"*.deb "$out"
(cd "$out" && sha256sum gtfcheck* | tee SHA256SUMS)
