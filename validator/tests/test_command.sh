#!/usr/bin/env bash
# The command line: statuses, usage, input, the search of folders, and the terminal.
. ci/tap.sh
. validator/tests/fonts.sh

statuses() {
    says 0 "good.sfd: valid SFD, 1 glyph" gtfcheck good.sfd
    says 0 "1 warning" gtfcheck check warned.sfd
    says 1 "1 warning (strict)" gtfcheck warned.sfd --strict
    says 1 "bad.sfd:21:8: error:" gtfcheck bad.sfd good.sfd
    says 2 "3 fonts: 1 valid, 1 invalid, 1 not checked" gtfcheck none.sfd bad.sfd good.sfd
    exits 0 gtfcheck --strict bad.sfd warned.sfd --ignore=sfd-refer-target,sfd-keyword-unknown
}
scene "exit statuses, with 2 over 1 over 0" statuses

usage_mistakes() {
    says 2 'did you mean "--strict"' gtfcheck good.sfd --stric
    says 2 'did you mean "--json"' gtfcheck good.sfd -json
    says 2 'unknown option "-x"' gtfcheck good.sfd -x
    says 2 'unknown option "---"' gtfcheck good.sfd ---
    says 2 'did you mean "sfd-refer-target"' gtfcheck bad.sfd --ignore sfd-refer-targte
    says 2 'did you mean "sarif"' gtfcheck good.sfd --format sariff
    says 2 'use gtf, fon or sfd' gtfcheck good.sfd --as truetype
    says 2 'did you mean "dump"' gtfcheck dupm good.sfd
    says 2 '--ignore needs a value' gtfcheck good.sfd --ignore --strict
    says 2 '--config needs a value' gtfcheck good.sfd --config ""
    says 2 '--strict takes no value' gtfcheck good.sfd --strict=no
    says 2 'different reports' gtfcheck good.sfd --json --format junit
    says 2 'whole number from 1' gtfcheck good.sfd -j0
    says 2 'whole number such as' gtfcheck good.sfd --limit glyphs=99999999999999999999
    says 2 'only once' gtfcheck - -
    says 2 'needs an argument' gtfcheck --strict
    says 2 'too many arguments' gtfcheck dump good.sfd bad.sfd
    says 2 '--help' gtfcheck
}
scene "a mistake on the command line is status 2, with its remedy" usage_mistakes

information() {
    says 0 "gtfcheck 0." gtfcheck --version
    says 0 "Exit status" gtfcheck --help
    says 0 "Usage: gtfcheck dump" gtfcheck dump --help
    says 0 "input-bytes" gtfcheck limits
    says 0 "Remedy:" gtfcheck explain gtf-vertex-mbz
    says 2 'did you mean "gtf-vertex-mbz"' gtfcheck explain gtf-vertex-mbx
    gtfcheck rules --json >rules.json
    conforms rules rules.json
    diff <(jq -r '.rules[].id' rules.json) <(gtfcheck rules | cut -d' ' -f1)
}
scene "help, version, limits, rules and explain" information

rule_reference() {
    gtfcheck rules --markdown | diff -u docs/rules.md -
}
check 'docs/rules.md is current ("make rules" writes it)' rule_reference

other_inputs() {
    reports 1 '.files[0] | .path == "-" and .format == "sfd"' - <bad.sfd
    reports 0 '.valid' <(sleep 0.1 && cat good.sfd)
    cp good.sfd ./-dash.gtf
    reports 0 '.files[0].format == "sfd"' -- -dash.gtf
    reports 1 '.files[0].format == "fon"' good.sfd --as fon
    mkfifo idle.sfd
    says 2 "nothing writes to this FIFO" gtfcheck idle.sfd
}
scene "standard input, pipes, and the choice of format" other_inputs

limits() {
    sfdir a.sfdir
    reports 2 '.files[0].limit == "input-bytes"' good.sfd --limit input-bytes=100
    reports 2 '.files[0].limit == "input-bytes"' a.sfdir --limit input-bytes=$(($(cat a.sfdir/* | wc -c) - 1))
    reports 0 '.valid' a.sfdir --limit input-bytes="$(cat a.sfdir/* | wc -c)"
    reports 2 '.files[0].limit == "glyphs"' a.sfdir --limit glyphs=1
    says 2 "over the limit input-bytes" gtfcheck - --limit input-bytes=1M </dev/zero
    truncate -s 2G huge.gtf
    says 2 "will not help: a file must be smaller" gtfcheck huge.gtf --limit input-bytes=4096M
    reports 2 '.files[0].limit == "input-bytes"' huge.gtf --limit input-bytes=4096M
    rm huge.gtf
    says 2 "over the limit points" gtfcheck dump good.sfd --limit points=2
}
scene "passing a limit is status 2, with the limit's name" limits

folder_search() {
    mkdir -p t/{.git,z/deep,empty} outside
    sfdir t/Font.SFDIR
    sfdir t/Font.sfdir~
    for name in t/B.SFD t/a.sfd t/z/deep/.c.Gtf outside/d.fon; do cp good.sfd $name; done
    for name in t/.git/a.sfd t/a.sfd{~,-1,.bak} t/._a.sfd t/notes.txt; do cp bad.sfd "$name"; done
    mkfifo t/pipe.sfd
    ln -s nowhere 't/.#a.sfd'
    ln -s . t/self
    ln -s ../.. t/z/up
    ln -s z t/alias
    ln -s loop t/loop
    ln -s ../outside t/out
    ln -s ../t outside/back
    reports 0 '[.files[].path] == ["t/B.SFD", "t/Font.SFDIR", "t/a.sfd", "t/z/deep/.c.Gtf",
        "t/out/d.fon"]' t/
    says 2 "no font found in t/empty" gtfcheck t/empty
    ln -s nowhere t/broken.sfd
    reports 2 '[.files[].valid] == [true, true, true, false, true, true]' t
}
scene "a search finds fonts in any case, and survives links, FIFOs and backups" folder_search

unreadable_folder() {
    local as_user=()
    [ "$EUID" -ne 0 ] || as_user=(setpriv "--bounding-set=-dac_override,-dac_read_search")
    mkdir locked
    chmod 0 locked warned.sfd
    exits 2 "${as_user[@]}" gtfcheck . --json >report.json
    chmod 700 locked
    jq -e '[.files[].failure | values] == ["cannot read ./locked: Permission denied",
        "cannot read ./warned.sfd: Permission denied"] and .files[1].valid' report.json
}
scene "an unreadable entry is status 2, and stops nothing else" unreadable_folder

sfdirs() {
    sfdir a.sfdir
    glyph C 2 "$DANGLING" >a.sfdir/.c.glyph
    ln -s nowhere 'a.sfdir/.#_A.glyph'
    says 1 "a.sfdir/.c.glyph:12:8: error" gtfcheck a.sfdir/
    reports 1 '[.files[] | .path, .glyphs] == ["a.sfdir", 3]' a.sfdir/_A.glyph a.sfdir/font.props
    (cd a.sfdir && reports 1 '.files[0].glyphs == 3' .)
    mkfifo a.sfdir/d.glyph
    says 2 "not a regular file" gtfcheck a.sfdir
    rm a.sfdir/d.glyph
    ln -s . a.sfdir/12.strike
    says 2 "symbolic links" gtfcheck a.sfdir
}
scene "an .sfdir is one font, also when one of its files is named" sfdirs

threads() {
    local i format
    for i in {1..40}; do
        cp bad.sfd "$i-bad.sfd"
        cp warned.sfd "$i-warned.sfd"
    done
    for i in {0..499}; do glyph "g$i" "$i" "$DANGLING"; done | sfd >1-slow.sfd
    for format in text json sarif junit github; do
        exits 2 gtfcheck none . --format $format -j 1 >one 2>&1
        exits 2 gtfcheck none . --format $format -j 7 >many 2>&1
        cmp one many
    done
}
scene "the output does not depend on the number of threads" threads

# Prints what a command shows on a terminal.
on_terminal() {
    script -qc "$1" /dev/null
}

terminal() {
    needs_linux "its script command"
    export TERM=xterm NO_COLOR=
    says 0 $'\e[1;31merror:' on_terminal "gtfcheck bad.sfd"
    says 1 $'\e[1;31merror:' gtfcheck bad.sfd --color always
    says 0 "1/2 fonts" on_terminal "(sleep 0.5; cat good.sfd) | gtfcheck -j1 - good.sfd"
    {
        NO_COLOR=1 on_terminal "gtfcheck bad.sfd"
        on_terminal "gtfcheck bad.sfd --color never"
        (sleep 0.5 && cat good.sfd) | exits 1 gtfcheck -j1 - bad.sfd
    } >plain 2>&1
    exits 1 grep -e $'\e' -e "/2 fonts" plain
}
scene "colour and progress appear on a terminal only" terminal

failed_writes() {
    needs_linux "/dev/full"
    local format
    for format in text json sarif junit github; do
        exits 2 gtfcheck good.sfd --format $format >/dev/full
        says 2 "No space left" gtfcheck good.sfd --format $format -o /dev/full
    done
    exits 2 gtfcheck dump good.sfd >/dev/full
    exits 2 gtfcheck rules >/dev/full
    exits 2 gtfcheck good.sfd >&-
    says 2 "cannot write none/report" gtfcheck good.sfd -o none/report
    mkdir out
    echo old >out/report
    (ulimit -f 8 && says 2 "File too large" gtfcheck good.sfd --format sarif -o out/report)
    [ "$(ls -A out)" = report ]
    [ "$(cat out/report)" = old ]
}
scene "a failed write is status 2, and leaves no half file" failed_writes

overwriting() {
    cp good.sfd before
    says 2 "named like a font" gtfcheck --write-baseline good.sfd bad.sfd
    says 2 "named like a font" gtfcheck -o good.sfd bad.sfd
    says 2 "named like a font" gtfcheck dump -o good.sfd good.sfd
    cmp good.sfd before
}
scene "a forgotten file name does not cost a font" overwriting
