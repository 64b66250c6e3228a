#!/usr/bin/env bash
# Builds the harnesses for OSS-Fuzz and ClusterFuzzLite, from the top folder. Those set CC, CXX,
# CFLAGS, CXXFLAGS, LIB_FUZZING_ENGINE, OUT and WORK.
set -euo pipefail

build=(make -s -j"$(nproc)")
tools=$WORK/tools

# The command assembles the seeds. It is not fuzzed, so it is built without the service's flags.
"${build[@]}" BUILD="$tools" CC="$CC" CFLAGS=-O0 STATIC= fuzz-inputs

# The machines that run the harnesses have no libraries installed, so ours are linked statically.
"${build[@]}" BUILD="$WORK/${FUZZING_ENGINE:-libfuzzer}-${SANITIZER:-address}" CC="$CC" \
    CFLAGS="$CFLAGS -DGC_SANITIZE" FUZZ_BIN="$OUT" FUZZ_LINK="$CXX $CXXFLAGS" \
    FUZZ_ENGINE="$LIB_FUZZING_ENGINE" \
    FUZZ_LIBS="$(printf -- '-l:lib%s.a ' jansson expat nettle png z) -lm" fuzz-harnesses

for source in fuzz/harness/*.c; do
    harness=$(basename "$source" .c)
    dictionary=$tools/fuzz/dictionaries/$harness.dict
    rm -f "$OUT/${harness}_seed_corpus.zip"
    (cd "$tools/fuzz/seeds/$harness" && zip -qrD "$OUT/${harness}_seed_corpus.zip" .)
    [ ! -f "$dictionary" ] || cp "$dictionary" "$OUT"
    # fuzz/engine/schedule.c has the reasons for the last two.
    printf '%s\n' '[libfuzzer]' 'max_len = 16384' 'entropic_feature_frequency_threshold = 4' \
        'entropic_scale_per_exec_time = 1' >"$OUT/$harness.options"
done
