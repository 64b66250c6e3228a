#!/usr/bin/env bash
# Stops a commit, a merge or a push that would add a fault to a font, and tells what fonts lose.
# It checks what is staged or pushed, with the configuration and baseline of the same commit.
#
# It acts on the name that it is run by: pre-commit, pre-merge-commit or pre-push. "gtfcheck init"
# sets up all three. The pre-commit framework calls: pre-commit.sh --framework [OPTION]... [FILE]...
# Lists are plain ones, and guarded when they may be empty, because macOS has bash 3.2.
set -euo pipefail
shopt -s nocasematch

hook=${0##*/}
font_pattern='^(.*\.sfdir)/|\.(gtf|fon|a?sfd)$'
command=(gtfcheck check)
fonts=()
listed=//    # the fonts again, each followed by "//", which no path holds
parents=()   # the commits that the fonts are compared with: two for a merge
checks_index=true

say() {
    printf 'gtfcheck: %s\n' "$*" >&2
}

# add_font PATH: notes the font that a file is or belongs to, if there is one.
add_font() {
    [[ $1 =~ $font_pattern ]] || return 0
    local font=${BASH_REMATCH[1]:-$1}
    if [ "${listed#*"//$font//"}" = "$listed" ]; then
        fonts+=("$font")
        listed+=$font//
    fi
}

# add_files PATTERN COMMAND...: notes the fonts of those files that the command lists and that match.
add_files() {
    local path
    while IFS= read -r -d '' path; do
        [[ ! $path =~ $1 ]] || add_font "$path"
    done < <("${@:2}")
}

# shellcheck disable=SC2317 # add_files calls it
changed() {
    git diff --name-only --no-renames -z "$@" --
}

commit_at() {
    git rev-parse -q --verify "$1^{commit}" 2>/dev/null
}

# Git writes MERGE_HEAD only after pre-merge-commit, but names the other side in the environment.
find_parents() {
    local name commit
    for name in HEAD MERGE_HEAD; do
        ! commit=$(commit_at $name) || parents+=("$commit")
    done
    if [ ${#parents[@]} -eq 1 ]; then
        for name in $(compgen -v GITHEAD_ || true); do
            ! commit=$(commit_at "${name#GITHEAD_}") || [ "$commit" = "${parents[0]}" ] ||
                parents+=("$commit")
        done
    fi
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
        checks_index=false
    fi
    if [ -n "${PRE_COMMIT_FROM_REF-}" ]; then
        changes=$PRE_COMMIT_FROM_REF...${PRE_COMMIT_TO_REF-}
    else
        find_parents
    fi
    add_files '\.sfdir/' changed --diff-filter=D "$changes"
}

# A checkout, unlike "git show", goes through filters such as that of Git LFS.
# check_out PATHSPEC...: copies those files of the index to $tree.
check_out() {
    git ls-files -z -- "$@" |
        git checkout-index -z --stdin --force --ignore-skip-worktree-bits --prefix="$tree/"
}

# font_in COMMIT FONT: prints the path of a copy of the font as it was then, or /dev/null.
font_in() {
    local tree=$work/tree/.$1
    local -x GIT_INDEX_FILE=$work/index.$1
    if [ -n "$1" ] && git cat-file -e "$1:$2" 2>/dev/null; then
        [ -e "$GIT_INDEX_FILE" ] || git read-tree "$1"
        check_out ":(literal)$2"
        printf '%s\n' "$tree/$2"
    else
        echo /dev/null
    fi
}

# losses OLD NEW: a line for each, from the JSON report, which has one change a line.
losses() {
    gtfcheck diff --json --fail-on nothing -- "$1" "$2" | sed -nE '/"loss": true/{
        s/^ *\{"kind": "([^"]*)", "part": "([^"]*)"/  \2 \1/
        s/, "(old|new|loss)": .*//
        s/, "([a-z]*)": /, \1 /g
        p
    }' | LC_ALL=C sort -u
}

# unmeant_losses FONT: what it has lost against a parent, unless the other parent took that away.
unmeant_losses() {
    local base side sides=()
    for side in "${parents[@]}"; do
        sides+=("$(font_in "$side" "$1")")
        # A font that one side lacks is new or renamed, and has no earlier self here.
        [ "${sides[${#sides[@]} - 1]}" != /dev/null ] || return 0
    done
    if [ ${#sides[@]} -eq 1 ]; then
        losses "${sides[0]}" "$tree/$1"
        return
    fi
    base=$(font_in "$(git merge-base "${parents[@]}" || true)" "$1")
    for side in 0 1; do
        losses "$base" "${sides[1 - side]}" >"$work/meant" || return
        losses "${sides[side]}" "$tree/$1" | LC_ALL=C comm -23 - "$work/meant" || return
    done | LC_ALL=C sort -u
}

is_excluded() {
    [[ $(gtfcheck check --json -- "$tree/$1" || true) == *'"files": []'* ]]
}

# People delete glyphs and kerns on purpose, so unless they say otherwise only a merge is stopped.
check_losses() {
    local policy font lost count status=0 shown=20
    policy=$(git config gtfcheck.losses || echo merge)
    [[ $policy =~ ^(merge|stop|warn|ignore)$ ]] ||
        { say "gtfcheck.losses is \"$policy\"; expected merge, stop, warn or ignore" && return 1; }
    [[ $policy != ignore && ${#parents[@]} -ge 1 && ${#parents[@]} -le 2 ]] || return 0

    for font in "$@"; do
        lost=$(unmeant_losses "$font") || continue
        if [ -z "$lost" ] || is_excluded "$font"; then
            continue
        fi
        count=$(($(wc -l <<<"$lost")))
        if [ ${#parents[@]} -eq 2 ]; then
            say "$(printf %q "$font") loses in this merge what neither side took away ($count):"
        else
            say "$(printf %q "$font") loses ($count):"
        fi
        sed -n "1,${shown}p" <<<"$lost" >&2
        [ $count -le $shown ] || echo "  and $((count - shown)) more" >&2
        [[ $policy != stop && ($policy != merge || ${#parents[@]} -eq 1) ]] || status=1
    done
    return $status
}

# Checks the fonts, as the index has them, and sets verdict to 1 if they fail.
check_fonts() {
    local font tree=$PWD present=()
    [ ${#fonts[@]} -gt 0 ] || return 0
    if $checks_index; then
        tree=$work/tree
        rm -rf "$tree"
        mkdir "$tree"
        check_out "${fonts[@]/#/:(literal)}" '*.json' '*baseline*'
    fi
    # A deleted font has nothing to check, and a link is checked when its target changes.
    for font in "${fonts[@]}"; do
        [[ ! -e $tree/$font || -L $tree/$font ]] || present+=("$font")
    done
    [ ${#present[@]} -gt 0 ] || return 0

    if ! command -v gtfcheck >/dev/null; then
        say "the command is not on PATH, so the fonts cannot be checked"
        exit 2
    fi
    (cd "$tree" && "${command[@]}" -- "${present[@]}") || verdict=1
    check_losses "${present[@]}" || verdict=1
}

check_commit() {
    find_parents
    add_files . changed --cached
    # A font that is staged as ours has it may still have lost what theirs added.
    [ ${#parents[@]} -ne 2 ] || add_files . changed --cached "${parents[1]}"
    check_fonts
}

# No other hook runs on a rebase or a cherry-pick. Git gives a line for each branch or tag.
check_push() {
    local ours theirs
    local -x GIT_INDEX_FILE=$work/index
    while read -r _ ours _ theirs; do
        ours=$(commit_at "$ours") || continue
        fonts=() listed=// parents=()
        if theirs=$(commit_at "$theirs"); then
            parents=("$theirs")
            add_files . changed "$theirs" "$ours"
        else
            add_files . git log -m --root --format= --name-only --no-renames --no-show-signature -z \
                "$ours" --not --remotes --
        fi
        git read-tree "$ours"
        check_fonts
    done
}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
verdict=0
if [ "${1-}" = --framework ]; then
    read_framework_arguments "${@:2}"
    check_fonts
    exit $verdict
elif [ "$hook" = pre-push ]; then
    check_push
    action=push
else
    check_commit
    action=commit
fi
[ $verdict -eq 0 ] || say "the $action was stopped; \"git $action --no-verify\" skips this check"
exit $verdict
