#!/usr/bin/env bash
# gtfcheck format.
. ci/tap.sh
. validator/tests/fonts.sh

# A font with something for each --drop, and with what looks like editor state but is not.
tidy_font() {
    cat <<'EOF'
SplineFontDB: 3.2
FontName: Test
Ascent: 800
Descent: 200
LayerCount: 2
Layer: 0 0 "Back" 1
Layer: 1 0 "Fore" 0
CreationTime: 1600000000
Lookup: 260 0 0 "mark" { "mark-1"  } ['mark' ('latn' <'dflt' > ) ]
Encoding: UnicodeBmp
Grid
0 500 m 1
 900 500 l 1
EndSplineSet
AnchorClass2: "top" "mark-1" "bottom" "mark-1"
BeginChars: 65536 2

StartChar: B
Encoding: 66 66 7
Width: 600
Flags: HW
HStem: 0 20
TtInstrs:
SVTCA[y-axis]
EndTTInstrs
AnchorPoint: "bottom" 300 0 basechar 0
AnchorPoint: "top" 300 700 basechar 0
LayerCount: 2
Back
SplineSet
11 11 m 1
 22 22 l 1
EndSplineSet
Fore
SplineSet
0 0 m 1
 300.50 7e2 l 1
 600 0 l 1
 0 0 l 1
EndSplineSet
PickledData: "I1
."
Comment: "WinInfo: 1 2 3"
Colour: ff0000
EndChar

StartChar: A
Encoding: 65 65 0
Width: 600
Flags: W
LayerCount: 2
Fore
Refer: 7 66 N 1 0 0 1 0 0 2
EndChar
EndChars
EndSplineFont
EOF
}

# Writes that font, and the same after someone has looked at it.
fonts() {
    tidy_font >tidy.sfd
    sed '/^CreationTime/a ModificationTime: 1700000000
        /^Encoding: Unicode/a Compacted: 1\nDisplaySize: -48\nAntiAlias: 1\nFitToEm: 0\nWinInfo: 0 16 4
        /^AnchorPoint: "bottom"/{h;d;}
        /^AnchorPoint: "top"/G
        /^Refer/a Validated: 1
        s/^Flags: HW/&O/; s/^ 600 0 l 1/ 600 0 l 5/; s/ 66 N / 66 S /' tidy.sfd >seen.sfd
    cp seen.sfd before.sfd
}

removes_and_keeps() {
    fonts
    says 0 "seen.sfd: formatted (editor state removed: 10, sorted: " gtfcheck format seen.sfd
    diff tidy.sfd seen.sfd
}
scene "it removes editor state and sorts, and keeps order, ids and spelling" removes_and_keeps

second_run() {
    fonts
    gtfcheck format -q seen.sfd >said
    touch -t 200001010000 seen.sfd
    gtfcheck format seen.sfd >>said
    [ ! -s said ]
    [ seen.sfd -ot tidy.sfd ]
    cmp tidy.sfd seen.sfd
}
scene "a second run says nothing, and does not write" second_run

checking() {
    fonts
    says 1 "seen.sfd: would be formatted" gtfcheck format --check tidy.sfd seen.sfd
    exits 0 gtfcheck format --check tidy.sfd
    exits 0 gtfcheck format --diff tidy.sfd >change.patch
    [ ! -s change.patch ]
    exits 1 gtfcheck format --diff seen.sfd >change.patch
    cmp before.sfd seen.sfd
    git apply change.patch
    cmp tidy.sfd seen.sfd
}
scene "--check and --diff write nothing, and the patch does what format would" checking

filter() {
    fonts
    gtfcheck format - <seen.sfd 2>said | cmp - tidy.sfd
    [ ! -s said ]
    gtfcheck format - <tidy.sfd >piped.sfd
    cmp tidy.sfd piped.sfd
    exits 1 gtfcheck format --check - <seen.sfd
    gtfcheck format seen.sfd -o out.sfd
    cmp tidy.sfd out.sfd
    cmp before.sfd seen.sfd
}
scene "as a filter, and with another output" filter

folders() {
    sfdir tidy.sfdir
    echo "not a glyph" >tidy.sfdir/notes.txt
    cp -r tidy.sfdir seen.sfdir
    sed -i '/^Encoding/a WinInfo: 0 16 4' seen.sfdir/font.props
    sed -i '/^EndSplineSet/a Validated: 1' seen.sfdir/_B.glyph
    touch -t 200001010000 seen.sfdir/_A.glyph
    exits 1 gtfcheck format --diff seen.sfdir >change.patch
    [ "$(grep -c '^+++ ' change.patch)" -eq 2 ]
    gtfcheck format seen.sfdir
    diff -r tidy.sfdir seen.sfdir
    [ seen.sfdir/_A.glyph -ot tidy.sfdir/_A.glyph ]
}
scene "in an .sfdir it writes only the files that change" folders

project() {
    fonts
    mkdir -p fonts/old
    cp seen.sfd fonts
    cp seen.sfd fonts/old
    gtfcheck convert good.sfd -o good.gtf
    cp good.gtf fonts
    gtfcheck format fonts --exclude old
    cmp tidy.sfd fonts/seen.sfd
    cmp seen.sfd fonts/old/seen.sfd
    cmp good.gtf fonts/good.gtf
}
scene "in a folder it passes over binary fonts, and what is excluded" project

# drops WHAT EDIT: it removes just what the sed script does.
drops() {
    says 0 "$1 dropped" gtfcheck format --drop "$1" seen.sfd -o less.sfd
    sed "$2" tidy.sfd | diff - less.sfd
    gtfcheck format --check --drop "$1" less.sfd
}

dropping() {
    fonts
    drops hints '/^HStem/d; s/^Flags: HW/Flags: W/'
    drops instructions '/^TtInstrs/,/^EndTTInstrs/d'
    drops background '/^Back/,/^EndSplineSet/d'
    drops guides '/^Grid/,/^EndSplineSet/d'
    drops pickles '/^PickledData/,/^\."/d'
    drops comments '/^Comment/d'
    drops colours '/^Colour/d'
}
scene "--drop removes what it names, and says so" dropping

configured() {
    fonts
    echo '{"version": 1, "drop": ["comments"]}' >.gtfcheck.json
    says 1 "comments dropped: 1" gtfcheck format --check tidy.sfd
    exits 0 gtfcheck format --check --no-config tidy.sfd
    gtfcheck format --drop colours seen.sfd
    sed '/^Comment/d; /^Colour/d' tidy.sfd | diff - seen.sfd
    echo '{"version": 1, "drop": ["coments"]}' >.gtfcheck.json
    says 2 "coments" gtfcheck format before.sfd
}
scene "the configuration's drop, to which --drop adds" configured

refusal() {
    fonts
    sed -i '/^Encoding: Unicode/a WinInfo: 0 16 4' bad.sfd warned.sfd
    cp bad.sfd before.sfd
    says 2 'run "gtfcheck fix"' gtfcheck format bad.sfd seen.sfd warned.sfd
    cmp before.sfd bad.sfd
    cmp tidy.sfd seen.sfd
    glyph A 0 "Wibble: 1" | sfd | cmp - warned.sfd
    says 2 sfd-refer-target gtfcheck format --check bad.sfd
    exits 2 gtfcheck format - <bad.sfd >piped.sfd
    [ ! -s piped.sfd ]
}
scene "a font with errors is refused, and the others are still formatted" refusal

bad_arguments() {
    fonts
    says 2 "hints" gtfcheck format --drop hint seen.sfd
    says 2 "cannot go with --output" gtfcheck format --check seen.sfd -o out.sfd
    says 2 "one output takes one font" gtfcheck format seen.sfd tidy.sfd -o out.sfd
    says 2 "missing.sfd" gtfcheck format missing.sfd
    cmp before.sfd seen.sfd
    [ ! -e out.sfd ]
}
scene "bad arguments are refused" bad_arguments

line_ends() {
    fonts
    sed -i 's/$/\r/' seen.sfd tidy.sfd
    gtfcheck format seen.sfd
    cmp tidy.sfd seen.sfd
}
scene "CRLF stays" line_ends

check_shared "a font that sfdnormalize wrote is already formatted" \
    gtfcheck format --check --no-config "$SHARED/samples/sfd/real/libertinus"

dropping_from_a_sample() {
    cd "$(mktemp -d -p "$SCRATCH")" || return
    local sample=$SHARED/samples/sfd/written/drawing.sfd lines='^ *(Image|Spiro)'
    gtfcheck format "$sample" -o whole.sfd
    diff <(grep -aE "$lines" "$sample") <(grep -aE "$lines" whole.sfd)
    says 0 "images dropped" gtfcheck format --drop images whole.sfd
    says 0 "spiro dropped" gtfcheck format --drop spiro whole.sfd
    exits 1 grep -aE "$lines" whole.sfd
    gtfcheck -q whole.sfd
}
check_shared "images and spiro go only on request" dropping_from_a_sample

judged_by_fontforge() {
    needs_linux "FontForge"
    validator/tests/format_with_fontforge.sh "$SHARED"/samples/sfd/written/{layout,quadratic}.sfd | tee "$SCRATCH/verdicts"
    [ "$(grep -c ': same$' "$SCRATCH/verdicts")" -eq 2 ]
}
check_shared "FontForge generates the same fonts, and saving leaves no trace" judged_by_fontforge
