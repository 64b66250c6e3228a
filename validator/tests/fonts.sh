# shellcheck shell=bash
# Sourced by the shell tests of the command, after ci/tap.sh: small fonts with chosen faults.

TOP=$PWD
PATH=$BUILD:$PATH

# glyph NAME ID [LINE...]: a triangle, with any further lines after its outline.
glyph() {
    printf '%s\n' "StartChar: $1" "Encoding: $(($2 + 65)) $(($2 + 65)) $2" "Width: 600" \
        "LayerCount: 2" Fore SplineSet "0 0 m 1" " 300 700 l 1" " 600 0 l 1" " 0 0 l 1" \
        EndSplineSet "${@:3}" EndChar
}

header() {
    printf '%s\n' "SplineFontDB: 3.2" "FontName: Test" "Ascent: 800" "Descent: 200" "LayerCount: 2" \
        'Layer: 0 0 "Back" 1' 'Layer: 1 0 "Fore" 0' "Encoding: UnicodeBmp"
}

# sfd: a font of the glyphs on standard input.
sfd() {
    local glyphs
    glyphs=$(cat)
    header
    echo "BeginChars: 65536 $(grep -ac ^StartChar <<<"$glyphs")"
    printf '%s\n' "$glyphs" EndChars EndSplineFont
}

# sfdir FOLDER: a font with the glyphs A and B.
sfdir() {
    mkdir -p "$1"
    {
        header
        echo EndSplineFont
    } >"$1/font.props"
    glyph A 0 >"$1/_A.glyph"
    glyph B 1 >"$1/_B.glyph"
}

DANGLING="Refer: 999 -1 N 1 0 0 1 0 0 2"

with_mark() {
    printf '\357\273\277' && cat "$1"
}

# scene NAME FUNCTION: a check that runs in a new folder with three fonts.
scene() {
    check "$1" in_new_folder "$2"
}

in_new_folder() {
    cd "$(mktemp -d -p "$SCRATCH")" || return
    glyph A 0 | sfd >good.sfd
    glyph A 0 "Wibble: 1" | sfd >warned.sfd
    glyph A 0 "$DANGLING" | sfd >bad.sfd
    "$1"
}

# says STATUS TEXT COMMAND...: the command ends with that status, and prints the text somewhere.
says() {
    exits "$1" "${@:3}" >"$SCRATCH/said" 2>&1 && grep -qF -- "$2" "$SCRATCH/said" && return
    echo "expected status $1 and \"$2\" from: ${*:3}" >&2
    cat "$SCRATCH/said" >&2
    return 1
}

# reports STATUS FILTER ARGUMENT...: the JSON report of a check makes the jq filter true.
reports() {
    exits "$1" gtfcheck --json "${@:3}" >"$SCRATCH/report.json" &&
        jq -e "$2" "$SCRATCH/report.json" && return
    cat "$SCRATCH/report.json" >&2
    return 1
}

# conforms SCHEMA FILE...; a bare name is that of one of our schemas.
conforms() {
    local schema=$1
    [ -f "$schema" ] || schema=$TOP/reports/$1.schema.json
    debian_python - "$schema" "${@:2}" <<'END'
import json, sys, jsonschema
schema, *documents = (json.load(open(path, encoding="utf-8")) for path in sys.argv[1:])
kind = jsonschema.validators.validator_for(schema)
kind.check_schema(schema)
assert documents
for document in documents:
    kind(schema, format_checker=jsonschema.FormatChecker()).validate(document)
END
}

# The first python3 on PATH may not be the one that the system's packages are for.
debian_python() {
    needs_linux "Debian's Python modules"
    PATH=/usr/bin:$PATH python3 "$@"
}
