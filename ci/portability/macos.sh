# shellcheck shell=bash
# Sourced by run.sh: builds for Apple silicon with zig, which has macOS's headers. Nothing is run.

is_for_macos() {
    [ "$(od -An -N8 -tx1 "$1" | tr -d ' ')" = cffaedfe0c000001 ]
}

link_for_macos() {
    make -s BUILD="${build_folder:?}" macos
    is_for_macos "$BUILD/macos/gtfcheck"
}

# The tests and tools too. Debian's headers stand in for those of the libraries that they use.
# Python's cannot, since they are configured for one system.
compile_for_macos() {
    local headers=$BUILD/portability/macos-headers objects
    mkdir -p "$headers"
    ln -sf /usr/include/{criterion,nettle,stb,expat*.h,freetype2/*} "$headers"
    mapfile -t objects < <(find ci conformance fuzz validator -name '*.c' ! -path '*/host/windows/*' \
        ! -path 'validator/python/*' | sed "s|\(.*\)c$|$build_folder/macos/obj/\1o|")
    [ ${#objects[@]} -gt 300 ]
    make -sk BUILD="${build_folder:?}" macos CPPFLAGS="-isystem $headers -Ifuzz/kit" MACOS_ALSO="${objects[*]}"
    is_for_macos "${objects[0]}"
}

check_macos() {
    check "macOS: gtfcheck links, with its libraries found through pkg-config" link_for_macos
    check "macOS: every source compiles without a warning" compile_for_macos
}
