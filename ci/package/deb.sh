#!/usr/bin/env bash
# Makes a Debian package of what install.sh installs. Run by make, which sets the variables.
set -euo pipefail
umask 022

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/root
usr=$root/usr
architecture=$(dpkg --print-architecture)
libdir=/usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)
package=${BUILD:?}/gtfcheck_${VERSION:?}_$architecture.deb

# The packages that our programs and libraries load, with the least versions that will do.
dependencies() {
    mkdir "$work/debian"
    touch "$work/debian/control"
    (cd "$work" && dpkg-shlibdeps -O "$@" 2>shlibdeps.log) | sed -n 's/^shlibs:Depends=//p' || {
        cat "$work/shlibdeps.log" >&2
        return 1
    }
}

control() {
    cat <<END
Package: gtfcheck
Version: $VERSION
Architecture: $architecture
Maintainer: ${DEB_MAINTAINER:-The gtfcheck project <gtfcheck@localhost>}
Installed-Size: $(du -sk --apparent-size "$usr" | cut -f1)
Depends: $depends
Suggests: python3, git, clang, libclang-rt-dev, llvm, afl++
Section: devel
Priority: optional
Description: validator and conformance suite for GTF, Psion FON and SFD fonts
 gtfcheck reports every fault in a BGTF, Psion FON or FontForge SFD font, with
 its place and remedy, and renders and converts valid ones. gtfconform tests
 another decoder or renderer against the suite.
 .
 Also included are libgtfcheck, with its header, and a fuzzing kit.
END
}

copyright() {
    cat LICENSE
    echo
    echo "The commands may be linked statically with glibc (LGPL 2.1 or later), jansson (MIT),"
    echo "Nettle (LGPL 3 or later), libpng and zlib. Debian's packages of those have their terms."
    echo "\"make deb\" in gtfcheck's sources links the commands again, with any other version."
}

DESTDIR=$root PREFIX=/usr LIBDIR=$libdir ci/package/install.sh install
mv "$usr/share/zsh/site-functions" "$usr/share/zsh/vendor-completions"
rm "$usr/share/doc/gtfcheck/LICENSE"
copyright >"$usr/share/doc/gtfcheck/copyright"
gzip -9n "$usr"/share/man/man1/*
binaries=("$usr"/bin/* "$root$libdir/libgtfcheck.so.$VERSION")
strip --strip-unneeded "${binaries[@]}"
strip --strip-debug "$root$libdir/libgtfcheck.a"

mkdir "$root/DEBIAN"
depends=$(dependencies "${binaries[@]}")
control >"$root/DEBIAN/control"
echo "activate-noawait ldconfig" >"$root/DEBIAN/triggers"
echo "libgtfcheck ${SONAME##*.} gtfcheck (>= $VERSION)" >"$root/DEBIAN/shlibs"
(cd "$root" && find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum >DEBIAN/md5sums)

dpkg-deb --root-owner-group -Zgzip --build "$root" "$work/package.deb" >/dev/null
mv "$work/package.deb" "$package"
echo "$package"
