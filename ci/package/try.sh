#!/usr/bin/env bash
# Has a release's command check, mend and draw a font, with only what each of the systems has.
# Usage, from the top folder: ci/package/try.sh COMMAND...
set -euxo pipefail

demo=corpus/demo/demo.sfd
font='build/tried é.sfd'
mkdir -p build
trap 'rm -f "$font"' EXIT
{ printf '\357\273\277' && cat $demo; } >"$font"

"$@" $demo corpus/sfd/valid/minimal.sfd
status=0
"$@" "$font" --format sarif || status=$?
[ $status -eq 1 ]
"$@" fix "$font"
cmp $demo "$font"
"$@" render corpus/golden/sfd-fractions.sfd --glyph U+0041 --size 16 --format pgm -o - |
    cmp - corpus/golden/sfd-fractions-65-16.pgm
