#!/usr/bin/env bash
# Builds static libraries from Debian's sources, with $CC and $AR, into BUILD/SYSTEM/libraries.
# Each gets a file for pkg-config and its licence. One that is there already is left as it is.
# Usage: libraries.sh BUILD SYSTEM LIBRARY...
set -euo pipefail
shopt -s extglob

sources=$1/sources
mkdir -p "$1/$2/libraries/include"
out=$(realpath "$1/$2/libraries")
read -ra cc <<<"${CC:?}"
read -ra ar <<<"${AR:?}"
objects=$(mktemp -d)
trap 'rm -rf "$objects"' EXIT

# archive NAME FLAGS FILE...
archive() {
    local file flags
    read -ra flags <<<"$2"
    rm -f "$objects"/*.o
    for file in "${@:3}"; do
        "${cc[@]}" -O2 -g0 -w -DNDEBUG -I"$out/include" "${flags[@]}" -c "$file" \
            -o "$objects/${file##*/}.o"
    done
    "${ar[@]}" rcs "$out/lib$1.a" "$objects"/*.o
}

# The configuration for Android suits any C99 compiler. Threads share values, so need atomics.
build_jansson() {
    cp "$1"/src/jansson.h "$1"/android/jansson_config.h "$out/include"
    printf '#define HAVE_%s 1\n' STDINT_H UNISTD_H SYS_TYPES_H GETPID ATOMIC_BUILTINS \
        >"$out/include/jansson_private_config.h"
    archive jansson -DHAVE_CONFIG_H "$1"/src/*.c
}

# Unless fdopen is a macro, zlib 1.2 takes macOS for the Mac OS of old.
build_zlib() {
    cp "$1"/{zlib,zconf}.h "$out/include"
    archive z "-DHAVE_UNISTD_H -Dfdopen=fdopen" "$1"/!(gz*).c
}

# Its vector code is only for reading. Without math.h it makes the same mistake as zlib.
build_libpng() {
    cp "$1"/{png,pngconf}.h "$out/include"
    cp "$1"/scripts/pnglibconf.h.prebuilt "$out/include/pnglibconf.h"
    archive png "-DPNG_ARM_NEON_OPT=0 -include math.h" "$1"/png!(test).c
}

for library in "${@:3}"; do
    [ ! -f "$out/$library.pc" ] || continue
    ci/source.sh "${library/libpng/libpng1.6}" "$sources/$library"
    "build_$library" "$sources/$library"
    cp "$sources/$library/LICENSE" "$out/$library.licence"
    printf '%s\n' "Name: $library" "Description: $library for $2" "Version: 0" \
        "Cflags: -I$out/include" "Libs: -L$out" >"$out/$library.pc"
done
