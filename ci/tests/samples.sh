# shellcheck shell=bash
# Sourced by tap.sh: where the tests find the sample fonts, which are not part of the sources.

SHARED=$(realpath -m "${SHARED:-../shared}")
export SHARED

# check_shared NAME COMMAND...: a check that needs the sample fonts.
check_shared() {
    if [ -d "$SHARED/samples" ]; then
        check "$@"
    else
        skip "$1" "the sample fonts are not in ../shared"
    fi
}
