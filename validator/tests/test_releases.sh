#!/usr/bin/env bash
# The portability group, and the choice of releases of FontForge.
# shellcheck source=ci/tap.sh
. ci/tap.sh

cases=$PWD/corpus/sfd/valid
gtfcheck=$(realpath "$BUILD/gtfcheck")

# Makes a font with a fault for the releases up to 20230101, and one for those from 20251009 on.
enter_folder() {
    cd "$(mktemp -d "$SCRATCH/XXXXXX")" || return
    sed 's/^UComments: .*/&\nFontLog: "+2D3eAA"/' "$cases/string-with-last-of-bmp.sfd" |
        sed 's/^UComments: "a /&\\\n/' >Font.sfd
}

# reports EXPECTED OPTION...: the severities and rules, in order of place.
reports() {
    { "$gtfcheck" Font.sfd --json "${@:2}" || [ $? -eq 1 ]; } |
        jq -r '[.files[0].diagnostics[] | "\(.severity) \(.rule | sub("sfd-string-"; ""))"] | join(", ")' |
        diff <(echo "$1") -
}

the_option_chooses_releases() {
    enter_folder
    reports "warning continued, warning surrogate"
    reports "error surrogate" --fontforge 20190801
    reports "error surrogate" --fontforge 20230101
    reports "error continued" --fontforge 20251009
    reports "error continued, error surrogate" --fontforge 20230101 --fontforge newest
    reports "error continued, error surrogate" --fontforge 20230101,newest
    reports "" --fontforge 20230101 --ignore portability
    exits 0 "$gtfcheck" Font.sfd
    exits 1 "$gtfcheck" Font.sfd --fontforge 20230101
}
check "--fontforge makes errors of what harms the releases, and drops the rest" \
    the_option_chooses_releases

the_configuration_chooses_releases() {
    enter_folder
    echo '{"fontforge": ["20230101"]}' >.gtfcheck.json
    reports "error surrogate"
    reports "error continued" --fontforge newest
    echo '{"fontforge": 20230101, "severity": {"portability": "note"}}' >.gtfcheck.json
    reports "note surrogate"
    echo '{"fontforge": "20230101", "overrides": [{"paths": ["F*"], "fontforge": "newest"}]}' \
        >.gtfcheck.json
    reports "error continued"
    echo '{"ignore": ["sfd-string-surrogate"]}' >.gtfcheck.json
    reports "" --fontforge 20230101
}
check "the configuration chooses releases, and the option replaces its choice" \
    the_configuration_chooses_releases

unknown_releases_are_refused() {
    enter_folder
    exits 2 "$gtfcheck" Font.sfd --fontforge 20230102
    { "$gtfcheck" Font.sfd --fontforge 20230102 2>&1 || true; } | grep '"20230102"; use .*20230101'
    echo '{"fontforge": ["20230101", true]}' >.gtfcheck.json
    exits 2 "$gtfcheck" Font.sfd
    { "$gtfcheck" Font.sfd 2>&1 || true; } | grep '.gtfcheck.json:1:28: '
}
check "an unknown release is refused, with the known ones" unknown_releases_are_refused

only_the_group_names_releases() {
    "$gtfcheck" rules --json | jq -e 'all(.rules[]; (.group == "portability") == has("harms"))'
    "$gtfcheck" --no-config --json "$cases" | jq -e '
        [.files[].diagnostics[] | select(.group == "portability")]
        | length > 10 and all(.harms[0] as $first | .message | test("harms .*\($first)"))'
}
check "every message of the group names the releases that it harms" only_the_group_names_releases

older_ids_cover_the_split_rule() {
    local id
    for id in sfd-slot-duplicate sfd-slot-shared sfd-slot-taken; do
        "$gtfcheck" --no-config --strict --ignore "$id" "$cases/slot-shared-with-unencoded.sfd"
    done
    exits 1 "$gtfcheck" --no-config --strict "$cases/slot-shared-with-unencoded.sfd"
}
check "a rule that was split twice is covered by both older ids" older_ids_cover_the_split_rule

fixes_keep_the_text() {
    enter_folder
    "$gtfcheck" fix "$cases/pickle-with-crlf.sfd" -o pickle.sfd
    cmp pickle.sfd "$cases/pickle-with-lf-among-crlf.sfd"
    "$gtfcheck" fix "$cases/string-continued.sfd" -o string.sfd
    grep -x 'UComments: "one two"' string.sfd
}
check "fix ends a pickle's lines in LF, and joins a string" fixes_keep_the_text
