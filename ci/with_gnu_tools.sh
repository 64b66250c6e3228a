#!/bin/sh
# Runs a command that needs bash 4 and GNU's tools. On macOS, ci/setup.sh has Homebrew install them.
set -eu

if [ "$(uname -s)" = Darwin ] && prefix=$(brew --prefix); then
    PATH=$prefix/opt/bash/bin:$prefix/opt/diffutils/bin:$PATH
    for formula in coreutils findutils gnu-sed gnu-tar grep; do
        PATH=$prefix/opt/$formula/libexec/gnubin:$PATH
    done
fi
exec "$@"
