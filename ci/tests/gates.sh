# shellcheck shell=bash
# Sourced by test_install.sh: the installed gates, run in a font project as their hosts run them.

gates=${prefix:?}/share/gtfcheck/gates

commit() {
    git commit -qm change
}

hook() {
    git init -q
    install "$gates/pre-commit.sh" .git/hooks/pre-commit
    sfdir "fonts/My Font.sfdir"
    git add good.sfd fonts
    commit

    # It is the staged font that counts, whichever way the working one differs.
    cp bad.sfd ./$'-new\n.SFD'
    git add ./-new*
    cp good.sfd ./-new*
    says 1 sfd-refer-target commit
    git add ./-new*
    cp bad.sfd ./-new*
    commit

    glyph C 2 "Refer: 1 66 N 1 0 0 1 0 0 2" >"fonts/My Font.sfdir/_C.glyph"
    git add fonts
    commit
    git rm -q "fonts/My Font.sfdir/_B.glyph"
    says 1 "_C.glyph:12:8" commit
    git rm -qrf fonts
    commit

    echo '{"version": 1, "baseline": "known.json"}' >.gtfcheck.json
    gtfcheck bad.sfd --write-baseline known.json
    git add bad.sfd .gtfcheck.json known.json
    commit
    [ "$(git rev-list --count HEAD)" -eq 5 ]
}
scene "the pre-commit hook stops a commit of a damaged font, and no other" hook

# framework HOOK-ID [YAML-LINE]: starts a project that has the hook, from a repository of the sources.
framework() {
    export PRE_COMMIT_HOME=$SCRATCH/pre-commit
    git init -q
    printf '%s\n' "repos:" "- repo: $(source_url)" "  rev: $(git -C "$SCRATCH/origin" rev-parse HEAD)" \
        "  hooks:" "  - id: $1" "    ${2-}" >.pre-commit-config.yaml
    pre-commit install
    sfdir "My Font.sfdir"
    glyph C 2 "Refer: 1 66 N 1 0 0 1 0 0 2" >"My Font.sfdir/_C.glyph"
    git add .pre-commit-config.yaml good.sfd "My Font.sfdir"
    commit
}

framework_builds() {
    PATH=/usr/bin:/bin
    framework gtfcheck
    git rm -q --cached "My Font.sfdir/_B.glyph"
    says 1 "_C.glyph:12:8" commit
    git commit -qm unchecked --no-verify
    says 1 "_C.glyph:12:8" pre-commit run --from-ref HEAD~ --to-ref HEAD
    git rm -qrf "My Font.sfdir"
    commit
}
scene "under pre-commit, the hook builds itself, and deleting a used glyph stops the commit" framework_builds

framework_settings() {
    PATH=$prefix/bin:/usr/bin:/bin
    framework gtfcheck-system $'args: [--strict, --ignore, sfd-refer-target]\n    exclude: ^old/'
    mkdir old
    cp warned.sfd old
    git add old bad.sfd
    commit
    git add warned.sfd
    says 1 sfd-keyword-unknown commit
    git commit -qm unchecked --no-verify
    says 1 "warned.sfd:" pre-commit run --all-files
    cp good.sfd warned.sfd
    pre-commit run --all-files
}
scene "under pre-commit, args, exclude and --all-files are obeyed" framework_settings

framework_merges() {
    PATH=$prefix/bin:/usr/bin:/bin
    framework gtfcheck-system
    pre-commit install -t pre-merge-commit
    git checkout -qb work
    glyph D 3 "Refer: 0 65 N 1 0 0 1 0 0 2" >"My Font.sfdir/_D.glyph"
    git add "My Font.sfdir"
    commit
    git checkout -q -
    git rm -q "My Font.sfdir/_A.glyph"
    commit
    says 1 "_D.glyph:12:8" git merge --no-edit work
}
scene "under pre-commit, a clean merge that damages a font is stopped" framework_merges

framework_formats() {
    local id
    for id in gtfcheck-format gtfcheck-format-system; do
        (
            PATH=/usr/bin:/bin
            [ $id = gtfcheck-format ] || PATH=$prefix/bin:$PATH
            mkdir $id && cp good.sfd $id && cd $id || return
            framework $id
            sed -i '/^Width/a Validated: 1' good.sfd "My Font.sfdir/_A.glyph"
            git add -u
            says 1 "files were modified" commit
            git diff --exit-code HEAD
        )
    done
}
scene "under pre-commit, the format hooks take editor state out of an .sfd and an .sfdir" framework_formats

# run_action FOLDER INPUT=VALUE...: runs a composite action on a new runner. Its summary is "summary".
run_action() {
    RUNNER_TEMP=$(mktemp -d -p "$SCRATCH") GITHUB_STEP_SUMMARY=$PWD/summary PATH=/usr/bin:/bin \
        debian_python "$TOP/ci/tests/run_action.py" "$SCRATCH/action-cache" "$@"
}

# yaml FILE FILTER
yaml() {
    debian_python -c 'import json, sys, yaml; json.dump(yaml.safe_load(sys.stdin), sys.stdout)' <"$1" |
        jq -er "$2"
}

github() {
    local action id workflow=$gates/github-workflow.yml
    action=$PWD/$(yaml "$workflow" '.jobs.gtfcheck.steps[] | select(.with.source).uses')
    install -D -t "$action" "$gates/action.yml"
    yaml "$workflow" '.permissions["security-events"] == "write" and (.jobs.gtfcheck.steps |
        .[-1].if == "always()" and .[-1].with.sarif_file == .[-2].with.sarif)'
    says 2 'its input "source"' run_action "$action"
    says 2 'no tag, branch or commit' run_action "$action" source="$(source_url)" ref=none
    says 1 "::error file=bad.sfd,line=21," run_action "$action" source="$(source_url)" ref=release
    grep -F '| bad.sfd:21:8 |' summary

    # From here on nothing can be compiled, so the build must come from the cache.
    local -x CC=false
    id=$(git -C "$SCRATCH/origin" rev-parse HEAD)
    run_action "$action" source="$(source_url)" ref="$id" paths=good.sfd
    run_action "$action" source="$(source_url)" ref="${id:0:9}" paths=good.sfd

    action=$SCRATCH/origin/ci/gates
    mkdir -p "a b/c"
    cp warned.sfd "a b/c/d e.sfd"
    cp good.sfd "Sans[wght].sfd"
    cp bad.sfd Sansw.sfd
    says 0 "2 fonts: 2 valid" run_action "$action" paths=$'Sans[wght].sfd\n\na b/**/*.sfd\n' sarif=new/out.sarif
    jq -e '.runs[0].results | any(.ruleId == "sfd-keyword-unknown")' new/out.sarif
    says 2 "cannot read *.fon" run_action "$action" paths='*.fon'
    exits 1 run_action "$action" paths=warned.sfd options="--strict -j 1"
}
scene "the GitHub Action annotates a fault, as a copy and from its own repository" github

github_formats() {
    local action=$SCRATCH/origin/ci/gates
    source_url
    mkdir fonts
    cp good.sfd fonts
    "$prefix/bin/gtfcheck" convert good.sfd -o fonts/good.gtf
    run_action "$action" paths=fonts format=true
    sed -i '/^Width/a Validated: 1' fonts/good.sfd
    run_action "$action" paths=fonts
    says 1 "Not every font is formatted" run_action "$action" paths=fonts format=true
    grep Validated fonts/good.sfd
}
scene "the GitHub Action fails on a font that is not formatted, if asked to" github_formats

github_compares() {
    local action=$SCRATCH/origin/ci/gates
    source_url
    git init -q -b main upstream
    mkdir upstream/src
    { glyph A 0 && glyph B 1; } | sfd >upstream/src/Sans.sfd
    cp good.sfd upstream/src/Serif.sfd
    git -C upstream add .
    git -C upstream commit -qm base
    git -C upstream checkout -qb work
    git -C upstream rm -q src/Serif.sfd
    sed -i 's/^Width: 600/Width: 640/' upstream/src/Sans.sfd
    git -C upstream commit -qam work
    git clone -q --depth 1 "file://$PWD/upstream" clone
    cd clone || return

    says 0 "A: advance changed: 600 -> 640" run_action "$action" base=main paths=src/Sans.sfd
    grep -F '| A | advance changed | 600 | 640 |' summary
    says 1 "::error::The comparison" run_action "$action" base=main paths=src/Sans.sfd fail-on=change
    says 1 "font removed [loss]" run_action "$action" base=main paths='src/*.sfd'
    exits 0 run_action "$action" base=main fail-on=nothing
    says 2 'The input "base"' run_action "$action" base=none
}
scene "the GitHub Action compares fonts with the base branch, and fails on a loss" github_compares

github_base_moves() {
    local action=$SCRATCH/origin/ci/gates ref
    source_url
    git init -q -b main upstream
    cd upstream || return
    { glyph A 0 && glyph B 1; } | sfd >Sans.sfd
    git add . && commit
    git checkout -qb work
    sed -i '0,/^Width: 600/s//Width: 640/' Sans.sfd
    git commit -qam work
    git checkout -q --detach main
    git merge -q --no-ff -m merge work
    git update-ref refs/pull/1/merge HEAD
    git checkout -q main
    { glyph A 0 && glyph B 1 && glyph C 2; } | sfd >Sans.sfd
    git commit -qam "the base gains a glyph"
    cd ..

    # check_out FOLDER REF: as actions/checkout does.
    check_out() {
        git init -q "$1" && cd "$1" || return
        git remote add origin "file://$OLDPWD/upstream"
        git fetch -q --depth 1 origin "$2"
        git checkout -q --detach FETCH_HEAD
    }
    for ref in refs/pull/1/merge refs/heads/work; do
        (check_out "${ref##*/}" $ref && says 0 "1 change," run_action "$action" base=main)
    done
    check_out event refs/pull/1/merge
    GITHUB_BASE_REF=main GITHUB_REF=refs/pull/1/merge GITHUB_SHA=$(git rev-parse HEAD) \
        says 0 "1 change," run_action "$action" base=main
    exits 1 git cat-file -e "$(git -C ../upstream rev-parse main)"
}
scene "what the base branch has gained since is no loss, in a shallow checkout" github_base_moves

gitlab() {
    local job=$gates/gitlab-ci.yml script
    script=$(yaml "$job" '.gtfcheck.script[]')
    GTFCHECK_SOURCE=$(source_url) GTFCHECK_REF=$(git -C "$SCRATCH/origin" rev-parse HEAD) TMPDIR=$SCRATCH \
        says 1 "bad.sfd:21:8: error" bash -ec "$script"
    grep -F '<failure type="sfd-refer-target"' "$(yaml "$job" .gtfcheck.artifacts.reports.junit)"
    jq -e '.[0].location == {path: "bad.sfd", lines: {begin: 21}}' \
        "$(yaml "$job" .gtfcheck.artifacts.reports.codequality)"
}
scene "the GitLab job reports a fault" gitlab
