#!/usr/bin/env bash
# The build group: the judged samples, real fonts, folding and fixes.
# shellcheck source=ci/tap.sh
. ci/tap.sh

samples=$SHARED/samples/sfd
cases=corpus/sfd/valid

report() {
    "$BUILD/gtfcheck" --no-config --json "$@" || [ $? -eq 1 ]
}

# Each sample that is about building, with the rule that must warn at its line.
judged_rules() {
    cat <<'END'
altuni-not-selector sfd-variation-selector
anchor-kind-unsuited sfd-anchor-kind
anchor-mark-on-letter sfd-letter-mark
blank-glyph-without-w sfd-glyph-blank
blues-disordered sfd-private-value
blues-odd sfd-private-list
bluescale-large sfd-private-value
code-ffff sfd-code-ffff
context-stale-name-widens sfd-glyph-unknown
contour-left-open sfd-contour-open
dflt-without-default sfd-script-default
em-tiny sfd-em-size
fontname-space sfd-font-name
gasp-unended sfd-gasp
glyph-name-non-ascii sfd-glyph-name
hints-too-many sfd-hint-count
kern-class-overlap sfd-class-overlap
kern-pair-twice sfd-kern-duplicate
kern-pairs-in-class-subtable sfd-kern-among-classes
kernclass-empty sfd-class-empty
kernclass-everything-else sfd-class-empty
kernclass-shadows-pairs sfd-kern-shadowed
ligature-in-two-glyphs sfd-ligature-duplicate
lookup-no-feature sfd-lookup-unused
mark-two-classes sfd-mark-two-classes
os2-version-5 sfd-os2-version
refer-far sfd-offset-range
refer-twice sfd-refer-duplicate
rule-without-input sfd-rule-input
slot-minus-one sfd-slot-code
slot-not-code sfd-slot-code
spiro-one-point sfd-spiro-outline
subst-to-unkept-glyph sfd-glyph-blank
width-negative sfd-width-negative
END
}

judged_samples_are_warned_of() {
    local name rule line
    while read -r name rule; do
        line=$(awk -F '\t' -v file="$name.sfd" '$1 == file { print $3 }' "$samples/judged/expected.tsv")
        echo "$name: $rule at line $line"
        report "$samples/judged/$name.sfd" | jq -e --arg rule "$rule" --argjson line "$line" '
            .valid and any(.files[0].diagnostics[];
                .rule == $rule and .group == "build" and .severity == "warning"
                and any(., .related[]?; .line == $line))'
    done < <(judged_rules)
}
check_shared "each judged fault of building is a warning at its line" judged_samples_are_warned_of

doubled_references_are_found() {
    report "$samples/real/dejavu/DejaVuSans-Bold.sfd" | jq -e '
        [.files[0].diagnostics[] | select(.rule == "sfd-refer-duplicate") | .glyph] | unique
            == ["uni1E15", "uni2167"]'
}
check_shared "DejaVu Sans Bold has doubled references in two glyphs" doubled_references_are_found

the_group_fails_only_when_asked() {
    local font=$cases/kern-pair-twice.sfd
    echo '{"severity": {"build": "error"}}' >"$SCRATCH/config.json"
    report "$font" | jq -e '.valid and .files[0].counts.warning == 1'
    report "$font" --strict | jq -e '.valid | not'
    report "$font" --strict --ignore build | jq -e '.valid'
    ("$BUILD/gtfcheck" --config "$SCRATCH/config.json" --json "$font" || true) |
        jq -e '.files[0].counts.error == 1'
}
check "the group fails a font under --strict, or as errors" the_group_fails_only_when_asked

# A font of that many glyphs, each with a negative advance.
write_backward_font() {
    local glyph
    printf 'SplineFontDB: 3.2\nFontName: Case\nAscent: 800\nDescent: 200\nEncoding: Custom\n'
    echo "BeginChars: $1 $1"
    for ((glyph = 0; glyph < $1; glyph++)); do
        printf 'StartChar: g%d\nEncoding: %d -1 %d\nWidth: -1\nFlags: W\nEndChar\n' $glyph $glyph $glyph
    done
    printf 'EndChars\nEndSplineFont\n'
}

many_of_one_cause_are_one_diagnostic() {
    write_backward_font 10 >"$SCRATCH/few.sfd"
    write_backward_font 1000 >"$SCRATCH/many.sfd"
    report "$SCRATCH/few.sfd" | jq -e '.files[0].diagnostics | length == 10'
    report "$SCRATCH/many.sfd" | jq -e '.files[0].diagnostics
        | length == 1 and (.[0] | (.subjects | length) == 1000 and (.related | length) == 3
            and .uses == 1000 and .glyphs == [range(1000) | "g\(.)"]
            and (.message | endswith("(and 999 more like it)")))'
    report "$SCRATCH/many.sfd" --max-repeats 0 | jq -e '.files[0].diagnostics[0].related | length == 999'
    "$BUILD/gtfcheck" fix --no-config --unsafe "$SCRATCH/many.sfd"
    [ "$(grep -c '^Width: 0$' "$SCRATCH/many.sfd")" -eq 1000 ]
}
check "a thousand findings of one cause are one diagnostic" many_of_one_cause_are_one_diagnostic

glyphs_of_one_name_are_one_diagnostic() {
    write_backward_font 5 | sed 's/^StartChar: .*/StartChar: A/; s/^Width: -1/Width: 1/' >"$SCRATCH/same.sfd"
    report "$SCRATCH/same.sfd" | jq -e '.files[0].diagnostics | length == 1 and .[0].uses == 4'
    sed -i.bak '10,$s/^StartChar: A/StartChar: .notdef/' "$SCRATCH/same.sfd"
    report "$SCRATCH/same.sfd" | jq -e '.files[0].diagnostics == []'
}
check "glyphs of one name are one warning, and blank fillers none" glyphs_of_one_name_are_one_diagnostic

related_places_obey_max_repeats() {
    write_backward_font 40 | awk '
        /^Encoding: 1 / { $4 = 0 }
        /^EndChar$/ && n++ > 1 { print "Refer: 0 -1 N 1 0 0 1 0 0 2" }
        { sub(/^Width: -1/, "Width: 1"); print }' >"$SCRATCH/shared.sfd"
    report "$SCRATCH/shared.sfd" --max-repeats 0 | jq -e '.files[0].diagnostics[0].related | length == 39'
    report "$SCRATCH/shared.sfd" --max-repeats 1 | jq -e '.files[0].diagnostics[0].related
        | length == 2 and (.[1].message | endswith("(and in 37 more places)"))'
}
check "--max-repeats limits related places too" related_places_obey_max_repeats

unknown_names_of_one_subtable_are_one_diagnostic() {
    local font=$SCRATCH/stale.sfd
    write_backward_font 30 | awk '
        /^Encoding: Custom/ { print "Lookup: 1 0 0 \"l\" { \"many\" \"few\" } [<1,2> ()]" }
        /^EndChar$/ { n++; printf "Substitution2: \"%s\" gone%d\n", n % 10 ? "many" : "few", n }
        { sub(/^Width: -1/, "Width: 1"); print }' >"$font"
    report "$font" --max-repeats 0 | jq -e '.files[0].diagnostics
        | map(.subjects | length) == [27, 1, 1, 1] and (.[0].related | length) == 26'
    "$BUILD/gtfcheck" fix --no-config --unsafe "$font"
    exits 1 grep gone "$font"
}
check "a subtable's many unknown names are one diagnostic" unknown_names_of_one_subtable_are_one_diagnostic

a_baseline_sees_through_folding() {
    local font=$SCRATCH/known.sfd baseline=$SCRATCH/baseline.json
    write_backward_font 12 >"$font"
    "$BUILD/gtfcheck" --no-config --strict --write-baseline "$baseline" "$font"
    write_backward_font 5 >"$font"
    report --strict --baseline "$baseline" "$font" | jq -e '.valid'
    write_backward_font 13 >"$font"
    report --strict --baseline "$baseline" "$font" | jq -e '[.files[0].diagnostics[].glyph] == ["g12"]'
}
check "a baseline knows each folded finding by itself" a_baseline_sees_through_folding

# The case, and a sed script that repeats something in it exactly.
exact_repeats() {
    cat <<'END'
refer-twice-apart /^Refer/p
anchor-kinds-suited /^AnchorPoint/p
anchor-on-each-component /baselig/p
substitution-in-two-lookups /^Substitution2/p
ligature-and-longer /^Ligature2/{p;p;}
pair-position /^PairPos2/p
kern-pair-in-two-lookups s/ 1 -50 "one"/&&&/
END
}

exact_repeats_are_mended_safely() {
    local name script ending
    while read -r name script; do
        for ending in '' '\r'; do
            echo "$name$ending"
            sed "s/\$/$ending/" "$cases/$name.sfd" >"$SCRATCH/sound.sfd"
            sed "$script" "$SCRATCH/sound.sfd" >"$SCRATCH/mended.sfd"
            report --strict "$SCRATCH/mended.sfd" | jq -e '.valid | not'
            "$BUILD/gtfcheck" fix --no-config "$SCRATCH/mended.sfd"
            cmp "$SCRATCH/sound.sfd" "$SCRATCH/mended.sfd"
        done
    done < <(exact_repeats)
}
check "fix deletes exact repeats, and gives back the same bytes" exact_repeats_are_mended_safely

repeats_that_disagree_are_left() {
    local name
    for name in kern-pair-twice anchor-twice-apart ligature-in-two-glyphs substitution-twice-in-lookup; do
        report "$cases/$name.sfd" | jq -e '.files[0].diagnostics | length == 1 and (.[0].fix | not)'
    done
}
check "repeats that disagree have no fix" repeats_that_disagree_are_left

# The case, and a line that its fix gives.
guesses() {
    cat <<'END'
font-name-with-space FontName: CaseBold
os2-version-5 OS2Version: 4
gasp-unended GaspTable: 2 8 2 65535 3 0
blank-without-w Flags: W
blank-substitute-without-w Flags: HW
selector-zero AltUni2: 000391.ffffffff.0
width-minus-20 Width: 0
contour-lone-move EndSplineSet
hhea-descent-above-baseline HheadDescent: -250
hhea-whole-as-offsets HheadDOffset: 0
win-zeros OS2WinAOffset: 1
postscript-name-stale LangName: 1033 "" "" "" "" "" "" ""
counter-mask-no-stems EndChar
dflt-without-default Lookup: 4 0 0 "liga" { "liga-1" } ['liga' ('DFLT' <'dflt' 'TRK ' > ) ]
END
}

guesses_need_unsafe() {
    local name line font=$SCRATCH/guessed.sfd
    while read -r name line; do
        echo "$name"
        cp "$cases/$name.sfd" "$font"
        "$BUILD/gtfcheck" fix --no-config "$font"
        cmp "$cases/$name.sfd" "$font"
        "$BUILD/gtfcheck" fix --no-config --unsafe "$font"
        grep -Fx "$line" "$font"
        report --strict "$font" | jq -e '.valid'
    done < <(guesses)
}
check "a likely guess is made only with --unsafe, and leaves no warning" guesses_need_unsafe
