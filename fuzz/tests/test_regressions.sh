#!/usr/bin/env bash
# Replays every past finding, and the seeds, through its harness under ASan and UBSan.
# shellcheck source=ci/tap.sh
. ci/tap.sh

programs=$BUILD/asan/replay
[ -d "$programs" ] || programs=$BUILD/replay

# replay HARNESS FILE...
replay() {
    local seconds=20
    # "large" has fix prove its work on 1 MiB, which takes about 80 readings.
    [ "$1" != large ] || seconds=120
    FUZZ_TIMEOUT=$seconds "$programs/$1" "${@:2}"
}

shopt -s nullglob
for input in fuzz/regressions/*/*; do
    harness=$(basename "${input%/*}")
    check "$harness: ${input##*/}" replay "$harness" "$input"
done

# A sample, since fuzz-smoke runs them all.
passes_seeds() {
    local sample
    mapfile -t sample < <(find "$SCRATCH/seeds/$1" -type f | sort | awk 'NR % 16 == 1 || NR <= 10')
    [ ${#sample[@]} -ge 10 ]
    replay "$1" "${sample[@]}"
}

check "the corpus turns into seeds" fuzz/seeds.sh "$BUILD/gtfcheck" corpus "$SCRATCH/seeds"
for source in fuzz/harness/*.c; do
    harness=$(basename "$source" .c)
    check "$harness: its seeds pass" passes_seeds "$harness"
done

has_every_keyword() {
    local keyword
    for keyword in StartChar: OS2TypoAscent: Lookup: PUSHB_1 EndSplineFont basechar; do
        grep -qx "\"$keyword\"" "$BUILD/fuzz/dictionaries/sfd.dict"
    done
}
check "the SFD dictionary has words from each table" has_every_keyword
