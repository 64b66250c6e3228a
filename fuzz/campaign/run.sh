#!/usr/bin/env bash
# Runs a fuzzing campaign on built harnesses. "make fuzz" and the vendor's kit both end up here.
set -uo pipefail
shopt -s nullglob
export LC_ALL=C

here=$(dirname "${BASH_SOURCE[0]}")
# shellcheck source=fuzz/campaign/engines.sh
. "$here/engines.sh"
# shellcheck source=fuzz/campaign/findings.sh
. "$here/findings.sh"
# shellcheck source=fuzz/campaign/ledger.sh
. "$here/ledger.sh"

usage() {
    cat <<END
Usage: $0 --programs DIR --work DIR [OPTION]... HARNESS[:SHARE[:TIMEOUT]]...

  --programs DIR   has libfuzzer/, afl/, replay/ and seeds/ with an entry for each harness,
                   and may have dictionaries/HARNESS.dict and mutator.so
  --work DIR       keeps the corpus, findings and ledger; a later run resumes from it
  --time LENGTH    how long to fuzz, as in 90s, 10m or 2h (10m); 0 only runs the seeds
  --jobs N         processes at once (one for each core)
  --engines LIST   libfuzzer, afl, or both with a comma (each that is built)
  --turn LENGTH    the longest that one engine keeps one harness (2m)
  --turns N        stop after so many turns, even if time is left
  --timeout LENGTH CPU time after which one input is a hang (5s)
  --shrink LENGTH  the most CPU time spent on shrinking one finding (5s)
  --seed N         makes the engines' random choices repeatable

A harness with a SHARE of 4 gets four times the CPU time of one with none. A TIMEOUT stands
in for --timeout, for that harness.
Exit status: 0 no findings, 1 findings, 2 the campaign could not be run.
END
}

refuse() {
    echo "fuzz: $*" >&2
    exit 2
}

seconds_of() {
    local -A unit=([x]=1 [xs]=1 [xm]=60 [xh]=3600)
    [[ $2 =~ ^([0-9]{1,7})([smh]?)$ ]] ||
        refuse "$1 wants a length such as 90s, 10m or 2h, not \"$2\""
    echo $((10#${BASH_REMATCH[1]} * ${unit[x${BASH_REMATCH[2]}]}))
}

count_of() {
    [[ $2 =~ ^[1-9][0-9]{0,8}$ ]] || refuse "$1 wants a number from 1 up, not \"$2\""
    echo "$2"
}

read_options() {
    local name share own_timeout
    programs='' work='' length=600 jobs=$(nproc) turn=120 turns=0 timeout=5 shrink=5 seed=''
    engines=() harnesses=() shares=()
    declare -gA own_timeouts=()
    while [ $# -gt 0 ]; do
        case $1 in
        -h | --help) usage && exit 0 ;;
        -*) [ $# -ge 2 ] || refuse "$1 wants a value" ;;&
        --programs) programs=$2 ;;
        --work) work=$2 ;;
        --time) length=$(seconds_of "$1" "$2") || exit ;;
        --turn) turn=$(seconds_of "$1" "$2") || exit ;;
        --timeout) timeout=$(seconds_of "$1" "$2") || exit ;;
        --shrink) shrink=$(seconds_of "$1" "$2") || exit ;;
        --jobs) jobs=$(count_of "$1" "$2") || exit ;;
        --turns) turns=$(count_of "$1" "$2") || exit ;;
        --seed) seed=$(count_of "$1" "$2") || exit ;;
        --engines) IFS=, read -ra engines <<<"$2" ;;
        -*) refuse "unknown option $1; try --help" ;;
        *)
            IFS=: read -r name share own_timeout <<<"$1"
            harnesses+=("$name")
            shares+=("$(count_of "the share of $name" "${share:-1}")") || exit
            own_timeouts[$name]=$(seconds_of "the timeout of $name" "${own_timeout:-0}") || exit
            shift
            continue
            ;;
        esac
        shift 2
    done
    if [ -z "$programs" ] || [ -z "$work" ] || [ ${#harnesses[@]} -eq 0 ]; then
        refuse "--programs, --work and a harness are needed; try --help"
    fi
    [ "$timeout" -gt 0 ] || refuse "--timeout must be 1s or more"
}

# libFuzzer minimises the corpus for both engines, so it is always needed.
check_programs() {
    local harness kind
    if [ ${#engines[@]} -eq 0 ]; then
        engines=(libfuzzer)
        [ ! -x "$programs/afl/${harnesses[0]}" ] || engines+=(afl)
    fi
    for kind in "${engines[@]}"; do
        [[ $kind =~ ^(libfuzzer|afl)$ ]] ||
            refuse "the engines are libfuzzer and afl, not \"$kind\""
    done
    for harness in "${harnesses[@]}"; do
        for kind in libfuzzer replay "${engines[@]}"; do
            [ -x "$programs/$kind/$harness" ] || refuse "$programs/$kind/$harness is not built"
        done
    done
}

# Short campaigns get short turns, so that every harness meets every engine.
fit_turn() {
    local pairs=$((${#harnesses[@]} * ${#engines[@]}))
    local fair=$((length / ((pairs + jobs - 1) / jobs)))
    [ "$fair" -ge "$turn" ] || turn=$fair
    [ "$turn" -ge 1 ] || turn=1
}

# For a job of one harness, which has a shell of its own.
use_timeout_of() {
    [ "${own_timeouts[$1]}" -eq 0 ] || timeout=${own_timeouts[$1]} FUZZ_TIMEOUT=${own_timeouts[$1]}
}

# Takes in the seeds and earlier findings, and drops the findings that have since been fixed.
prepare() {
    local harness=$1 dir=$scratch/prepare-$1
    use_timeout_of "$harness"
    mkdir -p "$work/corpus/$harness" "$dir/new" "$dir/found"
    retire_fixed_findings "$harness" "$dir/new"
    merge_into_corpus "$harness" "$dir" "$programs/seeds/$harness"
    # A merge does not look for leaks, and without turns nothing else would.
    if [ "$length" -eq 0 ]; then
        cp -Rl "$work/corpus/$harness" "$dir/corpus"
        run_libfuzzer "$harness" "$dir" 0
    fi
    triage "$harness" "$dir"
    [ ! -s "$dir/news" ] || record_turn "$harness" seeds 0 0 "$dir"
    rm -rf "$dir"
}

take_turn() {
    local harness=$1 engine=$2 seconds=$3 dir=$scratch/turn-$4 cpu runs
    local turn_seed=${seed:+$((seed * 1000 + $4))} TIMEFORMAT='%U %S'
    use_timeout_of "$harness"
    mkdir -p "$dir/new" "$dir/found"
    locked "$harness" cp -Rl "$work/corpus/$harness" "$dir/corpus"

    { time "run_$engine" "$harness" "$dir" "$seconds" "$turn_seed"; } 2>"$dir/time"
    cpu=$(awk 'END { print $1 + $2 }' "$dir/time")
    runs=$("runs_of_$engine" "$dir")
    merge_into_corpus "$harness" "$dir"
    triage "$harness" "$dir"

    if [ "$runs" -eq 0 ] && [ ! -s "$dir/failures" ]; then
        give_up "$engine ran nothing on $harness" "$dir/log"
    else
        record_turn "$harness" "$engine" "$cpu" "$runs" "$dir"
    fi
    rm -rf "$dir" "$scratch/running/$harness $engine $4"
}

wait_for_a_core() {
    while [ "$(jobs -rp | wc -l)" -ge "$jobs" ]; do
        wait -n
    done
}

run_turns() {
    local number left harness engine
    deadline=$((SECONDS + length))
    for ((number = 1; turns == 0 || number <= turns; number++)); do
        wait_for_a_core
        left=$((deadline - SECONDS))
        if [ $left -le $((turn / 10)) ] || [ -e "$scratch/broken" ]; then
            break
        fi
        read -r harness engine < <(neediest_pair)
        touch "$scratch/running/$harness $engine $number"
        take_turn "$harness" "$engine" $((left < turn ? left : turn)) $number &
    done
    wait
}

# Each job has a process group of its own, so that its engine stops with it.
stop_jobs() {
    local job
    for job in $(jobs -p); do
        kill -TERM -- "-$job" 2>/dev/null
    done
    wait 2>/dev/null
    echo "fuzz: interrupted; the same command resumes from the last finished turn" >&2
    exit 2
}

main() {
    read_options "$@"
    check_programs
    fit_turn
    [ -e "$work/ledger.tsv" ] || [ -z "$(ls -A "$work" 2>/dev/null)" ] ||
        refuse "$work is not empty, and holds no earlier campaign"
    mkdir -p "$work" && touch "$work/ledger.tsv" || exit 2
    exec {busy}>"$work/lock" || exit 2
    flock -n $busy || refuse "another campaign is using $work"

    scratch=$work/scratch deadline=0
    rm -rf "$scratch"
    mkdir -p "$scratch/running"
    set_sanitizer_options
    set -m
    trap stop_jobs INT TERM HUP

    echo "fuzz: ${harnesses[*]} under ${engines[*]}, $length s, $jobs at a time, in $work"
    for harness in "${harnesses[@]}"; do
        wait_for_a_core
        prepare "$harness" </dev/null &
    done
    wait
    run_turns </dev/null

    [ ! -e "$scratch/broken" ] || exit 2
    rm -rf "$scratch"
    print_totals
    print_findings
}

main "$@"
