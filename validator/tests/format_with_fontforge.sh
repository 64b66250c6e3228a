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

# Without the time of its last change, a font gets SOURCE_DATE_EPOCH for that.
generates() {
    local copy=$work/copy.${1##*.}
    rm -rf "$copy" "$work"/out.*
    cp -r "$1" "$copy"
    chmod -R u+w "$copy"
    find "$copy" -type f \( -path "$copy" -o -name font.props \) -exec sed -i '/^ModificationTime:/d' {} +
    (fontforge_does "$copy" "Generate(\"$work/out.ttf\"); Generate(\"$work/out.otf\")") 2>/dev/null
    cksum "$work"/out.ttf "$work"/out.otf 2>/dev/null
}

# FontForge's first save may bring an older font up to date, so the trace is that of the second.
resaves_alike() {
    local saved from=$1 first=$work/first.${1##*.} second=$work/second.${1##*.}
    rm -rf "$first" "$second"
    for saved in "$first" "$second"; do
        fontforge_does "$from" "Save(\"$saved\")" || return
        gtfcheck format -q --no-config "$saved" || return
        from=$saved
    done
    diff -r "$first" "$second" >/dev/null
}

verdict() {
    local generated formatted=$work/formatted.${1##*.}
    rm -rf "$formatted"
    if grep -rqi '^ *PickledData' "$1"; then
        echo "skipped, as FontForge would run its pickles"
    elif ! gtfcheck format -q --no-config "$1" -o "$formatted" || ! gtfcheck format --check --no-config "$formatted"; then
        echo "FAILED: not formatted in one run"
    elif ! generated=$(generates "$1"); then
        echo "skipped, as FontForge generates no TTF and OTF from it"
    elif ! diff -rq "$1" "$formatted" >/dev/null && [ "$generated" != "$(generates "$formatted")" ]; then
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
