#!/usr/bin/env bash
# "gtfcheck init", and the hooks and drivers that it sets up, in real repositories.
. ci/tap.sh
. validator/tests/fonts.sh

unset "${!GIT_@}"
export GIT_CONFIG_GLOBAL=$SCRATCH/gitconfig GIT_CONFIG_NOSYSTEM=1 GIT_CEILING_DIRECTORIES=$SCRATCH
git config --global user.name test
git config --global user.email test@localhost
git config --global init.defaultBranch main

commit() {
    git add -A && git commit -qm change "$@"
}

# letters NAME...: a font of those glyphs, which keep their ids whichever are there.
letters() {
    local name
    for name in "$@"; do
        glyph "$name" $(($(printf %d "'$name") - 65))
    done | sfd | sed 's/^\(BeginChars: 65536\) .*/\1 0/'
}

# A project that is set up, has committed Sans.sfd, and stands on a new branch, "work".
project() {
    git init -q project
    cd project || return
    letters A B C D >Sans.sfd
    gtfcheck init
    commit
    git checkout -qb work
}

# Git's own merge of the text, as in a clone without the driver.
merge_as_text() {
    git -c merge.gtfcheck.driver='git merge-file %A %O %B' merge --no-edit "$@"
}

snapshot() {
    find . -type f ! -name index -exec cksum {} + | sort
}

sets_up() {
    git init -q
    mkdir -p "a b/c"
    (cd "a b/c" && says 0 "(errors: 1, others: 1)" gtfcheck init)
    conforms config .gtfcheck.json
    conforms baseline gtfcheck-baseline.json
    says 0 "1 in the baseline" gtfcheck . --strict
    commit
    sed -i 's/^Width: 600/Width: 640/' good.sfd
    says 0 "A: advance changed" git diff
    glyph A 0 "$DANGLING" | sfd >good.sfd
    says 1 sfd-refer-target commit
}
scene "init sets up the whole repository, from any folder in it" sets_up

runs_again() {
    local before
    project
    before=$(snapshot)
    gtfcheck init >../said
    exits 1 grep -v '^kept\|^Commit' ../said
    [ "$(snapshot)" = "$before" ]

    cp ../bad.sfd .
    commit --no-verify
    git clone -q . ../clone
    cd ../clone
    says 0 "created .git/hooks/pre-push" gtfcheck init
    [ -z "$(git status --porcelain)" ]
    says 1 sfd-refer-target gtfcheck .
}
scene "a second run changes nothing, and a clone's run accepts no new fault" runs_again

keeps_the_users() {
    git init -q
    echo '{"ignore": ["build"]}' >.gtfcheck.json
    printf '\357\273\277*.sfd -merge\r\nold/*.gtf diff=hex' >.gitattributes
    printf '#!/bin/sh\necho mine\n' | install /dev/stdin .git/hooks/pre-commit
    git config diff.gtfcheck.command mine
    gtfcheck init >said
    grep -F "it names no baseline" said
    grep -F "the attribute merge of *.sfd unset" said
    [ "$(<.gtfcheck.json)" = '{"ignore": ["build"]}' ]
    [ "$(git config diff.gtfcheck.command)" = mine ]
    [ "$(git check-attr diff merge -- old/a.gtf a.sfd | sed 's/.* //' | xargs)" = "hex unspecified gtfcheck unset" ]
    says 0 mine commit

    sed -n 's/.*pre-commit: .*add this line: //p' said >>.git/hooks/pre-commit
    cp bad.sfd good.sfd
    says 1 sfd-refer-target commit
}
scene "the user's configuration, attributes, hook and driver stay in force" keeps_the_users

hook_folders() {
    git init -q
    git config core.hooksPath tools/hooks
    says 0 "created tools/hooks/pre-commit" gtfcheck init
    git worktree add -q --detach other "$(commit && git rev-parse HEAD)"
    git config --unset core.hooksPath
    (cd other && gtfcheck init)
    [ -x .git/hooks/pre-merge-commit ]
    printf '[core]\nhooksPath = %s\n' "$PWD/shared" >everyones
    GIT_CONFIG_GLOBAL=$PWD/everyones says 0 "other repositories share" gtfcheck init
    [ ! -e shared ]
}
scene "hooks go where git looks for them, but not in a folder that repositories share" hook_folders

troubles() {
    says 2 "a repository to run in" gtfcheck init
    PATH=$BUILD exits 2 gtfcheck init
    git init -q --bare bare
    (cd bare && says 2 "work tree" gtfcheck init)
    git init -q empty
    (cd empty && says 0 "(errors: 0, others: 0)" gtfcheck init && commit)

    git init -q
    says 2 "cannot go together" gtfcheck init --github --gitlab
    ln -s nowhere broken.sfd
    says 2 "cannot read ./broken.sfd" gtfcheck init
    [ ! -e .gtfcheck.json ]
    [ -x .git/hooks/pre-commit ]
    rm broken.sfd
    says 0 "created .gtfcheck.json" gtfcheck init
    echo '{' >.gtfcheck.json
    says 2 "not valid JSON" gtfcheck init
}
scene "init says what it cannot do, and finishes the job once it can" troubles

services() {
    git init -q
    gtfcheck init --github
    cmp .github/workflows/fonts.yml "$TOP/ci/gates/github-workflow.yml"
    cmp .github/actions/gtfcheck/action.yml "$TOP/ci/gates/action.yml"
    echo "name: Mine" >.github/workflows/fonts.yml
    says 0 "created .github/workflows/gtfcheck.yml" gtfcheck init --github
    gtfcheck init --gitlab
    cmp .gitlab-ci.yml "$TOP/ci/gates/gitlab-ci.yml"
    echo "mine: {}" >.gitlab-ci.yml
    says 0 "include: [.gitlab/gtfcheck.yml]" gtfcheck init --gitlab
    cmp .gitlab/gtfcheck.yml "$TOP/ci/gates/gitlab-ci.yml"
    [ "$(cat .gitlab-ci.yml .github/workflows/fonts.yml)" = $'mine: {}\nname: Mine' ]
}
scene "the files for GitHub and GitLab are written beside the user's own" services

# One branch deletes B, and the other makes D refer to it. Git sees no conflict.
clashing_branches() {
    project
    letters A C D >Sans.sfd
    commit
    git checkout -q main
    { glyph A 0 && glyph B 1 && glyph C 2 && glyph D 3 "Refer: 1 66 N 1 0 0 1 0 0 2"; } |
        sfd | sed 's/^\(BeginChars: 65536\) .*/\1 0/' >Sans.sfd
    commit
}

clean_merge() {
    clashing_branches
    says 1 sfd-refer-target merge_as_text work
    says 1 sfd-refer-target git commit -qm merge
    git merge --abort
    [ "$(git rev-list --count HEAD)" -eq 2 ]
}
scene "a clean merge that damages a font is stopped" clean_merge

pushes() {
    clashing_branches
    git init -q --bare ../origin
    git remote add origin ../origin
    git push -q origin main work
    git -c merge.gtfcheck.driver='git merge-file %A %O %B' rebase -q work
    git checkout -q work
    says 1 sfd-refer-target git push -qf origin main
    says 1 "the push was stopped" git push -q origin main:new
    git push -q origin work:new
    git push -q origin :new
}
scene "damage from a rebase stops the push, whichever branch is checked out" pushes

losses_of_a_commit() {
    project
    letters A B C >Sans.sfd
    says 0 'glyph removed, glyph "D"' commit
    letters A B >Sans.sfd
    git config gtfcheck.losses stop
    says 1 "Sans.sfd loses (1)" commit
    echo '{"exclude": ["Sans.sfd"]}' >.gtfcheck.json
    commit
}
scene "a commit's losses are told, and stop it on request" losses_of_a_commit

losses_of_a_merge() {
    project
    letters B C D E >Sans.sfd
    commit
    git checkout -q main
    letters A B D >Sans.sfd
    commit

    # Each side deleted a glyph on purpose.
    letters B D E >../merged.sfd
    git -c merge.gtfcheck.driver='cp ../merged.sfd %A' merge --no-edit work 2>../said
    exits 1 grep loses ../said
    git reset -q --hard HEAD~

    # Keeping our file drops the glyph that they added, and changes nothing against our side.
    says 1 'glyph removed, glyph "E"' git -c merge.gtfcheck.driver=true merge --no-edit work
    says 1 "what neither side took away (1)" git commit -qm merge
    git -c gtfcheck.losses=warn commit -qm merge
}
scene "a merge is stopped by the losses that neither side meant" losses_of_a_merge

missing_command() {
    project
    sed -i '0,/^Width: 600/s//Width: 1/' Sans.sfd
    commit
    git checkout -q main
    sed -i '0,/^Width: 600/s//Width: 2/' Sans.sfd
    commit
    PATH=${PATH#"$BUILD":}
    ! command -v gtfcheck || return 0
    exits 1 git merge work
    grep -x ======= Sans.sfd
}
scene "without the command, a merge still marks its conflicts" missing_command
