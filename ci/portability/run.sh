#!/usr/bin/env bash
# Holds other compilers, CPUs, locales and systems to the results of the usual build, byte for byte.
# ONLY names some of the parts "linux windows macos".

# As make spells it, since its records of dependencies go by that spelling.
build_folder=${BUILD:-build}
# shellcheck source=ci/tap.sh
. ci/tap.sh
. validator/tests/fonts.sh
. ci/portability/windows.sh
. ci/portability/macos.sh
shopt -s nullglob

# build NAME COMPILER FLAGS TARGET...
build() {
    local folder=$BUILD/portability/$1 target
    for target in "${@:4}"; do
        make -s -j"$(nproc)" BUILD="$folder" CC="$2" CFLAGS="$3 -Werror" "$folder/$target"
    done
}

# Every case of the corpus, and the sample fonts if they are there.
gather_fonts() {
    "$BUILD/gtfconform" export "$SCRATCH/suite" >/dev/null
    mapfile -t fonts < <(find "$SCRATCH/suite" "$SHARED/samples" -name '*.sfdir' -print -prune -o \
        \( -name '*.gtf' -o -name '*.fon' -o -name '*.sfd' -o -name '*.asfd' \) -print 2>/dev/null | LC_ALL=C sort)
    [ -d "$SHARED/samples" ] || skip "the sample fonts" "they are not in $SHARED"
}

gather_goldens() {
    local image name code size
    for image in corpus/golden/*.pgm; do
        [[ $image =~ ^(.*)-([0-9]+)-([0-9]+)\.pgm$ ]]
        name=${BASH_REMATCH[1]} code=${BASH_REMATCH[2]} size=${BASH_REMATCH[3]}
        local font=$name.sfd
        if [ -f "$name.asm" ]; then
            font=$SCRATCH/${name##*/}
            "$BUILD/gtfcheck" asm "$name.asm" -o "$font"
        fi
        echo "$code $size $font" >>"$SCRATCH/requests"
        cat "$image" >>"$SCRATCH/goldens"
    done
}

# probe_agrees COMMAND...
probe_agrees() {
    "$@" "${fonts[@]}" | cmp - "$SCRATCH/described"
    "$@" <"$SCRATCH/requests" | cmp - "$SCRATCH/goldens"
}

# all_reports COMMAND...
all_reports() {
    local format
    for format in text json sarif; do
        exits 1 "$@" --no-config --format $format "${fonts[@]}"
    done
    "$@" dump corpus/golden/sfd-fractions.sfd
}

make_reference() {
    make -s BUILD="$build_folder" "$build_folder/probe"
    "$BUILD/probe" "${fonts[@]}" >"$SCRATCH/described"
    all_reports "$BUILD/gtfcheck" >"$SCRATCH/reported"
    [ ${#fonts[@]} -gt 800 ] && [ "$(wc -l <"$SCRATCH/requests")" -gt 50 ]
}

# native COMPILER LEVEL
native() {
    build "$1$2" "$1" "$2" probe gtfcheck
    probe_agrees "$BUILD/portability/$1$2/probe"
    all_reports "$BUILD/portability/$1$2/gtfcheck" | cmp - "$SCRATCH/reported"
}

# emulated TRIPLET QEMU
emulated() {
    build "$1" "$1-gcc" "-O2 -static" probe
    probe_agrees "$2" "$BUILD/portability/$1/probe"
}

decimal_comma() {
    localedef -i de_DE -f UTF-8 "$SCRATCH/de_DE.UTF-8"
    local german=(env LOCPATH="$SCRATCH" LC_ALL=de_DE.UTF-8)
    [ "$("${german[@]}" locale decimal_point)" = , ]
    probe_agrees "${german[@]}" "$BUILD/probe"
    all_reports "${german[@]}" "$BUILD/gtfcheck" | cmp - "$SCRATCH/reported"
}

# Without address randomisation, as the sanitizer cannot start under that of some newer kernels.
threads() {
    build tsan clang "-O1 -g -fsanitize=thread" gtfcheck
    local command=(env TSAN_OPTIONS=exitcode=66 setarch -R "$BUILD/portability/tsan/gtfcheck")
    exits 1 "${command[@]}" --no-config --json -j 4 "${fonts[@]}" >"$SCRATCH/threaded"
    exits 1 "$BUILD/gtfcheck" --no-config --json -j 1 "${fonts[@]}" | cmp - "$SCRATCH/threaded"
}

check_linux() {
    check "the usual build reads ${#fonts[@]} fonts" make_reference
    check "gcc -O0" native gcc -O0
    check "gcc -O3" native gcc -O3
    check "clang -O0" native clang -O0
    check "clang -O3" native clang -O3
    check "32 bits, little-endian (i686)" emulated i686-linux-gnu qemu-i386
    check "32 bits, big-endian (PowerPC)" emulated powerpc-linux-gnu qemu-ppc
    check "a locale with a decimal comma" decimal_comma
    check "ThreadSanitizer under -j 4" threads
}

gather_fonts
gather_goldens
for part in ${ONLY:-linux windows macos}; do
    declare -F "check_$part" >/dev/null || echo "not ok - there is no part called $part"
    "check_$part"
done | tee "$SCRATCH/results"

failed=$(grep -c '^not ok' "$SCRATCH/results")
echo "$(grep -c '^ok' "$SCRATCH/results") passed, $failed failed"
[ "$failed" -eq 0 ]
