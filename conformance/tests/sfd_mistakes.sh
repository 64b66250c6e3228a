#!/usr/bin/env bash
# The reference adapter with one mistake in reading SFD. Usage: sfd_mistakes.sh MISTAKE decode FILE
set -o pipefail
mistake=$1 font=$3
shift

# misreads COMMAND...: sees the font as the command changes it.
misreads() {
    "$@" <"$font" >"$font.seen" && mv "$font.seen" "$font"
}

# overlooks RULE: never makes that check.
overlooks() {
    "$BUILD/gtfcheck" --ignore "$1" "$font" >&2
    exit
}

filter=.
case $mistake in
sfd-cr-ends-no-line) misreads tr '\r' ' ' ;;
sfd-no-continued-lines) misreads sed 's/\\$//' ;;
sfd-no-exponents) misreads sed -E 's/([0-9])[eE][-+]?[0-9]+/\1/g' ;;
sfd-background-read-as-foreground) misreads sed '/^Fore/,/^EndSplineSet/d; s/^Back/Fore/' ;;
sfd-slot-taken-for-code) misreads sed -E 's/^(Encoding: ([0-9]+)) -?[0-9]+/\1 \2/' ;;
sfd-coordinates-truncated) filter='.glyphs[].contours[].points[] |= (.x |= trunc | .y |= trunc)' ;;
sfd-all-contours-closed) filter='.glyphs[].contours[].closed = true' ;;
sfd-matrix-transposed) filter='.glyphs[].references[].matrix |= [.[0, 2, 1, 3, 4, 5]]' ;;
sfd-kerning-dropped) filter='del(.glyphs[].kerns)' ;;
sfd-class-kerns-negated) filter='.class_kerning[].amounts[][] *= -1' ;;
sfd-anchor-axes-swapped) filter='.glyphs[].anchors[]? |= . + {x: .y, y: .x}' ;;
sfd-utf7-undecoded) misreads sed -E '/^LangName/s/\+([A-Z])/+-\1/g' ;;
sfd-background-lost) filter='del(.glyphs[].layers[]? | select(.index == 0))' ;;
sfd-ligatures-reversed) filter='(.glyphs[].substitutions[]? | select(.type == "ligature")).names |= reverse' ;;
sfd-lookup-flags-lost) filter='del(.lookups[].flags)' ;;
sfd-stems-swapped) filter='.glyphs[].hints |= . + {horizontal: .vertical, vertical: .horizontal}' ;;
sfd-backtrack-reversed) filter='(.contexts[].rules[] | select(.backtrack)).backtrack |= reverse' ;;
sfd-truncation-unnoticed) overlooks sfd-truncated ;;
sfd-dangling-reference-dropped) overlooks sfd-refer-target ;;
sfd-merge-markers-skipped) overlooks sfd-merge-marker ;;
*) exit 2 ;;
esac
"$BUILD/gtfcheck-adapter" "$@" | jq "$filter"
