#!/usr/bin/env bash
# The SFD decoder's layers: each includes only those before it.
. ci/tap.sh

ROOT=$PWD/validator
LAYERS=(tree text syntax recover sections link document lint fixes)

# Prints "FROM TO" for each include, where a .c file and its header are one. The keyword tables
# name readers, but only sections/handlers.c takes those names from them.
includes() {
    (cd "$ROOT" && grep -rE --include='*.[ch]' '^#include "sfd/.*\.h"' sfd) |
        sed -E 's|^sfd/(.*)\.[ch]:#include "sfd/(.*)\.h".*|\1 \2|'
}

# The files beside the folders come after them all.
rank() {
    local i
    for i in "${!LAYERS[@]}"; do
        [[ $1 == "${LAYERS[i]}"/* ]] && echo "$i" && return
    done
    [[ $1 != */* ]] && echo "${#LAYERS[@]}"
}

layers_use_only_those_before_them() {
    local from to own other edges=0
    while read -r from to; do
        echo "$from includes $to"
        own=$(rank "$from")
        other=$(rank "$to")
        [ "$other" -le "$own" ]
        edges=$((edges + 1))
    done < <(includes | sort -u)
    [ "$edges" -gt 100 ]
}
check "each layer of the SFD decoder uses only those before it" layers_use_only_those_before_them
