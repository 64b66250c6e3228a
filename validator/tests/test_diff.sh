#!/usr/bin/env bash
# gtfcheck diff, through the command and through git.
. ci/tap.sh
. validator/tests/fonts.sh

export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 GIT_AUTHOR_NAME=test GIT_COMMITTER_NAME=test
export EMAIL=test@localhost

# changes OLD NEW FILTER: the list of changes makes the jq filter true.
changes() {
    gtfcheck diff --json "$1" "$2" >"$SCRATCH/diff.json" || [ $? -eq 1 ]
    jq -e ".changes | $3" "$SCRATCH/diff.json" && return
    cat "$SCRATCH/diff.json"
    return 1
}

more_fonts() {
    { glyph A 0 && glyph B 1; } | sfd >two.sfd
    sed 's/^Width: 600/Width: 640/' two.sfd >wide.sfd
}

statuses() {
    more_fonts
    says 0 "no changes" gtfcheck diff two.sfd two.sfd
    says 1 "2 changes, 2 glyphs touched, no loss" gtfcheck diff two.sfd wide.sfd
    exits 0 gtfcheck diff two.sfd wide.sfd --fail-on loss
    exits 0 gtfcheck diff good.sfd two.sfd --fail-on loss
    says 1 "- B: glyph removed: U+0042 [loss]" gtfcheck diff two.sfd good.sfd --fail-on loss
    exits 0 gtfcheck diff two.sfd good.sfd --fail-on nothing
    exits 1 gtfcheck diff two.sfd /dev/null --fail-on loss
    exits 0 gtfcheck diff /dev/null two.sfd --fail-on loss
    cp two.sfd same.sfd
    exits 0 gtfcheck diff - <(cat two.sfd) < <(cat same.sfd)
}
scene "the exit status follows changes or losses" statuses

trouble() {
    echo hello >text.txt
    gtfcheck convert good.sfd -o good.gtf
    says 2 "needs two fonts" gtfcheck diff good.sfd
    says 2 "cannot read none.sfd" gtfcheck diff none.sfd good.sfd
    says 2 "cannot read none.sfd" gtfcheck diff good.sfd none.sfd
    says 2 "text.txt is not a font" gtfcheck diff good.sfd text.txt
    says 2 "good.sfd (sfd) with good.gtf (gtf)" gtfcheck diff good.sfd good.gtf
    says 2 "only one of the fonts" gtfcheck diff - -
    says 2 'did you mean "loss"' gtfcheck diff good.sfd good.sfd --fail-on los
    says 2 "different reports" gtfcheck diff good.sfd good.sfd --json --format html
    says 2 "named like a font" gtfcheck diff good.sfd bad.sfd -o warned.sfd
    says 2 "input-bytes" gtfcheck diff good.sfd bad.sfd --limit input-bytes=10
    echo '{"version": 1, "limits": {"input-bytes": 10}}' >.gtfcheck.json
    says 2 "input-bytes" gtfcheck diff good.sfd bad.sfd
    exits 1 gtfcheck diff good.sfd bad.sfd --no-config
}
scene "what cannot be compared gives status 2, and its cause" trouble

with_errors() {
    local format
    for format in text markdown html; do
        says 1 "bad.sfd has 1 error" gtfcheck diff good.sfd bad.sfd --format $format
    done
    says 0 "bad.sfd has 1 error" gtfcheck diff bad.sfd bad.sfd
    changes good.sfd bad.sfd '.[0].subject == "id 999"'
    jq -e '.old.errors == 0 and .new.errors == 1' "$SCRATCH/diff.json"
    more_fonts
    head -n 21 two.sfd >cut.sfd
    changes two.sfd cut.sfd 'any(.glyph == "B" and .loss)'
    : >empty.sfd
    says 1 "B: glyph removed" gtfcheck diff two.sfd empty.sfd --fail-on loss
    says 0 "empty.sfd has 1 error" gtfcheck diff empty.sfd two.sfd --fail-on loss
    changes two.sfd empty.sfd 'length == 3 and all(.loss)'
    jq -e '.new.errors == 1' "$SCRATCH/diff.json"
}
scene "a font with errors is compared, and the report says so" with_errors

json() {
    more_fonts
    sed -i 's/^FontName: Test/FontName: 12/' wide.sfd
    changes two.sfd wide.sfd '. == [
        {kind: "changed", part: "header", subject: "FontName", old: "Test", new: "12", loss: false},
        {kind: "changed", part: "advance", glyph: "A", old: 600, new: 640, loss: false},
        {kind: "changed", part: "advance", glyph: "B", old: 600, new: 640, loss: false}]'
    gtfcheck diff --json /dev/null "$TOP/corpus/demo/demo.sfd" --fail-on nothing -o added.json
    gtfcheck diff --json "$TOP/corpus/demo/demo.sfd" bad.sfd --fail-on nothing -o mixed.json
    conforms diff "$SCRATCH/diff.json" added.json mixed.json
    diff <(jq -r '.["$defs"].change.properties.part.enum[]' "$TOP/reports/diff.schema.json") \
        <(sed -n 's/^ *\[GC_PART_.*\] = "\(.*\)",$/\1/p' "$TOP/validator/core/parts.c")
}
scene "the JSON has numbers as numbers, and fits its schema" json

summary() {
    more_fonts
    sed -i '/^StartChar: B/,/^EndChar$/d' wide.sfd
    exits 1 gtfcheck diff two.sfd wide.sfd --summary >said
    diff <(tail -n +3 said) <(printf '%s\n' "glyph: 1 removed (1 loss)" "advance: 1 changed" "2 changes, 2 glyphs touched, 1 loss")
    says 1 "- advance: 1 changed" gtfcheck diff two.sfd wide.sfd --summary --format markdown
    exits 1 gtfcheck diff two.sfd wide.sfd --summary --json -o summary.json
    jq -e '.summary[0] == {part: "glyph", added: 0, removed: 1, renamed: 0, changed: 0, losses: 1}' summary.json
    conforms diff summary.json
    says 2 "not as HTML" gtfcheck diff two.sfd wide.sfd --summary --format html
}
scene "--summary counts the changes of each part" summary

ignored_parts() {
    more_fonts
    says 0 "no changes (2 ignored)" gtfcheck diff two.sfd wide.sfd --ignore-part advance
    exits 1 gtfcheck diff wide.sfd good.sfd --ignore-part advance --fail-on loss
    exits 0 gtfcheck diff wide.sfd good.sfd --ignore-part advance --ignore-part glyph --json -o none.json
    jq -e '[.losses, .ignored, .changes] == [0, 2, []]' none.json
    conforms diff none.json
    says 2 'did you mean "hint"' gtfcheck diff two.sfd wide.sfd --ignore-part hints

    local image='Image: 1 1 0 1 0 ffffffff 0 0 1 1 0\nz\nEndImage'
    sed "0,/^Fore/s//Back\nSplineSet\n1 1 m 1\nEndSplineSet\n$image\nFore\n$image/" two.sfd >traced.sfd
    says 1 "3 changes" gtfcheck diff two.sfd traced.sfd
    says 1 "+ A: Image added" gtfcheck diff two.sfd traced.sfd --ignore-part background
    says 1 "outline (background) added" gtfcheck diff two.sfd traced.sfd --ignore-part images
    says 0 "(3 ignored)" gtfcheck diff two.sfd traced.sfd --ignore-part background --ignore-part images
    echo '{"version": 1, "ignore-parts": ["background"]}' >.gtfcheck.json
    conforms config .gtfcheck.json
    says 0 "(3 ignored)" gtfcheck diff two.sfd traced.sfd --ignore-part images
    says 1 "3 changes" gtfcheck diff two.sfd traced.sfd --no-config
    echo '{"version": 1, "ignore-parts": ["image"]}' >.gtfcheck.json
    says 2 'did you mean "images"' gtfcheck diff two.sfd traced.sfd
}
scene "--ignore-part leaves out parts, the background and images, and counts them" ignored_parts

batches() {
    local i
    for i in {0..11}; do glyph "g$i" "$i"; done | sfd >many.sfd
    sed 's/^Width: 600/Width: 640/' many.sfd >same.sfd
    exits 1 gtfcheck diff many.sfd same.sfd >said
    diff <(tail -n +3 said) - <<EOF
~ 12 glyphs: advance changed: 600 -> 640
    * g0, g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g11
12 changes, 12 glyphs touched, no loss
EOF
    sed '0,/^Width: 640/s//Width: 1/' same.sfd >other.sfd
    says 1 "* g0 (600 -> 1), g1 (600 -> 640)," gtfcheck diff many.sfd other.sfd
    sed "0,/^EndChar$/s//Kerns2: $(printf '%s -5 "k" ' {0..11})\n&/" many.sfd >kerned.sfd
    says 1 "- g0: 12 times kern (k) removed: -5 [loss]" gtfcheck diff kerned.sfd many.sfd
    changes many.sfd same.sfd 'length == 12'
}
scene "the text report groups like changes, and still names each" batches

stays_text() {
    { glyph A 0 && glyph '"<script>|*x*+ABs-[2J"' 1; } | sfd >odd.sfd
    exits 1 gtfcheck diff good.sfd odd.sfd >said
    grep -F '<script>|*x*\x1B[2J' said
    exits 1 gtfcheck diff good.sfd odd.sfd --format markdown >said.md
    cmark-gfm -e table --unsafe said.md | grep -F '<td>&lt;script&gt;|*x*\x1B[2J</td>'
    exits 1 gtfcheck diff good.sfd odd.sfd --format html >page.html
    exits 1 grep -E '<script|src=|href="[^#]' page.html
}
scene "a name stays text in every report" stays_text

pictures() {
    sed 's/^ 300 700 l/ 350 700 l/' good.sfd >moved.sfd
    exits 1 gtfcheck diff good.sfd moved.sfd --format html -o page.html
    grep 'aria-label="before".*id="old0".*M0 0L300 -700L600 0' page.html
    grep 'aria-label="after".*id="new0".*M0 0L350 -700L600 0' page.html
    grep 'aria-label="overlaid".*href="#old0".*href="#new0"' page.html
    glyph A 0 "Refer: 0 65 N 1 0 0 1 0 0 2" | sfd >circle.sfd
    says 1 "Not drawn: over the limit reference-depth" gtfcheck diff good.sfd circle.sfd --format html
    gtfcheck convert good.sfd --size 8 -o small.fon
    gtfcheck convert good.sfd --size 9 -o large.fon
    exits 1 gtfcheck diff small.fon large.fon --format html -o page.html
    grep 'class="pixels".*before, 8 px' page.html
    grep 'class="pixels".*after, 9 px' page.html
}
scene "the page draws a glyph before, after and overlaid" pictures

long_markdown() {
    local i
    for i in $(seq 0 150); do glyph "g$i" "$i"; done | sfd >many.sfd
    sed 's/^Width: 600/Width: 640/; /^StartChar: g150/,/^EndChar$/d' many.sfd >fewer.sfd
    exits 1 gtfcheck diff many.sfd fewer.sfd --format markdown >said.md
    grep -m 3 '^|' said.md | tail -n 1 | grep -F '| g150 | **Loss:** glyph removed |'
    grep '^51 more not shown' said.md
}
scene "Markdown puts losses first, and says what it leaves out" long_markdown

folders() {
    more_fonts
    sfdir two.sfdir
    exits 0 gtfcheck diff two.sfd two.sfdir
    rm two.sfdir/_B.glyph
    changes two.sfd two.sfdir 'map([.kind, .glyph]) == [["removed", "B"]]'
}
scene "an .sfdir is the same font as its .sfd" folders

binaries() {
    more_fonts
    local name
    for name in good two wide; do
        gtfcheck convert $name.sfd -o $name.gtf
        gtfcheck convert $name.sfd --size 20 -o $name.fon
    done
    gtfcheck convert two.sfd --compacted -o packed.gtf
    exits 1 cmp -s two.gtf packed.gtf
    exits 0 gtfcheck diff two.gtf packed.gtf
    changes two.gtf good.gtf '. == [{kind: "removed", part: "glyph", glyph: "U+0042", loss: true}]'
    changes two.gtf wide.gtf 'map([.glyph, .part]) == [["U+0041", "advance"], ["U+0042", "advance"]]'
    changes two.fon good.fon 'map(select(.glyph) | [.glyph, .loss]) == [["U+0042", true]]'
    changes two.fon wide.fon 'any(.glyph == "U+0041" and .part == "bitmap") and all(.subject != "checksum")'
}
scene "GTF and FON are compared by code, and raw is the same as compacted" binaries

collections() {
    gtfcheck asm "$TOP/corpus/fon/valid/collection-of-two.asm" -o two.fon
    gtfcheck asm "$TOP/corpus/fon/valid/collection-of-three.asm" -o three.fon
    exits 0 gtfcheck diff three.fon three.fon
    changes three.fon two.fon 'any(. == {kind: "removed", part: "font", member: 3, loss: true})'
    changes three.fon two.fon 'any(.member == 3 and .part == "glyph" and .loss)'
}
scene "a collection is compared member by member" collections

repository() {
    more_fonts
    git init -q
    cp two.sfd ./-Sans.sfd
    sfdir "My Serif.sfdir"
    git add -- -Sans.sfd "My Serif.sfdir"
    git commit -qm one
}

# Runs the manual's lines that start so.
from_the_manual() {
    bash -ec "$(grep "^$1" "$TOP/docs/diff.md")"
}

git_driver() {
    repository
    from_the_manual "git config diff.font"
    from_the_manual "printf .*gitattributes"
    cp good.sfd ./-Sans.sfd
    says 0 "B: glyph removed" git diff
    says 0 "+++ -Sans.sfd" git diff
    git add wide.sfd
    says 0 "font added" git diff --cached
    git checkout -q -- -Sans.sfd
    git mv -- -Sans.sfd Text.sfd
    sed -i '0,/^Width: 600/s//Width: 1/' Text.sfd
    git commit -qam two
    says 0 "A: advance changed: 600 -> 1" git log -p --ext-diff -1
    says 0 "+++ Text.sfd" git show --ext-diff
    gtfcheck convert good.sfd -o good.gtf
    cp good.gtf Text.sfd
    says 0 "cannot compare Text.sfd" git diff
    says 0 "not merged" gtfcheck diff --git -- Text.sfd
}
scene "as git's diff driver, on changed, added and renamed fonts" git_driver

git_driver_never_stops_git() {
    repository
    from_the_manual "git config diff.font"
    from_the_manual "printf .*gitattributes"
    cp good.sfd ./-Sans.sfd
    echo '{"version": 1,' >.gtfcheck.json
    says 0 "B: glyph removed" git diff
    says 0 ".gtfcheck.json:2" git diff
    exits 2 gtfcheck diff two.sfd good.sfd
    rm .gtfcheck.json

    # Two names with the same bytes and different modes make 8 arguments. Older gits crash instead.
    says 0 "+++ same.sfd" gtfcheck diff --git -- good.sfd good.sfd . 100644 two.sfd . 100755 same.sfd

    # More than a pipe holds, so the driver is still writing when head leaves.
    for id in {0..1999}; do glyph "a_name_that_is_long_enough_$id" "$id"; done | sfd >./-Sans.sfd
    { git diff 2>complaints || true; } | head -n 1
    exits 1 grep . complaints
    { gtfcheck dump ./-Sans.sfd 2>complaints || true; } | head -n 1
    exits 1 grep . complaints
}
scene "a bad configuration, 8 arguments or a closed pipe does not stop git" git_driver_never_stops_git

git_driver_takes_limits() {
    repository
    from_the_manual "git config diff.font"
    from_the_manual "printf .*gitattributes"
    mkdir -p fonts/old/sans
    cp two.sfd fonts/old/sans
    git add fonts
    git commit -qm two
    echo '{"version": 1, "limits": {"glyphs": 1}}' >fonts/.gtfcheck.json
    git rm -qr fonts/old
    says 0 "over the limit glyphs" git show --ext-diff
    says 0 "over the limit glyphs" git diff --cached
    says 0 "font added" git show --ext-diff HEAD~ -- '*.sfd'
}
scene "the driver takes limits from the font's place in the project, even if that is gone" git_driver_takes_limits

git_difftool() {
    repository
    from_the_manual "git config difftool"
    cp wide.sfd ./-Sans.sfd
    says 0 "B: advance changed" git difftool -y -t font -- '*.sfd'
    says 0 "--- -Sans.sfd" git difftool -y -t font -- '*.sfd'
}
scene "as git's difftool" git_difftool

compare_script() {
    local compare=$TOP/ci/gates/compare.sh
    repository
    exits 0 "$compare" HEAD
    git mv "My Serif.sfdir" Serif.sfdir
    says 0 "--- My Serif.sfdir" "$compare" HEAD --fail-on loss
    git rm -qf Serif.sfdir/_B.glyph
    says 1 "B: glyph removed" "$compare" HEAD --fail-on loss
    exits 0 "$compare" HEAD -- '*.sfd'
    rm ./-Sans.sfd
    says 1 "font removed" "$compare" HEAD -- '*.sfd'
    exits 2 "$compare" nowhere
}
scene "compare.sh compares whole fonts with a commit" compare_script

saved_by_fontforge() {
    needs_linux "FontForge"
    timeout 60 fontforge -quiet -lang=ff -c "Open('$TOP/corpus/demo/demo.sfd'); Save('old.sfd')
        Save('old.sfdir'); Reencode('compacted'); Save('compact.sfd'); Reencode('latin1'); Save('latin.sfd')
        Open('old.sfd'); Select('O'); DetachAndRemoveGlyphs(); Save('less.sfd')"
    exits 0 gtfcheck diff old.sfd old.sfdir
    exits 0 gtfcheck diff old.sfd compact.sfd
    changes old.sfd latin.sfd 'map(.subject) == ["Encoding"]'
    changes latin.sfd less.sfd 'map(select(.glyph) | [.kind, .glyph]) == [["removed", "O"]]'
}
scene "FontForge's renumbering, re-encoding and .sfdir add no change of their own" saved_by_fontforge

merged_samples() {
    cd "$SHARED/samples/sfd/merged" || return
    changes base.sfd base-without-x.sfd 'map([.kind, .glyph]) == [["removed", "x"]]'
    changes delete-vs-kern-later.{meant,merged}.sfd \
        'map([.kind, .glyph, .subject, .loss]) == [["removed", "V", "y", true], ["added", "V", "z", false]]'
    exits 0 gtfcheck diff ../written/strikes.sfd{,ir}
}
check_shared "a merge that moved a kern shows as that kern alone" merged_samples

version_1() {
    needs_linux "FontForge"
    local font layout='map(select(.part | test("lookup|kern|class|anchor|substitution|positioning|rule")))'
    # Without scripts, FontForge makes a lookup for Latin and another for Greek.
    cat >scriptless.sfd <<EOF
SplineFontDB: 1.0
FontName: Test
Encoding: UnicodeBmp
BeginChars: 65536 4
$(printf 'StartChar: %s\nEncoding: %s\nWidth: 500\nFlags: W\n%s\nEndChar\n' A "65 65 0" "Kerns: 66 -10" \
        B "66 66 1" "Ligature: A A" Alpha "913 913 2" "Kerns: 914 -20" Beta "914 914 3" "Ligature: Alpha Alpha")
EndChars
EndSplineFont
EOF
    for font in scriptless.sfd "$TOP"/corpus/sfd/valid/v1-{anchor-class,chain-substitution,kern-classes,kern-for-two-scripts,mac-context,substitutions}.sfd; do
        timeout 60 fontforge -quiet -lang=ff -c "Open('$font'); Save('saved.sfd')"
        grep -q '^Lookup:' saved.sfd
        changes "$font" saved.sfd "$layout == []"
        changes saved.sfd "$font" "$layout == []"
    done
    sed 's/^Kerns: 914 -20/Kerns: 914 -25/; /^Ligature/d' scriptless.sfd >edited.sfd
    changes scriptless.sfd edited.sfd 'map([.kind, .part]) | unique ==
        [["changed", "kern"], ["removed", "lookup"], ["removed", "substitution"]]'
}
scene "version 1's features are the same as the lookups that FontForge makes of them" version_1

compared_samples() {
    cd "$SHARED/samples/sfd/compared" || return
    changes feature-names-reordered.{old,new}.sfd '. == []'
    changes glyph-blanked.{old,new}.sfd 'map(select(.loss) | [.glyph, .part]) == [["A", "outline"], ["B", "reference"]]'
    changes renamed-with-new-background.{old,new}.sfd 'map([.kind, .part, .loss]) ==
        [["renamed", "glyph", false], ["removed", "reference", false]]'
    changes slots-shifted.{old,new}.sfd 'map(.part) == ["slot", "glyph"]'
}
check_shared "the samples of one change each give that change" compared_samples
