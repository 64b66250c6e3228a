#!/usr/bin/env bash
# gtfconform fuzz: its findings, its campaigns and its reports.
# shellcheck disable=SC2016 # Adapters are given as shell text.
# shellcheck source=conformance/tests/helpers.sh
. conformance/tests/helpers.sh

folder="$SCRATCH/a campaign"
planted=(/usr/bin/python3 -B conformance/tests/planted.py)
export pids=$SCRATCH/pids

# fuzz STATUS ARGUMENT...: leaves the report in $out. The sanitized runner is too slow for most.
fuzz() {
    local wanted=$1 status=0
    shift
    "${runner:-$BUILD/gtfconform}" fuzz --out "$folder" "$@" >"$out" || status=$?
    cat "$out"
    [ $status -eq "$wanted" ]
}

afresh() {
    rm -rf "$folder"
    fuzz "$1" --seed 1 -j1 "${@:2}"
}

reference_is_sound() {
    runner=$gtfconform afresh 0 --level all --count 90 --serve --json -- "$reference"
    holds '.fonts == 90 and .calls > 90 and .findings == [] and (.levels | length) == 14'
    fits fuzz "$out"
}
check "the reference adapter gives no finding" reference_is_sound

# finds BUG CAUSE LEVEL: once, and the printed command repeats it.
finds() {
    afresh 1 --level "$3" --fail-fast --serve --json -- "${planted[@]}" "$1"
    fits fuzz "$out"
    holds "[.findings[].signature.cause] == [\"$2\"] and all(.findings[]; .is_shrunk and .lines <= 60)"
    exits 1 eval "$(jq -r '.findings[0].repeat' "$out")"
    ls "$folder"/findings/*/original."${3%/*}" "$folder"/findings/*/{shrunk."${3%/*}",got.out}
}
check "an invalid GTF that is accepted is found" \
    finds gtf-mbz-on-later-start 'gtf: accepts a font that breaks gtf-vertex-mbz' gtf/reject
check "a valid FON that is refused is found" finds fon-fast-tall-high 'fon: refuses a valid font' fon/read

shrinks_an_sfd() {
    runner=$gtfconform finds sfd-variation-beyond-the-bmp 'sfd: refuses a valid font' sfd/read
    [ "$(grep -c ^StartChar "$folder"/findings/*/shrunk.sfd)" -eq 1 ]
    "$BUILD/gtfcheck" --strict --no-config "$folder"/findings/*/shrunk.sfd
}
check "an SFD is shrunk to one glyph, and stays valid" shrinks_an_sfd

fixed_and_back() {
    local bug=("${planted[@]}" sfd-variation-beyond-the-bmp)
    exits 1 "$BUILD/gtfconform" run --level sfd/read --fonts "$folder/findings" --only sfd/fonts -- "${bug[@]}"
    fuzz 0 --level sfd/read --time 0 -- "$reference"
    says 'now fixed: sfd: refuses a valid font'
    grep -q 'tests="2" failures="0"' "$folder/junit.xml"
    [ -z "$(ls "$folder/findings")" ]
    fuzz 1 --level sfd/read --time 0 --format junit -- "${bug[@]}"
    says '<failure type="rejected"'
}
check "a later campaign says what is fixed, and what is back" fixed_and_back

# A reader of FON with bugs in two fields, of which one shows in every font.
cat >"$SCRATCH/bugs.py" <<'END'
import os, sys
sys.path.insert(0, "conformance/adapters/python")
import adapter, fon
decode = fon.decode
def faulty(data):
    font = decode(data)
    exec(os.environ["BUG"])
    return font
fon.decode = faulty
sys.exit(adapter.main())
END

# causes_are BUG CAUSE...
causes_are() {
    BUG=$1 afresh 1 --level fon/read --count 40 --serve --json "${options[@]}" -- /usr/bin/python3 -B "$SCRATCH/bugs.py"
    jq -r '.findings[].signature.cause' "$out" | diff - <(printf 'fon: %s\n' "${@:2}")
}
options=()
check "a field that is always wrong hides no other" causes_are \
    'font["em"] += 1; font["glyphs"][-1]["advance"] %= 8' 'misreads em' 'misreads glyphs[].advance'
check "two fields that are swapped are one finding" causes_are \
    'font["ascent"], font["descent"] = font["descent"], font["ascent"]' 'misreads ascent'
check "a crash is one finding, whatever of the font it quotes" causes_are \
    'if font["em"] > 2: raise ValueError("bad name %r at %d" % (font["name"], len(data)))' crashes
options=(--timeout 1)
check "a hang is a finding, and the search goes on" causes_are \
    'import time; time.sleep(9 * (font["em"] == 1 and len(font["glyphs"]) < 3))' hangs

advisory_is_asked_for() {
    afresh 0 --level gtf/read --count 150 --serve -- "${planted[@]}" gtf-negative-origin-curve
    afresh 1 --level gtf/read --count 150 --serve --advisory --fail-fast -- "${planted[@]}" gtf-negative-origin-curve
}
check "a bug in what rests on a ruling is found only when asked for" advisory_is_asked_for

# Lists the fonts that it is given, and is otherwise the reference adapter.
lister=(sh -c 'cksum <"$2" >>"$pids"; exec "$reference" "$@"' adapter)

# fonts_of FILE OPTION...
fonts_of() {
    : >"$pids"
    fuzz 0 --level fon/reject "${@:2}" -- "${lister[@]}"
    sort -u "$pids" >>"$SCRATCH/$1"
}

repeats_by_seed() {
    rm -rf "$folder" && fonts_of whole --seed 7 -j1 --count 60
    rm -rf "$folder" && fonts_of parts --seed 7 -j3 --count 45
    fonts_of parts -j2 --count 15
    sort -u "$SCRATCH/parts" | diff - "$SCRATCH/whole"
    fonts_of other --seed 8 --count 30
    [ "$(comm -12 "$SCRATCH/whole" "$SCRATCH/other" | wc -l)" -lt 5 ]
}
check "a seed gives the same fonts with any jobs, and when it is resumed" repeats_by_seed

honours_without() {
    afresh 0 --level sfd/read --without cid --without strikes --count 40 -- \
        sh -c '! grep -rqE "^(BeginSubFonts|BitmapFont)" "$2" && exec "$reference" "$@"' adapter
}
check "a feature that is left out is never given" honours_without

tries_own_fonts() {
    mkdir "$SCRATCH/own"
    "$BUILD/gtfcheck" generate --latitude required --seed 3 -o - --as sfd |
        sed 's/^Weight: Bold/Weight: Ours/' >"$SCRATCH/own/ours.sfd"
    afresh 1 --level sfd/read --fonts "$SCRATCH/own" --count 1 --json -- \
        sh -c '! grep -q "^Weight: Ours" "$2" && exec "$reference" "$@"' adapter
    holds '.findings[0] | .is_from_fonts and .lines < 30'
}
check "the vendor's fonts are tried first, and shrunk" tries_own_fonts

stops() {
    local pid
    rm -rf "$folder" && : >"$pids"
    "$BUILD/gtfconform" fuzz --level fon --out "$folder" -j2 -- \
        sh -c 'sleep 60 >/dev/null 2>&1 & echo $! >>"$pids"; exec "$reference" "$@"' adapter >"$out" &
    until [ "$(wc -l <"$pids")" -gt 10 ]; do sleep 0.05; done
    exits 2 "$BUILD/gtfconform" fuzz --level fon --out "$folder" -- "$reference"
    kill -TERM $! && wait $!
    says 'interrupted, and the same command resumes'
    while read -r pid; do exits 1 kill -0 "$pid"; done <"$pids"
    [ -z "$(ls -A "$TMPDIR")" ]
    fuzz 0 --level fon --time 1 --serve --json -- "$reference"
    holds '.first_font > 0 and .seconds >= 1 and (.interrupted | not)'
}
check "a campaign keeps a second out, stops when told or on time, and leaves nothing behind" stops

unsupported_levels() {
    afresh 0 --level fon --count 5 -- sh -c '[ "$1" = decode ] || exit 3; exec "$reference" "$@"' adapter
    says 'not fuzzed, as the adapter answers "not supported": fon/render'
}
check "a level that is not supported is named, and is no finding" unsupported_levels

refuses() {
    fuzz 2 --level fon "${@:2}" 2>"$SCRATCH/said"
    grep -qF -- "$1" "$SCRATCH/said"
}
check "an adapter that supports nothing is refused" refuses 'nothing to fuzz' -- sh -c 'exit 3'
check "so is one that cannot start" refuses 'cannot start the adapter' -- env ./absent
check "so is a bad time" refuses 'not "soon"' --time soon -- "$reference"
check "so is a folder with other uses" refuses 'is not empty' --out conformance -- "$reference"
echo junk >"$folder/progress.bin"
check "so is damaged progress" refuses 'progress.bin is damaged' -- "$reference"
