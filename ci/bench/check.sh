#!/usr/bin/env bash
# Times whole gtfcheck processes, with every rule on, each beside its peer.
set -euo pipefail
export LC_ALL=C

gtfcheck=$(realpath "${BUILD:-build}/gtfcheck")
ttf=/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf
sfd=${SHARED:-../shared}/samples/sfd/real/dejavu/DejaVuSans-Bold.sfd
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

make_fonts() {
    if [ -f "$sfd" ]; then
        cp "$sfd" "$work/bold.sfd"
    else
        echo "DejaVuSans-Bold.sfd is not in ../shared, so FontForge makes one from the TrueType font."
        fontforge -quiet -lang=ff -c "Open('$ttf'); Save('$work/bold.sfd')" 2>/dev/null
    fi
    echo "Open('$work/bold.sfd')" >"$work/open.ff"
    # Deleting an early glyph renumbers nearly all the others.
    fontforge -quiet -lang=ff -c "Open('$work/bold.sfd'); Save('$work/old.sfd')
        Select('x'); DetachAndRemoveGlyphs(); Save('$work/new.sfd')" 2>/dev/null
    "$gtfcheck" convert "$work/bold.sfd" -o "$work/bold.gtf" >/dev/null 2>&1
    "$gtfcheck" convert "$work/bold.sfd" -o "$work/small.fon" --size 12 >/dev/null 2>&1
    python3 ci/bench/fill_gtf.py "$work/bold.gtf" "$work/full.gtf"
    mkdir "$work/many"
    for copy in $(seq 200); do
        cp "$work/bold.sfd" "$work/many/$copy.sfd"
    done
    sync "$work"/*.* "$work"/many/*
}

# The two take turns, so that a change in the machine's load falls on both. Prints their medians.
# medians_ms ROUNDS RUNS OURS PEER
medians_ms() {
    local round
    for round in $(seq "$1"); do
        hyperfine -N -i --warmup 1 --runs "$2" --export-json "$work/round-$round.json" "$3" "$4" \
            >/dev/null 2>&1
    done
    jq -rs 'def median(n): [.[].results[n].times[]] | sort | .[length / 2 | floor] * 1000;
        "\(median(0)) \(median(1))"' "$work"/round-*.json
    rm "$work"/round-*.json
}

peak_mb() {
    /usr/bin/time -f %M -o "$work/peak" "$@" >/dev/null 2>&1
    awk '{ print $1 * 1024 / 1e6 }' "$work/peak"
}

# row WORK PEER UNIT KIND STEP GOAL "OURS THEIRS"
# KIND says what the targets are: "faster" times, "within" times the peer's, or "at-most" units.
row() {
    awk -v work="$1" -v peer="$2" -v unit="$3" -v kind="$4" -v step="$5" -v goal="$6" '
        function verdict(target) { return (kind == "faster" ? value >= target : value <= target) ? "met" : "MISSED" }
        {
            value = kind == "faster" ? $2 / $1 : kind == "within" ? $1 / $2 : $1
            ratio = kind == "within" ? sprintf("%.2fx its time", $1 / $2) \
                : sprintf("%.2fx %s", $2 / $1, kind == "faster" ? "faster" : "less")
            printf "  %-26s %8.2f %s  %-13s %8.2f %s  %-15s step %s %s, goal %s %s\n", work, $1, unit,
                peer, $2, unit, ratio, step, verdict(step), goal, verdict(goal)
        }' <<<"$7"
}

size_of() {
    stat -c %s "$work/$1" | numfmt --to=si --suffix=B
}

make_fonts
echo "Checking: medians of whole processes, on $(nproc) cores"
row "SFD, $(size_of bold.sfd)" FontForge ms faster 25 60 \
    "$(medians_ms 5 4 "$gtfcheck $work/bold.sfd" "fontforge -quiet -lang=ff -script $work/open.ff")"
row "The same, peak memory" FontForge MB at-most 12 8 \
    "$(peak_mb "$gtfcheck" "$work/bold.sfd") $(peak_mb fontforge -lang=ff -script "$work/open.ff")"
diff_both="$gtfcheck diff $work/old.sfd $work/new.sfd"
row "Diff of two such fonts" "one check" ms within 5 5 \
    "$(medians_ms 5 4 "$diff_both" "$gtfcheck $work/old.sfd")"
row "The same" sfddiff ms faster 1 10 \
    "$(medians_ms 3 1 "$diff_both" "sfddiff $work/old.sfd $work/new.sfd")"
row "GTF, 65,536 codes, $(size_of full.gtf)" cksum ms within 5 2 \
    "$(medians_ms 5 20 "$gtfcheck $work/full.gtf" "cksum $work/full.gtf")"
row "DejaVu Sans Bold as GTF" ots-sanitize ms faster 4 10 \
    "$(medians_ms 5 20 "$gtfcheck $work/bold.gtf" "ots-sanitize $ttf")"
row "FON, $(size_of small.fon)" /bin/true ms within 3 1.5 \
    "$(medians_ms 5 100 "$gtfcheck $work/small.fon" /bin/true)"
row "200 fonts, -j 2" "-j 1" ms faster 1.7 1.9 \
    "$(medians_ms 3 2 "$gtfcheck -j 2 $work/many" "$gtfcheck -j 1 $work/many")"
