#!/usr/bin/env bash
# What a run claims: levels, features that are left out, twins, and the levels for writers.
# shellcheck source=conformance/tests/helpers.sh
. conformance/tests/helpers.sh

# A few cases of each kind, so that a whole run is quick.
cp -r $small "$SCRATCH/corpus"
small=$SCRATCH/corpus
for name in minimal strike outline-cubic kern-pairs whole-{kerning,anchors,glyphs,hints} \
    invalid/{kern-with-nothing,bitmap-of-nothing,curve-operand-missing}; do
    [[ $name = invalid/* ]] || name=valid/$name
    twin=$(jq -r '.twin // empty' "corpus/sfd/$name.json")
    mkdir -p "$small/sfd/${name%/*}"
    cp "corpus/sfd/$name".* "$small/sfd/${name%/*}"
    [ -z "$twin" ] || cp "corpus/sfd/valid/$twin".* "$small/sfd/valid"
done

claims() {
    local wanted=$1
    shift
    "$gtfconform" list --corpus "$small" "$@" | sed -E 's/ .*//; s,/[^/]*$,,' | uniq | xargs |
        diff <(echo "$wanted") -
}

further_levels_are_claimed_by_name() {
    local basic="sfd/valid sfd/invalid sfd/render"
    claims "gtf/valid gtf/invalid gtf/render fon/valid $basic"
    claims "$basic" --level sfd
    claims "$basic" --level 'sfd/*'
    claims "$basic sfd/layout sfd/source sfd/write" --level sfd/all
    claims "gtf/write fon/write sfd/write" --level '*/write'
    claims "sfd/write" --only sfd/write/minimal
    [ "$("$gtfconform" list --corpus "$small" --level all | cut -d / -f 1,2 | uniq | wc -l)" = 12 ]
}
check "the further levels are claimed only by name, or with all" further_levels_are_claimed_by_name

reports_say_what_is_not_compared() {
    conform 0 run --level sfd --report "$SCRATCH/report" -- "$reference"
    for file in report.txt report.html report.json junit.xml; do
        grep -q 'kerning, lookups, anchors' "$SCRATCH/report/$file"
    done
    fits conformance "$SCRATCH/report/report.json"
    conform 0 run --level sfd/all --json -- "$reference"
    holds '.certified and [.not_compared[].level] == [null]'
}
check "every report says what its levels do not compare" reports_say_what_is_not_compared

# refusing WORD: a reader that refuses each font with that word in it.
refusing() {
    # shellcheck disable=SC2016
    echo 'if grep -q '"$1"' "$2"; then echo "{\"rejected\": true}"; exit 1; fi; "$reference" "$@"'
}

a_part_of_the_format_is_certified() {
    for pair in BitmapFont:strikes SplineSet:outlines; do
        scripted 1 "$(refusing "${pair%:*}")" --level sfd
        scripted 0 "$(refusing "${pair%:*}")" --level sfd --without "${pair#*:}"
        says "CERTIFIED for sfd/read, sfd/reject, sfd/render only, without ${pair#*:}:"
    done
    conform 0 run --level sfd --without 'Type 3' --without .sfdir --json -- "$reference"
    holds '.certified and .without == ["type3", "sfdir"]'
    conform 2 list --without strokes
    says strikes
}
check "an outline-only and a bitmap-only reader each earn a certificate" \
    a_part_of_the_format_is_certified

an_export_remembers_what_it_leaves_out() {
    conform 0 export "$SCRATCH/kit" --level all --without strikes --generated 1 --seed 1
    fits manifest "$SCRATCH/kit/manifest.json"
    sh "$SCRATCH/kit/collect.sh" "$reference"
    conform 0 judge "$SCRATCH/kit" --json
    holds '.certified and .without == ["strikes"] and ([.levels[] | select(.claimed)] | length) >= 12'
    holds 'any(.tests[]; .name == "gtf/write/generated-1")'
}
check "an export has every level, and remembers what it leaves out" \
    an_export_remembers_what_it_leaves_out

a_rejection_needs_its_twin() {
    scripted 1 "$(refusing Kerns2)" --level sfd/reject --json --write-failures "$SCRATCH/known"
    holds '[.tests[] | select(.outcome == "unproven") | .name] == ["sfd/invalid/kern-with-nothing"]'
    holds '.levels[] | select(.name == "sfd/reject") | .verdict == "unproven" and .required.passed == 2'
    # The twin's failure is the one that counts.
    exits 1 grep invalid "$SCRATCH/known"
    scripted 0 "$(refusing Kerns2)" --level sfd/reject --expected-failures "$SCRATCH/known"
}
check "a rejection counts only if the valid twin is accepted" a_rejection_needs_its_twin

# shellcheck disable=SC2016
encoders_are_judged_by_what_they_write() {
    scripted 0 '"$reference" "$@" >"$2.gtf"; "$BUILD/gtfcheck" convert "$2.gtf" -o "$2.raw.gtf" >&2
        cat "$2.raw.gtf"' --level gtf/write
    scripted 1 'jq ".glyphs[0].advance += 1" "$2" >"$2.new"; "$reference" encode "$2.new"' --level gtf/write
    grep -qE 'advance: expected [0-9]+, got [0-9]+, in the glyph of code 65' "$out"
    scripted 1 '"$reference" "$@" | head -c 64' --level fon/write --json
    holds '.tests[0] | .outcome == "invalid-font" and (.message | test("byte [0-9]+: .*\\[fon-"))'
    scripted 1 true --level fon/write
    says 'printed no font'
}
check "an encoder is judged by what its font decodes to, in any layout" \
    encoders_are_judged_by_what_they_write

# filtered STATUS LEVEL FILTER: the reference adapter's answer to decode, through jq.
filtered() {
    # shellcheck disable=SC2016
    FILTER=$3 scripted "$1" '"$reference" "$@" | jq "$FILTER"' --level "$2"
}

a_failure_names_glyph_field_and_values() {
    filtered 0 sfd/layout '.glyphs |= (reverse | map(if .kerns then .kerns |= reverse else . end))'
    filtered 1 sfd/layout '(.glyphs[].anchors[]? | select(.x == 271)).x = 507'
    grep -qE 'anchors\[[0-9]\].x: expected 271, got 507, in glyph "o"' "$out"
    filtered 1 sfd/layout '(.glyphs[] | select(.kerns)).kerns |= map(select(.amount != -97))'
    grep -qE 'kerns\[[0-9]\]: expected .*"oacute".*-97.*, got nothing, in glyph "T"' "$out"
    filtered 1 sfd/layout '.glyphs[].substitutions = [{subtable: "s", type: "single", names: ["A"]}]'
    says 'substitutions: expected nothing, got'
    filtered 0 sfd/source 'del(.glyphs[].kerns)'
}
check "a misread field is named with its glyph and both values" a_failure_names_glyph_field_and_values

# edited STATUS SCRIPT: a writer that is sed.
edited() {
    # shellcheck disable=SC2016
    SCRIPT=$2 scripted "$1" 'sed -E "$SCRIPT" "$2"' --level sfd/write
}

a_writer_keeps_the_document() {
    edited 0 '/^(ModificationTime|DisplaySize|AntiAlias):/d; /^$/d; s/^Width: /&0/; s/$/\r/'
    edited 1 '/^AnchorPoint: "stack".*basemark/d'
    grep -qE 'anchors\[[0-9]\]: expected .*basemark.*, got nothing, in glyph "acutecomb"' "$out"
    edited 1 's/^EndChar$/Colour: ff0000\n&/'
    says 'colour: expected'
    edited 1 '/^EndChars/d'
    grep -qE 'wrote an invalid font: line [0-9]+: .*\[sfd-' "$out"
}
check "a writer may respell a font, but not lose, add or break anything" a_writer_keeps_the_document
