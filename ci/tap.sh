# shellcheck shell=bash
# Sourced by the shell tests, */tests/test_*.sh. They run from the top folder and print TAP lines.
set -uo pipefail

BUILD=$(realpath "${BUILD:-build}")
SCRATCH=$(realpath "$(mktemp -d)")
export BUILD SCRATCH
trap 'rm -rf "$SCRATCH"' EXIT
. ci/tests/samples.sh

# check NAME COMMAND...: passes if the command does. A function stops at its first failed command.
check() {
    local name=$1 status
    shift
    (
        set -eE
        trap 'echo "failed: $BASH_COMMAND" >&2' ERR
        "$@"
    ) >"$SCRATCH/check.log" 2>&1 </dev/null
    status=$?
    if [ -f "$SCRATCH/skipped" ]; then
        skip "$name" "$(<"$SCRATCH/skipped")"
        rm "$SCRATCH/skipped"
    elif [ $status -eq 0 ]; then
        echo "ok - $name"
    else
        echo "not ok - $name"
        tail -n 30 "$SCRATCH/check.log" | sed 's/^/# /'
    fi
}

# skip NAME REASON
skip() {
    echo "ok - $1 # SKIP $2"
}

is_linux() {
    [ "$(uname -s)" = Linux ]
}

# needs_linux WHAT: on another system, skips the rest of the check that calls it.
needs_linux() {
    is_linux && return
    echo "it needs Linux, for $1" >"$SCRATCH/skipped"
    exit
}

# all_need_linux WHAT: the same for a whole file of checks.
all_need_linux() {
    is_linux && return
    skip "$0" "it needs Linux, for $1"
    exit
}

# exits STATUS COMMAND...: succeeds if the command ends with that status.
exits() {
    local wanted=$1 status=0
    shift
    "$@" || status=$?
    [ $status -eq "$wanted" ] && return
    echo "expected status $wanted, got $status: $*" >&2
    return 1
}
