#!/usr/bin/env bash
# A gate hides nothing: no baseline entry, severity or ignored rule lets another fault pass.
. ci/tap.sh
. validator/tests/fonts.sh

# with_header LINE...: a font of the glyphs on standard input, with those lines in its header.
with_header() {
    sfd | awk -v lines="$(printf '%s\\n' "$@")" '/^BeginChars/ { printf "%s", lines } 1'
}

# accept: makes standard input font.sfd, and its faults the baseline. They stay known when they move.
accept() {
    cat >font.sfd
    says 0 recorded gtfcheck font.sfd --write-baseline known.json
    conforms baseline known.json
    jq -e '.files[0].diagnostics | length > 0' known.json
    sed -i '1a Version: 2' font.sfd
    gtfcheck font.sfd --strict --baseline known.json
    sed 's/$/\r/' font.sfd >crlf
    mv crlf font.sfd
    gtfcheck font.sfd --strict --baseline known.json --ignore sfd-line-end
}

# is_refused RULE: with standard input as font.sfd, the gate fails on that rule.
is_refused() {
    cat >font.sfd
    says 1 "[$1]" gtfcheck font.sfd --strict --baseline known.json --quiet
}

BASE=("BaseHoriz: 1 'romn'" "BaseScript: 'latn' 0 0")

own_rule_and_keyword() {
    glyph A 0 | with_header "${BASE[@]}" "FitToEm: 1" "FitToEm: 1" | accept
    glyph A 0 | with_header "${BASE[@]}" "${BASE[@]}" "FitToEm: 1" "FitToEm: 1" | is_refused sfd-list-repeated
    glyph A 0 | with_header "AntiAlias: 1" "AntiAlias: 1" | is_refused sfd-keyword-repeated
    glyph A 0 "GlyphClass: x" | sfd | accept
    glyph A 0 "VWidth: x" | sfd | is_refused sfd-syntax
}
scene "an entry matches only its own rule and keyword" own_rule_and_keyword

unchecked_text() {
    { cat good.sfd && echo junk; } | accept
    { cat good.sfd && echo junk && glyph B 1; } | is_refused sfd-after-end
    glyph A 0 "?? junk" | sfd | accept
    glyph A 0 "?? junk" "?? more" | sfd | is_refused sfd-stray-line
}
scene "a change to the text that a known fault leaves unchecked is a new fault" unchecked_text

headless_glyph() {
    { glyph A 0 && glyph B 1; } | sfd | sed '/^StartChar: B/d' | accept
    sed -i 's/^Width: 600/Width: 640/' font.sfd
    gtfcheck font.sfd --baseline known.json
    { glyph A 0 && glyph B 1 "GlyphClass: x"; } | sfd | sed '/^StartChar: B/d' | is_refused sfd-syntax
}
scene "a glyph without its StartChar is still checked" headless_glyph

LOOKUP="Lookup: 258 0 0 \"kern\" { \"one\" \"two\" } ['kern' ('DFLT' <'dflt' > ) ]"

# classes FIRST SECOND [SUBTABLE]: a font with those two kerning classes.
classes() {
    { glyph A 0 && glyph B 1; } |
        with_header "$LOOKUP" "KernClass2: 2 2 \"${3-one}\"" " $1" " $2" " 0 {} 0 {} 0 {} -9 {}"
}

stale_length() {
    classes "7 A" "1 B" | accept
    classes "1 A" "7 B" | is_refused sfd-string-length
    classes "7 A" "1 B" two | is_refused sfd-string-length
}
scene "a stale length is known by its subtable and its class" stale_length

# doubled KEYWORD FIRST SECOND
doubled() {
    { glyph A 0 "$1: $2" "$1: $3" && glyph B 1; } | with_header "$LOOKUP"
}

doubled_lines() {
    doubled HStem "0 20" "0 20" | accept
    doubled HStem "0 20 680 20" "0 20" | is_refused sfd-list-repeated
    doubled GlyphClass 2 2 | accept
    doubled GlyphClass 4 2 | is_refused sfd-keyword-repeated
    doubled Kerns2 '1 -9 "one"' '1 -9 "one"' | accept
    doubled Kerns2 '1 -9 "one"' '1 -9 "one" 0 5 "one"' >font.sfd
    gtfcheck font.sfd --baseline known.json
    doubled Kerns2 '1 -9 "one" 0 5 "one"' '1 -9 "one"' | is_refused sfd-list-repeated
}
scene "a doubled line that comes to lose data is a new fault" doubled_lines

released_baselines() {
    local file
    cp "$TOP"/validator/tests/released_baselines/* .
    cp faults.sfd original
    for file in 0.1.0.json 0.2.0.json; do
        conforms baseline $file
        cp original faults.sfd
        gtfcheck faults.sfd --strict --baseline $file
        sed "s/^FontName.*/&\n${BASE[0]}\n${BASE[0]}/; 0,/^FitToEm/{/^FitToEm/d}" original >faults.sfd
        says 1 "BaseHoriz is given twice" gtfcheck faults.sfd --baseline $file

        # An update that does not see the font leaves its entries as they were.
        cp original faults.sfd
        gtfcheck good.sfd --update-baseline $file
        conforms baseline $file
        gtfcheck faults.sfd --strict --update-baseline $file
        jq -e '.version == 3 and all(.files[].diagnostics[]; .subjects and (.version | not))' $file
        gtfcheck faults.sfd --strict --baseline $file
    done
}
scene "the baselines of both releases still work, are updated, and pay for no other keyword" released_baselines

more_severe() {
    { glyph A 0 && glyph A 0 | sed 's/^\(Encoding: 65 65\) 0/\1 1/'; } | sfd >font.sfd
    reports 0 '.files[0].diagnostics | length == 1 and (.[0].rule | startswith("sfd-slot"))' font.sfd
    echo '{"severity": {"build": "error"}}' >.gtfcheck.json
    says 1 sfd-name-duplicate gtfcheck font.sfd
}
scene "a warning hides no error" more_severe

lowered_severity() {
    glyph A 0 | sed 's/^EndSplineSet/  Spiro\n    0 0 v\n    x 700 v\n    600 0 v\n    0 0 z\n  EndSpiro\n&/' |
        sfd >font.sfd
    echo '{"severity": {"sfd-syntax": "warning"}}' >.gtfcheck.json
    reports 0 '[.files[0].diagnostics[].rule] == ["sfd-syntax"]' font.sfd
    reports 0 '.files[0].diagnostics == []' font.sfd --ignore sfd-syntax
}
scene "a lowered severity brings no false warning" lowered_severity

errors_left_out() {
    local format
    glyph A 0 "HStem: 0 20" "HStem: 5 20" "Width: 600" | sfd >font.sfd
    for format in text github markdown sarif; do
        says 0 "--ignore-only sfd-keyword-repeated" gtfcheck font.sfd --ignore sfd-keyword-repeated --format $format
    done
    reports 1 '[.files[0].diagnostics[].rule] == ["sfd-list-repeated"]' font.sfd --ignore-only sfd-keyword-repeated
    echo '{"ignore": ["sfd-keyword-repeated"]}' >.gtfcheck.json
    reports 0 '.files[0].left_out == [{rule: "sfd-list-repeated", count: 1, ignored: "sfd-keyword-repeated"}]' font.sfd
    conforms check "$SCRATCH/report.json"
    reports 0 '.files[0].left_out == null' font.sfd --ignore sfd-list-repeated
    echo '{"ignore": ["sfd-keyword-repeated"], "severity": {"sfd-list-repeated": "error"}}' >.gtfcheck.json
    reports 1 '.files[0] | .left_out == null and .counts.warning == 0' font.sfd
}
scene "a report says when an ignored warning takes errors with it" errors_left_out

sarif_cap() {
    glyph A 0 "$(printf 'Wibble: 1\n%.0s' {1..25010})" "$DANGLING" | sfd >font.sfd
    exits 1 gtfcheck font.sfd --max-repeats 0 --format sarif -o report >/dev/null
    jq -e '.runs[0] | (.results | length == 25000 and .[-1].level == "error") and
        (.invocations[0].toolExecutionNotifications[0].message.text | contains("severe 11 are left out"))' report
}
scene "SARIF keeps to GitHub's 25,000 results, and drops the least severe" sarif_cap
