#!/usr/bin/env bash
# dump, render and convert on fonts with errors: the policy, and --force.
. ci/tap.sh
. validator/tests/fonts.sh

# all_say STATUS TEXT ARGUMENT...: each of the three ends so, and writes its file only on success.
all_say() {
    local command words
    for command in "dump -o out" "render --sheet --format pgm -o out" "convert --format gtf -o out"; do
        read -ra words <<<"$command"
        rm -f out
        exits "$1" gtfcheck "${words[@]}" "${@:3}" 2>said
        [ -z "$2" ] || grep -F -- "$2" said
        exits $(($1 > 0)) test -s out
    done
}

policy() {
    all_say 1 "--force" bad.sfd
    all_say 0 "" bad.sfd --ignore sfd-refer-target
    gtfcheck bad.sfd --write-baseline known.json
    all_say 0 "" bad.sfd --baseline known.json

    echo '{"baseline": "known.json", "strict": true, "exclude": ["*.sfd"]}' >.gtfcheck.json
    all_say 0 "" bad.sfd
    all_say 0 "" warned.sfd
    all_say 1 sfd-refer-target bad.sfd --no-baseline
    all_say 1 sfd-refer-target bad.sfd --no-config
    { glyph A 0 "$DANGLING" && glyph B 1 "Width: wide"; } | sfd >bad.sfd
    all_say 1 '"wide"' bad.sfd

    echo '{"overrides": [{"paths": ["old"], "severity": {"sfd-refer-target": "warning"}}]}' >.gtfcheck.json
    mkdir old
    glyph A 0 "$DANGLING" | sfd | tee bad.sfd >old/bad.sfd
    all_say 0 "" old/bad.sfd
    all_say 1 sfd-refer-target bad.sfd
    all_say 2 "cannot read none/a.sfd" none/a.sfd
}
scene "an error that the policy excuses blocks nothing" policy

forced() {
    all_say 0 "taken as they stand: A" bad.sfd --force
    gtfcheck render good.sfd --glyph A -o good.pgm
    gtfcheck render bad.sfd --glyph A --force -o - | cmp good.pgm
    says 0 "left out of the text: no glyph for U+0042" gtfcheck render bad.sfd --text ABA --force -o a.pgm
    gtfcheck render good.sfd --text AA -o - | cmp a.pgm
    says 2 "nothing of the text" gtfcheck render bad.sfd --text B --force -o a.pgm
    echo "no font" >text
    all_say 1 "format is unknown" text --force
}
scene "--force uses what can be read, and names the rest" forced

circles() {
    { glyph A 0 "Refer: 1 66 N 1 0 0 1 0 0 2" && glyph B 1 "Refer: 0 65 N 1 0 0 1 0 0 2"; } | sfd >loop.sfd
    all_say 0 "going on despite" loop.sfd --force
    says 0 "such a reference left out: B" gtfcheck render loop.sfd --glyph B --force -o b.pgm
    gtfcheck render good.sfd --glyph A -o - | cmp b.pgm
    gtfcheck dump loop.sfd --force | jq -e 'all(.glyphs[]; .references | length == 1)'
}
scene "a circle of references is cut for drawing, and kept in a dump" circles

cut_short() {
    { glyph A 0 && glyph B 1; } | sfd >two.sfd
    gtfcheck convert two.sfd -o two.gtf
    head -c -8 two.gtf >cut.gtf
    all_say 0 "left out" cut.gtf --force
    gtfcheck dump cut.gtf --force | jq -e '.glyphs[0].code == 65'
}
scene "--force keeps the whole glyphs of a GTF that is cut short" cut_short
