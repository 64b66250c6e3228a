#!/usr/bin/env bash
# Runs every linter, and fails if any does. Usage: ci/lint.sh COMPILER-FLAG...
set -uo pipefail

flags=("$@" -isystem /usr/include/freetype2)
jobs=$(nproc)
failed=0

files() {
    git ls-files -co --exclude-standard "$@"
}

layout() {
    files '*.c' '*.h' | xargs clang-format --dry-run -Werror
}

# "make portability" does this for the sources that need Windows' headers.
tidy() {
    files '*.c' | grep -v /host/windows/ | xargs -P "$jobs" -I{} clang-tidy --quiet {} -- "${flags[@]}" 2>&1 |
        sed '/ warnings\? generated/d'
}

# Each further configuration would read every file again, for a few lines of one header.
analyse() {
    files '*.c' | grep -v /tests/ |
        xargs cppcheck --quiet --std=c11 --enable=warning,performance,portability \
            --max-configs=1 --suppress=toomanyconfigs --error-exitcode=1 --inline-suppr \
            -j "$jobs" -Ivalidator -Ivalidator/include -I.
}

# warnings COMPILER LEVEL. Only gcc finds more when it optimises.
warnings() {
    make -s -j"$jobs" BUILD="build/werror-$1" CC="$1" CFLAGS="$2 -Werror" all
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
    files '*.py' ':!ci/bench/fill_gtf.py' ':!ci/growth/shapes.py' ':!ci/tests/run_examples.py' \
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

lint() {
    local name=$1 start=$SECONDS verdict=ok
    shift
    if ! "$@"; then
        verdict=FAILED
        failed=1
    fi
    printf '%-20s %-6s %4d s\n' "$name" $verdict $((SECONDS - start))
}

lint clang-format layout
lint shellcheck scripts
lint flake8 python_style
lint mypy python_types
lint eslint javascript
lint "tsc --checkJs" tsc --project validator/web
lint "gcc -Werror" warnings gcc -O2
lint "clang -Werror" warnings clang -O0
lint cppcheck analyse
lint clang-tidy tidy
[ $failed -eq 0 ]
