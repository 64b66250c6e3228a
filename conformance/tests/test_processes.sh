#!/usr/bin/env bash
# Adapters that misbehave, or cannot be started.
# shellcheck disable=SC2016 # Adapters are given as shell text.
# shellcheck source=conformance/tests/helpers.sh
. conformance/tests/helpers.sh

export pids=$SCRATCH/pids
# Starts two processes that outlive the adapter, one of them in a session of its own.
strays='sleep 60 & echo $! >>"$pids"; setsid sleep 60 & echo $! >>"$pids"; echo $$ >>"$pids"'
is_linux || strays=${strays/setsid /} # only Linux lets the runner find that one

all_have_ended() {
    local pid
    [ -s "$pids" ] || return
    while read -r pid; do
        ! kill -0 "$pid" 2>/dev/null || return
    done <"$pids"
    [ -z "$(ls -A "$TMPDIR")" ]
}

# eventually COMMAND...
eventually() {
    for _ in {1..200}; do
        ! "$@" || return 0
        sleep 0.05
    done
    return 1
}

# fails_alone SCRIPT OUTCOME MESSAGE [OPTION]...: the script stands in for the one FON test.
fails_alone() {
    : >"$pids"
    scripted 1 "case \$2 in *.fon) echo \$\$ >>\"\$pids\"; $1;; *) exec \"\$reference\" \"\$@\";; esac" \
        --json "${@:4}"
    holds "[.tests[] | select(.outcome != \"pass\") | [.name, .outcome]] == [[\"fon/valid/dot\", \"$2\"]]"
    says "$3"
    all_have_ended
}
check "a crash fails one test" fails_alone 'echo oops >&2; kill -SEGV $$' crash oops
check "a hang fails one test, and its processes end" \
    fails_alone "trap '' TERM; $strays; wait" timeout 'after 1.5 s' --timeout 1.5
check "a flood of output fails one test" fails_alone 'yes' flood 'more than 16 MiB'
check "a flood of errors fails one test" fails_alone 'yes >&2' flood 'than 1 MiB' --max-output 1
check "bad JSON fails one test" fails_alone 'echo "{\"glyphs\": [}"' bad-output 'line 1, column 13'
check "text after the JSON fails one test" \
    fails_alone '"$reference" "$@"; echo done' bad-output 'end of file expected'
check "deep JSON fails one test" \
    fails_alone 'yes [ | head -n 99999' bad-output 'maximum parsing depth'
check "no output fails one test" fails_alone 'cat' bad-output 'printed no model'
check "a wrong model names its path" fails_alone '"$reference" "$@" | sed "s/\"#\./\".#/"' \
    wrong-model '$.glyphs[0].rows[1]: expected \"#.\", got \".#\"'
check "an adapter that signals its group or parent harms no other test" \
    fails_alone 'kill $PPID; kill 0' crash 'signal 15'

silent_hang() {
    scripted 1 'exec >&- 2>&-; kill -STOP $$' --only fon --timeout 0.1
    says 'timed out'
}
check "a hang with closed streams times out" silent_hang

strays_after_success() {
    : >"$pids"
    scripted 0 "$strays; touch \"\$2.litter\"; exec \"\$reference\" \"\$@\"" --only fon
    all_have_ended
}
check "an adapter that passes leaves no process or file behind" strays_after_success

has_started() {
    [ "$(wc -l <"$pids")" -eq 6 ]
}
runner_is_ended() {
    : >"$pids"
    "$gtfconform" run --corpus $small -j2 -- sh -c "$strays; wait" &
    local runner=$!
    eventually has_started
    kill "-$1" $runner
    exits $((128 + $1)) wait $runner
    "${@:2}" all_have_ended
}
check "SIGTERM ends the runner only after it has cleaned up" runner_is_ended 15
check "even SIGKILL leaves nothing behind" runner_is_ended 9 eventually

runs_in_parallel() {
    : >"$pids"
    scripted 0 'echo >>"$pids"; until [ "$(wc -l <"$pids")" -ge 3 ]; do sleep 0.02; done
        exec "$reference" "$@"' -j3
}
check "-j runs tests at the same time" runs_in_parallel

name_tells_nothing() {
    scripted 1 'echo "${2##*/}" >&2; exit 2' --level gtf --json
    holds 'all(.tests[]; .stderr == "font.gtf")'
}
check "a font's path does not tell whether it is valid" name_tells_nothing

cannot_start() {
    conform 2 run -- "${@:2}"
    says 'cannot start the adapter'
    says "$1"
}
printf 'exit 0\n' >"$SCRATCH/plain"
printf '#!/bin/sh\r\n' >"$SCRATCH/crlf"
chmod +x "$SCRATCH/plain" "$SCRATCH/crlf"
check "a missing adapter is status 2" cannot_start 'No such file' "$SCRATCH/none"
check "one that is not executable is status 2" cannot_start 'chmod +x' $small/README.md
check "one that is not on PATH is status 2" cannot_start 'write ./' Makefile
# macOS gives such a script to sh.
! is_linux || check "a script without #! is status 2" cannot_start '#! line' "$SCRATCH/plain"
check "a script with CRLF is status 2" cannot_start CRLF "$SCRATCH/crlf"
check "a wrapper that cannot start its program is status 2" cannot_start absent env ./absent

no_temporary_folder() {
    TMPDIR=$SCRATCH/none conform 2 run -- "$reference"
    says "cannot write a font under $SCRATCH/none"
}
check "an unusable TMPDIR is status 2" no_temporary_folder

progress_bar() {
    local slow='sleep 0.2; exec "$reference" "$@"'
    TERM=xterm /usr/bin/python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' \
        "$gtfconform" run --corpus $small --level gtf/reject -j2 -- sh -c "$slow" adapter >"$out"
    grep -qE '\[#+ *\] [1-4]/4 tests' "$out"
    scripted 0 "$slow" --level gtf/reject -j2
    exits 1 says '/4 tests'
}
check "a progress bar is drawn only on a terminal" progress_bar
