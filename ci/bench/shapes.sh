#!/usr/bin/env bash
# Times checking fonts that are not just one file of outlines, beside FontForge's opening of them.
# FontForge makes four from DejaVu Serif. Each sound .sfdir over 1 MB in the folder is timed too.
# Usage: ci/bench/shapes.sh [FOLDER]
set -euo pipefail
# shellcheck source=ci/bench/timing.sh
. ci/bench/timing.sh

make_fonts() {
    local serif=/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf
    fontforge -quiet -lang=py -script ci/bench/make_kerned_fonts.py "$serif" "$work" 2>/dev/null
    fontforge -quiet -lang=ff -c "Open('$serif'); Save('$work/folder.sfdir');
        Close(); Open('$serif'); BitmapsAvail([12, 16, 24, 32]); Save('$work/strikes.sfd')" 2>/dev/null
}

bytes_in() {
    find -L "$1" -type f -exec cat {} + | wc -c
}

# row SHAPE FONT [FONTFORGE'S COPY]
row() {
    local font=$work/$2
    # A font that is refused early would only seem to be checked fast.
    "$gtfcheck" --no-config "$font" >/dev/null
    take_turns 5 2 "$gtfcheck $font" "$(fontforge_opening "$work/${3-$2}")"
    echo "$(bytes_in "$font") $(medians_of '.user + .system') $(medians_of '.times[]')" | awk -v shape="$1" '{
        printf "| %s | %.1f MB | %.1f ms | %.0f ms | %.1f | %.1f |\n",
            shape, $1 / 1e6, $2, $3, $3 / $2, $5 / $4
    }'
}

# folder_row FOLDER [NAME]
folder_row() {
    local file name pickled
    rm -rf "$work"/{ours,theirs}.sfdir
    ln -s "$1" "$work/ours.sfdir"
    mapfile -d '' pickled < <(cd "$1" && grep -RliZ PickledData .)
    if [ ${#pickled[@]} -eq 0 ]; then
        ln -s "$1" "$work/theirs.sfdir"
    else
        cp -RL --no-preserve=mode "$1" "$work/theirs.sfdir"
    fi
    for file in "${pickled[@]}"; do
        copy_for_fontforge "$1/$file" "$work/theirs.sfdir/$file"
    done
    name=$(basename "$1" | tr -c '[:alnum:].\n-' _)
    row "${2-$name}, $(find -L "$1" -type f | wc -l) files" ours.sfdir theirs.sfdir
}

real_folder_rows() {
    local font
    while IFS= read -r -d '' font; do
        if [ "$(bytes_in "$font")" -gt 1000000 ] && "$gtfcheck" --no-config "$font" >/dev/null 2>&1; then
            folder_row "$font"
        fi
    done < <(find -L "$(realpath "$1")" -type d -iname '*.sfdir' -prune -print0 | sort -z)
}

make_fonts
echo "| Shape | Size | gtfcheck's CPU time | FontForge's | Times as fast | By the clock |"
echo "|---|--:|--:|--:|--:|--:|"
row "72,000 pairs in Kerns2 lines" kerns.sfd
row "44,000 PairPos2 lines" pairs.sfd
row "Outlines and four strikes" strikes.sfd
folder_row "$work/folder.sfdir" "An .sfdir"
[ -z "${1-}" ] || real_folder_rows "$1"
echo
