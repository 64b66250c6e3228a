#!/usr/bin/env bash
# Usage: install.sh install|uninstall    Run by make, which sets the variables named below.
set -euo pipefail
umask 022

: "${BUILD:?}" "${VERSION:?}" "${SONAME:?}" "${SHARED_LIBRARY:?}"
: "${PREFIX?}" "${LIBDIR:?}" "${DESTDIR?}" "${KIT_BUILT?}"
for folder in "${PREFIX:-/}" "$LIBDIR"; do
    if [[ $folder != /* ]]; then
        echo "install: PREFIX and LIBDIR must start with \"/\", and \"$folder\" does not" >&2
        exit 2
    fi
done

top=$DESTDIR$PREFIX
lib=$DESTDIR$LIBDIR
share=$top/share
manual=$share/doc/gtfcheck
commands=(gtfcheck gtfconform)

# write FILE COMMAND...: installs what the command prints.
write() {
    local file=$1
    shift
    mkdir -p "${file%/*}"
    "$@" >"$file"
}

# put MODE FILE DESTINATION
put() {
    mkdir -p "$(dirname "$3")"
    install -m "$1" "$2" "$3"
}

# copy_tree FROM TO: without its tests and build rules, and readable by all.
copy_tree() {
    mkdir -p "$2"
    (cd "$1" && find . \( -path ./tests -o -path ./part.mk -o -name __pycache__ \) -prune -o -print0 |
        tar -cf - --no-recursion --null -T -) | tar -C "$2" --no-same-owner -xf -
    chmod -R a+rX,go-w "$2"
}

pkg_config_file() {
    local text
    text=$(<validator/lib/gtfcheck.pc.in)
    text=${text%%@PREFIX@*}${PREFIX// /\\ }${text#*@PREFIX@}
    text=${text%%@LIBDIR@*}${LIBDIR// /\\ }${text#*@LIBDIR@}
    echo "${text//@VERSION@/$VERSION}"
}

install_commands() {
    local name
    for name in "${commands[@]}"; do
        put 755 "$BUILD/$name" "$top/bin/$name"
        write "$share/man/man1/$name.1" ci/package/manpage.sh "$BUILD/$name"
        put 644 ci/package/completion.bash "$share/bash-completion/completions/$name"
    done
    put 755 "$BUILD/gtfcheck-adapter" "$top/bin/gtfcheck-adapter"
    ln -s gtfconform.1 "$share/man/man1/gtfcheck-adapter.1"
    put 644 ci/package/completion.zsh "$share/zsh/site-functions/_gtfcheck"
}

install_library() {
    put 644 validator/include/gtfcheck.h "$top/include/gtfcheck.h"
    put 644 "$BUILD/libgtfcheck.a" "$lib/libgtfcheck.a"
    local versioned=${SONAME/.0/.$VERSION}
    put 644 "$BUILD/$SHARED_LIBRARY" "$lib/$versioned"
    ln -sf "$versioned" "$lib/$SONAME"
    ln -sf "$SONAME" "$lib/$SHARED_LIBRARY"
    write "$lib/pkgconfig/gtfcheck.pc" pkg_config_file
}

# add_to_manual FILE: and what it links to, laid out as in the sources so that the links work.
add_to_manual() {
    local link
    [ ! -e "$manual/$1" ] || return 0
    if [ -d "$1" ]; then
        copy_tree "$1" "$manual/$1"
        return
    fi
    put 644 "$1" "$manual/$1"
    [[ $1 == *.md ]] || return 0
    while read -r link; do
        link=$(dirname "$1")/$link
        [ ! -e "$link" ] || add_to_manual "$link"
    done < <(grep -oE '\]\([^)#:]+[)#]' "$1" | sed 's/^..//; s/.$//')
}

install_data() {
    local file
    copy_tree corpus "$share/gtfcheck/corpus"
    rm "$share/gtfcheck/corpus/README.md" # its links work only in the manual, which has it
    copy_tree conformance/adapters "$share/gtfcheck/adapters"
    copy_tree fuzz "$share/gtfcheck/fuzz"
    copy_tree validator/mutate "$share/gtfcheck/fuzz/mutate"
    copy_tree ci/gates "$share/gtfcheck/gates"
    copy_tree validator/examples "$share/gtfcheck/examples"
    for file in reports/*.schema.json; do
        put 644 "$file" "$share/gtfcheck/schemas/${file##*/}"
    done
    for file in $KIT_BUILT; do
        put 644 "$file" "$top/lib/gtfcheck/${file##*/}"
    done
    for file in ./*.md LICENSE docs/*.md reports/*; do
        add_to_manual "$file"
    done
}

remove_all() {
    local name
    for name in "${commands[@]}"; do
        rm -f "$top/bin/$name" "$share/man/man1/$name.1" "$share/bash-completion/completions/$name"
    done
    rm -f "$top/bin/gtfcheck-adapter" "$share/man/man1/gtfcheck-adapter.1" \
        "$share/zsh/site-functions/_gtfcheck" \
        "$top/include/gtfcheck.h" "$lib/pkgconfig/gtfcheck.pc" \
        "$lib"/libgtfcheck.{a,so,so.0,so.0.*,dylib,0.*dylib}
    rm -rf "$share/gtfcheck" "$manual" "$top/lib/gtfcheck"
}

# An install removes the last one first, or cases that were dropped would stay in the suite.
if [ "$share/gtfcheck" -ef . ] || [ "$top/lib/gtfcheck" -ef . ]; then
    echo "install: with this PREFIX, the installed files would replace the sources" >&2
    exit 2
fi
remove_all
if [ "$1" = install ]; then
    install_commands
    install_library
    install_data
    [ -n "$DESTDIR" ] || echo "Installed gtfcheck $VERSION in $PREFIX"
fi
if [[ -z $DESTDIR && $LIBDIR == /usr/* && $EUID -eq 0 ]] && command -v ldconfig >/dev/null; then
    ldconfig
fi
