#!/usr/bin/env bash
# Times the Python package beside sfdLib, on each .sfd over 1 MB in a folder, or else in the samples.
# Usage: SFDLIB=FOLDER[:FOLDER] ci/bench/python.sh [FOLDER]    SFDLIB holds sfdLib and sfdutf7.
set -euo pipefail
# shellcheck source=ci/bench/timing.sh
. ci/bench/timing.sh

folder=${1:-$SAMPLES} fonts=()
[ ! -d "$folder" ] || mapfile -d '' fonts < <(find -L "$folder" -type f -iname '*.sfd' -size +1000000c -print0 | sort -z)
if [ -z "${SFDLIB-}" ] || [ ${#fonts[@]} -eq 0 ]; then
    printf '%s\n\n' "Loading in Python is not timed: it needs SFDLIB=..., and fonts over 1 MB (DIR=...)."
    exit
fi

# Debian's own Python, since that is the one with sfdLib's other dependencies.
wheel=$(make -s wheel BUILD="${BUILD:-build}" PYTHON=/usr/bin/python3 | tail -n 1)
/usr/bin/python3 -m zipfile -e "$wheel" "$work/package"
PYTHONPATH=$work/package:$SFDLIB /usr/bin/python3 -B ci/bench/load_in_python.py "${fonts[@]}"
echo
