#!/usr/bin/env bash
# The manual: its examples print what it shows, its links lead somewhere, and it covers every rule.
# shellcheck source=ci/tap.sh
. ci/tap.sh

top=$PWD
pages=(*.md */*.md)

examples_run() {
    local folder
    [ "$1" != docs/fuzzing.md ] || needs_linux libFuzzer
    cd "$(mktemp -d -p "$SCRATCH")"
    for folder in ci conformance corpus docs fuzz reports validator; do
        ln -s "$top/$folder" .
    done
    ln -s "$BUILD" build
    PATH=$BUILD:$PATH python3 "$top/ci/tests/run_examples.py" "$top/$1"
}
for page in "${pages[@]}"; do
    if grep -q '^```console' "$page"; then
        check "the examples of $page" examples_run "$page"
    fi
done

wrong_examples_fail() {
    printf '%s\n' '```console' '$ echo one' two '```' >"$SCRATCH/wrong.md"
    exits 1 python3 ci/tests/run_examples.py "$SCRATCH/wrong.md"
}
check "an example that prints something else fails" wrong_examples_fail

anchors_of() {
    sed -n 's/^##* //p' "$1" | tr '[:upper:]' '[:lower:]' | tr -cd '[:alnum:]_ \n-' | tr ' ' -
}

links_lead_somewhere() {
    local page link file anchor
    for page in "${pages[@]}"; do
        while read -r link; do
            IFS='#' read -r file anchor <<<"$link"
            file=$(dirname "$page")/${file:-${page##*/}}
            echo "$page: $link"
            [ -e "$file" ]
            [ -z "$anchor" ] || grep -xe "$anchor" <<<"$(anchors_of "$file")"
        done < <(grep -oP '\]\(\K(?!https?:)[^)]+' "$page")
    done
}
check "every link in the manual leads to a file and a heading" links_lead_somewhere

notes_name_every_rule() {
    "$BUILD/gtfcheck" rules --json | jq -r '.. | .id? // empty' | grep -v '^file-' | sort >"$SCRATCH/rules"
    [ "$(wc -l <"$SCRATCH/rules")" -gt 100 ]
    grep -oP '\x60\K(gtf|fon|sfd)-[a-z0-9-]+(?=\x60)' SPEC-NOTES.md | sort -u | diff - "$SCRATCH/rules"
}
check "SPEC-NOTES.md names every rule, and no other" notes_name_every_rule
