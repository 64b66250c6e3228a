#!/usr/bin/env bash
# What is certified and what is not, and how tests are chosen.
# shellcheck disable=SC2016 # Adapters are given as shell text.
# shellcheck source=conformance/tests/helpers.sh
. conformance/tests/helpers.sh

accepts_invalid='"$reference" "$@" || exit 0'

claimed_levels_are_certified() {
    conform 0 run --level gtf -- "$reference"
    says 'CERTIFIED for gtf/read, gtf/reject, gtf/render only: 4 of 4 required tests passed.'
    says 'certified, exact'
    conform 0 run --level gtf/reject --json -- "$reference"
    holds '[.levels[] | select(.certified) | .name] == ["gtf/read", "gtf/reject"]'
}
check "claimed levels are certified, and reject brings read with it" claimed_levels_are_certified

empty_level() {
    conform 0 run --json -- "$reference"
    nothing_is_certified
}
check "a corpus that lacks a claimed level certifies nothing" empty_level

never_certified() {
    scripted 1 "$1" --level gtf --json
    nothing_is_certified
    holds "$2"
}
check "accepting all is not certified" never_certified 'echo {}' \
    '[.tests[].outcome] | unique == ["accepted", "bad-output", "wrong-model"]'
check "rejecting all is not certified, even for rejecting" never_certified 'exit 1' \
    '.levels[1] | .verdict == "unproven" and .required.passed == 1'
check "supporting nothing is not certified" never_certified 'exit 3' \
    '.required.passed == 0 and .levels[1].verdict == "not-supported"'
check "dying by a signal is never a rejection" never_certified 'kill -ABRT $$' \
    'all(.tests[]; .outcome == "crash" and (.message | contains("signal 6")))'
check "another status is never a rejection" never_certified 'exit 2' \
    'all(.tests[]; .outcome == "crash")'

unsupported_level() {
    scripted 1 '[ "$1" = decode ] || exit 3; exec "$reference" "$@"' --level gtf
    says 'add --level gtf/read --level gtf/reject'
    says 'NOT CERTIFIED'
}
check "a level that is not supported fails, with a hint" unsupported_level

partial() {
    conform 0 run --level gtf --json "$@" -- "$reference"
    nothing_is_certified
    conform 0 run --level gtf --report "$SCRATCH/partial" "$@" -- "$reference"
    says "NOT CERTIFIED"
    says "partial run ($1)"
    exits 1 grep -E '(^|>)CERTIFIED|>certified|"certified"/|  certified' "$SCRATCH"/partial/*
}
check "--only certifies nothing, even if it leaves nothing out" partial --only '*'
check "--skip certifies nothing" partial --skip gtf/invalid/advisory
check "a shard certifies nothing" partial --shard 1/2
check "--expected-failures certifies nothing" partial --expected-failures /dev/null

advisory_cannot_fail() {
    "$BUILD/gtfcheck" asm $small/gtf/invalid/advisory.asm -o "$SCRATCH/advisory.gtf"
    scripted 0 'cmp -s "$2" "$SCRATCH/advisory.gtf" && kill -KILL $$; exec "$reference" "$@"' \
        --level gtf
    says 'ADVISORY gtf/invalid/advisory: crashed'
    grep -q '^CERTIFIED' "$out"
}
check "an advisory test cannot fail an implementation" advisory_cannot_fail

expected_failures() {
    local list=$SCRATCH/expected.txt
    scripted 1 "$accepts_invalid" --level gtf --write-failures "$list"
    scripted 0 "$accepts_invalid" --level gtf --expected-failures "$list"
    says '1 expected failure'
    says 'NOT CERTIFIED: 3 of 4'
    scripted 1 'exit 0' --level gtf --expected-failures "$list" --write-failures "$list"
    grep -q '^gtf/valid/smooth' "$list"

    printf 'gtf/invalid/m*\r\ngtf/gone\r\n' | iconv -t UTF-16 >"$list"
    conform 0 run --expected-failures "$list" -- "$reference"
    says 'expected.txt:1: gtf/invalid/m* was expected to fail, but passes'
    says 'expected.txt:2: gtf/gone matches no test'

    printf '\ngtf/a gtf/b\n' >"$list"
    conform 2 run --expected-failures "$list" -- "$reference"
    says 'expected.txt:2: a line holds one name'
}
check "expected failures excuse only what they list, and stale lines are named" expected_failures

shards_share_out() {
    local shard
    for shard in 1 2 3 4; do
        conform 0 list --shard $shard/4
    done | sort >"$SCRATCH/shards"
    conform 0 list | sort | cmp - "$SCRATCH/shards"
    [ "$(wc -l <"$SCRATCH/shards")" -eq 6 ]
    [ "$(conform 0 list --only gtf/valid --only 'f?n' --skip '*/smooth' | xargs)" = \
        "gtf/valid/triangle fon/valid/dot" ]
}
check "shards cover every test once, and patterns combine" shards_share_out

fail_fast() {
    scripted 1 'exit 2' -j1 --fail-fast --json
    holds '(.tests | length) == 1 and .partial_because != null'
}
check "--fail-fast stops at the first failure" fail_fast

tolerances() {
    needs_linux "stb_truetype"
    conform 0 run --level gtf/render -- "$BUILD/peer-adapter" stb
    says 'certified, approximate'
    conform 1 run --level gtf/render --tolerance exact -- "$BUILD/peer-adapter" stb
    says 'pixels are wrong; at x'
}
check "an approximate renderer meets only the approximate tolerance" tolerances

one_bit() {
    needs_linux "stb_truetype"
    conform 1 run --level gtf/render -- "$BUILD/peer-adapter" mono-freetype
    says 'add --tolerance monochrome'
    conform 0 run --level gtf/render --tolerance monochrome -- "$BUILD/peer-adapter" mono-freetype
    says 'certified, monochrome'
    says 'CERTIFIED for gtf/render only, with one bit a pixel:'
    conform 0 run --level gtf/render --tolerance monochrome -- "$reference"
    says 'certified, exact'
}
check "a one-bit renderer is certified only when that is asked for, and as such" one_bit

# with_points STATUS FILTER: changes each point of the model.
with_points() {
    scripted "$1" '"$reference" "$@" | jq ".glyphs[].contours[].points[] |= ('"$2"')"' --level gtf/read
}
flags_beside_types() {
    with_points 0 '.flags = 99'
    with_points 1 'del(.type) | .flags = 8'
    says 'needs "flags" from 0 to 7'
}
check "flags are checked, unless the point has a type" flags_beside_types

refused() {
    local message=$1
    shift
    conform 2 run "$@" -- "$reference"
    says "$message"
}
bad_usage() {
    refused 'did you mean "gtf/valid/triangle"' --only gtf/valid/triangel
    refused 'matches no test' --skip ttf
    refused 'leave no test' --only fon --level gtf
    refused 'unknown level' --level gtf/draw
    refused '--shard needs' --shard 0/2
    refused '--shard needs' --shard 3/2
    refused '--timeout needs' --timeout nan
    refused '--jobs' -j 0
    refused 'disagree' --json --format html
    refused 'cannot read' --expected-failures "$SCRATCH/none"
    refused 'cannot write reports' --report /dev/null/report
    refused 'is not a corpus' --corpus ci
}
check "bad usage is status 2, with the reason" bad_usage

digest_of() {
    "$gtfconform" run --corpus "$1" --only fon --json -- "$reference" | jq -r .suite.digest
}
digest_follows_content() {
    local copy=$SCRATCH/copy edit
    for edit in 's/Three plain/Some/' 's/"advance": 800/"advance": 801/' 's/750 0/751 0/' \
        's/"advisory": true/"advisory": false/'; do
        rm -rf "$copy" && cp -r $small "$copy"
        sed -i "$edit" "$copy"/gtf/*/*
        digest_of "$copy"
    done >"$SCRATCH/digests"
    [ "$(head -n 1 "$SCRATCH/digests")" = "$(digest_of $small)" ]
    [ "$(sort -u "$SCRATCH/digests" | wc -l)" -eq 4 ]
}
check "the digest changes with fonts and expectations, not with wording" digest_follows_content

finds_corpus() {
    mkdir -p "$SCRATCH"/prefix/{bin,share/gtfcheck}
    cp "$BUILD/gtfconform" "$SCRATCH/prefix/bin"
    ln -s prefix/bin/gtfconform "$SCRATCH/link"
    exits 2 "$SCRATCH/link" list 2>"$out"
    says '--corpus DIR'
    cp -r $small "$SCRATCH/prefix/share/gtfcheck/corpus"
    [ "$("$SCRATCH/link" list | wc -l)" -eq 6 ]
}
check "an installed runner finds its corpus, through a link too" finds_corpus
