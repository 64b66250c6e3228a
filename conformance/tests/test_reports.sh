#!/usr/bin/env bash
# The four reports, exports, and judging what a device collected.
# shellcheck disable=SC2016 # Adapters are given as shell text.
# shellcheck source=conformance/tests/helpers.sh
. conformance/tests/helpers.sh

reports=$SCRATCH/new/reports
# It draws a pixel to the right, accepts invalid fonts, and says things that are not plain text.
faulty='printf "<script>\033[2J\377\0]]>&\n" >&2
"$reference" "$@" | LC_ALL=C sed "2s/^# left 0/# left 1/"'
check "a run writes its reports" scripted 1 "$faulty" --report "$reports" --name '<b>"it"'

text_report() {
    local out=$reports/report.txt
    says 'FAIL gtf/invalid/mbz: accepted an invalid font'
    says 'rule:   gtf-vertex-mbz (Vertex)'
    says 'stderr: <script>\x1B[2J\xFF'
    grep -qE '^FAIL gtf/render/arch-65-16: [0-9]+ pixels are wrong; .* expected [0-9]+, got' "$out"
}
check "the text report says what differed, and which rule" text_report

json_report() {
    fits conformance "$reports/report.json"
    jq 'del(.tests[2].repeat)' "$reports/report.json" >"$out"
    exits 1 fits conformance "$out"
}
check "the JSON report fits its schema" json_report

repeats() {
    exits 1 sh -c "$(jq -r '.tests[] | select(.level == "gtf/render").repeat' \
        "$reports/report.json")" >"$out"
    says 'FAIL gtf/render/arch-65-16'
    says '0 of 1 required test passed'
    exits 1 sh -c "$(sed -n '/repeat:.*render/{s/ *repeat://;N;p}' "$reports/report.txt")" >"$out"
    says 'pixels are wrong'
}
check "a failure's command repeats it" repeats

junit_report() {
    [ "$(xmllint --xpath 'concat(count(//testcase), count(//failure), count(//skipped), " ",
        /*/@tests, /*/@failures, /*/@skipped)' "$reports/junit.xml")" = "621 621" ]
}
check "the JUnit report is well formed, and its counts agree" junit_report

html_report() {
    local out=$reports/report.html kind
    says "$(jq -r .suite.digest "$reports/report.json")"
    says '&lt;b&gt;&quot;it&quot;'
    exits 1 grep -E '<script|<b>|(src|href)="[^d#]' "$out"
    for kind in expected actual difference; do
        sed -n "s/.*alt=\"$kind\".*base64,\([^\"]*\)\".*/\1/p" "$out" | base64 -d >"$SCRATCH/$kind"
        [ "$(head -c 4 "$SCRATCH/$kind" | tail -c 3)" = PNG ]
    done
    exits 1 cmp -s "$SCRATCH/expected" "$SCRATCH/actual"
}
check "the HTML report stands alone, with three images and no markup from outside" html_report

same_in_any_order() {
    scripted 1 "$faulty" --name '<b>"it"' -j5 --format html
    cmp "$out" "$reports/report.html"
}
check "a report does not depend on the number of jobs" same_in_any_order

full_disk() {
    needs_linux "/dev/full"
    exits 2 "$gtfconform" run --corpus $small -- "$reference" >/dev/full
}
check "a report that cannot be written is status 2" full_disk

device="$SCRATCH/a device"
exports() {
    conform 0 export "$device"
    conform 0 export "$device"
    fits manifest "$device/manifest.json"
    "$BUILD/gtfcheck" "$device"/gtf/{valid,golden}/*.gtf "$device/fon/valid/dot.fon"
    exits 1 "$BUILD/gtfcheck" "$device/gtf/invalid/mbz.gtf"
    cmp "$device/gtf/render/arch-65-16.pgm" $small/golden/arch-65-16.pgm
    conform 2 export "$SCRATCH"
    says 'is not empty'
}
check "an export has ordinary fonts and a manifest, and overwrites nothing else" exports

failed_export() {
    (
        ulimit -f 1
        exits 2 "$gtfconform" export --corpus $small "$SCRATCH/cut" 2>/dev/null
    )
    [ -z "$(ls -A "$SCRATCH/cut")" ]
}
check "an export that fails leaves nothing" failed_export

judges() {
    conform 2 judge "$device"
    says 'holds no results'
    sh "$device/collect.sh" "$reference"
    conform 0 judge "$device" --level gtf --json
    holds .certified
    sh "$device/collect.sh" sh -c "$faulty" adapter
    conform 1 judge "$device" --json
    [ "$(jq -c '[.tests[] | [.outcome, .message]]' "$out" "$reports/report.json" | uniq | wc -l)" -eq 1 ]
}
check "collected results are judged as a run is" judges

damaged_results() {
    local results=$device/results
    sh "$device/collect.sh" "$reference"
    printf '0\r\n' | iconv -t UTF-16 >"$results/fon-valid-dot.status"
    "$reference" decode "$device/fon/valid/dot.fon" | iconv -t UTF-16 >"$results/fon-valid-dot.out"
    rm "$results/gtf-valid-smooth.status"
    truncate -s 17M "$results/gtf-valid-triangle.out"
    echo timeout >"$results/gtf-invalid-advisory.status"
    : >"$results/gtf-invalid-mbz.status"
    truncate -s -1 "$results/gtf-render-arch-65-16.out"
    conform 1 judge "$device" --json
    holds '[.tests[].outcome] == ["no-result", "flood", "timeout", "bad-output", "bad-output", "pass"]'
    fits conformance "$out"
}
check "missing and damaged results fail, and UTF-16 ones do not" damaged_results

damaged_manifest() {
    sed -i 's/sha256:./sha256:x/' "$device/manifest.json"
    conform 2 judge "$device"
    says 'export and collect again'
    echo '[' >"$device/manifest.json"
    conform 2 judge "$device"
    says "not an export's manifest"
}
check "a manifest that cannot be read is refused" damaged_manifest

first_version() {
    conform 0 judge conformance/tests/export-v1 --json --only fon
    holds '.required.passed == 1'
    fits manifest conformance/tests/export-v1/manifest.json
}
check "a version 1 export is still judged" first_version
