#!/usr/bin/env bash
# Prints a program's man page. All but the last sections comes from its help, so is never stale.
# Usage: manpage.sh PROGRAM
set -euo pipefail

program=$1
name=${program##*/}
help=$("$program" --help)

escape() {
    sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/^[.']/\\\\\&&/"
}

# An indented line with a gap in it is a term and its meaning; other lines are prose.
markup() {
    escape | awk '
        /^Usage: / { print ".B " substr($0, 8); next }
        /^Options:$/ { next }
        /^$/ { gap = 1; next }
        /^  / {
            sub(/^ +/, "")
            if (match($0, /  +/)) {
                print ".TP\n.B " substr($0, 1, RSTART - 1) "\n\\&" substr($0, RSTART + RLENGTH)
                gap = 0
                listing = 1
            } else
                print (listing ? "" : ".br\n") "\\&" $0
            next
        }
        { if (gap) print ".PP"; gap = listing = 0; print }'
}

summary=$(awk -v RS= 'NR == 2' <<<"$help")
summary=${summary%.}
version=$("$program" --version)

stamp=${SOURCE_DATE_EPOCH:-$(date -r "$0" +%s)}
day=$(date -u -d "@$stamp" +%F 2>/dev/null || date -u -r "$stamp" +%F) # GNU's date, or BSD's

echo ".TH $(tr '[:lower:]' '[:upper:]' <<<"$name") 1 $day \"$version\""
echo ".SH NAME"
escape <<<"$name - $(tr '[:upper:]' '[:lower:]' <<<"${summary:0:1}")${summary:1}"
echo ".SH SYNOPSIS"
echo ".nf"
sed -e '/^$/,$d' -e 's/^Usage://' -e 's/^ *//' <<<"$help" | escape
echo ".fi"
echo ".SH COMMANDS"
awk '/^Commands:/ { on = 1; next } !NF { on = 0 } on && $1 != "help" { print $1 }' <<<"$help" |
    while read -r command; do
        echo ".SS $command"
        "$program" help "$command" | markup
    done
if grep -q '^Exit status:$' <<<"$help"; then
    echo ".SH EXIT STATUS"
    sed '1,/^Exit status:$/d' <<<"$help" | markup
fi
cat "$(dirname "$0")/$name.man"
