# shellcheck shell=bash
# Shared by the runner's tests, which use the small corpus beside this file.
# shellcheck source=ci/tap.sh
. ci/tap.sh

small=conformance/tests/corpus
reference=$BUILD/gtfcheck-adapter
out=$SCRATCH/out
gtfconform=$BUILD/asan/gtfconform
[ -x "$gtfconform" ] || gtfconform=$BUILD/gtfconform
# A sanitizer's usual status, 1, would pass for a verdict.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 TMPDIR=$SCRATCH/tmp reference
mkdir "$TMPDIR"

# conform STATUS SUBCOMMAND ARGUMENT...: leaves both streams in $out.
conform() {
    local wanted=$1 subcommand=$2 status=0
    shift 2
    "$gtfconform" "$subcommand" --corpus $small "$@" >"$out" 2>&1 || status=$?
    cat "$out"
    [ $status -eq "$wanted" ]
}

# scripted STATUS SCRIPT OPTION...: runs the suite against shell text, which gets the call in $@.
scripted() {
    local wanted=$1 script=$2
    shift 2
    conform "$wanted" run "$@" -- sh -c "$script" adapter
}

says() {
    grep -qF -- "$1" "$out"
}

# holds FILTER: of the JSON report in $out.
holds() {
    jq -e "$1" "$out" >/dev/null
}

nothing_is_certified() {
    holds '.certified == false and all(.levels[]; .certified == false and .verdict != "certified")'
}

# fits SCHEMA FILE
fits() {
    needs_linux "Debian's Python modules"
    /usr/bin/python3 -c 'import json, jsonschema, sys
jsonschema.validate(*(json.load(open(path)) for path in sys.argv[1:]))' "$2" "reports/$1.schema.json"
}
