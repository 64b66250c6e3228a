#!/usr/bin/env bash
# Holds "gtfcheck format" to FontForge: a formatted font generates the same TTF and OTF, and opening
# and saving it leaves no trace. Prints a line for each font. Usage: format_with_fontforge.sh FONT...
set -uo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export SOURCE_DATE_EPOCH=1700000000
failed=0

# fontforge_does FONT SCRIPT
fontforge_does() {
    timeout 120 fontforge -quiet -lang=ff -c "Open(\"$1\"); $2" >/dev/null 2>&1
}

# The FFTM table holds only dates, and is left out by that flag.
generates() {
    local kind
    for kind in ttf otf; do
        rm -f "$work/out.$kind"
        (fontforge_does "$1" "Generate(\"$work/out.$kind\", \"\", 0x20)") 2>/dev/null
        cksum "$work/out.$kind" 2>/dev/null
    done
}

# FontForge's first save may bring an older font up to date, so the trace is that of the second.
resaves_alike() {
    local pass from=$1
    for pass in first second; do
        fontforge_does "$from" "Save(\"$work/$pass.sfd\")" && gtfcheck format -q --no-config "$work/$pass.sfd" || return
        from=$work/$pass.sfd
    done
    cmp -s "$work/first.sfd" "$work/second.sfd"
}

verdict() {
    local formatted=$work/formatted.${1##*.}
    rm -rf "$formatted"
    if grep -rqi '^ *PickledData' "$1"; then
        echo "skipped, as FontForge would run its pickles"
    elif ! gtfcheck format -q --no-config "$1" -o "$formatted" || ! gtfcheck format --check --no-config "$formatted"; then
        echo "FAILED: not formatted in one run"
    elif ! diff -rq "$1" "$formatted" >/dev/null && [ "$(generates "$1")" != "$(generates "$formatted")" ]; then
        echo "FAILED: generates another font"
    elif ! resaves_alike "$formatted"; then
        echo "FAILED: saving leaves a trace"
    else
        echo same
    fi
}

for font; do
    said=$(verdict "$font")
    echo "$font: $said"
    [[ $said != FAILED* ]] || failed=1
done
exit $failed
