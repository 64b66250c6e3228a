#!/usr/bin/env bash
# No case fails a reader for anything but the one thing that it tests.
# shellcheck source=ci/tap.sh
. ci/tap.sh

check "every SFD case has FontForge's usual lines, and every invalid case a twin" \
    python3 corpus/complete.py --check

a_bare_case_is_completed() {
    local copy=$SCRATCH/corpus
    mkdir -p "$copy"/{gtf,fon,sfd}/{valid,invalid}
    cp corpus/complete.py "$copy"
    cp corpus/sfd/valid/{minimal,kern-pairs}.* "$copy/sfd/valid"
    sed 's/^Width: 600/Width: wide/' corpus/sfd/valid/header-bare.sfd >"$copy/sfd/invalid/new.sfd"
    printf '{\n  "advisory": false,\n  "diagnostics": [{"line": 10}]\n}\n' >"$copy/sfd/invalid/new.json"
    exits 1 python3 "$copy/complete.py" --check
    python3 "$copy/complete.py"
    python3 "$copy/complete.py" --check
    sed 's/^Width: wide/Width: 600/' "$copy/sfd/invalid/new.sfd" | cmp - corpus/sfd/valid/minimal.sfd
    jq -e --argjson line "$(grep -n wide "$copy/sfd/invalid/new.sfd" | cut -d : -f 1)" \
        '.twin == "minimal" and .diagnostics == [{line: $line}]' "$copy/sfd/invalid/new.json"
}
check "a bare case is given those, and its line numbers move" a_bare_case_is_completed
