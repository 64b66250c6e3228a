#!/usr/bin/env bash
# The options that shorten a check: --format concise, --quiet, --statistics and --exclude.
. ci/tap.sh
. validator/tests/fonts.sh

concise() {
    exits 1 gtfcheck bad.sfd --format concise -o saved >shown
    head -n -1 shown | cmp saved -
    tail -n 1 shown | grep 'gtfcheck fix --unsafe bad.sfd$'
    [ "$(wc -l <saved)" -eq 2 ]
    grep -x 'bad.sfd:21:8: error: .* \[sfd-refer-target\]' shown
}
scene "--format concise gives a line a fault" concise

quiet() {
    gtfcheck -q good.sfd warned.sfd >shown 2>&1
    [ ! -s shown ]
    exits 1 gtfcheck --quiet . --format concise >shown
    [ "$(cut -d: -f1,4 shown)" = "./bad.sfd: error" ]
    says 1 sfd-keyword-unknown gtfcheck -q --strict warned.sfd
    says 2 "cannot read none.sfd" gtfcheck -q none.sfd
    reports 0 '.files[0].counts.warning == 1' -q warned.sfd
}
scene "--quiet prints only what fails" quiet

statistics() {
    for id in {0..4}; do glyph "g$id" "$id" "${DANGLING/999/90$id}"; done | sfd >many.sfd
    exits 1 gtfcheck . --statistics --max-repeats 2 >shown
    [ "$(awk 'NR == 2 { print $1, $2, $3, $4 }' shown)" = "6 2 error sfd-refer-target" ]
    grep -E '^ +1 +1 +warning +sfd-keyword-unknown ' shown
    tail -n 2 shown | grep '^4 fonts: 2 valid, 2 invalid; 6 errors'
    exits 1 grep -F many.sfd shown
    says 2 "give the report a file" gtfcheck . --statistics --json
    says 1 Faults gtfcheck . --statistics --json -o report
    jq -e '.files | length == 4' report
}
scene "--statistics counts each rule's faults, the folded too" statistics

exclude() {
    mkdir -p old/deep new
    cp bad.sfd old/deep
    cp good.sfd new
    echo "not JSON" >old/.gtfcheck.json
    reports 0 '[.files[].path] == ["./good.sfd", "./new/good.sfd"]' . --exclude old --exclude '[bw]*.SFD'
    reports 0 '.files == []' bad.sfd old --exclude ./bad.sfd --exclude 'old/*'
    reports 0 '.files | length == 3' "$PWD" --exclude "$PWD/old" --exclude bad.sfd
    reports 1 '.files | length == 1' "$PWD/bad.sfd" --exclude "${PWD##*/}"
}
scene "--exclude passes over fonts and folders, from the working folder" exclude
