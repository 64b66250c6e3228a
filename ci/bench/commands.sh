#!/usr/bin/env bash
# Times diff, dump --all, format and merge, beside one check of the font and beside their peers.
# Usage: [SFDNORMALIZE=FOLDER[:FOLDER]] ci/bench/commands.sh    It holds sfdnormalize and sfdutf7.
set -euo pipefail
# shellcheck source=ci/bench/timing.sh
. ci/bench/timing.sh

base=$work/base.sfd ours=$work/ours.sfd theirs=$work/theirs.sfd out=$work/out.sfd
check="$gtfcheck $base"
diff="$gtfcheck diff $base $ours"
format="$gtfcheck format $base -o $out"
merge="$gtfcheck merge $base $ours $theirs -o $out"
normalize="PYTHONPATH=${SFDNORMALIZE-} /usr/bin/python3 -B -m sfdnormalize $base $out"

# save_edited FONT COPY SCRIPT
save_edited() {
    fontforge -quiet -lang=ff -c "Open('$1'); $3; Save('$2')" 2>/dev/null
}

# Deleting an early glyph renumbers nearly all the others, so the sides agree on few ids.
make_fonts() {
    make_bold_sfd
    save_edited "$work/bold.sfd" "$base" "SelectNone()"
    save_edited "$base" "$ours" "Select('x'); DetachAndRemoveGlyphs(); Select('k'); Move(0, 10)"
    save_edited "$base" "$theirs" \
        "Select('F', 'H'); Move(0, 10); Select(0uE100); SetWidth(500); SetGlyphName('added')"
}

# A command that gives up is quick, and the timer does not look at exit statuses.
must_succeed() {
    sh -c "$1" >"$work/said" 2>&1 && return
    cat "$work/said" >&2
    echo "bench: this failed: $1" >&2
    exit 2
}

# row WORK PEER KIND RUNS OURS THEIRS, where KIND is "faster" or "its time".
row() {
    take_turns 5 "$4" "$5" "$6"
    awk -v work="$1" -v peer="$2" -v kind="$3" '
        function ratio(ours, theirs) { return kind == "faster" ? theirs / ours : ours / theirs }
        {
            printf "| %s | %.1f ms | %s, %.1f ms | %.1fx %s | %.1fx |\n", work, $1, peer, $2,
                ratio($1, $2), kind, ratio($3, $4)
        }' <<<"$(medians_of '.user + .system') $(medians_of '.times[]')"
}

make_fonts
must_succeed "$format"
must_succeed "$merge"
[ -z "${SFDNORMALIZE-}" ] || must_succeed "$normalize"
echo "| Command, on an SFD of $(size_of "$base") | CPU time | Peer | By CPU time | By the clock |"
echo "|---|--:|---|---|--:|"
row diff "one check" "its time" 4 "$diff" "$check"
row diff sfddiff faster 1 "$diff" "sfddiff $base $ours"
row "dump --all" "one check" "its time" 4 "$gtfcheck dump --all $base" "$check"
row format "one check" "its time" 4 "$format" "$check"
[ -z "${SFDNORMALIZE-}" ] || row format sfdnormalize faster 1 "$format" "$normalize"
row merge "one check" "its time" 4 "$merge" "$check"
echo
[ -n "${SFDNORMALIZE-}" ] || printf '%s\n\n' "sfdnormalize is not timed: it needs SFDNORMALIZE=..."
