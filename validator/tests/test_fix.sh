#!/usr/bin/env bash
# gtfcheck fix, through the command.
. ci/tap.sh
. validator/tests/fonts.sh

in_place() {
    sed 's/$/\r/' good.sfd >crlf.sfd
    mkdir real
    with_mark crlf.sfd >real/font.sfd
    chmod 640 real/font.sfd
    ln -s real/font.sfd link.sfd
    says 0 "link.sfd: fixed 1: " gtfcheck fix link.sfd
    [ -L link.sfd ] && [ "$(stat -c %a real/font.sfd)" = 640 ] && [ "$(ls -A real)" = font.sfd ]
    cmp real/font.sfd crlf.sfd
}
scene "only the faulty bytes change, through a link, and permissions stay" in_place

hard_links() {
    head -n -1 good.sfd >short.sfd
    with_mark good.sfd >long.sfd
    ln short.sfd short.link && ln long.sfd long.link
    gtfcheck fix short.sfd long.sfd
    [ short.sfd -ef short.link ] && [ long.sfd -ef long.link ]
    cmp short.link good.sfd && cmp long.link good.sfd
    [ -z "$(find . -name '.gtfcheck-*')" ]
}
scene "hard links stay one file, whether it grows or shrinks" hard_links

attributes() {
    needs_linux "setfacl and setfattr"
    mkdir fonts
    with_mark good.sfd | tee fonts/plain.sfd >fonts/guarded.sfd
    if ! { setfacl -m u:12345:rw,g::r fonts/guarded.sfd && setfattr -n user.note -v kept fonts/guarded.sfd; }; then
        echo "this file system has no ACLs or extended attributes" >"$SCRATCH/skipped"
        return
    fi
    setfacl -d -m u:54321:rw fonts
    getfattr -d -m - -e hex fonts/* >before
    stat -c '%a %u %g' fonts/* >>before
    gtfcheck fix fonts
    { getfattr -d -m - -e hex fonts/* && stat -c '%a %u %g' fonts/*; } | diff before -
    cmp fonts/guarded.sfd good.sfd
}
scene "ACLs and extended attributes stay, and a folder's default ACL is not taken on" attributes

untouched() {
    local before
    before=$(stat -c '%i %y' good.sfd bad.sfd)
    exits 1 gtfcheck fix good.sfd bad.sfd
    [ "$(stat -c '%i %y' good.sfd bad.sfd)" = "$before" ]
    exits 0 gtfcheck fix warned.sfd
    exits 1 gtfcheck fix warned.sfd --strict
    says 2 none.sfd gtfcheck fix none.sfd good.sfd
}
scene "a font with nothing to mend is not written, and the status is that of a check" untouched

advice() {
    with_mark bad.sfd >"it's bad.sfd"
    exits 1 gtfcheck "it's bad.sfd" --ignore build >said
    grep -F "(fixable) [" said
    grep -F "(fixable with --unsafe) [sfd-refer-target]" said
    exits 1 eval "$(sed -n 's/^1 fault can be fixed: //p' said)"
    cmp "it's bad.sfd" bad.sfd
    exits 0 eval "$(sed -n 's/.* a deletion: //p' said)"
    cmp "it's bad.sfd" good.sfd
}
scene "a check ends with commands that work, and only --unsafe deletes" advice

ignored() {
    cp bad.sfd kept.sfd
    exits 0 gtfcheck fix --unsafe --ignore sfd-refer-target bad.sfd
    echo '{"ignore": ["format"]}' >.gtfcheck.json
    exits 0 gtfcheck fix --unsafe bad.sfd
    cmp bad.sfd kept.sfd
}
scene "ignored rules are not fixed" ignored

cut_file() {
    with_mark bad.sfd | head -n -4 >cut.sfd
    cp cut.sfd kept.sfd
    says 1 "cut short" gtfcheck fix --unsafe cut.sfd
    says 1 "cut short" gtfcheck fix --unsafe --ignore sfd-truncated cut.sfd
    cmp cut.sfd kept.sfd
}
scene "a cut file is left as it is" cut_file

elsewhere() {
    with_mark good.sfd >marked.sfd
    cp marked.sfd kept.sfd
    exits 0 gtfcheck fix marked.sfd -o out.sfd
    cmp out.sfd good.sfd
    gtfcheck fix - <marked.sfd | cmp - good.sfd
    says 2 "is an input" gtfcheck fix marked.sfd -o ./marked.sfd
    says 2 "one font" gtfcheck fix marked.sfd good.sfd -o out.sfd
    cmp marked.sfd kept.sfd
}
scene "-o and standard input leave the original" elsewhere

marked_sfdir() {
    sfdir good.sfdir
    cp -R good.sfdir marked.sfdir
    with_mark good.sfdir/_A.glyph >marked.sfdir/_A.glyph
    with_mark good.sfdir/_B.glyph >marked.sfdir/_B.glyph
}

folders() {
    marked_sfdir
    exits 0 gtfcheck fix marked.sfdir -o out.sfdir
    diff -r out.sfdir good.sfdir
    says 2 "there already" gtfcheck fix marked.sfdir -o out.sfdir
    exits 0 gtfcheck fix marked.sfdir
    diff -r marked.sfdir good.sfdir
}
scene "an .sfdir is mended in place, or as a copy" folders

lone_parts() {
    local part
    sfdir good.sfdir
    for part in font.props _A.glyph; do
        mkdir "only-$part"
        with_mark "good.sfdir/$part" | tee kept >"only-$part/$part"
        reports 1 '[.files[].diagnostics[] | [.rule, .fix]] == [["file-sfdir-part", null]]' "only-$part/$part"
        says 1 "part of an .sfdir" gtfcheck fix --unsafe "only-$part/$part"
        cmp kept "only-$part/$part"
        says 0 "good.sfdir: valid" gtfcheck "good.sfdir/$part"
    done
}
scene "a font.props or a glyph file on its own is named as a part, and never fixed" lone_parts

all_or_nothing() {
    marked_sfdir
    sed -i "/^Width/a Comment: \"$(printf '%04000d' 0)\"" marked.sfdir/_B.glyph
    cp -R marked.sfdir kept.sfdir
    (ulimit -f 2 && trap '' XFSZ && exits 2 gtfcheck fix --quiet marked.sfdir)
    diff -r marked.sfdir kept.sfdir
}
scene "if one file of an .sfdir cannot be written, none is" all_or_nothing

patches() {
    git init -q .
    mkdir "sub" && cd sub
    marked_sfdir
    with_mark ../good.sfd | sed 's/$/\r/' >"a é.sfd"
    iconv -t UTF-16 ../good.sfd >wide.sfd
    head -n -1 ../good.sfd >unended.sfd
    cp -R . ../kept
    gtfcheck fix --diff . "$PWD/good.sfdir" >../patch
    diff -r . ../kept
    git apply ../patch
    gtfcheck fix ../kept
    diff -r . ../kept
    cmp wide.sfd ../good.sfd
}
scene "--diff writes nothing, and git apply makes the same change" patches

binary_patch() {
    gtfcheck asm "$TOP/corpus/fon/invalid/checksum-zero.asm" -o font.fon
    gtfcheck disasm font.fon -o font.fon.asm
    exits 1 gtfcheck fix font.fon
    gtfcheck fix --unsafe --diff font.fon | git apply
    gtfcheck fix --unsafe font.fon
    gtfcheck asm font.fon.asm -o - | cmp - font.fon
}
scene "the patch of a binary font is a change of its assembler text" binary_patch

reported_edits() {
    with_mark good.sfd >marked.sfd
    gtfcheck asm "$TOP/corpus/fon/invalid/checksum-zero.asm" -o font.fon
    reports 1 '[.files[].diagnostics[0].fix] | .[0] == {safe: true, edits: [{offset: 0, length: 3, text: ""}]}
        and .[1].safe == false and (.[1].edits[0].hex | length) == 4' marked.sfd font.fon
    conforms check "$SCRATCH/report.json"
    exits 1 gtfcheck marked.sfd font.fon --format sarif >report.sarif
    jq -e '[.runs[0].results[].fixes[0].artifactChanges[0].replacements[0]] |
        .[0].deletedRegion == {byteOffset: 0, byteLength: 3} and .[1].insertedContent.binary' report.sarif
    [ ! -d "$SHARED/spec" ] || conforms "$SHARED/spec/sarif-schema-2.1.0.json" report.sarif
}
scene "JSON and SARIF give the edits" reported_edits

# with_copies COUNT: the demonstration font, with the end of its first outline given that many times.
with_copies() {
    awk -v count="$1" '/^EndSplineSet/ && !done++ { while (--count) print } 1' "$TOP/corpus/demo/demo.sfd"
}

chains() {
    with_copies 5 >short.sfd
    with_copies 50 | tee long.sfd >kept
    gtfcheck fix short.sfd
    cmp short.sfd "$TOP/corpus/demo/demo.sfd"
    says 1 "each fix only leads to another" gtfcheck fix long.sfd
    cmp long.sfd kept
}
scene "a short chain of fixes is followed, and a long one given up and named" chains

wide_gaps() {
    sed 's/^\(Ligature2: "[^"]*"\).*/\1 A  B C   D/' "$TOP/corpus/sfd/valid/ligature-with-two-spaces.sfd" >gaps.sfd
    says 0 "fixed 1: " gtfcheck fix gaps.sfd
    grep '^Ligature2: "[^"]*" A B C D$' gaps.sfd
}
scene "one fix closes every wide gap of a ligature" wide_gaps

first_lines() {
    local whole=$TOP/corpus/sfd/valid/sfdir-crlf.sfdir
    cp -R "$whole" font.sfdir
    find font.sfdir -type f ! -name font.props -exec sed -i '1s/: /:/' {} +
    says 1 sfd-spacing gtfcheck font.sfdir
    gtfcheck fix font.sfdir
    diff -r font.sfdir "$whole"
}
scene "the first line of each kind of file in an .sfdir gets its space back" first_lines
