#!/usr/bin/env bash
# The SFD sample fonts: those that FontForge wrote, damaged copies of them, and public fonts.
# shellcheck source=ci/tap.sh
. ci/tap.sh

samples=$SHARED/samples/sfd

report() {
    "$BUILD/gtfcheck" --no-config --json "$@" || [ $? -eq 1 ]
}

written_fonts_are_clean() {
    report --strict --ignore build "$samples/written" | jq -e '.valid and (.files | length >= 12)'
}
check_shared "fonts that FontForge wrote have no error, and warnings only on building" written_fonts_are_clean

# One of the fonts has a glyph named in Japanese, and one a feature under DFLT alone, damaged or not.
damage_is_found_once() {
    local file worst line tried=0
    while IFS=$'\t' read -r file worst line _; do
        echo "$file"
        report "$samples/damaged/$file" | jq -e --arg found "$worst $line" '
            [.files[0].diagnostics[] | select(.rule | IN("sfd-glyph-name", "sfd-feature-missing") | not)
                | "\(.severity) \(.line)"]
                == ([$found] - ["clean -"])'
        tried=$((tried + 1))
    done < <(tail -n +2 "$samples/damaged/expected.tsv")
    [ $tried -ge 39 ]
}
check_shared "each damaged font gives one diagnostic, of its severity and line" damage_is_found_once

# The number of glyphs, and every rule that fires with its count.
real_fonts_have_only_their_known_faults() {
    report "$samples/real" | jq -r '.files[] | [(.path | sub(".*/"; "")), .glyphs,
        (.diagnostics | group_by(.rule)[] | "\(.[0].rule)=\(length)")] | join(" ")' |
        LC_ALL=C sort | diff - <(
        cat <<'END'
Ambrosia.sfd 246
Besley-Book.sfd 766 sfd-mark-two-classes=6
CaslonMM.sfd 230 sfd-blend-references=1 sfd-gid-duplicate-v1=4 sfd-glyph-blank=1 sfd-glyph-count=3
Cozette.sfd 5983 sfd-bitmap-advance=1 sfd-metrics-sign=1
CozetteCrossedSeven.sfd 32 sfd-metrics-sign=1
DataURI.sfd 1
DejaVuSans-Bold.sfd 6606 sfd-contour-point=1 sfd-counter-mask=2 sfd-feature-missing=2 sfd-refer-duplicate=3
DejaVuSans-ExtraLight.sfd 2462 sfd-feature-missing=2 sfd-glyph-unknown=2 sfd-string-length-padded=2
DejaVuSerif.sfd 3648 sfd-feature-missing=2
FantasqueSans.sfdir 231
FormalScript.sfd 164 sfd-gid-duplicate-v1=2 sfd-glyph-unknown=1
Laksaman-BoldItalic.sfd 510 sfd-name-duplicate=1
LibertinusMath-Regular.sfd 4379
LibertinusSerif-Regular.sfd 2731
NimbusLGCUni-Regular.sfd 1087 sfd-glyph-unknown=1 sfd-ligature-duplicate=7
OmittedCharBugs.sfd 1 sfd-kern-target=1 sfd-refer-target=1
OxygenMono-Regular.sfd 283 sfd-private-value=1
VKern.sfd 52
END
    )
}
check_shared "public fonts have only their known faults" real_fonts_have_only_their_known_faults

a_folder_reads_as_its_file() {
    local form
    for form in sfd sfdir; do
        "$BUILD/gtfcheck" dump "$samples/written/strikes.$form" |
            jq -S '.glyphs |= (sort_by(.name) | map(.references[] |= del(.glyph)))' >"$SCRATCH/$form"
    done
    jq -e '.glyphs[0].bitmaps | length == 2' "$SCRATCH/sfd"
    cmp "$SCRATCH/sfd" "$SCRATCH/sfdir"
}
check_shared "an .sfdir gives the same glyphs as the .sfd" a_folder_reads_as_its_file

# The script explains each difference that it allows.
agrees_with_fontforge() {
    needs_linux "FontForge"
    "$BUILD/gtfcheck" dump --all "$1" >"$SCRATCH/dump.json"
    fontforge -quiet -lang=py -script validator/tests/compare_with_fontforge.py "$1" \
        "$SCRATCH/dump.json" | grep ' 0 differences$'
}
check "FontForge reads the demo font as we do" agrees_with_fontforge corpus/demo/demo.sfd

real_fonts_agree_with_fontforge() {
    local font
    for font in "$samples"/real/*/*.sfd*; do
        # dump refuses the one font that has errors.
        [ "${font##*/}" != OmittedCharBugs.sfd ] || continue
        # A script takes about a second for each megabyte. FONTFORGE_KIB=N raises the limit.
        [ "$(du -sk "$font" | cut -f 1)" -gt "${FONTFORGE_KIB:-800}" ] || agrees_with_fontforge "$font"
    done
}
check_shared "FontForge reads the public fonts as we do" real_fonts_agree_with_fontforge
