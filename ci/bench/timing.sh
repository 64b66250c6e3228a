# shellcheck shell=bash
# What the timings of whole processes share. It makes $work, which goes when the script ends.
export LC_ALL=C

# shellcheck disable=SC2034 # The scripts that read this one use it.
gtfcheck=$(realpath "${BUILD:-build}/gtfcheck") portable=$(realpath "${BUILD:-build}/portable/gtfcheck")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# shellcheck source=ci/tests/samples.sh
. ci/tests/samples.sh
SAMPLES=${SAMPLES:-$SHARED/samples}

# The commands take turns, so that a change in the machine's load falls on all.
# A command may start with one NAME=VALUE for its environment.
# take_turns ROUNDS RUNS COMMAND...
take_turns() {
    local round turn command setting
    rm -f "$work"/turn-*.json
    for round in $(seq "$1"); do
        turn=0
        for command in "${@:3}"; do
            setting=()
            if [[ $command =~ ^([A-Z_]+=[^ ]*)\ (.*) ]]; then
                setting=("${BASH_REMATCH[1]}")
                command=${BASH_REMATCH[2]}
            fi
            env "${setting[@]}" hyperfine -N -i --warmup 1 --runs "$2" \
                --export-json "$work/turn-$round-$turn.json" "$command" >/dev/null 2>&1
            turn=$((turn + 1))
        done
    done
}

# Prints a median for each command of the last turns. The filter picks seconds from hyperfine's result.
# medians_of FILTER
medians_of() {
    local turn
    for ((turn = 0; ; turn++)); do
        [ -f "$work/turn-1-$turn.json" ] || break
        jq -s "[.[].results[0] | $1] | sort | .[length / 2 | floor] * 1000" "$work"/turn-*-$turn.json
    done | paste -s -d ' '
}

# medians_ms ROUNDS RUNS COMMAND...
medians_ms() {
    take_turns "$@"
    medians_of '.times[]'
}

peak_mb() {
    /usr/bin/time -f %M -o "$work/peak" "$@" >/dev/null 2>&1
    awk '{ print $1 * 1024 / 1e6 }' "$work/peak"
}

size_of() {
    stat -L -c %s "$1" | numfmt --to=si --suffix=B
}

# FontForge would run the Python pickles in a font, so it is only given copies without them.
# copy_for_fontforge FONT COPY
copy_for_fontforge() {
    sed -z -E 's/PickledData[A-Za-z]*:[^"]*"([^"\\]|\\.)*"//Ig' "$1" >"$2"
}

# Prints a command that opens the font in FontForge, and does no more.
fontforge_opening() {
    echo "Open('$1')" >"$1.ff"
    echo "fontforge -quiet -lang=ff -script $1.ff"
}

ttf=/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf

# Makes $work/bold.sfd from DejaVuSans-Bold.sfd, which is looked for among the samples.
make_bold_sfd() {
    local sfd
    sfd=$([ ! -d "$SAMPLES" ] || find -L "$SAMPLES" -name DejaVuSans-Bold.sfd -print -quit)
    if [ -n "$sfd" ]; then
        copy_for_fontforge "$sfd" "$work/bold.sfd"
    else
        echo "DejaVuSans-Bold.sfd was not found, so FontForge makes one from the TrueType font."
        fontforge -quiet -lang=ff -c "Open('$ttf'); Save('$work/bold.sfd')" 2>/dev/null
    fi
}
