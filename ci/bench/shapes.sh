#!/usr/bin/env bash
# Times checking fonts that are not just one file of outlines, beside FontForge's opening of them.
# FontForge makes them all from DejaVu Serif.
set -euo pipefail
# shellcheck source=ci/bench/timing.sh
. ci/bench/timing.sh

make_fonts() {
    local serif=/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf
    fontforge -quiet -lang=py -script ci/bench/make_kerned_fonts.py "$serif" "$work" 2>/dev/null
    fontforge -quiet -lang=ff -c "Open('$serif'); Save('$work/folder.sfdir');
        Close(); Open('$serif'); BitmapsAvail([12, 16, 24, 32]); Save('$work/strikes.sfd')" 2>/dev/null
}

# row SHAPE FONT
row() {
    local font=$work/$2 bytes
    # A font that is refused early would only seem to be checked fast.
    "$gtfcheck" --no-config "$font" >/dev/null
    bytes=$(find "$font" -type f -exec cat {} + | wc -c)
    take_turns 5 2 "$gtfcheck $font" "$(fontforge_opening "$font")"
    echo "$bytes $(medians_of '.user + .system') $(medians_of '.times[]')" | awk -v shape="$1" '{
        printf "| %s | %.1f MB | %.1f ms | %.0f ms | %.1f | %.1f |\n",
            shape, $1 / 1e6, $2, $3, $3 / $2, $5 / $4
    }'
}

make_fonts
echo "| Shape | Size | gtfcheck's CPU time | FontForge's | Times as fast | By the clock |"
echo "|---|--:|--:|--:|--:|--:|"
row "72,000 pairs in Kerns2 lines" kerns.sfd
row "44,000 PairPos2 lines" pairs.sfd
row "Outlines and four strikes" strikes.sfd
row "An .sfdir" folder.sfdir
echo
