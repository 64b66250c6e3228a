#!/usr/bin/env bash
# Set-up on macOS and Ubuntu, with stand-ins for uname, Homebrew and APT.
# shellcheck source=ci/tap.sh
. ci/tap.sh

mac=$SCRATCH/mac
mkdir -p "$mac"/{bin,opt/gnu-sed/libexec/gnubin}
printf '#!/bin/sh\necho Darwin\n' >"$mac/bin/uname"
printf '#!/bin/sh\necho from Homebrew\n' >"$mac/opt/gnu-sed/libexec/gnubin/sed"
cat >"$mac/bin/brew" <<'END'
#!/bin/sh
case $1 in
--prefix) echo "$SCRATCH/mac" ;;
list) cat "$SCRATCH/formulae" ;;
install) shift 2 && printf '%s\n' "$@" >>"$SCRATCH/formulae" ;;
esac
END
chmod -R +x "$mac"

installs_what_is_missing() {
    local PATH=$mac/bin:$PATH
    printf '%s\n' jansson libpng-other >"$SCRATCH/formulae"
    [ "$(ci/setup.sh build)" = "setup: installing libpng nettle pkgconf" ]
    [ -z "$(ci/setup.sh build)" ]
    ci/setup.sh build test | grep 'installing bash .*criterion'
}
check "Homebrew installs what is missing, once" installs_what_is_missing

ubuntu=$SCRATCH/ubuntu
mkdir "$ubuntu"
printf '#!/bin/sh\necho Linux\n' >"$ubuntu/uname"
printf '#!/bin/sh\necho 0\n' >"$ubuntu/id"
printf '#!/bin/sh\n' >"$ubuntu/apt-get"
cat >"$ubuntu/dpkg-query" <<'END'
#!/bin/sh
shift 3
printf '%s\n' "$@" | grep -vxE "$ABSENT" | sed 's/.*/installed/'
END
chmod -R +x "$ubuntu"

either_will_do() {
    local PATH=$ubuntu:$PATH
    [ "$(ABSENT='pkgconf|make' ci/setup.sh build)" = "setup: installing make" ]
    [ "$(ABSENT='pkgconf|pkg-config' ci/setup.sh build)" = "setup: installing pkgconf" ]
}
check "pkgconf is not installed over pkg-config" either_will_do

gnu_tools_come_first() {
    [ "$(PATH=$mac/bin:$PATH ci/with_gnu_tools.sh sed)" = "from Homebrew" ]
}
check "the tests get Homebrew's GNU tools" gnu_tools_come_first

skips_only_elsewhere() {
    local one_check='. ci/tap.sh; f() { needs_linux reasons; false; }; check name f'
    PATH=$mac/bin:$PATH bash -c "$one_check" | grep -x 'ok - name # SKIP it needs Linux, for reasons'
    needs_linux "the other half"
    bash -c "$one_check" | grep -x 'not ok - name'
}
check "a check that needs Linux is skipped elsewhere, and only there" skips_only_elsewhere
