# shellcheck shell=bash
# Sourced: runs commands as named stages, in turn or side by side, and says how long each took.

stage_logs=$(mktemp -d)
trap 'rm -rf "$stage_logs"' EXIT
stage_names=() stage_pids=()

# stage NAME COMMAND...: runs it, and ends its output with a line of its verdict and times.
stage() {
    local name=$1 times=$stage_logs/$1.times status=0 verdict=ok wall user system
    local TIMEFORMAT='%0R %0U %0S'
    shift
    # Ctrl-C is to stop a stage in the background too.
    trap - INT
    # In a subshell, so that another stage that ends meanwhile is not counted.
    (time "$@" 2>&3 3>&-) 3>&2 2>"$times" || status=$?
    [ $status -eq 0 ] || verdict=FAILED
    read -r wall user system < <(tail -n 1 "$times")
    printf '%-20s %-6s %4d s %4d s of CPU\n' "$name" $verdict "$wall" $((user + system)) |
        tee -a "$stage_logs/summary"
    return $status
}

# start_stage NAME COMMAND...: the same in the background, with its output held back.
start_stage() {
    stage "$@" >"$stage_logs/$1.log" 2>&1 </dev/null &
    stage_names+=("$1") stage_pids+=($!)
}

# Waits for the stages in the background, and prints their output in order. Fails if any did.
finish_stages() {
    local i status=0
    for i in "${!stage_pids[@]}"; do
        wait "${stage_pids[i]}" || status=1
        cat "$stage_logs/${stage_names[i]}.log"
    done
    stage_names=() stage_pids=()
    return $status
}

summarise_stages() {
    cat "$stage_logs/summary"
}
