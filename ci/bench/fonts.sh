#!/usr/bin/env bash
# Times checking real fonts beside FontForge's opening of them. Usage: ci/bench/fonts.sh [FOLDER]
# It takes the largest sound .sfd over 1 MB of each thing in the folder, be that a file or a tree.
set -euo pipefail
# shellcheck source=ci/bench/timing.sh
. ci/bench/timing.sh

portable=$(realpath "${BUILD:-build}/portable/gtfcheck")
folder=${1:-}

make_fonts() {
    local font
    echo "No folder of fonts was named (DIR=...), so FontForge makes some from DejaVu's TrueType fonts."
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

# Prints the milliseconds of gtfcheck, FontForge, gtfcheck without AVX2 and its portable build,
# then the font's size and name.
time_font() {
    local ours=$work/font.sfd times
    cp -f "$1" "$ours"
    copy_for_fontforge "$1" "$work/theirs.sfd"
    sync "$ours"
    times=$(medians_ms 3 3 "$gtfcheck $ours" "$(fontforge_opening "$work/theirs.sfd")")
    times+=" $(medians_ms 3 9 "$gtfcheck $ours" "$portable $ours")"
    times+=" $(GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX2,-AVX512F,-BMI2 medians_ms 3 9 "$gtfcheck $ours")"
    echo "$times $(size_of "$1") $(basename "$1" | tr -c '[:graph:]\n' _)"
}

# Prints the median, the least and the greatest of one column of the times divided by another.
spread() {
    awk -v a="$1" -v b="$2" '{ print $a / $b }' "$work/times" | sort -g |
        awk '{ v[NR] = $1 } END { print (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2, v[1], v[NR] }'
}

[ -n "$folder" ] || make_fonts
if [ ! -d "$folder" ]; then
    echo "bench: $folder is not a folder" >&2
    exit 2
fi
for entry in "$(realpath "$folder")"/*; do
    font=$(largest_sound_font "$entry")
    [ -z "$font" ] || time_font "$font"
done >"$work/times"
if [ ! -s "$work/times" ]; then
    echo "bench: $folder has no sound .sfd file over 1 MB" >&2
    exit 2
fi

read -r median worst _ < <(spread 2 1)
printf "Real fonts (%d): %.1fx faster than FontForge's open at the median, %.1fx at the worst\n" \
    "$(wc -l <"$work/times")" "$median" "$worst"
awk '{ printf "  %6.1fx  %6.2f ms  FontForge %6.1f ms  %6s  %s\n", $2 / $1, $1, $2, $6, $7 }' \
    "$work/times" | sort -g
read -r median _ worst < <(spread 5 3)
printf "  Without AVX2: %.2fx the time at the median, %.2fx at the worst\n" "$median" "$worst"
read -r median _ worst < <(spread 4 3)
printf "  With no code for one CPU, as on ARM: %.2fx at the median, %.2fx at the worst\n" \
    "$median" "$worst"
