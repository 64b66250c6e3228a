#!/usr/bin/env bash
# The sources check out whole on a disk that ignores letter case.
# shellcheck source=ci/tap.sh
. ci/tap.sh

# Reads paths, and fails if two of them, or of their folders, differ only in letter case.
are_distinct() {
    local twins
    twins=$(awk '{ do print; while (sub("/[^/]*$", "")) }' | LC_ALL=C sort -u |
        tr '[:upper:]' '[:lower:]' | LC_ALL=C sort | uniq -d)
    echo "$twins"
    [ -z "$twins" ]
}

twins_are_seen() {
    printf '%s\n' font/A.glyph font/a.glyph | exits 1 are_distinct
    printf '%s\n' Docs/one docs/two | exits 1 are_distinct
}
check "files and folders that differ only in letter case are told" twins_are_seen

# An unpacked release has no repository.
committed_paths() {
    if [ -e .git ]; then
        git ls-files
    else
        find . -path ./build -prune -o -type f -print
    fi
}
no_twins() {
    committed_paths | are_distinct
}
check "no two committed paths differ only in letter case" no_twins

names_collide_when_loaded() {
    mkdir -p "$SCRATCH/corpus/sfd/valid"
    cp -R corpus/sfd/valid/sfdir-name-collision.* "$SCRATCH/corpus/sfd/valid"
    cp -R "$SCRATCH/corpus" "$SCRATCH/plain"
    local plain=$SCRATCH/plain/sfd/valid/sfdir-name-collision
    mv "$plain.sfdir/small-a.glyph" "$plain.sfdir/a.glyph"
    exits 2 "$BUILD/gtfconform" list --corpus "$SCRATCH/plain"
    jq 'del(.rename)' corpus/sfd/valid/sfdir-name-collision.json >"$plain.json"
    [ "$(digest_of "$SCRATCH/corpus")" = "$(digest_of "$SCRATCH/plain")" ]
}
digest_of() {
    "$BUILD/gtfconform" run --corpus "$1" --json -- "$BUILD/gtfcheck-adapter" | jq -er .suite.digest
}
touch "$SCRATCH/probe"
if [ -e "$SCRATCH/PROBE" ]; then
    skip "a renamed file counts as one of that name" "this disk ignores letter case"
else
    check "a renamed file counts as one of that name" names_collide_when_loaded
fi
