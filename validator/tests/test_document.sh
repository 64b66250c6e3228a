#!/usr/bin/env bash
# dump --all: it keeps to its schema, and has all that plain dump has.
# shellcheck source=ci/tap.sh
. ci/tap.sh
# shellcheck source=validator/tests/fonts.sh
. validator/tests/fonts.sh

# The schema lets later releases add fields. This release must have none that it does not list.
conforms_and_extends() {
    debian_python - "$BUILD/gtfcheck" "$@" <<'END'
import json, subprocess, sys, jsonschema

def closed(schema):
    for definition in [schema, *schema["$defs"].values()]:
        if "properties" in definition:
            definition["additionalProperties"] = False
    return schema

def extends(whole, part):
    if isinstance(part, dict):
        return all(key in whole and extends(whole[key], part[key]) for key in part)
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(extends, whole, part))
    return whole == part

def dump(*arguments):
    return json.loads(subprocess.check_output([sys.argv[1], "dump", *arguments]))

validator = jsonschema.Draft202012Validator(closed(json.load(open("reports/document.schema.json"))))
assert len(sys.argv) > 5
for font in sys.argv[2:]:
    print(font)
    whole = dump(font, "--all")
    validator.validate(whole)
    assert extends(whole, dump(font))
END
}
check "the corpus's documents keep to the schema, and extend plain dump" \
    conforms_and_extends corpus/sfd/valid/*sfd corpus/sfd/valid/*.sfdir
check_shared "so do those of fonts that FontForge wrote" \
    conforms_and_extends "$SHARED"/samples/sfd/written/*

has_all_kerns() {
    local font=("$SHARED"/samples/sfd/real/laksaman/*.sfd)
    [ "$("$BUILD/gtfcheck" dump "${font[0]}" --all | jq '[.glyphs[].kerns[]?] | length')" -eq 1415 ]
}
check_shared "a real font's document has all its kerns" has_all_kerns

binary_formats_are_unchanged() {
    local format
    for format in gtf fon; do
        "$BUILD/gtfcheck" generate --as "$format" --seed 1 -o "$SCRATCH/font.$format"
        cmp <("$BUILD/gtfcheck" dump "$SCRATCH/font.$format") \
            <("$BUILD/gtfcheck" dump "$SCRATCH/font.$format" --all)
    done
}
check "--all changes nothing for a GTF or FON" binary_formats_are_unchanged

keeps_damaged_lines() {
    sed 's/^Width: 740/Width: wide/' corpus/demo/demo.sfd >"$SCRATCH/damaged.sfd"
    exits 1 "$BUILD/gtfcheck" dump "$SCRATCH/damaged.sfd" --all
    [ "$("$BUILD/gtfcheck" dump "$SCRATCH/damaged.sfd" --all --force | jq -r '.glyphs[].unread[]?')" = "Width: wide" ]
}
check "with --force, a damaged line is given as text" keeps_damaged_lines

reads_names_of_several_lines() {
    printf '%s\n' 'SplineFontDB: 3.2' 'Lookup: 258 0 0 "kern" { "two' 'lines" } []' \
        'BeginChars: 2 2' 'StartChar: "a' 'b"' 'Encoding: 0 97 0' 'Kerns2: 1 -5 "two+AAoA-lines"' \
        EndChar 'StartChar: "a' 'c"' 'Encoding: 1 98 1' EndChar EndChars EndSplineFont \
        >"$SCRATCH/names.sfd"
    "$BUILD/gtfcheck" dump --all "$SCRATCH/names.sfd" |
        jq -e '[.glyphs[].name] == ["a\nb", "a\nc"] and .glyphs[0].kerns[0].second == "a\nc"'
}
check "a quoted name with a raw line break is read whole" reads_names_of_several_lines
