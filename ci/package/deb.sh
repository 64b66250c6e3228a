#!/usr/bin/env bash
# Makes a Debian package of what install.sh installs. Run by make, which sets the variables.
set -euo pipefail
umask 022

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/root
usr=$root/usr
doc=$usr/share/doc/gtfcheck
architecture=$(dpkg --print-architecture)
maintainer=${DEB_MAINTAINER:-The gtfcheck project <packages@gtfcheck.invalid>}
libdir=/usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)
package=${DEB_FOLDER:?}/gtfcheck_${VERSION:?}_$architecture.deb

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
Maintainer: $maintainer
Installed-Size: $(du -sk --apparent-size "$usr" | cut -f1)
Depends: $depends
Suggests: python3, git, clang, libclang-rt-dev, llvm, afl++
Section: devel
Priority: optional
Description: validator and conformance suite for GTF, Psion FON and SFD fonts
 gtfcheck reports every fault in a BGTF, Psion FON or FontForge SFD font, with
 its place and remedy, and renders and converts them. gtfconform tests
 another decoder or renderer against the suite.
 .
 Also included are libgtfcheck, with its header, and a fuzzing kit.
END
}

changelog() {
    cat <<END
gtfcheck ($VERSION) unstable; urgency=medium

  * Built from the sources of version $VERSION.

 -- $maintainer  $(date -Ru -d "@${SOURCE_DATE_EPOCH:-$(date -r Makefile +%s)}")
END
}

# What lintian warns of, and why it is meant.
overrides() {
    cat <<END
# The library is small, and is released only with the commands.
gtfcheck: link-to-shared-library-in-wrong-package
gtfcheck: package-name-doesnt-match-sonames
# Some cases of the suite are in a wrong encoding on purpose.
gtfcheck: national-encoding [usr/share/gtfcheck/corpus/*]
END
}

DESTDIR=$root PREFIX=/usr LIBDIR=$libdir ci/package/install.sh install
mv "$usr/share/zsh/site-functions" "$usr/share/zsh/vendor-completions"
mv "$doc/LICENSE" "$doc/copyright"
ln -s copyright "$doc/LICENSE"
changelog | gzip -9n >"$doc/changelog.gz"
overrides | install -Dm644 /dev/stdin "$usr/share/lintian/overrides/gtfcheck"
rm "$usr/share/man/man1/gtfcheck-adapter.1"
gzip -9n "$usr"/share/man/man1/*
ln -s gtfconform.1.gz "$usr/share/man/man1/gtfcheck-adapter.1.gz"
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
