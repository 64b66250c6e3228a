#!/usr/bin/env bash
# No command writes over a file that it reads, whatever name leads to it.
. ci/tap.sh
. validator/tests/fonts.sh

# spares FILE ARGUMENT...: with -o and any name of the file, the command is refused and it is whole.
spares() {
    local file=$1 name
    shift
    cp "$file" before
    ln -sf "$file" soft
    ln -f "$file" hard
    for name in soft hard "$PWD/./hard"; do
        says 2 "$name: that file is an input" gtfcheck "$@" -o "$name"
    done
    exits 2 gtfcheck "$@" -o "$file"
    cmp before "$file"
}

fonts() {
    gtfcheck convert good.sfd -o r.gtf
    gtfcheck disasm r.gtf -o r.txt
    spares r.gtf disasm r.gtf
    spares r.txt asm r.txt
    spares r.gtf render r.gtf --sheet --format png
    spares r.gtf convert r.gtf --format gtf
    spares r.gtf dump r.gtf
    spares r.gtf check . --json
    spares r.gtf check r.gtf --limit input-bytes=1
    says 2 "is an input" gtfcheck r.gtf --write-baseline soft
    cmp before r.gtf
}
scene "a font is spared by every command, through soft and hard links" fonts

# shellcheck disable=SC2094 # reading and writing one file is the mistake under test
redirections() {
    gtfcheck convert good.sfd -o r.gtf
    cp r.gtf before
    says 2 "is an input" gtfcheck disasm - -o r.gtf <r.gtf
    exits 2 gtfcheck disasm r.gtf >>r.gtf
    cmp before r.gtf
}
scene "standard input and output are known by their files" redirections

other_inputs() {
    sfdir f.sfdir
    for id in {2..40}; do glyph "g$id" "$id" >"f.sfdir/g$id.glyph"; done
    spares f.sfdir/_B.glyph check f.sfdir
    spares f.sfdir/font.props render f.sfdir --sheet --format pgm

    gtfcheck bad.sfd --write-baseline known.json
    spares known.json check bad.sfd --baseline known.json
    echo '{"version": 1, "baseline": "known.json", "exclude": ["warned.sfd"]}' >.gtfcheck.json
    spares known.json check bad.sfd
    spares warned.sfd check .
    spares .gtfcheck.json check good.sfd
    spares .gtfcheck.json dump good.sfd
    says 2 "is an input" gtfcheck bad.sfd --write-baseline soft
    says 2 "named like a configuration" gtfcheck bad.sfd --no-config --write-baseline .gtfcheck.json
    cmp before .gtfcheck.json
    says 0 "recorded 1" gtfcheck bad.sfd --write-baseline known.json
}
scene "so are the files of an .sfdir, the configuration, a baseline and an excluded font" other_inputs

report_and_baseline() {
    exits 2 gtfcheck bad.sfd --write-baseline known.json -o ./known.json
    gtfcheck bad.sfd --baseline known.json
    cp good.sfd bad.sfd
    exits 2 gtfcheck bad.sfd --update-baseline known.json -o ./known.json
    gtfcheck bad.sfd --baseline known.json
}
scene "a report does not replace the baseline that the same run wrote" report_and_baseline

# A check that prints to a pipe takes a short first read, of 4000 bytes, for the end of a file.
sizes_of_members() {
    local size padding
    sfdir f.sfdir
    for size in 3999 4000 4001 9000; do
        padding=$((size - $(glyph B 1 'Comment: ""' "$DANGLING" | wc -c)))
        glyph B 1 "Comment: \"$(printf "%${padding}s")\"" "$DANGLING" >f.sfdir/_B.glyph
        exits 1 gtfcheck f.sfdir --json >saved.json
        grep -q sfd-refer-target saved.json
        exits 1 gtfcheck f.sfdir --json | cmp - saved.json
    done
    cp f.sfdir/_A.glyph before
    exits 2 gtfcheck f.sfdir --json >>f.sfdir/_A.glyph
    cmp before f.sfdir/_A.glyph
}
scene "the files of an .sfdir are read whole, and spared by standard output" sizes_of_members
