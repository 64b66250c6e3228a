#!/usr/bin/env bash
# FON collections through the command: --member, and the member of each fault.
. ci/tap.sh
. validator/tests/fonts.sh

# assemble CASE: writes CASE.fon, from the corpus.
assemble() {
    gtfcheck asm "$TOP"/corpus/fon/*/"collection-$1.asm" -o "$1.fon"
}

members_are_chosen() {
    assemble of-three
    gtfcheck dump of-three.fon 2>said | jq -e '[.glyphs[].code] == [65] and .properties.members == 3'
    grep -F -- --member said
    gtfcheck dump of-three.fon --member 2 2>said |
        jq -e '[.glyphs[].code] == [66] and .properties.member_record == "000001000000"'
    [ ! -s said ]
    gtfcheck render of-three.fon --member 3 --glyph C -o c.pgm
    exits 2 gtfcheck render of-three.fon --member 2 --glyph C -o c.pgm
    gtfcheck convert of-three.fon --member 3 -o third.fon
    gtfcheck dump third.fon | jq -e '.glyphs == [{code: 67, advance: 2, rows: ["##", "#.", "#.", "##"]}]'
}
scene "dump, render and convert take one member, and the first unless told" members_are_chosen

absent_members_are_refused() {
    assemble of-two
    exits 2 gtfcheck dump of-two.fon --member 3 2>said
    grep -F 'its members are 1 to 2' said
    exits 2 gtfcheck dump of-two.fon --member 0
    gtfcheck convert of-two.fon -o plain.fon
    exits 2 gtfcheck dump plain.fon --member 2 2>said
    grep -F 'not a collection' said

    assemble cut-between-members
    gtfcheck dump cut-between-members.fon --force --member 1 | jq -e '.glyphs[0].code == 65'
    exits 1 gtfcheck dump cut-between-members.fon --force --member 2 2>said
    grep -F 'nothing of member 2' said
}
scene "a member that is not there is refused" absent_members_are_refused

faults_name_their_member() {
    assemble member-checksum
    exits 1 gtfcheck member-checksum.fon >said
    grep -F 'offset 118 (0x76): error: member 2: the checksum' said
    exits 1 gtfcheck member-checksum.fon --json >report.json
    jq -e '.files[0].diagnostics | map([.member, .offset]) == [[2, 118]]' report.json

    assemble count-low
    exits 1 gtfcheck count-low.fon --json >report.json
    jq -e '.files[0].diagnostics | map(has("member")) == [false]' report.json
}
scene "a fault names its member, unless it is the container's" faults_name_their_member
