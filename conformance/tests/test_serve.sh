#!/usr/bin/env bash
# Adapters that stay alive under --serve, and those that misbehave there.
# shellcheck disable=SC2016 # Adapters are given as shell text.
# shellcheck source=conformance/tests/helpers.sh
. conformance/tests/helpers.sh

export starts=$SCRATCH/starts pids=$SCRATCH/pids

# serving STATUS BEFORE AFTER OPTION...: a shell adapter that runs BEFORE and AFTER round its answer
# for the one FON test. $calls counts the calls that it has had.
serving() {
    : >"$starts"
    : >"$pids"
    scripted "$1" 'echo >>"$starts"; echo "a banner"; calls=0
        while echo ready && read -r command font numbers; do
            case $font in *.fon) '"$2"';; esac
            "$reference" $command "$font" $numbers >"$font.out"
            echo "$? $(wc -c <"$font.out")"; cat "$font.out"
            case $font in *.fon) '"$3"';; esac
            calls=$((calls + 1))
        done' --serve -j1 --json "${@:4}"
}

one_process() {
    serving 0 : :
    holds '.required.passed == 5'
    [ "$(wc -l <"$starts")" -eq 1 ]
}
check "one process answers every call" one_process

same_verdicts() {
    conform 0 run --json --level gtf --level fon -- "$@"
    jq .tests "$out" >"$SCRATCH/alone"
    conform 0 run --json --level gtf --level fon --serve -- "$@"
    jq .tests "$out" | diff - "$SCRATCH/alone"
}
check "the reference adapter gives the same results" same_verdicts "$reference"
check "so does the Python adapter" same_verdicts /usr/bin/python3 -B conformance/adapters/python/adapter.py

# fails_alone BEFORE AFTER OUTCOME MESSAGE [OPTION]...
fails_alone() {
    local pid
    serving 1 "$1" "$2" "${@:5}"
    holds "[.tests[] | select(.outcome != \"pass\") | [.name, .outcome]] == [[\"fon/valid/dot\", \"$3\"]]"
    says "$4"
    while read -r pid; do exits 1 kill -0 "$pid"; done <"$pids"
    [ -z "$(ls -A "$TMPDIR")" ]
}
check "a crash is charged to its font" fails_alone 'echo oops >&2; kill -SEGV $$' : crash oops
check "so is a crash after the answer" fails_alone : 'kill -ABRT $$' crash 'signal 6'
check "so is a hang, and its children end" \
    fails_alone 'sleep 60 & echo $! >>"$pids"; wait' : timeout 'after 1 s' --timeout 1
check "so is a flood" fails_alone 'yes >&2' : flood 'than 1 MiB' --max-output 1
check "so is a stray line" fails_alone 'echo reading' : bad-output 'expected the line \"STATUS SIZE\", got \"reading'
check "so is a wrong size" fails_alone : 'echo more' bad-output 'after SIZE bytes, got \"more'

check "an adapter may exit after an answer" serving 0 : 'exit 0'

worn_out() {
    serving 0 '[ $calls -eq 0 ] || kill -SEGV $$' :
    says 'on 1 call that it answered once it was restarted'
}
check "a crash that needs an earlier font fails no test, and is told" worn_out

slow_start() {
    scripted 0 'sleep 1.2; exec "$reference" "$@"' --serve --timeout 1 --only fon
}
check "starting is not charged to the first font" slow_start

cannot_serve() {
    scripted 2 'echo "what is $1?" >&2; exit 3' --serve
    says 'prints "ready"'
    says 'what is serve?'
}
check "an adapter that does not serve is status 2" cannot_serve

repeats_with_serve() {
    conform 1 run --serve --only fon -- sh -c 'while echo ready && read -r _; do echo 0 0; done'
    says ' --serve --only fon/valid/dot -- '
}
check "the command that repeats a test keeps --serve" repeats_with_serve
