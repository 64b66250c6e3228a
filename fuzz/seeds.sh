#!/usr/bin/env bash
# Turns the corpus into seeds, in the folders under OUT/HARNESS/.
# Usage: fuzz/seeds.sh GTFCHECK CORPUS OUT [FORMAT...]
set -euo pipefail
shopt -s nullglob
export LC_ALL=C

gtfcheck=$1 corpus=$2 out=$3
formats=("${@:4}")
[ ${#formats[@]} -gt 0 ] || formats=(gtf fon sfd)
here=$(dirname "${BASH_SOURCE[0]}")
largest=16384 # the engines would cut a longer seed short

# The files of an .sfdir end to end, each after a line "-- PATH".
pack() {
    local path
    while read -r path; do
        echo "-- $path"
        cat "$1/$path"
        [ "$(tail -c 1 "$1/$path" | wc -l)" -eq 1 ] || echo
    done < <(find "$1" -type f -printf '%P\n' | sort)
}

# add_cases FORMAT GROUP PATH...
add_cases() {
    local format=$1 group=$2 path name texts=() home=$out/asm/$1-$2
    [ "$format" != sfd ] || home=$out/sfd/$group
    mkdir -p "$home" "$out/$format/$group" "$out/sfdir/$group"
    for path in "${@:3}"; do
        name=${path##*/}
        case $path in
        *.sfdir) pack "$path" >"$out/sfdir/$group/$name" ;;
        *.asm) "$gtfcheck" asm "$path" -o - >"$out/$format/$group/${name%.asm}" ;;&
        *) texts+=("$path") ;;
        esac
    done
    [ ${#texts[@]} -eq 0 ] || cp -t "$home" "${texts[@]}"
}

goldens_in() {
    if [ "$1" = sfd ]; then
        find "$corpus" -path '*/golden/*.sfd'
    else
        find "$corpus" -path '*/golden/*.asm' -exec grep -lE "^$1 [0-9]" {} +
    fi
}

# Choices for the generators: a format, a latitude, and then noise, of which gzip makes plenty.
add_choices() {
    local number
    for number in {0..17}; do
        {
            printf '%b' "\\0$((number % 3))\\0$((number / 3 % 3))"
            seq $((number * 7919)) 7 $((number * 7919 + 9000)) | gzip -n | tail -c +80
        } >"$out/generate/$number"
    done
}

rm -rf "$out"
mkdir -p "$out"/{raster,encode,generate}
add_choices

for format in "${formats[@]}"; do
    goldens=()
    while read -r golden; do
        goldens+=("$golden")
    done < <(goldens_in "$format")
    add_cases "$format" golden "${goldens[@]}"
    for group in valid invalid; do
        add_cases "$format" $group "$corpus/$format/$group"/*.{asm,sfd,asfd,sfdir}
    done
    for folder in "$out"/{raster,encode}/"$format"; do
        mkdir "$folder"
        cp -Rl "$out/$format"/{valid,golden} "$folder"
    done
    for folder in "$out"/{fix,diff}/"$format"; do
        mkdir -p "$folder"
        cp -Rl "$out/$format"/{valid,invalid} "$folder"
    done
    # A sample, since each costs as much as tens of inputs of another harness.
    for folder in "$out"/{large,writers,page}/"$format"; do
        mkdir -p "$folder"
        find "$out/$format"/{valid,invalid} -type f | sort | awk 'NR % 10 == 0' |
            while read -r path; do cp -lf "$path" "$folder"; done
    done
done
if [ -d "$out/sfd" ]; then
    mkdir -p "$out/merge"
    cp -Rl "$out"/sfd/{valid,invalid} "$out/merge"
    cp -Rl "$out/sfdir" "$out/writers"
fi
find "$out" -type f -size +${largest}c -delete

for folder in "$here"/{seeds,regressions}/*/; do
    cp -R "$folder" "$out"
done
