#!/usr/bin/env bash
# Writes OUT/HARNESS.dict, from the keyword tables and from the words that the parsers compare with.
# Usage, from the top folder: fuzz/dictionaries.sh OUT
set -euo pipefail
export LC_ALL=C

out=$1
mkdir -p "$out"

# The string literals in some sources that are single words.
words_in() {
    cat "$@" | grep -v '^#include' | grep -oE '"([^"\\]|\\.)*"' |
        grep -E '^"[^ %\\]{2,40} ?"$' | sort -u
}

# The first argument of every entry.
sfd_keywords() {
    sed -n 's/^[A-Z_]*(\("[^"]*"\).*/\1/p' validator/sfd/syntax/keywords/*.def
}

# The words that a value may be, which the decoder lists with spaces between.
sfd_choices() {
    cat validator/sfd/*/*.c | sed -n 's/.*sfd_choice([^"]*"\([^"\\]*\)".*/\1/p' |
        tr ' ' '\n' | sed 's/.*/"&"/'
}

gtf_words() {
    local byte
    printf '"%s"\n' BGTF FTGB '\xFF\xFF\xFF\x00' '\x00\x00\x00\xFF' '\x00\x08\x80' '\xFF\xF7\x7F'
    for byte in 00 01 04 05 06 07 10 11 14 20 21 24 30 31 34 F0; do
        printf '"%s"\n' '\x00\x00\x00\x'$byte
    done
}

fon_words() {
    printf '"%s"\n' 'FON\xE3\x30\x30' 'FN1\xC5\x10\x10' '\x30\x00\x39\x00' '\x00\x00\xFF\x00' \
        'FNM\xE1\x10\x10' '\x00\x01' '    '
}

gtf_words >"$out/gtf.dict"
fon_words >"$out/fon.dict"
{
    sfd_keywords
    sfd_choices
    words_in validator/sfd/*.[ch] validator/sfd/*/*.[ch]
} | sort -u >"$out/sfd.dict"
for harness in sfdir fix diff merge writers page; do
    cp "$out/sfd.dict" "$out/$harness.dict"
done
words_in validator/asm/*.[ch] >"$out/asm.dict"
{
    # JSON takes a control only as an escape.
    printf '"\\\\%s"\n' n r u0000 u001B u0085 u202E uFFFF
    words_in validator/policy/*.c validator/core/limits.c conformance/{judge,levels}/*.c \
        conformance/{suite/{manifest,corpus},fuzz/findings,adapters/encode}.c
} >"$out/parsers.dict"
