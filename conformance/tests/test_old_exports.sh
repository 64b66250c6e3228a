#!/usr/bin/env bash
# Folders that were exported from another suite than today's.
# shellcheck source=conformance/tests/helpers.sh
. conformance/tests/helpers.sh

# Release 0.1.0 wrote this, with "export --level fon/render".
released=conformance/tests/export-0.1.0
old=$SCRATCH/old

# Today's suite, as if all its FON images but those of the golden fonts had been withdrawn.
today=$SCRATCH/today
mkdir -p "$today/golden"
cp corpus/golden/fon-* "$today/golden"

collect() {
    rm -rf "$old" && cp -r $released "$old"
    sh "$old/collect.sh" "$reference"
}

# edit FILTER: of the manifest.
edit() {
    jq "$1" $released/manifest.json >"$old/manifest.json"
}

by_its_manifest() {
    collect
    conform 0 judge --corpus corpus "$old" --json
    fits conformance "$out"
    holds '.certified and [.levels[] | select(.claimed).name] == ["fon/render"]'
    holds ".suite.digest == $(jq .suite.digest $released/manifest.json) and (.tests | length) == 23"
    conform 2 judge "$old" --level gtf
    says 'holds no test of gtf/read'
}
check "a release's export is judged, for the levels that it holds" by_its_manifest

withdrawn() {
    collect
    local results=("$old"/results/fon-render-valid-*.status)
    echo 2 | tee "${results[@]}"
    conform 0 judge --corpus "$today" "$old"
    grep -q '^WITHDRAWN fon/render/valid-' "$out"
    [ "$(grep -c '^note: .* has since been withdrawn' "$out")" -eq ${#results[@]} ]
    grep -q '^CERTIFIED for fon/render only' "$out"

    echo 2 | tee "$old"/results/*.status
    conform 1 judge --corpus "$today" "$old"
}
check "a test since withdrawn is noted and does not count, and the rest do" withdrawn

results_alone() {
    collect
    rm -r "$old/fon/golden" "$old"/fon/render/fon-*
    conform 0 judge --corpus "$today" "$old"
    grep -q '^CERTIFIED' "$out"
}
check "a font that did not come back is taken from today's suite" results_alone

unreleased() {
    collect
    edit '.suite.digest = "sha256:" + "0" * 64 | .suite.tests = 23'
    conform 0 judge "$old" --json
    holds '.certified and (.notices[0] | contains("never released"))'
    echo 2 | tee "$old"/results/fon-render-valid-*.status
    conform 1 judge --corpus "$today" "$old"
}
check "every test of a suite that was never released counts" unreleased

turned_round() {
    local corpus=$SCRATCH/lenient
    cp -r $small "$corpus"
    cp $small/gtf/invalid/mbz.asm "$corpus/gtf/valid/smooth.asm"
    conform 0 export --corpus "$corpus" --level gtf/read "$SCRATCH/turned"
    sh "$SCRATCH/turned/collect.sh" "$reference"
    conform 1 judge "$SCRATCH/turned" --json
    holds '[.tests[] | select(.withdrawn).name] == ["gtf/valid/smooth"]'
}
check "a test is withdrawn if our decoder now contradicts it" turned_round

part_of_a_level() {
    collect
    edit 'del(.tests[0])'
    conform 0 judge --corpus "$today" "$old" --json
    nothing_is_certified
    says 'not known to hold all of fon/render'
}
check "part of a level certifies nothing" part_of_a_level

refused() {
    edit "$1"
    conform 2 judge "$old"
    says "$2"
}
damaged() {
    collect
    refused '.schema = 2' 'use the release that exported it'
    refused '.tests[1].font = "../../font.fon"' 'tests[1]: a name or path must be plain'
    refused '.tests[0].name = "<b>"' 'must be plain'
    refused '.tests[0].level = "ttf/read"' 'level or origin is unknown'
    refused 'del(.tests[0].size)' 'needs a code, a size and an image'
    refused '.tests[1] = .tests[0]' 'has two tests called'
    refused '.tests = []' 'lists no tests'
    refused '.tests[0].expected.image = "none.pgm"' 'cannot read'
}
check "a damaged manifest is refused, with the place" damaged

# Release 0.2.0 wrote this, with "export --level sfd --generated 1 --only '*generated*'".
generated_by_a_release() {
    local seed
    rm -rf "$old" && cp -r conformance/tests/export-0.2.0-generated "$old"
    seed=$(jq .suite.generated.seed "$old/manifest.json")
    "$BUILD/gtfcheck" generate --as sfd --latitude required --seed "$seed" -o "$SCRATCH/today.sfd"
    exits 1 cmp -s "$SCRATCH/today.sfd" "$old/sfd/generated/$seed.sfd"
    sh "$old/collect.sh" "$reference"
    conform 0 judge --corpus corpus "$old" --json
    holds '.required.run >= 3 and .required.passed == .required.run'
    sed -i 's/"advance": *[0-9]*/"advance": 9999/' "$old/results/sfd-generated-$seed.out"
    conform 1 judge --corpus corpus "$old"
    says 'got 9999'
}
check "generated tests are judged as exported, though their seed now gives another font" \
    generated_by_a_release
