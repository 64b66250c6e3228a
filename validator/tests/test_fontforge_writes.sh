#!/usr/bin/env bash
# Fonts that FontForge wrote: after random edits (FONTFORGE_FONTS=N tries N), and in early 2014.
# shellcheck source=ci/tap.sh
. ci/tap.sh
all_need_linux "FontForge"

check "what FontForge writes has an error only if FontForge loses some of it" \
    /usr/bin/python3 -B validator/tests/fontforge_writes.py "$BUILD/gtfcheck" "$SCRATCH" \
    "${FONTFORGE_FONTS:-120}"

anchors_after_saving() {
    timeout 20 fontforge -quiet -lang=ff -c "Open(\$1); Save(\$2)" "$1" "$SCRATCH/saved.sfd" >&2
    sed -n '/^AnchorPoint:/p' "$SCRATCH/saved.sfd" | sort
}

anchors_are_kept_once_mended() {
    local name font
    for name in anchor-classes-without-subtables anchor-class-without-subtable-first; do
        font=corpus/sfd/invalid/$name.sfd
        grep '^AnchorPoint:' "$font" | sort >"$SCRATCH/meant"
        anchors_after_saving "$font" >"$SCRATCH/unmended"
        exits 1 cmp -s "$SCRATCH/unmended" "$SCRATCH/meant"
        "$BUILD/gtfcheck" fix --no-config "$font" -o "$SCRATCH/$name.sfd"
        anchors_after_saving "$SCRATCH/$name.sfd" | diff "$SCRATCH/meant" -
    done
}
check "FontForge drops anchors of classes without subtables, but none after fix" \
    anchors_are_kept_once_mended
