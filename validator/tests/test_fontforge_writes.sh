#!/usr/bin/env bash
# Fonts that FontForge wrote after random edits. FONTFORGE_FONTS=N tries N of them.
# shellcheck source=ci/tap.sh
. ci/tap.sh
all_need_linux "FontForge"

check "what FontForge writes has an error only if FontForge loses some of it" \
    /usr/bin/python3 -B validator/tests/fontforge_writes.py "$BUILD/gtfcheck" "$SCRATCH" \
    "${FONTFORGE_FONTS:-120}"
