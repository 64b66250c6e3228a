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

# run_action FOLDER INPUT=VALUE...: the steps of a composite action, as a GitHub runner takes them.
run_action() {
    GITHUB_ACTION_PATH=$1 GITHUB_PATH=$(mktemp -p "$SCRATCH") RUNNER_TEMP=$SCRATCH \
        PATH=/usr/bin:/bin debian_python - "${@:2}" <<'END'
import os, re, subprocess, sys, yaml
action = yaml.safe_load(open(os.environ["GITHUB_ACTION_PATH"] + "/action.yml"))
given = dict(word.split("=", 1) for word in sys.argv[1:])
inputs = {name: given.pop(name, about["default"]) for name, about in action["inputs"].items()}
assert not given
for step in action["runs"]["steps"]:
    env = {name: inputs[re.fullmatch(r"\${{ inputs\.(\w+) }}", value)[1]]
           for name, value in step["env"].items()}
    env["PATH"] = ":".join(open(os.environ["GITHUB_PATH"]).read().splitlines() + [os.environ["PATH"]])
    status = subprocess.call([step["shell"], "-eo", "pipefail", "-c", step["run"]], env=os.environ | env)
    if status:
        sys.exit(status)
END
}

# yaml FILE FILTER
yaml() {
    debian_python -c 'import json, sys, yaml; json.dump(yaml.safe_load(sys.stdin), sys.stdout)' <"$1" |
        jq -er "$2"
}

github() {
    local action built
    action=$PWD/$(yaml "$gates/github-workflow.yml" '.jobs.gtfcheck.steps[-1] | select(.with.source).uses')
    install -D -t "$action" "$gates/action.yml"
    says 2 'its input "source"' run_action "$action"
    says 1 "::error file=bad.sfd,line=21," run_action "$action" source="$(source_url)" ref=release

    built=$(echo "$SCRATCH"/gtfcheck.*/ci/gates)
    cp warned.sfd "a b.sfd"
    says 0 "2 fonts: 2 valid" run_action "$built" paths=$'good.sfd\na b.sfd\n' sarif=out.sarif
    jq -e '.runs[0].results | length == 1' out.sarif
    exits 1 run_action "$built" paths=warned.sfd options="--strict -j 1"
}
scene "the GitHub Action annotates a fault, as a copy and from its own repository" github

gitlab() {
    local script
    script=$(yaml "$gates/gitlab-ci.yml" '.gtfcheck.script[]')
    GTFCHECK_SOURCE=$(source_url) TMPDIR=$SCRATCH says 1 "bad.sfd:21:8: error" bash -ec "$script"
    grep -F '<failure type="sfd-refer-target"' "$(yaml "$gates/gitlab-ci.yml" .gtfcheck.artifacts.reports.junit)"
}
scene "the GitLab job reports a fault" gitlab
