#!/usr/bin/env bash
# Every report format, against its schema or a real parser, with hostile names in it.
. ci/tap.sh
. validator/tests/fonts.sh

HOSTILE=$'::error::"q\' <b>&%0A,\n::warning::\e[2J##[error]\xff\xc0.sfd'

hostile_fonts() {
    needs_linux "a file name that is not UTF-8"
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
        and all(.results[].locations[0].physicalLocation; .region.startLine > 0)
        and any(.results[].locations[0].physicalLocation; .region.byteLength > 0)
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

worst_first() {
    {
        for id in {0..11}; do glyph "g$id" "$id" "${DANGLING/999/90$id}" "Wibble$id: 1"; done
        glyph z 12 "VWidth: tall"
    } | sfd >a.sfd
    exits 2 gtfcheck a.sfd bad.sfd none.sfd --format github >report
    sed -nE 's/^::(error|warning) file=([^,]+).*title=([^:]+)::.*/\1 \2 \3/p' report | uniq >order
    diff - order <<'END'
error none.sfd not checked
error a.sfd sfd-refer-target
error bad.sfd sfd-refer-target
error a.sfd sfd-syntax
error a.sfd sfd-refer-target
warning a.sfd sfd-keyword-unknown
END
}
scene "GitHub's first ten annotations are the worst, and show every font and rule" worst_first

stale() {
    gtfcheck bad.sfd --write-baseline known.json
    cp good.sfd bad.sfd
    says 0 "::notice file=bad.sfd,title=stale baseline::" gtfcheck bad.sfd --baseline known.json --format github
    says 0 "1 stale baseline entry" gtfcheck bad.sfd --baseline known.json --format markdown
}
scene "GitHub is told of stale baseline entries" stale

gitlab() {
    report gitlab
    jq -e 'all(.[]; (.description, .check_name, .fingerprint | length > 0) and .location.lines.begin > 0
            and (.severity | IN("info", "minor", "major", "critical", "blocker")))
        and any(.[].location; . == {path: "a b.sfdir/#c.glyph", lines: {begin: 12}})
        and any(.[]; .location.path == "short.gtf" and (.description | contains("at offset")))
        and .[-1].severity == "blocker"' report
    glyph A 0 "Refer: a" "Refer: a" "Refer: a" | sfd >same.sfd
    exits 1 gtfcheck ./same.sfd same.sfd --format gitlab --max-repeats 2 >report
    jq -e 'length == 6 and (unique_by(.fingerprint) | length) == 6 and all(.location.path == "same.sfd")' report
    [ "$(gtfcheck good.sfd --format gitlab)" = "[]" ]
}
scene "GitLab's Code Quality report has what it requires, and distinct fingerprints" gitlab

markdown() {
    # shellcheck disable=SC2016 # the backquotes are Markdown's
    local name='<img>|\|`*a*`_b_~~c~~[d](e)&lt;(www.f.org,http://g.org,h@i.org'
    report markdown
    glyph "$name" 0 "VWidth: tall" | sfd >marked.sfd
    exits 1 gtfcheck good.sfd warned.sfd marked.sfd --format markdown >>report
    cmark-gfm --unsafe -e table -e autolink -e strikethrough report >page
    grep -o '<[a-z0-9]*' page | exits 1 grep -vxE '<(h[23]|p|table|thead|tbody|tr|th|td|code|br|)'
    sed 's/&lt;/</g; s/&gt;/>/g; s/&amp;/\&/g; s/\xE2\x80\x8B//g' page | grep -F -- "$name"
    [ "$(grep '^###' report | tail -n3 | cut -d' ' -f2 | xargs)" = "marked.sfd: warned.sfd: Nothing" ]
}
scene "Markdown renders a font's text as text, with the worst font first" markdown

long_markdown() {
    glyph A 0 "$(seq -f "${DANGLING/999/9%g}" 10000)" | sfd >long.sfd
    exits 1 gtfcheck long.sfd --max-repeats 0 --format markdown >report
    [ "$(wc -c <report)" -lt $((1024 * 1024)) ]
    grep -F '| 10000 | 1 |' report
    tail -n1 report | grep "cut short"
}
scene "Markdown fits GitHub's limit on a summary" long_markdown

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
