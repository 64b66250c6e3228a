#!/usr/bin/env bash
# gtfcheck merge as git's merge driver, in a repository that gtfcheck init has set up.
. ci/tap.sh
. validator/tests/fonts.sh
. validator/tests/branches.sh

export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 GIT_AUTHOR_NAME=test GIT_COMMITTER_NAME=test
export EMAIL=test@localhost GIT_EDITOR=true

FONT="My Sans.sfd"
# Both take the same id, and the deletion moves every id that the kern names.
OURS=$(deletes spare && adds six 54)
THEIRS=$(adds seven 55 && gains two 'Kerns2: @five -5 "pairs" @seven -7 "pairs"')

# commit EDIT...: the hooks have tests of their own, so they run only where git merges.
commit() {
    version "$@" >"$FONT"
    git add -- "$FONT"
    git commit -qnm edit
}

repository() {
    git init -q -b main repository
    cd repository || return
    gtfcheck init
    git add .
    git commit -qnm start
}

# branches OURS THEIRS: main has the first edit, and work the second.
branches() {
    git checkout -qb work
    commit "$2"
    git checkout -q main
    commit "$1"
}

forked() {
    repository
    commit
    branches "$@"
}

is_committed() {
    [ -z "$(git status --porcelain)" ]
    is_font "$FONT" "$@"
}

merging() {
    forked "$OURS" "$THEIRS"
    exits 1 git -c merge.gtfcheck.driver='git merge-file %A %O %B' merge work
    git merge --abort
    git merge work
    is_committed "$OURS" "$THEIRS"
}
scene "git merge joins what git alone cannot" merging

rebasing() {
    forked "$OURS" "$THEIRS"
    git checkout -q work
    commit "$THEIRS" "$(gains five 'Refer: @seven 55 N 1 0 0 1 0 0 2')"
    git rebase main
    is_committed "$OURS" "$THEIRS" "$(gains five 'Refer: @seven 55 N 1 0 0 1 0 0 2')"
    git checkout -q HEAD~
    is_committed "$OURS" "$THEIRS"
}
scene "git rebase carries each commit over to the new ids" rebasing

picking() {
    local kern
    kern=$(gains three 'Kerns2: @five -5 "pairs"')
    forked "$OURS" "$THEIRS"
    git checkout -q work
    commit "$THEIRS" "$kern"
    git checkout -q main
    git cherry-pick work
    is_committed "$OURS" "$kern"
    git revert HEAD~
    is_committed "$kern"
}
scene "git cherry-pick and revert take one commit's change alone" picking

both_add_the_font() {
    repository
    branches "$(adds six 54)" "$THEIRS"
    git merge work
    is_committed "$(adds six 54)" "$THEIRS"

    git reset -q --hard HEAD~
    commit "$(widens one 1)"
    says 1 "one: advance was added differently" git merge work
    keeping theirs "$FONT" >../kept.sfd
    is_font ../kept.sfd "$THEIRS"
}
scene "a font that both sides added has the glyphs of both" both_add_the_font

# Each branch merges the other's last commit, so that the two have two merge bases.
criss_cross() {
    forked "$OURS" "$THEIRS"
    git branch first
    git merge work
    commit "$OURS" "$THEIRS" "$(widens six 1)"
    git checkout -q work
    git merge first
    commit "$THEIRS" "$OURS" "$(gains five 'Kerns2: @six -6 "pairs"')"
    [ "$(git merge-base --all main work | wc -l)" -eq 2 ]
    git merge main
    is_committed "$THEIRS" "$OURS" "$(widens six 1)" "$(gains five 'Kerns2: @six -6 "pairs"')"
}
scene "a criss-cross merge" criss_cross

# The base that git makes of the two merge bases then has markers itself.
criss_cross_with_conflict() {
    forked "$(widens one 1)" "$(widens one 2)"
    git branch first
    exits 1 git merge work
    commit "$(widens one 1)" "$OURS"
    git checkout -q work
    exits 1 git merge first
    commit "$(widens one 2)" "$THEIRS"
    says 1 "1 conflict marked" git merge main
    keeping ours "$FONT" >../kept.sfd
    is_font ../kept.sfd "$(widens one 2)" "$THEIRS" "$OURS"

    git merge --abort
    commit "$(widens one 1)" "$THEIRS"
    git merge main
    is_committed "$(widens one 1)" "$THEIRS" "$OURS"
}
scene "after a criss-cross, a conflict comes back only if it was settled in two ways" criss_cross_with_conflict

real_conflict() {
    forked "$OURS"$'\n'"$(widens one 1)" "$THEIRS"$'\n'"$(widens one 2)"
    echo "*.sfd conflict-marker-size=9" >.git/info/attributes
    says 1 "$FONT: conflict: one: advance was changed on both sides" git merge work
    [ "$(git diff --name-only --diff-filter=U)" = "$FONT" ]
    [ "$(grep -c '^<<<<<<<<< ' "$FONT")" -eq 1 ]
    git add -u
    exits 1 git commit -qm merge

    keeping theirs "$FONT" >../kept.sfd
    cp ../kept.sfd "$FONT"
    git commit -qam merge
    is_committed "$OURS" "$THEIRS" "$(widens one 2)"
}
scene "a real conflict stops git, and can be committed once it is settled" real_conflict

bad_configuration() {
    forked "$OURS" "$THEIRS"
    echo '{"version": 1,' >.gtfcheck.json
    says 0 ".gtfcheck.json:2" git merge --no-commit work
    git checkout -q HEAD -- .gtfcheck.json
    is_font "$FONT" "$OURS" "$THEIRS"
}
scene "a bad configuration does not stop the driver" bad_configuration
