#!/usr/bin/env bash
# Fonts of awkward shapes, at full size, under caps on CPU time and memory that only work which grows
# faster than its input would reach. "make growth" gives the figures.
# shellcheck source=ci/tap.sh
. ci/tap.sh
all_need_linux "a cap on memory"

# capped SECONDS ARGUMENT...
capped() (
    ulimit -t "$1" -v $((1024 * 1024))
    exec "$BUILD/gtfcheck" "${@:2}"
)

make_font() {
    font=$SCRATCH/font.$2
    rm -rf "$SCRATCH"/font.*
    python3 ci/growth/shapes.py "$1" 10 "$font"
}

# checks_as SHAPE EXTENSION STATUS CONDITION
checks_as() {
    make_font "$1" "$2"
    exits "$3" capped 5 --no-config --json "$font" >"$SCRATCH/report.json"
    jq -e ".files[0] | $4" "$SCRATCH/report.json"
}

# refused LIMIT ARGUMENT...
refused() {
    exits 2 capped 1 "${@:2}" >"$SCRATCH/said" 2>&1
    grep -- "$1" "$SCRATCH/said"
    [ ! -e "$SCRATCH/out.pgm" ]
}

# is_not_drawn SHAPE LIMIT [RULES]
is_not_drawn() {
    checks_as "$1" sfd 0 "[.diagnostics[].rule] == [${3-}]"
    refused "$2" render "$font" --glyph U+0041 --size 64 -o "$SCRATCH/out.pgm"
}

large_sfd() {
    checks_as large_sfd sfd 0 '.glyphs == 57000 and .diagnostics == []'
    refused input-bytes "$font" --limit input-bytes=30M
    refused glyphs "$font" --limit glyphs=50000
    refused memory-bytes "$font" --limit memory-bytes=1M
    refused points dump "$font" --limit points=1000
}

# The names of one subtable are one diagnostic.
unknown_names() {
    checks_as unknown_names sfd 0 '.diagnostics | sort_by(.rule) |
        map(.rule) == ["sfd-glyph-unknown", "sfd-subtable-size"] and
        (.[0].subjects | length) >= 1000000'
}

past_the_standard_limit() {
    truncate -s 300M "$SCRATCH/huge.sfd"
    refused input-bytes "$SCRATCH/huge.sfd"
}

check "a 40 MB SFD, and limits below it" large_sfd
check "a file past the standard limit is refused" past_the_standard_limit
check "an .sfdir of 60,000 files" checks_as large_sfdir sfdir 0 '.glyphs == 60000'
check "65,536 GTF entries in one long run" checks_as shared_run gtf 0 '.glyphs == 65536'
check "a chain of 100,000 references" is_not_drawn reference_chain reference-depth \
    '"sfd-glyph-total"'
check "references that double 100,000 times" is_not_drawn doubling_references reference-depth \
    '"sfd-glyph-total"'
check "references that double 60 times" is_not_drawn shallow_doubling render-points
check "a glyph of 10,000 crossing edges" is_not_drawn crossing_edges render-crossings
check "ids in the billions" checks_as huge_ids sfd 0 \
    '.glyphs == 100000 and [.diagnostics[].rule] == ["sfd-glyph-total"]'
check "names with one hash" checks_as colliding_names sfd 0 \
    '.glyphs == 100000 and ([.diagnostics[].rule] | sort) == ["sfd-glyph-name", "sfd-glyph-total"]'
check "one line of 50 MB" checks_as long_line sfd 1 \
    '[.diagnostics[].rule] == ["sfd-subtable-size", "sfd-substitution-gap", "sfd-list-cut"]'
check "a million faults" checks_as many_faults sfd 1 '.counts.error == 1000000'
check "a million unknown names" unknown_names
# One more warning says that the font has no glyph.
check "a million unknown keywords" checks_as unknown_keywords sfd 0 '.counts.warning == 1000001'
check "a damaged Lookup line and 200,000 unknown subtables" checks_as unknown_subtables sfd 1 \
    '.diagnostics[0].rule == "sfd-syntax"'
check "long lines that are given again in short" checks_as short_after_long sfd 1 \
    '.counts.error > 100000'
check "100,000 glyphs with the same two faults" checks_as one_cause sfd 1 '.counts.error == 2'
check "counts in the billions" checks_as huge_counts sfd 1 '.counts.error >= 80000'
check "a quarter of a million findings on building" checks_as lost_on_building sfd 0 \
    '.counts.error == 0 and ([.diagnostics[].rule] | unique | length) == 8'
