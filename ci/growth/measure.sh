#!/usr/bin/env bash
# Checks each awkward shape at a tenth of its size and at full size, and prints how the cost grows.
set -euo pipefail
export LC_ALL=C

gtfcheck=${BUILD:-build}/gtfcheck
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Prints the least time of five runs in milliseconds, and the peak memory in megabytes.
# cost SHAPE EXTENSION TENTHS
cost() {
    local font=$work/font.$2
    local command=("$gtfcheck" --json "$font")
    [ "$1" != ragged_outline ] || command=("$gtfcheck" render "$font" -g U+0041 -o "$work/out.pgm")
    python3 ci/growth/shapes.py "$1" "$3" "$font"
    hyperfine -N -i --runs 5 --export-json "$work/times.json" "${command[*]}" >/dev/null 2>&1
    /usr/bin/time -q -f %M -o "$work/peak" "${command[@]}" >/dev/null || [ $? -eq 1 ]
    echo "$(jq '.results[0].min * 1000' "$work/times.json") $(<"$work/peak")"
    rm -r "$font"
}

echo "| Font at full size | Time | Against a tenth | Peak memory | Against a tenth |"
echo "|---|--:|--:|--:|--:|"
python3 ci/growth/shapes.py | while read -r shape extension about; do
    echo "$(cost "$shape" "$extension" 1) $(cost "$shape" "$extension" 10)" | awk -v about="$about" '{
        printf "| %s | %.0f ms | %.1fx | %.0f MB | %.1fx |\n", about, $3, $3 / $1, $4 * 1024 / 1e6, $4 / $2
    }'
done
