#!/usr/bin/env bash
# Times the rasterizer beside FreeType and stb_truetype. Usage: ci/bench/render.sh [FONT.ttf]
set -euo pipefail

build=${BUILD:-build}
font=${1:-/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf}
program=$build/bench/render

mkdir -p "$build/bench"
# shellcheck disable=SC2046,SC2086 # These are lists of flags.
${CC:-cc} -std=c11 -D_XOPEN_SOURCE=700 ${CFLAGS:--O2 -g} -Ivalidator -Ivalidator/include \
    -o "$program" ci/bench/render.c validator/{raster,core}/*.c \
    $(pkg-config --cflags --libs freetype2) -lstb -lm
"$program" "$font"
