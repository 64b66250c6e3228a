#!/usr/bin/env bash
# Times checking real fonts beside FontForge's opening of them. Usage: ci/bench/fonts.sh [FOLDER]
# It takes the largest sound .sfd over 1 MB of each thing in the folder, be that a file or a tree.
# Without a folder it takes every such font among the samples.
set -euo pipefail
# shellcheck source=ci/bench/timing.sh
. ci/bench/timing.sh

folder=${1:-}

make_fonts() {
    local font
    echo "With no folder (DIR=...) and no samples, FontForge makes fonts from DejaVu's TrueType ones."
    folder=$work/made
    mkdir "$folder"
    for font in /usr/share/fonts/truetype/dejavu/DejaVu{Sans,SansMono,Serif}.ttf; do
        fontforge -quiet -lang=ff -c "Open('$font'); Save('$folder/$(basename "$font" .ttf).sfd')" 2>/dev/null
    done
}

largest_sound_font() {
    local font
    while IFS= read -r -d '' font; do
        if "$gtfcheck" --no-config "${font#* }" >/dev/null 2>&1; then
            printf '%s' "${font#* }"
            return
        fi
    done < <(find -L "$1" -type f -iname '*.sfd' -size +1000000c -printf '%s %p\0' | sort -z -rn)
}

# Prints the milliseconds of gtfcheck and FontForge; of gtfcheck again, without AVX2 and in its
# portable build; then its peak memory, and the font's size and name.
time_font() {
    local ours=$work/font.sfd
    cp -f "$1" "$ours"
    copy_for_fontforge "$1" "$work/theirs.sfd"
    sync "$ours"
    echo "$(medians_ms 3 3 "$gtfcheck $ours" "$(fontforge_opening "$work/theirs.sfd")")" \
        "$(medians_ms 3 9 "$gtfcheck $ours" \
            "GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX2,-AVX512F,-BMI2 $gtfcheck-no-avx2 $ours" \
            "$portable $ours")" \
        "$(peak_mb "$gtfcheck" "$ours") $(stat -c %s "$ours")" \
        "$(basename "$1" | tr -c '[:alnum:].\n-' _)"
}

# Prints the median, the least and the greatest of one column of the times divided by another.
spread() {
    awk -v a="$1" -v b="$2" '{ print $a / $b }' "$work/times" | sort -g |
        awk '{ v[NR] = $1 } END { print (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2, v[1], v[NR] }'
}

if [ -z "$folder" ] && [ -d "$SAMPLES" ]; then
    folder=$SAMPLES
    mapfile -d '' entries < <(find -L "$folder" -type f -iname '*.sfd' -size +1000000c -print0)
else
    [ -n "$folder" ] || make_fonts
    if [ ! -d "$folder" ]; then
        echo "bench: $folder is not a folder" >&2
        exit 2
    fi
    entries=("$(realpath "$folder")"/*)
fi
for entry in "${entries[@]}"; do
    font=$(largest_sound_font "$entry")
    [ -z "$font" ] || time_font "$font"
done >"$work/times"
if [ ! -s "$work/times" ]; then
    echo "bench: $folder has no sound .sfd file over 1 MB" >&2
    exit 2
fi

echo "| Checking $(wc -l <"$work/times") real fonts | Median | Worst |"
echo "|---|--:|--:|"
spread 2 1 | awk '{ printf "| Times as fast as FontForge opens them | %.1f | %.1f |\n", $1, $2 }'
spread 4 3 | awk '{ printf "| Time without AVX2, against the usual | %.2f | %.2f |\n", $1, $3 }'
spread 5 3 | awk '{ printf "| Time of the portable build, likewise | %.2f | %.2f |\n", $1, $3 }'
echo
echo "| Times as fast | Font | Size | gtfcheck | FontForge | gtfcheck's peak memory |"
echo "|--:|---|--:|--:|--:|--:|"
awk '{
    printf "| %.1f | %s | %.1f MB | %.1f ms | %.0f ms | %.1f MB |\n", $2 / $1, $8, $7 / 1e6, $1, $2, $6
}' "$work/times" | sort -g -k 2
echo
