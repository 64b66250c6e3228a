#!/usr/bin/env bash
# Stops a commit that would add a fault to a font. Copy to .git/hooks/pre-commit.
# It checks what is staged, with the staged configuration and baseline, not the working files.
# The pre-commit framework calls it as: pre-commit.sh --framework [OPTION]... [FILE]...
set -euo pipefail
shopt -s nocasematch

caller=${1-}
font_pattern='^(.*\.sfdir)/|\.(gtf|fon|a?sfd)$'
command=(gtfcheck check)
fonts=()
sfdirs=// # those among the fonts, each followed by "//", which no path holds
checks_staged=true

# add_font PATH: notes the font that a file is or belongs to, if there is one.
add_font() {
    [[ $1 =~ $font_pattern ]] || return 0
    local sfdir=${BASH_REMATCH[1]}
    if [ -z "$sfdir" ]; then
        fonts+=("$1")
    elif [ "${sfdirs#*"//$sfdir//"}" = "$sfdirs" ]; then
        fonts+=("$sfdir")
        sfdirs+=$sfdir//
    fi
}

# add_changed PATTERN GIT-DIFF-ARGUMENT...: notes the fonts of the changed files that match.
add_changed() {
    local path
    while IFS= read -r -d '' path; do
        [[ ! $path =~ $1 ]] || add_font "$path"
    done < <(git diff --name-only --no-renames -z "${@:2}")
}

are_tracked() {
    git --literal-pathspecs ls-files --error-unmatch -- "$@" >/dev/null 2>&1
}

# The framework names the files to check, but never one that was deleted.
read_framework_arguments() {
    local word changes=--cached
    for word in "$@"; do
        if [[ $word =~ $font_pattern && (-e $word || -L $word) ]]; then
            add_font "$word"
        else
            command+=("$word")
        fi
    done
    # It hides unstaged changes during a commit, so any that show are meant to be checked.
    if ! git diff --quiet || { [ ${#fonts[@]} -gt 0 ] && ! are_tracked "${fonts[@]}"; }; then
        checks_staged=false
    fi
    [ -z "${PRE_COMMIT_FROM_REF-}" ] || changes=$PRE_COMMIT_FROM_REF...${PRE_COMMIT_TO_REF-}
    add_changed '\.sfdir/' --diff-filter=D "$changes"
}

if [ "$caller" = --framework ]; then
    read_framework_arguments "${@:2}"
else
    add_changed . --cached
fi
[ ${#fonts[@]} -gt 0 ] || exit 0

if $checks_staged; then
    staged=$(mktemp -d)
    trap 'rm -rf "$staged"' EXIT
    {
        git --literal-pathspecs ls-files -z -- "${fonts[@]}"
        git ls-files -z -- '*.json' '*baseline*'
    } | git checkout-index -z --stdin --force --ignore-skip-worktree-bits --prefix="$staged/"
    cd "$staged"
fi

# A deleted font has nothing to check, and a link is checked when its target changes.
set --
for path in "${fonts[@]}"; do
    if [ -e "$path" ] && [ ! -L "$path" ]; then
        set -- "$@" "$path"
    fi
done
[ $# -gt 0 ] || exit 0

if ! command -v gtfcheck >/dev/null; then
    echo "pre-commit: gtfcheck is not on PATH, so the fonts cannot be checked" >&2
    exit 2
fi
"${command[@]}" -- "$@" && exit
[ "$caller" = --framework ] ||
    echo "pre-commit: the commit was stopped; \"git commit --no-verify\" skips this check" >&2
exit 1
