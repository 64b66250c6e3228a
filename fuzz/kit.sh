#!/usr/bin/env bash
# The vendor's kit: builds a decoder with our mutators and oracle, and runs a campaign on it.
set -euo pipefail

here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")

usage() {
    cat <<END
Usage: $0 --format LIST [OPTION]... SOURCE... [-- COMPILER-FLAG...]

Fuzzes your decoder, and compares it with gtfcheck. One SOURCE (C or C++) defines
gtfcheck_fuzz_decode; see $here/kit/gtfcheck_fuzz.h.

  --format LIST   gtf, fon or sfd, or several with commas
  --out DIR       for programs, corpus and findings (gtfcheck-fuzz); a later run resumes from it
  --ignore RULE   do not judge by this rule; may be a pattern such as 'sfd-*', and may be repeated
  --plain         leave our mutators out
  --build-only    do not run a campaign
  --engines LIST  libfuzzer, afl, or both with a comma (AFL++ is used if it is installed)
  --time, --jobs, --turn, --timeout, --shrink, --seed
                  as for $here/campaign/run.sh

CC and CXX name clang and clang++, if those are not their names.
Exit status: 0 no findings, 1 findings, 2 the campaign could not be run.
END
}

refuse() {
    echo "kit: $*" >&2
    exit 2
}

read_options() {
    formats=() sources=() user_flags=() campaign=()
    out=gtfcheck-fuzz ignored='' plain=false run=true engines=libfuzzer
    ! command -v afl-clang-fast >/dev/null || engines+=,afl
    while [ $# -gt 0 ]; do
        case $1 in
        -h | --help) usage && exit 0 ;;
        --) user_flags=("${@:2}") && break ;;
        --plain) plain=true ;;
        --build-only) run=false ;;
        --format | --out | --ignore | --engines | \
            --time | --jobs | --turn | --timeout | --shrink | --seed)
            [ $# -ge 2 ] || refuse "$1 wants a value"
            read_value "$1" "$2"
            shift
            ;;
        -*) refuse "unknown option $1; compiler flags go after --" ;;
        *)
            [ -f "$1" ] || refuse "$1 is not a file"
            sources+=("$1")
            ;;
        esac
        shift
    done
    if [ ${#formats[@]} -eq 0 ] || [ ${#sources[@]} -eq 0 ]; then
        refuse "--format and a source file are needed; try --help"
    fi
}

read_value() {
    case $1 in
    --format)
        [[ ${2,,} =~ ^(gtf|fon|sfd)(,(gtf|fon|sfd))*$ ]] ||
            refuse "the formats are gtf, fon and sfd, not \"$2\""
        IFS=, read -ra formats <<<"${2,,}"
        ;;
    --out) out=$2 ;;
    --ignore)
        is_a_rule "$2" || refuse "no rule matches \"$2\"; \"gtfcheck rules\" lists them"
        ignored+="\"$2\","
        ;;
    --engines) engines=$2 ;;
    *) campaign+=("$1" "$2") ;;
    esac
}

is_a_rule() {
    local rule
    for rule in $("$gtfcheck" rules | grep -oE '^[a-z0-9]+(-[a-z0-9]+)+'); do
        # shellcheck disable=SC2053 # it is meant as a pattern
        [[ $rule != $1 ]] || return 0
    done
    return 1
}

# This folder is either fuzz/ in the sources, or PREFIX/share/gtfcheck/fuzz.
find_gtfcheck() {
    local top=${here%/*} prefix=${here%/*/*/*}
    if [ -d "$top/validator" ]; then
        local build=${BUILD:-$top/build}
        gtfcheck=$build/gtfcheck library=$build/libgtfcheck.a
        include=$top/validator/include dictionaries=$build/fuzz/dictionaries
        mutators=$top/validator/mutate
    else
        gtfcheck=$prefix/bin/gtfcheck include=$prefix/include dictionaries=$prefix/lib/gtfcheck
        mutators=$here/mutate
        library=$(find "$prefix"/lib* -maxdepth 2 -name libgtfcheck.a -print -quit) || true
    fi
    if [ ! -x "$gtfcheck" ] || [ ! -f "$library" ] || [ ! -f "$dictionaries/sfd.dict" ]; then
        refuse "gtfcheck is not built or not wholly installed; run make in its sources"
    fi
}

# compile NAME COMPILER SOURCE... -- FLAG...: objects are numbered, as sources may share a name.
compile() {
    local folder=$objects/$1 compiler=$2 files=() i
    shift 2
    while [ "$1" != -- ]; do
        files+=("$1")
        shift
    done
    local flags=(-O1 -g -fno-omit-frame-pointer -Qunused-arguments -I"$include" -I"$here/kit")
    [[ ${files[0]} != "$here"/engine/* ]] || flags+=(-I"${mutators%/*}")
    mkdir -p "$folder"
    for i in "${!files[@]}"; do
        case ${files[i]} in
        *.[ao]) cp "${files[i]}" "$folder/$i.${files[i]##*.}" ;;
        *) $compiler "${flags[@]}" "${@:2}" -c -o "$folder/$i.o" "${files[i]}" ;;
        esac || refuse "cannot compile ${files[i]}"
    done
}

# link_program LINKER KIND FORMAT INPUT...
link_program() {
    local program=$programs/$2/$3
    mkdir -p "${program%/*}"
    $1 "${sanitize[@]}" -Qunused-arguments -o "$program" "$objects/$3"/* "$objects"/kit/* "${@:4}" \
        "$library" "${user_flags[@]}" || refuse "cannot link $program"
}

# The comparison guides libFuzzer too: only valid fonts reach it, so a minimised corpus keeps them.
compile_common() {
    compile mutate "$cc" "$mutators"/*.c -- -fPIC
    compile hooks "$cc" "$here/engine/libfuzzer.c" --
    compile replay "$cc" "$here"/engine/{replay,shrink,symptom}.c --
    compile kit "$cc" "$here"/{kit/{compare,description,document},engine/harness}.c -- "${guided[@]}"
    compile libfuzzer "$cc" "${sources[@]}" -- "${guided[@]}" "${user_flags[@]}"
    [[ $engines != *afl* ]] ||
        compile afl afl-clang-fast "${sources[@]}" -- "${sanitize[@]}" "${user_flags[@]}"
    $plain ||
        $cc -O1 -shared -fPIC -I"${mutators%/*}" -o "$programs/mutator.so" "$here/engine/afl.c" \
            "$objects"/mutate/*
}

build_format() {
    local format=$1 hooks=()
    $plain || hooks=("$objects"/{hooks,mutate}/*)
    compile "$format" "$cc" "$here/kit/differential.c" -- "${guided[@]}" \
        -DFUZZ_FORMAT="GTFCHECK_FORMAT_${format^^}" -DFUZZ_IGNORED="$ignored"
    link_program "$cxx" libfuzzer "$format" -fsanitize=fuzzer "${hooks[@]}" "$objects"/libfuzzer/*
    link_program "$cxx" replay "$format" "$objects"/{replay,mutate,libfuzzer}/*
    [[ $engines != *afl* ]] ||
        link_program afl-clang-fast++ afl "$format" -fsanitize=fuzzer "$objects"/afl/*
}

# Parts of the folder are deleted on every run, so it must not be one with other uses.
claim_folder() {
    [ -e "$out/ledger.tsv" ] || [ -z "$(ls -A "$out" 2>/dev/null)" ] ||
        refuse "$out is not empty, and was not made by the kit"
    mkdir -p "$out" && touch "$out/ledger.tsv" || exit 2
    flock -n "$out/lock" true || refuse "another campaign is using $out"
    programs=$out/programs objects=$out/programs/objects
    rm -rf "$programs"
    mkdir -p "$programs/dictionaries"
}

main() {
    local format
    export AFL_QUIET=1
    cc=${CC:-clang} cxx=${CXX:-clang++}
    sanitize=('-fsanitize=address,undefined' -fno-sanitize-recover=all)
    guided=("${sanitize[@]}" -fsanitize=fuzzer-no-link)

    find_gtfcheck
    read_options "$@"
    [[ $($cc --version 2>&1) == *clang* ]] ||
        refuse "clang is needed, with its sanitizer and libFuzzer runtimes, and \"$cc\" is not it"
    claim_folder
    compile_common
    for format in "${formats[@]}"; do
        build_format "$format"
        cp "$dictionaries/$format.dict" "$programs/dictionaries"
    done
    "$here/seeds.sh" "$gtfcheck" "$here/../corpus" "$programs/seeds" "${formats[@]}" || exit 2
    ! $run || exec "$here/campaign/run.sh" --programs "$programs" --work "$out" \
        --engines "$engines" "${campaign[@]}" "${formats[@]}"
}

main "$@"
