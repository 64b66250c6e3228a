#!/usr/bin/env bash
# Stops a commit that would add a fault to a font. Copy to .git/hooks/pre-commit.
# It checks what is staged, with the staged configuration and baseline, not the working files.
set -euo pipefail
shopt -s nocasematch

# Sorted paths keep the files of an .sfdir together, so the last font is the only one to repeat.
fonts=() last=
while IFS= read -r -d '' path; do
    if [[ $path =~ ^(.*\.sfdir)/ ]]; then
        path=${BASH_REMATCH[1]}
    elif ! [[ $path =~ \.(gtf|fon|a?sfd)$ ]]; then
        continue
    fi
    [ "$path" = "$last" ] || fonts+=("$path")
    last=$path
done < <(git diff --cached --name-only --no-renames -z -O/dev/null)
[ -n "$last" ] || exit 0

staged=$(mktemp -d)
trap 'rm -rf "$staged"' EXIT
{
    git --literal-pathspecs ls-files -z -- "${fonts[@]}"
    git ls-files -z -- '*.json' '*baseline*'
} | git checkout-index -z --stdin --force --ignore-skip-worktree-bits --prefix="$staged/"
cd "$staged"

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
gtfcheck check -- "$@" || {
    echo "pre-commit: the commit was stopped; \"git commit --no-verify\" skips this check" >&2
    exit 1
}
