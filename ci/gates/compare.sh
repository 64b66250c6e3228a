#!/usr/bin/env bash
# Runs "gtfcheck diff" on each font that differs between a commit and the working tree. Unlike git's
# diff driver, it compares an .sfdir as a whole. The exit status is the worst of those runs.
# Usage: compare.sh COMMIT [OPTION]... [-- PATHSPEC...]
set -euo pipefail
shopt -s nocasematch

base=$(git rev-parse --verify --end-of-options "${1:?usage: compare.sh COMMIT [OPTION]... [-- PATHSPEC...]}^{commit}") ||
    exit 2
shift
options=()
while [ $# -gt 0 ] && [ "$1" != -- ]; do
    options+=("$1")
    shift
done

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git diff -z --name-status --find-renames "$base" -- "${@:2}" >"$work/changed" || exit 2
cd "$(git rev-parse --show-toplevel)"

# Sets font to the font that a file is, or is part of; or to nothing.
find_font() {
    font=
    if [[ $1 =~ ^(.*\.sfdir)/ || $1 =~ ^(.*\.(sfd|gtf|fon))$ ]]; then
        font=${BASH_REMATCH[1]}
    fi
}

existed() {
    git cat-file -e "$base:$1" 2>/dev/null
}

# Each font, and its name in the commit; or nothing, if it is listed again under a new name.
# These are plain lists because macOS has bash 3.2.
fonts=() former_names=() at=0

# list_font FONT: sets at to its place in the lists, and adds it if it is new.
list_font() {
    for ((at = 0; at < ${#fonts[@]}; at++)); do
        [ "${fonts[at]}" != "$1" ] || return 0
    done
    fonts[at]=$1 former_names[at]=$1
}

while read -r -d '' change && IFS= read -r -d '' path; do
    find_font "$path"
    [ -z "$font" ] || list_font "$font"
    [[ $change == R* ]] || continue
    former=$font former_at=$at
    IFS= read -r -d '' path
    find_font "$path"
    [ -n "$font" ] || continue
    list_font "$font"
    if [ -n "$former" ] && [ ! -e "$former" ] && ! existed "$font"; then
        former_names[former_at]='' former_names[at]=$former
    fi
done <"$work/changed"

worst=0
for ((at = 0; at < ${#fonts[@]}; at++)); do
    font=${fonts[at]} former=${former_names[at]}
    [ -n "$former" ] || continue
    old=/dev/null new=/dev/null status=0
    if existed "$former"; then
        # A checkout, unlike "git show", goes through filters such as that of Git LFS.
        mkdir -p "$work/base"
        GIT_INDEX_FILE=$work/index git --literal-pathspecs --work-tree="$work/base" \
            restore --source="$base" -- "$former" || exit 2
        old=$work/base/$former
    fi
    [ ! -e "$font" ] || new=./$font
    gtfcheck diff ${options[@]+"${options[@]}"} --label "$former" --label "$font" "$old" "$new" || status=$?
    echo
    worst=$((status > worst ? status : worst))
done
exit $worst
