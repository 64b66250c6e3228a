#!/usr/bin/env bash
# Draws every image that the golden cases list. Usage: corpus/golden/draw.sh FOLDER
set -euo pipefail

gtfcheck=${BUILD:-build}/gtfcheck
folder=$1
assembled=$(mktemp)
trap 'rm -f "$assembled"' EXIT

jq -r '(input_filename | rtrimstr(".json")) as $case | .render[] | "\(.code) \(.size) \($case)"' \
    "$(dirname "$0")"/*.json |
    while read -r code size case; do
        font=$case.sfd
        if [ -f "$case.asm" ]; then
            font=$assembled
            "$gtfcheck" asm "$case.asm" -o "$font"
        fi
        "$gtfcheck" render "$font" --glyph "$(printf 'U+%04X' "$code")" --size "$size" \
            -o "$folder/${case##*/}-$code-$size.pgm"
    done
