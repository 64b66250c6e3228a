#!/usr/bin/env bash
# Installs from the .deb, the tarball and a clone, each into a scratch folder, and uses the result.
. ci/tap.sh
all_need_linux "Debian's packaging tools"
. ci/tests/sources.sh
. validator/tests/fonts.sh

links_work() {
    local page link count=0
    while IFS=: read -r page link; do
        ls -dL "$(dirname "$page")/$link" >/dev/null
        count=$((count + 1))
    done < <(grep -roP --include='*.md' '\]\(\K(?!https?:)[^)#]+' "$1/share")
    [ $count -gt 20 ]
}

# use PREFIX [SUITE-OPTION...]: from another folder, with nothing but the installed files.
use() {
    local corpus=$1/share/gtfcheck/corpus
    cd "$(mktemp -d -p "$SCRATCH")" || return
    PATH=$1/bin:$PATH
    [ "$(command -v gtfcheck)" = "$1/bin/gtfcheck" ]
    gtfcheck "$corpus/demo/demo.sfd" | grep "valid SFD"
    exits 1 gtfcheck "$corpus/sfd/invalid"
    gtfcheck render "$corpus/demo/demo.sfd" --glyph U+0041 -o a.png
    head -c4 a.png | grep -a PNG
    gtfconform run "${@:2}" -- gtfcheck-adapter
    "$1/share/gtfcheck/fuzz/kit.sh" --help
    links_work "$1"
}

from_tarball() {
    local tree=$SCRATCH/tarball
    unpack_sources "$tree"
    quick_make -C "$tree" install PREFIX="$SCRATCH/with space"
    quick_make -C "$tree" install DESTDIR="$SCRATCH/staged" PREFIX=/opt/fonts
    grep -x prefix=/opt/fonts "$SCRATCH/staged/opt/fonts/lib/pkgconfig/gtfcheck.pc"
    quick_make -C "$tree" uninstall DESTDIR="$SCRATCH/staged" PREFIX=/opt/fonts
    find "$SCRATCH/staged" ! -type d | exits 1 grep .
    quick_make -C "$tree" dist
    diff <(tar -tf "$tree"/build/*.tar.gz) <(tar -tf "$TARBALL")
    rm -rf "$tree"
    use "$SCRATCH/with space" --level gtf
}
check "from the tarball: install, use, DESTDIR and uninstall" from_tarball

from_clone() {
    git clone -q "$(source_url)" "$SCRATCH/clone"
    quick_make -C "$SCRATCH/clone" install PREFIX="$SCRATCH/prefix"
    quick_make -C "$SCRATCH/clone" deb
    mv "$SCRATCH"/clone/build/*.deb "$SCRATCH/gtfcheck.deb"
    quick_make -C "$SCRATCH/clone" wheel PYTHON=/usr/bin/python3
    mv "$SCRATCH"/clone/build/*.whl "$SCRATCH"
    rm -rf "$SCRATCH/clone"
    use "$SCRATCH/prefix" --level fon
}
check "from a clone: install and use" from_clone

# dpkg works on a root and a database of its own.
scratch_dpkg() {
    PATH=$PATH:/usr/sbin:/sbin dpkg --root="$SCRATCH/root" --log=/dev/null --force-not-root \
        --force-depends "$@"
}

from_deb() {
    mkdir -p "$SCRATCH"/root/var/lib/dpkg/{info,updates}
    touch "$SCRATCH/root/var/lib/dpkg/status"
    dpkg-deb --field "$SCRATCH/gtfcheck.deb" Depends | grep 'libc6.*libjansson.*libnettle.*libpng'
    scratch_dpkg --install "$SCRATCH/gtfcheck.deb"
    use "$SCRATCH/root/usr"
    scratch_dpkg --purge gtfcheck
    [ ! -e "$SCRATCH/root/usr" ]
}
check "from the .deb: install, use and purge" from_deb

# All of lintian's checks take three times as long as these, so they run only with LINTIAN_ALL=1.
lintian_passes() {
    local checks=(-C "binaries,binaries/static,libraries/embedded,debian/changelog,debian/copyright,fields/mail-address")
    [ -z "${LINTIAN_ALL-}" ] || checks=()
    lintian --fail-on error "${checks[@]}" "$SCRATCH/gtfcheck.deb"
}
check "lintian finds no error in the .deb" lintian_passes

setup_is_whole() {
    local file library needed=(/usr/bin/{make,gcc,ar,objcopy})
    while read -r library; do
        needed+=("$(realpath -s "$(cc -print-file-name="lib$library.a")")")
    done < <(grep -hE '^(OUTPUT|CONFORM)_LIBS' ./*/part.mk | grep -oP ' -l\K\w+')
    [ ${#needed[@]} -gt 6 ]
    for file in "${needed[@]}"; do
        grep '^build:' ci/packages.txt | tr ' ' '\n' | grep -xF "$(dpkg -S "$file" | cut -d: -f1)"
    done
}
check "set-up lists the package of every tool and library that the build uses" setup_is_whole

prefix=$SCRATCH/prefix
PATH=$prefix/bin:$PATH

library() {
    local example=$prefix/share/gtfcheck/examples/show.c program flags
    local strict=(-Wall -Wextra -Wpedantic -Werror)
    cd "$SCRATCH" || return
    read -ra flags < <(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs gtfcheck)
    cc -std=c99 "${strict[@]}" "$example" "${flags[@]}" -o shared
    cc "$example" "${flags[@]}" -static -o static
    c++ -x c++ "${strict[@]}" "$example" "${flags[@]}" -o cxx
    readelf -d shared | grep -F '[libgtfcheck.so.0]'
    for program in shared static cxx; do
        LD_LIBRARY_PATH=$prefix/lib ./$program "$prefix/share/gtfcheck/corpus/demo/demo.sfd" A | grep '#'
    done
    exits 1 ./static "$example" A | grep -F '[file-unknown]'
}
check "the example builds on the installed library: shared, static and as C++" library

# exported NM-ARGUMENT...
exported() {
    nm --defined-only "$@" | awk 'NF == 3 && $2 != "A" && $3 !~ /^__x86/ { print $3 }' |
        sed 's/@.*//' | sort
}

symbols() {
    grep -o 'gtfcheck_[a-z_]*(' "$prefix/include/gtfcheck.h" | tr -d '(' | sort >"$SCRATCH/declared"
    exported -D "$prefix/lib/libgtfcheck.so" | diff "$SCRATCH/declared" -
    exported -g "$prefix/lib/libgtfcheck.a" | diff "$SCRATCH/declared" -
}
check "both libraries export the header's functions and no more" symbols

man_pages() {
    mandoc -T lint -W warning "$prefix"/share/man/man1/{gtfcheck,gtfconform}.1
    grep -F '\-\-write\-baseline FILE' "$prefix/share/man/man1/gtfcheck.1"
    grep -x '.SS export' "$prefix/share/man/man1/gtfconform.1"
}
check "the man pages are well formed" man_pages

# completes SHELL SETUP: types at an interactive shell, where ^A and "echo" show what a tab made.
completes() {
    cd "$(mktemp -d -p "$SCRATCH")" || return
    touch Sans.sfd
    TERM=dumb HISTFILE=/dev/null PS1='ready> ' debian_python - "$@" <<'END'
import sys, pexpect
shell = pexpect.spawn(sys.argv[1], timeout=30, dimensions=(50, 500))
shell.expect("ready> ")
shell.sendline(sys.argv[2])
for typed, added in [
    ("gtfcheck expl", "ain"),
    ("gtfcheck Sa", "ns.sfd"),
    ("gtfcheck Sans.sfd --stri", "ct"),
    ("gtfcheck --format sar", "if"),
    ("gtfcheck --format mark", "down"),
    ("gtfcheck convert --forc", "e"),
    ("gtfcheck convert --cp8", "50"),
    ("gtfcheck check --ignore gtf-vertex-m", "bz"),
    ("gtfcheck dump --limit inp", "ut-bytes="),
    ("gtfcheck render -o Sa", "ns.sfd"),
    ("gtfconform run --onl", "y"),
]:
    shell.expect("ready> ")
    shell.sendline(typed + "\t\x01echo $((6*7)) ")
    shell.expect(r"42 (gtf.*)\r\n")
    assert shell.match[1].decode().startswith(typed + added), (typed, shell.match[1])
shell.close(force=True)
END
}
check "bash completes" completes "bash --norc" ". $prefix/share/bash-completion/completions/gtfcheck"
check "zsh completes" completes "zsh -f" \
    "bindkey -e; fpath+=($prefix/share/zsh/site-functions); autoload compinit; compinit -u -d $SCRATCH/dump"

. ci/tests/gates.sh
. ci/tests/wheel.sh
