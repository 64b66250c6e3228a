#!/usr/bin/env bash
# Times whole processes that check each kind of font, with every rule on, each beside its peer.
# The fonts are made from DejaVuSans-Bold.sfd.
set -euo pipefail
# shellcheck source=ci/bench/timing.sh
. ci/bench/timing.sh

make_fonts() {
    make_bold_sfd
    fontforge -quiet -lang=ff -c "Open('$work/bold.sfd'); Save('$work/bold.sfdir')" 2>/dev/null
    "$gtfcheck" convert "$work/bold.sfd" -o "$work/bold.gtf" >/dev/null 2>&1
    "$gtfcheck" convert "$work/bold.sfd" -o "$work/small.fon" --size 12 >/dev/null 2>&1
    python3 ci/bench/fill_gtf.py "$work/bold.gtf" "$work/full.gtf"
    mkdir "$work/many"
    for copy in $(seq 200); do
        cp "$work/bold.sfd" "$work/many/$copy.sfd"
    done
    sync -f "$work"
}

# row WORK PEER UNIT KIND "OURS THEIRS", where KIND is "faster", "less" or "its time".
row() {
    awk -v work="$1" -v peer="$2" -v unit="$3" -v kind="$4" '{
        printf "| %s | %.1f %s | %s, %.1f %s | %.2fx %s |\n", work, $1, unit, peer, $2, unit,
            kind == "its time" ? $1 / $2 : $2 / $1, kind
    }' <<<"$5"
}

make_fonts
opening=$(fontforge_opening "$work/bold.sfd")
echo "| Work, on $(nproc) cores | gtfcheck | Peer | Result |"
echo "|---|--:|---|---|"
row "SFD, $(size_of "$work/bold.sfd")" FontForge ms faster \
    "$(medians_ms 5 4 "$gtfcheck $work/bold.sfd" "$opening")"
row "The same, peak memory" FontForge MB less \
    "$(peak_mb "$gtfcheck" "$work/bold.sfd") $(peak_mb sh -c "exec $opening")"
# grep stops at a file's first match if it writes to /dev/null, so its pattern is in none.
row ".sfdir, $(find "$work/bold.sfdir" -type f | wc -l) files" "grep -rc" ms "its time" \
    "$(medians_ms 5 8 "$gtfcheck $work/bold.sfdir" "grep -rc NoSuchText $work/bold.sfdir")"
row "GTF, 65,536 codes, $(size_of "$work/full.gtf")" cksum ms "its time" \
    "$(medians_ms 5 20 "$gtfcheck $work/full.gtf" "cksum $work/full.gtf")"
row "The same, portable build" "the usual build" ms "its time" \
    "$(medians_ms 5 20 "$portable $work/full.gtf" "$gtfcheck $work/full.gtf")"
row "DejaVu Sans Bold as GTF" ots-sanitize ms faster \
    "$(medians_ms 5 20 "$gtfcheck $work/bold.gtf" "ots-sanitize $ttf")"
row "FON, $(size_of "$work/small.fon")" /bin/true ms "its time" \
    "$(medians_ms 5 100 "$gtfcheck $work/small.fon" /bin/true)"
row "200 fonts, -j 2" "-j 1" ms faster \
    "$(medians_ms 3 2 "$gtfcheck -j 2 $work/many" "$gtfcheck -j 1 $work/many")"
echo
