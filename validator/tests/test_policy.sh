#!/usr/bin/env bash
# Configuration files and baselines, through the command.
. ci/tap.sh
. validator/tests/fonts.sh

nearest() {
    mkdir -p a/b c
    cp bad.sfd a/b
    cp bad.sfd c
    echo '{"version": 1, "ignore": ["sfd-refer-target"]}' >.gtfcheck.json
    echo '{"version": 1, "severity": {"sfd-refer-target": "note"}}' >c/.gtfcheck.json
    reports 0 '[.files[].counts | add] == [0, 1, 0]' a c/bad.sfd - <bad.sfd
    (cd a/b && exits 0 gtfcheck bad.sfd)
    exits 1 gtfcheck a --no-config
    reports 0 '.files[0].counts.note == 1' a --config c/.gtfcheck.json
    reports 0 '.files[0].counts.note == 0' c --ignore sfd-refer-target
}
scene "each font gets the nearest configuration, and flags win over it" nearest

by_path() {
    mkdir old legacy
    cp bad.sfd old
    mv bad.sfd legacy
    ln -s nowhere old/broken.sfd
    echo '{"exclude": ["old/", "WARNED.*"],
        "overrides": [{"paths": ["legacy/**"], "ignore": ["sfd-refer-target"]}]}' >.gtfcheck.json
    reports 0 '[.files[].path] == ["./good.sfd", "./legacy/bad.sfd"]' .
    reports 0 '.files == []' old/bad.sfd "$PWD/warned.sfd"
    (cd legacy && exits 0 gtfcheck .)
}
scene "paths are excluded and overridden from the configuration's folder" by_path

limits_and_strictness() {
    echo '{"strict": true, "limits": {"input-bytes": 100}}' >.gtfcheck.json
    says 2 "input-bytes (100 " gtfcheck good.sfd
    says 2 "input-bytes (100 " gtfcheck dump good.sfd
    exits 0 gtfcheck dump good.sfd --limit input-bytes=1K
    reports 1 '[.files[].valid] == [true, false]' good.sfd warned.sfd --limit input-bytes=1K
}
scene "a configuration sets limits and strictness" limits_and_strictness

bad_files() {
    says 2 "cannot read none.json" gtfcheck good.sfd --config none.json
    says 2 "--write-baseline makes" gtfcheck good.sfd --baseline none.json
    printf '{\r\n  "ignroe": []\r\n}' >.gtfcheck.json
    says 2 '.gtfcheck.json:2:3: unknown key "ignroe"; did you mean "ignore"?' gtfcheck good.sfd
}
scene "a bad or missing policy file is status 2" bad_files

new_faults_only() {
    echo '{"baseline": "known.json"}' >.gtfcheck.json
    says 0 "recorded 2 diagnostics" gtfcheck . --write-baseline known.json
    conforms baseline known.json
    says 0 "1 in the baseline" gtfcheck . --strict
    exits 1 gtfcheck . --no-baseline
    { glyph B 1 && glyph A 0 "$DANGLING"; } | sfd >bad.sfd
    (cd / && exits 0 gtfcheck "$OLDPWD/bad.sfd")
    { glyph B 1 "${DANGLING/999/998}" && glyph A 0 "$DANGLING"; } | sfd >bad.sfd
    reports 1 '.files[0] | .baselined == 1 and [.diagnostics[].glyph] == ["B"]' bad.sfd
    glyph A 0 "$DANGLING" | sfd >good.sfd
    exits 1 gtfcheck good.sfd
}
scene "a baseline survives moved lines, and fails new faults" new_faults_only

shared_faults() {
    { glyph A 0 "$DANGLING" && glyph B 1 "$DANGLING"; } | sfd >bad.sfd
    gtfcheck bad.sfd --write-baseline known.json
    { glyph A 0 "$DANGLING" && glyph B 1 "$DANGLING" "$DANGLING"; } | sfd >bad.sfd
    exits 1 gtfcheck bad.sfd --baseline known.json
    { glyph A 0 && glyph B 1 "$DANGLING"; } | sfd >bad.sfd
    exits 0 gtfcheck bad.sfd --baseline known.json
}
scene "one more use of a missing glyph is new, and one fewer is not" shared_faults

many_faults() {
    local i
    for ((i = 0; i < $1; i++)); do glyph "g$i" $i "${DANGLING/999/$((9000 + i))}"; done | sfd
}

folded_faults() {
    many_faults 150 >many.sfd
    reports 1 '.files[0] | .counts.error == 150 and (.diagnostics | length) == 100' many.sfd
    reports 0 '.files[0].baselined == 150' many.sfd --write-baseline known.json
    exits 0 gtfcheck many.sfd --baseline known.json
    many_faults 151 >many.sfd
    reports 1 '[.files[0].diagnostics[].glyph] == ["g150"]' many.sfd --baseline known.json
    many_faults 300 >many.sfd
    reports 1 '.files[0].folded[0] | .count == 150 and .shown == 100' many.sfd --baseline known.json
}
scene "a baseline sees the faults that folding hides" folded_faults

swapped_fault() {
    gtfcheck bad.sfd --write-baseline known.json
    glyph A 0 "${DANGLING/999/998}" | sfd >bad.sfd
    reports 1 '.files[0] | [.diagnostics[].subjects[-1], .stale[].subjects[-1]] == [998, 999]' \
        bad.sfd --baseline known.json
    conforms check "$SCRATCH/report.json"
}
scene "a fault that takes the place of a known one is new" swapped_fault

stale_entries() {
    cp bad.sfd other.sfd
    gtfcheck . --write-baseline known.json
    cp good.sfd bad.sfd
    says 0 "bad.sfd: stale: the baseline lists a fault that is gone" \
        gtfcheck . --baseline known.json --strict
    says 0 "gtfcheck --update-baseline known.json ." gtfcheck . --baseline known.json
    glyph A 0 "$DANGLING" | sfd >good.sfd
    says 1 "dropped 1 stale entry" gtfcheck bad.sfd good.sfd warned.sfd --ignore sfd-keyword-unknown \
        --update-baseline known.json
    conforms baseline known.json
    jq -e '[.files[].path] == ["other.sfd", "warned.sfd"]' known.json
    cp other.sfd bad.sfd
    exits 1 gtfcheck bad.sfd --baseline known.json
}
scene "an update drops stale entries, adds none, and keeps other fonts and rules" stale_entries

hidden_faults() {
    glyph A 0 | sfd | sed '$d' >cut.sfd
    gtfcheck cut.sfd --write-baseline known.json
    exits 0 gtfcheck cut.sfd --baseline known.json
    sed '$d' bad.sfd >cut.sfd
    says 1 sfd-refer-target gtfcheck cut.sfd --baseline known.json
    says 1 sfd-refer-target gtfcheck cut.sfd --ignore sfd-truncated
}
scene "an excused fault hides no other" hidden_faults

groups() {
    reports 1 '.files[0].diagnostics[0].group == "format"' bad.sfd --ignore build
    exits 0 gtfcheck bad.sfd --ignore format
    echo '{"severity": {"format": "error"}, "ignore": ["build"]}' >.gtfcheck.json
    conforms config .gtfcheck.json
    exits 1 gtfcheck warned.sfd
    says 0 sfd-refer-target gtfcheck explain format
    says 2 'did you mean "build"?' gtfcheck bad.sfd --ignore biuld
}
scene "a group's name serves as a rule's id does" groups

incomplete_run() {
    says 2 "was not written" gtfcheck bad.sfd none.sfd --write-baseline known.json
    [ ! -e known.json ]
}
scene "no baseline is written from an incomplete run" incomplete_run

version_1() {
    cp "$TOP"/validator/tests/version1/* .
    conforms config config.json
    conforms baseline baseline.json
    reports 1 '[.files[] | [.path, .valid, .baselined, .counts.note]] ==
        [["./bad.sfd", true, 1, 0], ["./warned.sfd", false, null, 0]]' . --config config.json
    says 0 "dropped 0 stale" gtfcheck bad.sfd --update-baseline baseline.json
    jq -e '.version == 3 and .files[0].diagnostics[0].subjects == [999]' baseline.json
}
scene "files of format version 1 still work" version_1

mixed_up_subtable() {
    local entry='AlternateSubs2: "swap-1" A B'
    { glyph A 0 "$entry" && glyph B 1 "$entry"; } | sfd |
        sed '/^BeginChars/i Lookup: 2 0 0 "swap" { "swap-1" } []' >mixed.sfd
    gtfcheck mixed.sfd --write-baseline known.json
    gtfcheck mixed.sfd --baseline known.json --json | jq -e '.files[0].stale // [] | length == 0'
    [ "$(grep -c sfd-subtable-type-mixed known.json)" -eq 2 ]
}
scene "a baseline sees each use of a subtable of the wrong kind" mixed_up_subtable
