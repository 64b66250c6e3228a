#!/usr/bin/env bash
# The SFD suite and the SFD generator ask nothing that FontForge itself does not do.
# FONTFORGE_FONTS=N tries N generated fonts.
# shellcheck source=ci/tap.sh
. ci/tap.sh
all_need_linux "FontForge"

# collect NAME OPTION...: has FontForge answer those tests, and leaves the report in NAME.json.
collect() {
    local export=$SCRATCH/$1
    shift
    "$BUILD/gtfconform" export "$@" "$export"
    PYTHONDONTWRITEBYTECODE=1 fontforge -quiet -lang=py -script \
        conformance/tests/fontforge_collect.py "$export"
    "$BUILD/gtfconform" judge --json "$@" "$export" >"$export.json" || [ $? -eq 1 ]
}

# only_autosaves_are_left NAME LEAST: only FontForge's crash recovery reads those.
only_autosaves_are_left() {
    jq -r '.tests[] | select((.advisory | not) and .outcome != "pass") |
        select(.name | contains("/autosave-") | not) | "\(.name): \(.message)"' \
        "$SCRATCH/$1.json" | diff /dev/null -
    jq -e --argjson least "$2" 'map(.tests[] | select(.outcome == "pass")) | length >= $least' \
        --slurp "$SCRATCH/$1.json"
}

# collect_required NAME OPTION...: the same, without the advisory tests, on some of which it hangs.
collect_required() {
    local skipped
    mapfile -t skipped < <("$BUILD/gtfconform" list "${@:2}" | sed -n 's/^\(.*\) # advisory$/--skip=\1/p')
    collect "$@" "${skipped[@]}"
}

required_fonts_are_read() {
    collect_required reading --level sfd/read
    only_autosaves_are_left reading 300
    # Nor has it a complaint about the parts that the model leaves out.
    jq -r '.tests[] | select(.advisory | not) | .result + ".err"' "$SCRATCH/reading/manifest.json" |
        (cd "$SCRATCH/reading" && xargs cat) | diff /dev/null -
}
check "FontForge passes every required test of reading" required_fonts_are_read

# What no script can see is held to FontForge by the font that it saves, in the next check.
documents_are_read() {
    local out_of_reach=(autosave cid multiple-master type3 apple contexts device-tables mark-sets
        feature-names justification hint-masks images ufo point-flags settings)
    collect_required documents --level sfd/layout --level sfd/source "${out_of_reach[@]/#/--without=}"
    only_autosaves_are_left documents 300
}
check "FontForge's Python objects hold what sfd/layout and sfd/source require" documents_are_read

documents_are_kept() {
    collect_required writing --level sfd/write
    only_autosaves_are_left writing 300
}
check "FontForge passes every required test of writing" documents_are_kept

# A fault that FontForge loads and writes out again is one that it has lost nothing by.
required_faults_are_not_written_back() {
    local fonts
    mapfile -t fonts < <(grep -l '"advisory": false' corpus/sfd/invalid/*.json | sed 's/json$/sfd/' |
        xargs ls -d 2>/dev/null)
    [ ${#fonts[@]} -gt 100 ]
    /usr/bin/python3 -B conformance/tests/fontforge_keeps.py "$BUILD/gtfcheck" "${fonts[@]}" |
        diff /dev/null -
}
check "FontForge writes back no font that the suite requires to be rejected" \
    required_faults_are_not_written_back

generated_fonts_are_read_alike() {
    local folder=$SCRATCH/corpus/sfd/valid count=${FONTFORGE_FONTS:-100} seed
    mkdir -p "$folder"
    for ((seed = 0; seed < count; seed++)); do
        "$BUILD/gtfcheck" generate --seed $seed -o "$folder/seed-$seed.sfd"
        {
            printf '{"about": "Generated.", "rule": "sfd-syntax", "spec": "SFD", '
            printf '"advisory": false, "diagnostics": [], "model": '
            "$BUILD/gtfcheck" dump --no-config --force "$folder/seed-$seed.sfd" |
                sed 's/"schema": *1,//; s/"properties": *{},//'
            printf '}'
        } >"$folder/seed-$seed.json"
    done
    collect generated --corpus "$SCRATCH/corpus" --level sfd/read
    only_autosaves_are_left generated "$count"
    # It has no complaint about the parts that the model leaves out, either.
    exits 1 grep -r --include='*.err' . "$SCRATCH/generated"
}
check "FontForge reads generated fonts as we do" generated_fonts_are_read_alike
