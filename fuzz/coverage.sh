#!/usr/bin/env bash
# Replays a campaign's corpus, and prints the lines, branches and rules that it reaches.
# Usage: fuzz/coverage.sh GTFCHECK PROGRAMS CORPUS    PROGRAMS has replay tools built for llvm-cov.
set -euo pipefail
shopt -s nullglob
export LC_ALL=C

gtfcheck=$1 programs=$2 corpus=$3
parts=(validator/{gtf,fon,sfd,raster,fix,format,diff,merge,asm,convert,policy} conformance/judge)
profiles=$programs/profiles
objects=()

# libFuzzer starts every run with the empty input but never stores it, so that is replayed too.
replay_corpus() {
    local folder harness
    rm -rf "$profiles"
    mkdir -p "$profiles"
    for folder in "$corpus"/*/; do
        harness=$(basename "$folder")
        # It runs the code of the others, and a full-size replay of each input is slow.
        [ "$harness" != large ] || continue
        objects+=(-object "$programs/$harness")
        find "$folder" -type f -print0 | FUZZ_LIST_RULES=1 FUZZ_TIMEOUT=60 \
            LLVM_PROFILE_FILE="$profiles/$harness-%p.profraw" \
            xargs -0 -n 500 -P "$(nproc)" stdbuf -oL "$programs/$harness" /dev/null
    done >"$profiles/rules"
    if [ ${#objects[@]} -eq 0 ]; then
        echo "coverage: $corpus is empty; run \"make fuzz\" first" >&2
        exit 2
    fi
    llvm-profdata merge -o "$profiles/all.profdata" "$profiles"/*.profraw
}

llvm_cov() {
    llvm-cov "$1" "${objects[@]:1}" -instr-profile "$profiles/all.profdata" "${@:2}" 2>/dev/null
}

# The encoders share the decoders' folders, but are counted with the converter.
print_part() {
    local part=$1 files
    mapfile -t files < <(find "$part" -name '*.[ch]' ! -name 'encode*')
    [ "$part" != validator/convert ] || files+=(validator/{gtf,fon}/encode*.c)
    llvm_cov export -summary-only "${files[@]}" |
        jq -r --arg part "$part" '.data[0].totals |
            [$part, (.lines, .branches | .covered, .count, .percent)] | @tsv' |
        awk '{ printf "%-18s %5d of %5d %5.1f%%  %5d of %5d %5.1f%%\n",
            $1, $2, $3, $4, $5, $6, $7 }'
}

print_rules() {
    local all missed
    all=$("$gtfcheck" rules | cut -d ' ' -f 1 | sort)
    missed=$(sort -u "$profiles/rules" | comm -13 - <(echo "$all"))
    echo "rules fired: $(sort -u "$profiles/rules" | wc -l) of $(wc -l <<<"$all")"
    [ -z "$missed" ] || echo "never fired: ${missed//$'\n'/ }"
}

replay_corpus
printf '%-18s %21s  %21s\n' part lines branches
for part in "${parts[@]}"; do
    print_part "$part"
done
print_rules
llvm_cov show -show-branches=count -output-dir "$programs/lines" "${parts[@]}"
echo "Each line's count is in $programs/lines."
