# shellcheck shell=bash disable=SC2154
# Runs the engines for run.sh, whose options are global variables here.
# A turn's folder has corpus/ to start from, new/ for what it adds, found/ for failures, and log.

max_length=16384
# Every turn runs its whole corpus twice. So past this many inputs, one that only runs known code
# more often is dropped.
large_corpus=4000

set_sanitizer_options() {
    local common=abort_on_error=1:symbolize=0
    local faster=quarantine_size_mb=8:malloc_context_size=2
    export ASAN_OPTIONS=$common:$faster:max_allocation_size_mb=2048
    export UBSAN_OPTIONS=$common:halt_on_error=1:print_stacktrace=1
    export FUZZ_TIMEOUT=$timeout
}

# locked NAME COMMAND...
locked() {
    (
        flock 9
        "${@:2}"
    ) 9>"$scratch/$1.lock"
}

# drop_failures DIR FOLDER...: libFuzzer ends the name of a failure with the input's own name.
drop_failures() {
    local file folder
    for file in "$1"/found/{crash,leak,oom}-*; do
        for folder in "${@:2}"; do
            rm -f "$folder/${file##*-}"
        done
    done
}

# libFuzzer ends at its first failure, so it is started again until the time is up. With no time at
# all it runs the corpus alone.
run_libfuzzer() {
    local harness=$1 dir=$2 seconds=$3 end=$((SECONDS + $3)) turn_seed=${4:-0}
    local starts=0 failures=0 found
    local options=(-max_len="$max_length" -timeout="$timeout" -artifact_prefix="$dir/found/"
        -print_final_stats=1 -verbosity=0 -reload=0 -close_fd_mask=1
        -entropic_scale_per_exec_time=1)
    [ ! -s "$programs/dictionaries/$harness.dict" ] ||
        options+=(-dict="$programs/dictionaries/$harness.dict")
    [ "$seconds" -gt 0 ] || options+=(-runs=0)

    until FUZZ_FINDINGS=$dir/found "$programs/libfuzzer/$harness" "${options[@]}" \
        -max_total_time=$((end > SECONDS ? end - SECONDS : 1)) \
        -seed=$((turn_seed ? (turn_seed * 1000 + starts++) % 2147483647 : 0)) \
        "$dir/new" "$dir/corpus"; do
        drop_failures "$dir" "$dir/new" "$dir/corpus"
        found=("$dir"/found/*)
        if ((${#found[@]} == 0 || (seconds > 0 ? SECONDS >= end : ${#found[@]} == failures))); then
            break
        fi
        failures=${#found[@]}
    done >>"$dir/log" 2>&1
}

runs_of_libfuzzer() {
    awk '/^stat::number_of_executed_units/ { runs += $2 } END { printf "%d\n", runs }' "$1/log"
}

# The variables spare the user from changing system settings. -5000 starts a fresh process after so
# many inputs, which is also when the CPU time of the last one is counted.
run_afl() {
    local harness=$1 dir=$2 seconds=$3 turn_seed=$4 file
    local options=(-i "$dir/corpus" -o "$dir/afl" -V "$seconds" -t $((timeout * 1000)) -m none
        -G "$max_length")
    local variables=(AFL_NO_UI=1 AFL_SKIP_CPUFREQ=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1
        AFL_NO_AFFINITY=1 AFL_FAST_CAL=1 AFL_DISABLE_TRIM=1 AFL_FORKSRV_INIT_TMOUT=60000
        ASAN_OPTIONS="$ASAN_OPTIONS:detect_leaks=0" FUZZ_FINDINGS="$dir/found")
    [ ! -s "$programs/dictionaries/$harness.dict" ] ||
        options+=(-x "$programs/dictionaries/$harness.dict")
    [ ! -e "$programs/mutator.so" ] ||
        variables+=(AFL_CUSTOM_MUTATOR_LIBRARY="$(realpath "$programs/mutator.so")")
    [ -z "$turn_seed" ] || options+=(-s "$turn_seed")
    [ -n "$(ls "$dir/corpus")" ] || echo >"$dir/corpus/blank"

    env "${variables[@]}" afl-fuzz "${options[@]}" -- "$programs/afl/$harness" -5000 \
        >"$dir/log" 2>&1
    find "$dir/afl" -path '*/queue/id:*' ! -path '*/.state/*' ! -name '*,orig:*' \
        -exec mv -t "$dir/new" {} +
    for file in "$dir"/afl/default/{crashes,hangs}/id:*; do
        mv "$file" "$dir/found/"
    done
}

runs_of_afl() {
    cat "$1"/afl/*/fuzzer_stats /dev/null |
        awk '/^execs_done/ { runs = $3 } END { printf "%d\n", runs }'
}

# merge_into_corpus HARNESS DIR [MORE]: leaves the fewest and smallest inputs that reach all that
# the corpus, DIR/new and MORE reach. Files are added before any is removed, so an interruption
# loses none.
merge_into_corpus() {
    locked "$1" merge "$@"
}

merge() {
    local harness=$1 dir=$2 corpus=$work/corpus/$1 count
    drop_failures "$dir" "$corpus"
    # libFuzzer passes these paths through a shell unquoted, so it is given plain names for them.
    mkdir "$dir/least" "$dir/more"
    ln -s "$(realpath "$programs/libfuzzer/$harness")" "$dir/harness"
    ln -s "$(realpath "$corpus")" "$dir/shared"
    [ ! -d "${3:-}" ] || cp -R "$3/." "$dir/more"
    count=$(find "$corpus" "$dir/new" "$dir/more" -type f | wc -l)
    if ! (cd "$dir" && FUZZ_FINDINGS=found ./harness -merge=1 -max_len="$max_length" \
        -use_counters=$((count <= large_corpus)) -timeout="$timeout" -artifact_prefix=found/ \
        -merge_control_file=merge least shared new more) >"$dir/merge.log" 2>&1; then
        give_up "cannot merge the corpus of $harness" "$dir/merge.log"
    elif [ -n "$(ls "$dir/least")" ]; then
        cp -Rlf "$dir/least/." "$corpus"
        comm -23 <(ls "$corpus") <(ls "$dir/least") | (cd "$corpus" && xargs -r -d '\n' rm -f --)
    fi
}

# give_up PROBLEM LOG: no further turn is started.
give_up() {
    echo "fuzz: $1:" >&2
    tail -n 15 "$2" | tee "$scratch/broken" >&2
}
