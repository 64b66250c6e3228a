#!/bin/sh
# Prints C that holds files: for a/b-c.d, the gc_bytes PREFIX_b_c.
# Usage: embed.sh HEADER PREFIX FILE...
set -eu

printf '#include "%s"\n' "$1"
prefix=$2
shift 2
for file in "$@"; do
    name=$(basename "${file%.*}" | tr - _)
    echo "static const uint8_t ${name}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo "};"
    echo "const gc_bytes ${prefix}_$name = {$name, sizeof $name};"
done
