#!/usr/bin/env bash
# The real corpus, with the example adapters and other people's rasterizers.
# shellcheck source=conformance/tests/helpers.sh
. conformance/tests/helpers.sh

# suite STATUS SUBCOMMAND ARGUMENT...: leaves the JSON report in $out.
suite() {
    local wanted=$1 subcommand=$2 status=0
    shift 2
    "$BUILD/gtfconform" "$subcommand" --json "$@" >"$out" || status=$?
    jq -r '.tests[] | select(.outcome != "pass") | "\(.name): \(.message)"' "$out"
    [ $status -eq "$wanted" ]
}

all_passed='.certified and all(.tests[]; .outcome == "pass")'
# One font cannot be written whole to a disk that ignores letter case.
if [ "$SCRATCH/tmp" -ef "$SCRATCH/TMP" ]; then
    all_passed='.certified and all(.tests[]; .outcome == "pass" or (.name | endswith("name-collision")))'
fi

reference_passes() {
    suite 0 run --level all --serve --tolerance exact -- "$reference"
    holds "$all_passed"
    holds '(.tests | length) == .suite.tests and all(.levels[]; .certified)'
}
check "the reference adapter passes every test, advisory ones too" reference_passes

python_passes() {
    "$BUILD/gtfconform" export --level gtf --level fon "$SCRATCH/python"
    /usr/bin/python3 -B conformance/tests/collect.py none "$SCRATCH/python"
    suite 0 judge --level gtf --level fon "$SCRATCH/python"
    holds "$all_passed"
}
check "the Python reader, written apart from ours, passes every GTF and FON test" python_passes

# The cases' types were worked out apart from both the suite's reading of flags and the adapter's.
raw_flags() {
    cp -r conformance/adapters/python "$SCRATCH/raw"
    sed -i 's/"type": kind/"flags": word >> 24 \& 7/' "$SCRATCH/raw/gtf.py"
    local run=(run --only 'gtf/valid/*curve*' -- /usr/bin/python3 -BS "$SCRATCH/raw/adapter.py")
    suite 0 "${run[@]}"
    holds 'all(.tests[]; .outcome == "pass") and (.tests | length) > 10'
    sed -i 's/word >> 24 & 7/word >> 25 \& 7/' "$SCRATCH/raw/gtf.py"
    suite 1 run --fail-fast "${run[@]:1}"
}
check "a GTF adapter may give raw vertex flags, and wrong ones fail" raw_flags

python_as_a_program() {
    suite 1 run --only '*/valid/missing-one' --only gtf/invalid/magic-zero \
        --only sfd/valid/minimal -- /usr/bin/python3 -B conformance/adapters/python/adapter.py
    holds '[.tests[].outcome] == ["pass", "pass", "not-supported"]'
}
check "the Python adapter gives each status of the protocol" python_as_a_program

# The peers only fill outlines, and are certified all the same.
all_but_strokes_passed='.certified and
    all(.tests[]; .outcome == "pass" or (.name | test("/sfd-(stroke|type3)-")))'

meets_approximate() {
    needs_linux "stb_truetype"
    suite 0 run --level gtf/render --level sfd/render -- "$BUILD/peer-adapter" "$1"
    holds "$all_but_strokes_passed"
    holds '[.levels[] | select(.claimed).tolerance_met] == ["approximate", "approximate"]'
}
check "FreeType meets the approximate tolerance, and not the exact one" meets_approximate freetype
check "so does stb_truetype" meets_approximate stb

# misses TOLERANCE RENDERER: in both outline formats, and on a golden image.
misses() {
    needs_linux "stb_truetype"
    local level
    for level in gtf/render sfd/render; do
        suite 1 run --corpus "$SCRATCH/goldens" --level $level --fail-fast \
            --tolerance "$1" -- "$BUILD/peer-adapter" "$2"
        holds 'any(.tests[]; .outcome == "wrong-image" and (.advisory | not))'
    done
}
mkdir "$SCRATCH/goldens"
ln -s "$PWD/corpus/golden" "$SCRATCH/goldens"
for mistake in even-odd straight half-left half-right half-up half-down; do
    check "FreeType with the mistake $mistake does not" misses approximate $mistake
done

meets_monochrome() {
    needs_linux "stb_truetype"
    local run=(run --corpus "$SCRATCH/goldens" --level gtf/render --level sfd/render)
    suite 0 "${run[@]}" --tolerance monochrome -- "$BUILD/peer-adapter" "$1"
    holds "$all_but_strokes_passed"
    holds '[.levels[] | select(.claimed).tolerance_met] == ["monochrome", "monochrome"]'
    fits conformance "$out"
}
check "FreeType's one-bit rasterizer meets the monochrome tolerance" meets_monochrome mono-freetype
check "so does stb_truetype, rounded to one bit" meets_monochrome rounded-stb
for mistake in even-odd straight half-left half-up one-right; do
    check "one bit with the mistake $mistake does not" misses monochrome rounded-$mistake
done

fontforge_is_driven() {
    needs_linux "FontForge"
    suite 1 run --only sfd/valid/refer-transformed --only sfd/valid/strike \
        --only sfd/invalid/cut-between-glyphs --only sfd/render/valid-minimal-65-16 --timeout 60 \
        -- conformance/adapters/fontforge/adapter.sh
    holds '[.tests[].outcome] == ["pass", "pass", "accepted", "pass"]'
}
check "FontForge reads and draws valid fonts, and accepts a truncated one" fontforge_is_driven

part_exported() {
    "$BUILD/gtfconform" export --only '*/sfdir-*' --only '*/autosave-*' "$SCRATCH/export"
    fits manifest "$SCRATCH/export/manifest.json"
    sh "$SCRATCH/export/collect.sh" "$reference"
    suite 0 judge --only '*/sfdir-*' --only '*/autosave-*' "$SCRATCH/export"
    holds 'all(.tests[]; .outcome == "pass")'
    suite 1 judge "$SCRATCH/export" >/dev/null
    nothing_is_certified
}
check "folders and autosaves are exported, and part of an export certifies nothing" part_exported
