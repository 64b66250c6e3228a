#!/usr/bin/env bash
# Usage: install.sh install|uninstall    Run by make, which sets the variables named below.
set -euo pipefail
umask 022

: "${BUILD:?}" "${VERSION:?}" "${SONAME:?}" "${PREFIX?}" "${LIBDIR:?}" "${DESTDIR?}" "${KIT_BUILT?}"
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

# copy_tree FROM TO: without its tests and build rules, and readable by all.
copy_tree() {
    mkdir -p "$2"
    tar -C "$1" --exclude=./tests --exclude=./part.mk --exclude=__pycache__ --mode=a+rX,go-w -cf - . |
        tar -C "$2" --no-same-owner -xf -
}

pkg_config_file() {
    local text
    text=$(<validator/lib/gtfcheck.pc.in)
    text=${text//@PREFIX@/"${PREFIX// /\\ }"}
    text=${text//@LIBDIR@/"${LIBDIR// /\\ }"}
    echo "${text//@VERSION@/$VERSION}"
}

install_commands() {
    local name
    for name in "${commands[@]}"; do
        install -D "$BUILD/$name" "$top/bin/$name"
        write "$share/man/man1/$name.1" ci/package/manpage.sh "$BUILD/$name"
        install -Dm644 ci/package/completion.bash "$share/bash-completion/completions/$name"
    done
    install -t "$top/bin" "$BUILD/gtfcheck-adapter"
    ln -s gtfconform.1 "$share/man/man1/gtfcheck-adapter.1"
    install -Dm644 ci/package/completion.zsh "$share/zsh/site-functions/_gtfcheck"
}

install_library() {
    install -Dm644 -t "$top/include" validator/include/gtfcheck.h
    install -Dm644 -t "$lib" "$BUILD/libgtfcheck.a"
    install -m644 "$BUILD/libgtfcheck.so" "$lib/libgtfcheck.so.$VERSION"
    ln -sf "libgtfcheck.so.$VERSION" "$lib/$SONAME"
    ln -sf "$SONAME" "$lib/libgtfcheck.so"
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
    mkdir -p "$(dirname "$manual/$1")"
    install -m644 "$1" "$manual/$1"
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
    copy_tree ci/gates "$share/gtfcheck/gates"
    copy_tree validator/examples "$share/gtfcheck/examples"
    install -Dm644 -t "$share/gtfcheck/schemas" reports/*.schema.json
    for file in $KIT_BUILT; do
        install -Dm644 -t "$top/lib/gtfcheck" "$file"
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
        "$lib"/libgtfcheck.{a,so} "$lib/$SONAME"{,.*}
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
