#!/usr/bin/env bash
# No C files form a circle, by their includes or by their calls, and no folders do by their includes.
# A .c file and its header count as one, and a subfolder as a folder of its own.
. ci/tap.sh

sources() {
    find validator conformance fuzz -name "$1" | sort
}

# Prints "FROM TO" for each include. A header is sought where the compiler seeks it.
includes() {
    sources '*.[ch]' | awk '
        { files[$0] }
        END {
            for (file in files) {
                folder = file
                sub(/[^\/]*$/, "", folder)
                while ((getline line <file) > 0) {
                    if (split(line, parts, "\"") < 3 || parts[1] != "#include ")
                        continue
                    header = folder parts[2]
                    sub(/[^\/]*\/\.\.\//, "", header)
                    if (!(header in files))
                        header = ("validator/" parts[2]) in files ? "validator/" parts[2] : parts[2]
                    if (("validator/include/" header) in files)
                        header = "validator/include/" header
                    print file, header
                }
                close(file)
            }
        }' | sed -E 's/\.[ch]( |$)/\1/g'
}

folder_includes() {
    includes | sed -E 's#/[^/ ]*( |$)#\1#g'
}

# The same, with each subfolder taken as part of its parent: validator/sfd for validator/sfd/text.
part_includes() {
    folder_includes | sed -E 's#([^/ ]*/[^/ ]*)/[^ ]*#\1#g'
}

# Prints "FROM TO" for each name that one object takes from the only one that defines it.
calls() {
    local source objects=()
    while read -r source; do
        [ ! -f "$BUILD/obj/${source%.c}.o" ] || objects+=("${source%.c}.o")
    done < <(sources '*.c')
    (cd "$BUILD/obj" && nm -APg "${objects[@]}") | awk '
        $3 == "U" { uses[$1, $2]; next }
        { owner[$2] = $1; owners[$2]++ }
        END {
            for (use in uses) {
                split(use, parts, SUBSEP)
                if (owners[parts[2]] == 1)
                    print parts[1], owner[parts[2]]
            }
        }'
}

# Only GNU's tsort fails on a circle, but every one complains.
form_no_circle() {
    "$1" >"$SCRATCH/edges"
    [ "$(wc -l <"$SCRATCH/edges")" -gt 1000 ]
    tsort "$SCRATCH/edges" 2>&1 >/dev/null | exits 1 grep .
}

check "no files include each other in a circle" form_no_circle includes
check "no folders include each other in a circle" form_no_circle folder_includes
check "nor do they with their subfolders" form_no_circle part_includes
check "no files call each other in a circle" form_no_circle calls
