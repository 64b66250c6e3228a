#!/usr/bin/env bash
# Both sides of each size that FontForge cannot generate. `make size-limits` holds them to FontForge.
# shellcheck source=ci/tap.sh
. ci/tap.sh

each_limit_is_exact() {
    local kind rule
    python3 -B validator/tests/consequences/oversized.py "$SCRATCH" >"$SCRATCH/kinds"
    [ "$(wc -l <"$SCRATCH/kinds")" -ge 20 ]
    while read -r kind rule; do
        echo "$kind"
        "$BUILD/gtfcheck" --no-config --json "$SCRATCH/$kind-fits.sfd" "$SCRATCH/$kind-overflows.sfd" |
            jq -e --arg rule "$rule" '.files | map(.diagnostics)
                | .[0] == [] and (.[1] | length == 1 and .[0].rule == $rule
                    and (.[0].message | test(", [1-9][0-9]* more than")))'
    done <"$SCRATCH/kinds"
}
check "the largest font of each kind passes, and one item more is a warning" each_limit_is_exact
