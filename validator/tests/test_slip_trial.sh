#!/usr/bin/env bash
# A sample of the slip trial, which `make slips` runs in full.
# shellcheck source=ci/tap.sh
. ci/tap.sh
all_need_linux "FontForge"

trial() {
    /usr/bin/python3 -B validator/tests/slip_trial.py "$BUILD/gtfcheck" "$@"
}

check "no safe fix of a slip in the demonstration font costs anything" \
    trial --most 400 corpus/demo/demo.sfd

name="nor in the fonts that FontForge wrote"
if [ -d "$SHARED/samples/sfd/written" ]; then
    check "$name" trial --most 100 "$SHARED"/samples/sfd/written/*.sfd
else
    skip "$name" "the sample fonts are not there"
fi
