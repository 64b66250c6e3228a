#!/usr/bin/env bash
# Fonts from outside the corpus: --generated and --fonts.
# shellcheck disable=SC2016 # Adapters are given as shell text.
# shellcheck source=conformance/tests/helpers.sh
. conformance/tests/helpers.sh

conform 0 export "$SCRATCH/learnt" >/dev/null
by_heart='for font in "$SCRATCH"/learnt/*/*/*.???; do
    cmp -s "$font" "$2" && exec "$reference" "$@"
done
echo "{\"rejected\": \"unknown\"}"; exit 1'

learnt_by_heart() {
    scripted 0 "$by_heart" --level gtf
    grep -q '^CERTIFIED' "$out"
    scripted 1 "$by_heart" --level gtf --generated 2 --json
    nothing_is_certified
    jq -r '.suite.generated.seed, .tests[0].repeat' "$out" >"$SCRATCH/first"
    exits 1 sh -c "$(tail -n +2 "$SCRATCH/first")" >"$out"
    says "--generated 2 --seed $(head -n 1 "$SCRATCH/first")"
    scripted 1 "$by_heart" --level gtf --generated 2 --json
    holds ".suite.generated.seed != $(head -n 1 "$SCRATCH/first")"
}
check "a corpus learnt by heart fails on fresh fonts, which the report's seed repeats" learnt_by_heart

# The real corpus says which rules a damaged copy may break.
generated_pass() {
    local format
    conform 0 run --corpus corpus --generated 5 --seed 1 --only '*generated*' --json -- "$reference"
    fits conformance "$out"
    for format in gtf fon sfd; do
        holds "[.tests[].level | select(startswith(\"$format\"))] | unique | length == 3"
    done
}
check "the reference adapter passes generated tests of every level" generated_pass

python_passes() {
    "$BUILD/gtfconform" export --level gtf --level fon --generated 8 --seed 7 \
        --skip '*/render/*' --only '*/generated' "$SCRATCH/fresh"
    fits manifest "$SCRATCH/fresh/manifest.json"
    "$BUILD/gtfcheck" generate --as gtf --latitude required --seed 9 -o - |
        cmp - "$SCRATCH/fresh/gtf/generated/9.gtf"
    /usr/bin/python3 -B conformance/tests/collect.py none "$SCRATCH/fresh"
    conform 0 judge --corpus corpus --only '*/generated' "$SCRATCH/fresh"
    says 'from --generated 8 --seed 7'
    /usr/bin/python3 -B conformance/tests/collect.py fon-no-crc-check "$SCRATCH/fresh"
    conform 1 judge --corpus corpus --only '*/generated' "$SCRATCH/fresh"
    says '-damaged: accepted an invalid font'
}
check "generated fonts are exported, and tell a sound reader from a lax one" python_passes

own="$SCRATCH/my fonts"
mkdir -p "$own/more"
odd=$'\377'
is_linux || odd=$'\001' # macOS takes only UTF-8 in a name
"$BUILD/gtfcheck" asm $small/golden/arch.asm -o "$own/Arch <b>$odd.GTF"
"$BUILD/gtfcheck" asm $small/gtf/valid/smooth.asm -o "$own/twin.gtf"
"$BUILD/gtfcheck" asm $small/gtf/invalid/mbz.asm -o "$own/more/Twin.gtf"
"$BUILD/gtfcheck" asm $small/fon/valid/dot.asm -o "$own/misnamed.gtf"
cp -r corpus/sfd/valid/sfdir-cid.sfdir corpus/README.md "$own/more"
ln -s .. "$own/more/loop"

own_fonts() {
    conform 0 run --fonts "$own" --json -- "$reference"
    fits conformance "$out"
    holds '[.tests[] | select(.origin == "fonts" and (.level | endswith("render") | not)) |
        .level + " " + .name] == ["gtf/read gtf/fonts/Arch__b__", "gtf/read gtf/fonts/twin.2",
        "gtf/reject gtf/fonts/Twin", "fon/read fon/fonts/misnamed", "sfd/read sfd/fonts/sfdir-cid"]'
    holds 'any(.tests[]; .name == "gtf/render/fonts-Arch__b__-65-48")'
}
check "own fonts are found, named plainly, and sorted by our verdict" own_fonts

own_fonts_bite() {
    scripted 1 '"$reference" "$@" | jq "del(.glyphs[0].origin)"' --fonts "$own/twin.gtf" \
        --level gtf/read
    says 'FAIL gtf/fonts/twin: $.glyphs[0].origin'
    says "Your font $own/twin.gtf"
    exits 1 sh -c "$(sed -n 's/^ *repeat://p' "$out")"
    scripted 0 '"$reference" "$@" | jq "del(.name, .ascent, .descent, .properties, .schema)"' \
        --fonts "$own/twin.gtf" --level gtf/read
}
check "an own font is held to all that the protocol asks, and no more" own_fonts_bite

own_fonts_exported() {
    conform 0 export "$SCRATCH/own" --fonts "$own" --level gtf
    sh "$SCRATCH/own/collect.sh" "$reference"
    conform 0 judge "$SCRATCH/own"
    grep -qE '^Own fonts: [1-9]' "$out"
    grep -q '^CERTIFIED' "$out"
}
check "own fonts are exported and judged" own_fonts_exported

refused() {
    conform 2 list "${@:2}"
    says "$1"
}
bad_usage() {
    refused 'holds no .gtf' --fonts ci/gates
    refused 'cannot read' --fonts "$SCRATCH/none"
    refused 'is no GTF, FON or SFD font' --fonts LICENSE
    refused '--seed needs --generated' --seed 1
    refused '--generated' --generated 0
    refused '--seed' --generated 1 --seed -1
}
check "bad usage is status 2, with the reason" bad_usage
