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

fonts=()
declare -A seen former_name new_name
while read -r -d '' change && IFS= read -r -d '' path; do
    find_font "$path"
    names=("$font")
    if [[ $change == R* ]]; then
        IFS= read -r -d '' path
        find_font "$path"
        names+=("$font")
        if [ -n "${names[0]}" ] && [ -n "$font" ] && [ ! -e "${names[0]}" ] && ! existed "$font"; then
            former_name[$font]=${names[0]}
            new_name[${names[0]}]=$font
        fi
    fi
    for font in "${names[@]}"; do
        if [ -n "$font" ] && [ -z "${seen[$font]-}" ]; then
            seen[$font]=1
            fonts+=("$font")
        fi
    done
done <"$work/changed"

worst=0
for font in ${fonts[@]+"${fonts[@]}"}; do
    [ -z "${new_name[$font]-}" ] || continue
    former=${former_name[$font]-$font}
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
