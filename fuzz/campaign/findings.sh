# shellcheck shell=bash disable=SC2154
# Groups failing inputs by cause, for run.sh. Each cause has a folder, findings/HARNESS/NAME, with
# cause, report, input (shrunk) and original.

# report_on HARNESS FILE: what the harness says of it, with function names.
report_on() {
    local more=symbolize=1:abort_on_error=0:handle_abort=1
    ASAN_OPTIONS=$ASAN_OPTIONS:$more:malloc_context_size=20 UBSAN_OPTIONS=$UBSAN_OPTIONS:$more \
        "$programs/replay/$1" "$2" 2>&1
}

# Reads a report. Prints the harness's own words, or the sanitizer's and the first function that is
# not part of the sanitizer or the C library.
cause_in() {
    awk '
        /^finding: / && !own { own = substr($0, 10) }
        /runtime error: / && !kind { kind = "undefined behaviour" }
        /ERROR: LeakSanitizer/ && !kind { kind = "leak" }
        /^SUMMARY: AddressSanitizer: / && !kind { kind = $3 }
        /^ +#[0-9]+ .* in / && !place && $5 ~ /:[0-9]+/ &&
            $0 !~ /compiler-rt|sysdeps|glibc| (stdlib|string|nptl|libio|stdio-common)\// {
            place = $4
        }
        END { print own ? own : (kind ? kind : "crash") (place ? " in " place : "") }'
}

# keep_finding HARNESS FILE DIR: notes a new cause in DIR/news.
keep_finding() {
    local harness=$1 file=$2 dir=$3 cause folder
    cause=$(report_on "$harness" "$file" | cause_in)
    folder=$work/findings/$harness/$(printf %s "$cause" | tr -cs 'A-Za-z0-9_' - | cut -c -120)
    echo "$cause" >>"$dir/failures"
    [ ! -e "$folder" ] || return 0

    mkdir -p "$dir/finding" "$work/findings/$harness"
    echo "$cause" >"$dir/finding/cause"
    cp -p "$file" "$dir/finding/original"
    # Looking for leaks makes each try many times slower.
    ASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=$([[ $cause == leak* ]] && echo 1 || echo 0) \
        "$programs/replay/$harness" --shrink "$shrink" "$file" "$dir/finding/input" 2>/dev/null
    report_on "$harness" "$dir/finding/input" >"$dir/finding/report"
    if [ "$(cause_in <"$dir/finding/report")" != "$cause" ]; then
        cp "$file" "$dir/finding/input"
        report_on "$harness" "$file" >"$dir/finding/report"
    fi
    if mv -T "$dir/finding" "$folder" 2>/dev/null; then
        echo "$cause" >>"$dir/news"
    fi
}

# triage HARNESS DIR: looks closely at the smallest input for each way of failing. One that fails
# under the engine alone is kept in unconfirmed/, unless it only ran long on a busy machine.
triage() {
    local harness=$1 dir=$2 symptom file
    local -A seen=()
    while read -r symptom file; do
        if [ "$symptom" -ne 0 ]; then
            [ -n "${seen[$symptom]:-}" ] || keep_finding "$harness" "$file" "$dir"
            seen[$symptom]=1
        elif [[ ${file##*/} =~ ^(crash|leak|oom)-|,sig: ]]; then
            mkdir -p "$work/unconfirmed/$harness"
            cp "$file" "$work/unconfirmed/$harness/$(sha1sum <"$file" | cut -c -40)"
        fi
    done < <(find "$dir/found" -type f -printf '%s %p\n' | sort -n | cut -d ' ' -f 2- |
        xargs -r -d '\n' "$programs/replay/$harness" --sort)
}

# retire_fixed_findings HARNESS NEW: moves to fixed/ each finding that no longer has its cause, and
# offers its inputs to the corpus.
retire_fixed_findings() {
    local harness=$1 folder name cause
    for folder in "$work/findings/$harness"/*; do
        name=${folder##*/} cause=$(<"$folder/cause")
        if "$programs/replay/$harness" --sort "$folder/input" | grep -qv '^0 ' &&
            [ "$(report_on "$harness" "$folder/input" | cause_in)" = "$cause" ]; then
            continue
        fi
        cp "$folder/input" "$2/$name"
        cp "$folder/original" "$2/$name.original"
        mkdir -p "$work/fixed/$harness"
        cp "$folder/input" "$work/fixed/$harness/$name-$(sha1sum <"$folder/input" | cut -c -8)"
        rm -r "$folder"
        echo "fuzz: $harness: fixed: $cause"
    done
}

# rank_of CAUSE: a fault of memory or a crash, then a waste, then a disagreement with gtfcheck.
rank_of() {
    case $1 in
    'accepts a font '* | 'rejects a valid font'* | 'decodes it differently'*) echo 3 ;;
    leak* | hangs | 'uses too much memory') echo 2 ;;
    *) echo 1 ;;
    esac
}

# Prints HARNESS/NAME for the findings of every harness, the worst first.
ranked_findings() {
    local harness folder
    for harness in "${harnesses[@]}"; do
        for folder in "$work/findings/$harness"/*; do
            echo "$(rank_of "$(<"$folder/cause")") $harness/${folder##*/}"
        done
    done | sort -s -n -k 1,1 | cut -d ' ' -f 2-
}

# Fails if there are any.
print_findings() {
    local finding harness folder count=0
    while read -r finding; do
        harness=${finding%/*} folder=$work/findings/$finding count=$((count + 1))
        printf '\n%s: %s\n  %q %q\n' "$harness" "$(<"$folder/cause")" \
            "$programs/replay/$harness" "$folder/input"
    done < <(ranked_findings)
    echo
    [ ! -d "$work/unconfirmed" ] ||
        echo "Inputs that failed once, and not when run alone, are in $work/unconfirmed."
    echo "findings: $count"
    [ $count -eq 0 ]
}
