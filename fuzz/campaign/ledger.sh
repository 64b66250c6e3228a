# shellcheck shell=bash disable=SC2154
# The record of finished turns, for run.sh. A line of ledger.tsv has the time, the harness, the
# engine, CPU seconds (user and system), inputs run, and the number of causes of failure that were
# met.

# record_turn HARNESS ENGINE CPU RUNS DIR
record_turn() {
    local left=$((deadline > SECONDS ? deadline - SECONDS : 0)) corpus=("$work/corpus/$1"/*)
    touch "$5/failures" "$5/news"
    printf '%(%s)T\t%s\t%s\t%s\t%s\t%s\n' -1 "$1" "$2" "$3" "$4" \
        "$(sort -u "$5/failures" | wc -l)" >>"$work/ledger.tsv"
    [ "$2" = seeds ] ||
        printf '%5d s left  %-9s %-9s %9d runs  %5d in the corpus  %d new findings\n' \
            $left "$1" "$2" "$4" ${#corpus[@]} "$(wc -l <"$5/news")"
}

# The harness and engine that are furthest behind their share, the turns under way included.
neediest_pair() {
    find "$scratch/running" -type f -printf "0 %f\n" |
        awk -v harnesses="${harnesses[*]}" -v shares="${shares[*]}" -v engines="${engines[*]}" \
            -v turn="$turn" '
        { spent[$2, $3] += $1 == 0 ? turn : $4 + 1 }
        END {
            harness_count = split(harnesses, harness)
            engine_count = split(engines, engine)
            split(shares, share)
            for (e = 1; e <= engine_count; e++)
                for (h = 1; h <= harness_count; h++) {
                    had = spent[harness[h], engine[e]] / share[h]
                    if (!best || had < least) {
                        least = had
                        best = harness[h] " " engine[e]
                    }
                }
            print best
        }' "$work/ledger.tsv" -
}

# A turn that meets a failure sets the clean time of its harness back to nothing, for both engines.
print_totals() {
    awk -v harnesses="${harnesses[*]}" '
        { cpu[$2, $3] += $4; runs[$2, $3] += $5; clean[$2, $3] += $4 }
        $6 > 0 { clean[$2, "libfuzzer"] = clean[$2, "afl"] = 0 }
        END {
            layout = "%-9s %-9s %11s %20s %12s %13s\n"
            printf "\n" layout, "harness", "engine", "CPU-minutes", "since last finding",
                "runs", "runs a second"
            count = split(harnesses, harness)
            split("libfuzzer afl", engine)
            for (h = 1; h <= count; h++)
                for (e = 1; e <= 2; e++)
                    if (cpu[key = harness[h] SUBSEP engine[e]] > 0)
                        printf layout, harness[h], engine[e], sprintf("%.1f", cpu[key] / 60),
                            sprintf("%.1f", clean[key] / 60), sprintf("%.0f", runs[key]),
                            sprintf("%.0f", runs[key] / cpu[key])
        }' "$work/ledger.tsv"
}
