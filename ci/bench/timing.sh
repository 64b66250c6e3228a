# shellcheck shell=bash
# What the timings of whole processes share. It makes $work, which goes when the script ends.
export LC_ALL=C

# shellcheck disable=SC2034 # The scripts that read this one use it.
gtfcheck=$(realpath "${BUILD:-build}/gtfcheck")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The commands take turns, so that a change in the machine's load falls on all. Prints their medians.
# medians_ms ROUNDS RUNS COMMAND...
medians_ms() {
    local round
    for round in $(seq "$1"); do
        hyperfine -N -i --warmup 1 --runs "$2" --export-json "$work/round-$round.json" "${@:3}" \
            >/dev/null 2>&1
    done
    jq -rs '[.[].results | map(.times)] | transpose
        | map(add | sort | .[length / 2 | floor] * 1000) | join(" ")' "$work"/round-*.json
    rm "$work"/round-*.json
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
