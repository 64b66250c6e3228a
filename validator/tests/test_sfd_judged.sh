#!/usr/bin/env bash
# The sample fonts that FontForge, OpenType Sanitizer and HarfBuzz were tried on.
# shellcheck source=ci/tap.sh
. ci/tap.sh

judged=$SHARED/samples/sfd/judged
reported=$SHARED/samples/sfd/reported

report() {
    "$BUILD/gtfcheck" --no-config --json "$@" || [ $? -eq 1 ]
}

# every_verdict_holds FOLDER ROWS: the folder's table has at least so many rows, and each is true.
# A related place counts as the line, and "-" is any line.
every_verdict_holds() {
    report "$1" | jq -r --rawfile table "$1/expected.tsv" --argjson least "$2" '
        (.files | map({key: (.path | sub(".*/"; "")), value: .diagnostics}) | from_entries) as $all
        | ($table | split("\n")[1:] | map(select(. != "") | split("\t"))) as $rows
        | if ($rows | length) < $least then "the table is short" else $rows[] | . as [$file, $verdict, $line]
        | ($all[$file] // error("\($file) was not checked")) as $found
        | [$found[] | select($line == "-" or any(.line, .related[]?.line; tostring == $line))
             | .severity] as $there
        | all($found[]; .severity != "error") as $passes
        | {
            silent: all($found[]; .severity == "note"),
            clean: all($found[]; .group != "format"),
            sound: $passes,
            warning: ($passes and any($there[]; . == "warning")),
            error: any($there[]; . == "error"),
            flagged: any($there[]; . != "note")
          }
        | select(.[$verdict] | not) | "\($file) is not \($verdict): \($found | map(.rule))" end' |
        diff /dev/null -
}
check_shared "each judged sample has its verdict, at its line" every_verdict_holds "$judged" 70
check_shared "each reported sample has its verdict" every_verdict_holds "$reported" 30

# says FILE FILTER: the filter is true of some diagnostic of the file.
says() {
    report "$judged/$1" | jq -e "any(.files[0].diagnostics[]; $2)"
}

remedies_lose_nothing() {
    says merge-kerns-twice.sfd '.remedy | test("^Join")'
    says merge-layer-twice.sfd '.remedy | test("next number")'
    says stale-glyph-file.sfdir '.severity == "error" and (.remedy | test("^Delete"))'
    says context-stale-name-widens.sfd '.message | test("more often")'
}
check_shared "the faults that merges leave have their own remedies" remedies_lose_nothing

# A warning of another rule would pass for the verdict, so these name their rules.
reported_faults_have_their_rules() {
    local file filter
    while read -r file filter; do
        echo "$file"
        report "$reported/$file.sfd" | jq -e "any(.files[0].diagnostics[]; $filter)"
    done <<'END'
name-with-surrogate-pair .rule == "sfd-string-surrogate" and (.message | test("20230101"))
cv-two-languages .rule == "sfd-feature-name-lost"
continued-string .rule == "sfd-string-continued" and (.message | test("20251009"))
slot-beyond-count .rule == "sfd-slot-beyond-count" and .harms == ["newest"]
slot-shared-with-unencoded .rule == "sfd-slot-taken"
pickle-with-crlf .rule == "sfd-pickle-line-end" and .fix.safe
namelist-unknown .rule == "sfd-name-list-unknown"
class-holds-character .suggestion == "thorn"
END
}
check_shared "the reported faults of loading have their rules" reported_faults_have_their_rules

# Mending leaves no error, and FontForge then has what it lost before.
mended_samples_load_whole() {
    local file kept
    needs_linux "FontForge"
    while read -r file kept; do
        echo "$file"
        "$BUILD/gtfcheck" fix --no-config "$judged/$file.sfd" -o "$SCRATCH/$file.sfd"
        fontforge -quiet -lang=ff -c "Open(\$1); Save(\$2)" "$SCRATCH/$file.sfd" "$SCRATCH/saved.sfd"
        grep -q -- "$kept" "$SCRATCH/saved.sfd"
    done <<'END'
merge-kerns-twice ^Kerns2: 4 -11 .* 3 -22
empty-fore-swallows-next ^Kerns2: 1 -30
kerns-continued ^Kerns2: .* -
lookup-tab 'kern'
glyph-layercount-short ^Layer: 2$
strike-without-depth ^BDFChar: 0
END
}
check_shared "FontForge keeps what fix has mended" mended_samples_load_whole
