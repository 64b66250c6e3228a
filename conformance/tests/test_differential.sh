#!/usr/bin/env bash
# gtfcheck and the Python reader give one verdict on mutated fonts. MUTANTS=N tries N of each format.
# shellcheck source=ci/tap.sh
. ci/tap.sh

# Starts from generated fonts, and from the corpus's invalid cases, which a change may make valid.
verdicts_agree() {
    local format=$1 seeds=$SCRATCH/$1-seeds mutants=$SCRATCH/$1-mutants seed case
    mkdir "$seeds" "$mutants"
    for seed in {1..200}; do
        "$BUILD/gtfcheck" generate --as "$format" --latitude any --seed "$seed" -o - >"$seeds/$seed"
    done
    for case in corpus/"$format"/invalid/*.asm; do
        "$BUILD/gtfcheck" asm "$case" -o - >"$seeds/${case##*/}"
    done
    find "$seeds" -type f \( -empty -o -size +16k \) -delete
    /usr/bin/python3 -BS conformance/tests/differential.py "$BUILD/gtfcheck" "$format" \
        "${MUTANTS:-1500}" "$seeds" "$mutants"
}

check "the verdicts on mutated GTF fonts agree" verdicts_agree gtf
check "the verdicts on mutated FON fonts agree" verdicts_agree fon
