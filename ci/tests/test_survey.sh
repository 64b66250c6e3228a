#!/usr/bin/env bash
# The survey of a folder of fonts.
# shellcheck source=ci/tap.sh
. ci/tap.sh

# Four fonts: two sound, one with a glyph that has no Width, and one with two such and a bad version.
fonts="$SCRATCH/some fonts"
mkdir "$fonts"
sound=corpus/golden/sfd-reference-matrix.sfd
cp $sound "$fonts/a.sfd"
cp $sound "$fonts/b.sfd"
sed '0,/^Width:/{/^Width:/d}' $sound >"$fonts/c.sfd"
sed '/^Width:/d; 1s/: .*/: 9.0/' $sound >"$fonts/d.sfd"

shares_are_counted_by_font() {
    ci/survey.sh "$fonts" >"$SCRATCH/table"
    grep -Fx 'Of 4 fonts, 1 (25.0%) have an error, 1 (25.0%) have only warnings and 2 (50.0%) have neither.' \
        "$SCRATCH/table"
    grep -F "sfd-glyph-width-missing\` | warning | 2 | 50.0% | 3 | 2 | 2 |" "$SCRATCH/table"
    grep -F "sfd-version\` | error | 1 | 25.0% | 1 | 1 | 1 |" "$SCRATCH/table"
}
check "the survey counts each rule's fonts and diagnostics" shares_are_counted_by_font

findings_are_listed() {
    ci/survey.sh "$fonts" sfd-version >"$SCRATCH/findings"
    [ "$(wc -l <"$SCRATCH/findings")" -eq 1 ]
    grep -F "$fonts/d.sfd:1: " "$SCRATCH/findings"
}
check "the survey lists the findings of one rule" findings_are_listed

mistakes_are_refused() {
    mkdir "$SCRATCH/empty"
    exits 2 ci/survey.sh
    exits 2 ci/survey.sh "$SCRATCH/missing"
    exits 2 ci/survey.sh "$SCRATCH/empty"
    exits 2 ci/survey.sh "$fonts" sfd-no-such-rule
}
check "the survey refuses a missing or empty folder, and an unknown rule" mistakes_are_refused
