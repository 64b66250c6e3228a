#!/usr/bin/env bash
# Every report format, against its schema or a real parser, with hostile names in it.
. ci/tap.sh
. validator/tests/fonts.sh

HOSTILE=$'::error::"q\' <b>&%0A,\n::warning::\e[2J##[error]\xff\xc0.sfd'

hostile_fonts() {
    {
        glyph $'"<x>&\e[2J::\xff' 0 "$DANGLING" "Wibble: 1"
        glyph twin 1
        glyph twin 2
    } | sfd >"$HOSTILE"
    sfdir 'a b.sfdir'
    glyph C 2 "$DANGLING" >'a b.sfdir/#c.glyph'
    printf 'BGTF\0' >short.gtf
    fonts=("$HOSTILE" 'a b.sfdir' short.gtf "$PWD/good.sfd" "none$HOSTILE")
}

# report FORMAT: writes the file "report", which must be UTF-8 with no control but the line feed.
report() {
    hostile_fonts
    exits 2 gtfcheck --format "$1" "${fonts[@]}" >report 2>errors
    cat report errors | iconv -f UTF-8 -t UTF-8 >/dev/null
    LC_ALL=C exits 1 grep '[[:cntrl:]]' report errors
}

text() {
    report text
    exits 1 grep -e '^ *::' -e '##\[' report errors
}
scene "text holds no escape code or CI command" text

json() {
    report json
    conforms check report
    jq -e '.files[0] | (.path | endswith("\n::warning::\u001b[2J##[error]\\xFF\\xC0.sfd")) and
        any(.diagnostics[]; .related[0].line > 0)' report
    jq -e '.files[1].diagnostics[0].path == "#c.glyph" and .files[4].failure' report
    jq '.files[0].diagnostics[0].offset = "1"' report >wrong
    exits 1 conforms check wrong
}
scene "JSON conforms to its schema" json

sarif() {
    report sarif
    jq -e '.runs[0] | . as $run | all(.results[]; $run.tool.driver.rules[.ruleIndex].id == .ruleId)
        and all(.tool.driver.rules[]; .help.text != "")
        and any(.results[]; .relatedLocations[0].physicalLocation.region.startLine > 0)
        and any(.results[].locations[0].physicalLocation; .artifactLocation.uri == "a%20b.sfdir/%23c.glyph")
        and (.invocations[0].executionSuccessful | not)' report
}
scene "SARIF has rules, regions, related locations and encoded paths" sarif

sarif_schema() {
    report sarif
    conforms "$SHARED/spec/sarif-schema-2.1.0.json" report
}
check_shared "SARIF conforms to the OASIS schema" in_new_folder sarif_schema

fingerprints() {
    exits 1 gtfcheck "$1" --format sarif | jq -r '.runs[0].results[].partialFingerprints[]'
}

stable_fingerprints() {
    glyph A 0 "$DANGLING" "${DANGLING/999/998}" | sfd >bad.sfd
    fingerprints bad.sfd >before
    [ "$(sort -u before | wc -l)" -eq 2 ]
    { glyph B 1 && glyph A 0 "$DANGLING" "${DANGLING/999/998}"; } | sfd >bad.sfd
    fingerprints ./bad.sfd | cmp before
}
scene "SARIF fingerprints are distinct, and survive moved lines" stable_fingerprints

junit() {
    report junit
    python3 - <<'END'
import xml.etree.ElementTree as tree
root = tree.parse("report").getroot()
assert [int(suite.get("failures")) > 0 for suite in root] == [True, True, True, False, False]
assert root[0].get("name").startswith("::error::\"q' <b>&%0A,\\x0A")
for group in [root, *root]:
    for count, tag in ("tests", "testcase"), ("failures", "failure"), ("errors", "error"):
        assert int(group.get(count)) == len(list(group.iter(tag)))
END
    says 0 'failures="0"' gtfcheck warned.sfd --format junit
    says 1 'failures="1"' gtfcheck warned.sfd --format junit --strict
}
scene "JUnit parses, and its counts are true" junit

github() {
    report github
    exits 2 gtfcheck --json "${fonts[@]}" >report.json
    [ "$(grep -cE '^::(error|warning|notice) file=[^:,]+(,[a-zA-Z]+=[^:,]+)+::' report)" -eq \
        "$(jq '[.files[] | .diagnostics[], (.failure | values)] | length' report.json)" ]
    [ "$(grep -vc '^::[a-z]* file=' report)" -eq 1 ]
    grep -F '::error file=a b.sfdir/#c.glyph,line=12,col=8,endColumn=11,title=sfd-refer-target::' report
}
scene "GitHub gets one annotation for each diagnostic" github

report_file() {
    says 1 "bad.sfd:21:8: error" gtfcheck bad.sfd --json -o report
    exits 1 gtfcheck bad.sfd --json | cmp report
}
scene "-o saves the report and prints text" report_file

models() {
    local source i=0
    for source in "$TOP"/corpus/{gtf,fon}/valid/*.asm; do
        [ $((i++ % 8)) -eq 0 ] || continue
        gtfcheck asm "$source" -o font
        gtfcheck dump font -o "$i.json"
    done
    for source in "$TOP"/corpus/sfd/valid/*{bitmap,strike}*.sfd; do
        [ ! -e "$source" ] || gtfcheck dump "$source" >"${source##*/}.json"
    done
    { glyph $'\xff' 0 && glyph B 1 "Refer: 0 65 N 0.3333333 0 0 -0.0000001 -1.5 0 2"; } | sfd >two.sfd
    gtfcheck dump two.sfd >two.json
    conforms model ./*.json
    grep -F '{"glyph": 0, "name": "\\xFF", "matrix": [0.333333, 0, 0, 0, -1.5, 0]}' two.json
    says 1 "sfd-refer-target" gtfcheck dump bad.sfd -o bad.json
    [ ! -e bad.json ]
}
scene "dump conforms to its schema, and refuses an invalid font" models

samples() {
    local font
    for font in gtf/raw.gtf:527 gtf/compacted.gtf:5370 gtf/converter-style.gtf:1223 \
        fon/{normal,fast}.fon:175; do
        [ "$(gtfcheck dump "$SHARED/samples/${font%:*}" | jq '.glyphs | length')" = "${font#*:}" ]
    done
}
check_shared "dump gives every glyph of the sample fonts" samples
