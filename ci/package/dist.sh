#!/usr/bin/env bash
# Packs the sources; the same ones give the same bytes. Run by make, which sets the variables.
set -euo pipefail

name=gtfcheck-${VERSION:?}
archive=${BUILD:?}/$name.tar.gz
mkdir -p "$BUILD"
trap 'rm -f "$archive.part"' EXIT

if [ -e .git ]; then
    sources=(git ls-files -z)
    stamp=$(git log -1 --format=%ct)
else
    sources=(find . \( -path ./build -o -samefile "$BUILD" -o -name __pycache__ \) -prune -o
        ! -type d -printf '%P\0')
    stamp=$(stat -c %Y Makefile)
fi

"${sources[@]}" | LC_ALL=C sort -z |
    tar --null --no-recursion -T - --transform "s,^,$name/,S" --owner=0 --group=0 --numeric-owner \
        --mode=a+rX,go-w --mtime="@${SOURCE_DATE_EPOCH:-$stamp}" -cf - |
    gzip -9n >"$archive.part"
mv "$archive.part" "$archive"
echo "$archive"
