#!/usr/bin/env bash
# Runs every linter, and fails if any does. Usage: ci/lint.sh COMPILER-FLAG...
set -uo pipefail
. ci/stages.sh

python_headers=$(python3 -c 'import sysconfig; print(sysconfig.get_path("include"))')
flags=("$@" -isystem /usr/include/freetype2 -isystem "$python_headers")
jobs=$(nproc)

files() {
    git ls-files -co --exclude-standard "$@"
}

layout() {
    files '*.c' '*.h' | xargs clang-format --dry-run -Werror
}

# This is clang's own front end, so it gives clang's warnings too, and no build need repeat them.
# Each file has its own process, since the analyser carries state from one file to the next.
# "make portability" does this for the sources that need Windows' headers.
tidy() {
    # The analyser is faster on a heap of large pages.
    local -x GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.top_pad=0x800000:glibc.malloc.tcache_count=1000
    files '*.c' | grep -v /host/windows/ | xargs ls -S |
        xargs -P "$jobs" -I{} clang-tidy --quiet --checks='clang-diagnostic-*' {} -- "${flags[@]}" 2>&1 |
        sed '/ warnings\? generated/d'
}

# Each further configuration would read every file again, for a few lines of one header.
analyse() {
    files '*.c' | grep -v /tests/ |
        xargs cppcheck --quiet --std=c11 --enable=warning,performance,portability \
            --max-configs=1 --suppress=toomanyconfigs --error-exitcode=1 --inline-suppr \
            -j "$jobs" -Ivalidator -Ivalidator/include -I.
}

# gcc finds more when it optimises. Under .ci/run, the objects are in the compiler's cache.
gcc_warnings() {
    make -s -j"$jobs" BUILD=build/werror-gcc CC="${CACHED_CC:-gcc}" CFLAGS="${CACHED_CFLAGS:--O2 -Werror}" all
}

scripts() {
    files '*.sh' '*.bash' .ci/run | xargs shellcheck -x
}

# Debian's modules are in that folder, where only Debian's own Node looks unasked.
javascript() {
    NODE_PATH=/usr/share/nodejs eslint --format unix --ext .js,.mjs validator/web
}

# The Python of release 0.1.0 is not held to these linters.
python_files() {
    files '*.py' '*.pyi' ':!ci/bench/fill_gtf.py' ':!ci/growth/shapes.py' ':!ci/tests/run_examples.py' \
        ':!conformance/adapters/python' ':!conformance/adapters/fontforge' \
        ':!conformance/tests/collect.py' ':!conformance/tests/mistakes.py' \
        ':!validator/tests/compare_with_fontforge.py' "$@"
}

python_style() {
    python_files | xargs flake8
}

# Tests need no annotations, but the probes of consequences have them.
python_types() {
    { python_files ':!*/tests/*' && files 'validator/tests/consequences/*.py'; } |
        xargs mypy --cache-dir build/mypy --disallow-untyped-defs --ignore-missing-imports \
            --no-error-summary
}

start_stage clang-format layout
start_stage shellcheck scripts
start_stage flake8 python_style
start_stage mypy python_types
start_stage eslint javascript
start_stage "tsc --checkJs" tsc --project validator/web
start_stage "gcc -Werror" gcc_warnings
start_stage cppcheck analyse
start_stage clang-tidy tidy
finish_stages
