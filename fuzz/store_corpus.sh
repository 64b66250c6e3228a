#!/usr/bin/env bash
# Packs the inputs of a campaign that reach code which the seeds do not, for later campaigns to
# start from. An input that only runs known code more often is left out, to keep the archive small.
# Usage: fuzz/store_corpus.sh PROGRAMS CORPUS ARCHIVE    PROGRAMS has libfuzzer/ and seeds/.
set -euo pipefail
shopt -s nullglob
export LC_ALL=C ASAN_OPTIONS=quarantine_size_mb=8:malloc_context_size=2

programs=$(realpath "$1") corpus=$(realpath -m "$2") archive=$3
bytes_max=2000000
scratch=$(mktemp -d)
trap 'rm -rf "$scratch" "$archive.part"' EXIT

refuse() {
    echo "fuzz-corpus: $*" >&2
    exit 2
}

# libFuzzer adds to its first folder, and names what it adds by a hash. Its paths must be plain.
minimise() {
    local harness=$1 dir=$scratch/work/$1
    mkdir -p "$dir/least" "$scratch/kept/$harness/stored"
    cp -R "$programs/seeds/$harness" "$dir/least/seeds"
    ln -s "$programs/libfuzzer/$harness" "$dir/harness"
    ln -s "$corpus/$harness" "$dir/found"
    (cd "$dir" && ./harness -merge=1 -use_counters=0 -max_len=16384 least found >log 2>&1) ||
        refuse "cannot minimise the corpus of $harness: $(tail -n 5 "$dir/log")"
    find "$dir/least" -maxdepth 1 -type f -exec mv -t "$scratch/kept/$harness/stored" {} +
}

folders=("$corpus"/*/)
[ ${#folders[@]} -gt 0 ] || refuse "$2 is empty; run \"make fuzz\" first"
# The stored inputs of a harness that this campaign left out stay as they are.
mkdir "$scratch/kept"
[ ! -f "$archive" ] || tar -xzf "$archive" -C "$scratch/kept"
for folder in "${folders[@]}"; do
    harness=$(basename "$folder")
    rm -rf "${scratch:?}/kept/$harness"
    minimise "$harness"
done

# Past the limit, the largest inputs go: they are also the slowest to run.
find "$scratch/kept" -type f -printf '%s %p\n' | sort -n |
    awk -v most=$bytes_max '(bytes += $1) > most { sub(/^[0-9]+ /, ""); print }' | xargs -r -d '\n' rm
read -r count bytes < <(find "$scratch/kept" -type f -printf '%s\n' |
    awk '{ bytes += $1 } END { print NR, bytes + 0 }')
tar -c -C "$scratch/kept" --sort=name --mtime=@0 --owner=0 --group=0 --numeric-owner \
    --mode=a+rX,u+w,go-w . | gzip -9n >"$archive.part"
mv "$archive.part" "$archive"
echo "$archive: $count inputs of $bytes bytes, packed into $(wc -c <"$archive")"
