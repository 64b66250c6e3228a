# shellcheck shell=bash
# Sourced by run.sh: gtfcheck.exe under Wine, held to what the usual build prints and writes.

export WINEPREFIX=$BUILD/wine WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml=

exe() {
    LC_ALL=C.UTF-8 wine "$BUILD/windows/gtfcheck.exe" "$@"
}

windows_path() {
    echo "Z:${1//\//\\}"
}

# alike ARGUMENT...: runs each build in its own of two folders, which must stay the same.
alike() {
    local status=0
    (cd usual && gtfcheck "$@") <"${input:-/dev/null}" >usual.out 2>usual.err || status=$?
    [ $status -lt 2 ] || [ -n "${may_refuse-}" ]
    (cd windows && exits $status exe "$@") <"${input:-/dev/null}" >windows.out 2>windows.err
    cmp usual.out windows.out
    diff usual.err windows.err
    diff -r --no-dereference usual windows
}

# twin_scene NAME FUNCTION: a scene for "alike".
twin_scene() {
    check "$1" in_twin_folders "$2"
}

in_twin_folders() {
    in_new_folder true
    sfdir 'Ω.sfdir'
    with_mark good.sfd >'шрифт 字 🙂.sfd'
    with_mark 'Ω.sfdir/_A.glyph' >marked && mv marked 'Ω.sfdir/_A.glyph'
    cp "$TOP/corpus/demo/demo.sfd" .
    mkdir usual && mv ./*.sfd* usual
    cp -a usual windows
    "$1"
}

build_for_windows() {
    make -s BUILD="${build_folder:?}" windows
    mkdir -p "$WINEPREFIX"
    # A server that lingers for a minute saves each run a second or two.
    wineserver -p60 >/dev/null 2>&1 || true
    wineboot --init >/dev/null 2>&1
    exe --version
}

lint_for_windows() {
    clang-tidy --quiet validator/host/windows/*.c -- --target=x86_64-w64-mingw32 -std=c11 \
        -D__USE_MINGW_ANSI_STDIO=1 -Ivalidator -Ivalidator/include
}

same_diagnostics() {
    local format folders=("$SCRATCH/suite")
    [ ! -d "$SHARED/samples" ] || folders+=("$SHARED/samples")
    cp -R "${folders[@]}" usual
    cp -R "${folders[@]}" windows
    chmod -R u+w usual windows
    for format in text sarif junit github gitlab markdown json; do
        alike --no-config --format $format .
    done
    [ "$(jq '.files | length' windows.out)" -gt 800 ]
    alike fix --no-config --unsafe .
}

same_images() {
    local code size font
    while read -r code size font; do
        exe render "$font" --glyph "$(printf U+%04X "$code")" --size "$size" --format pgm -o - </dev/null
    done <"$SCRATCH/requests" | cmp - "$SCRATCH/goldens"
}

same_in_every_subcommand() {
    local format
    alike help fix
    alike rules --json
    alike explain sfd-refer-target
    alike limits
    alike dump demo.sfd
    alike render demo.sfd --text 'AÁ' --force -o 'é.png'
    alike render demo.sfd --sheet -o sheet.png
    for format in gtf fon; do
        alike convert demo.sfd -o "é.$format"
        alike disasm "é.$format" -o "$format.asm"
        alike asm "$format.asm" -o "again.$format"
    done
    for format in gtf fon sfd; do
        alike generate --seed 7 -o "made.$format"
    done
    for format in text json markdown html; do
        alike diff demo.sfd good.sfd --format $format
    done
    alike diff /dev/null 'Ω.sfdir'
    alike bad.sfd 'Ω.sfdir' --write-baseline 'známé.json'
    alike fix --diff --unsafe 'Ω.sfdir' bad.sfd
    alike fix 'Ω.sfdir' -o 'ω copy.sfdir'
    alike fix --unsafe 'шрифт 字 🙂.sfd' 'Ω.sfdir' bad.sfd
    cmp windows/good.sfd 'windows/шрифт 字 🙂.sfd'
    alike bad.sfd 'Ω.sfdir' --update-baseline 'známé.json'
    may_refuse=1 alike none.sfd
    may_refuse=1 alike good.sfd -o none/report
    may_refuse=1 alike good.sfd -o 'Ω.sfdir'
    may_refuse=1 alike asm 'Ω.sfdir' -o out.gtf
}

# Text mode would change a line feed, and stop at Ctrl-Z.
binary_streams() {
    gtfcheck convert usual/demo.sfd -o font.gtf
    printf '\r\n\032\n' >>font.gtf
    input=font.gtf alike disasm -
    input='usual/шрифт 字 🙂.sfd' alike fix -
    alike generate --as fon -o -
    gtfcheck generate --as gtf -o - | exe - | grep 'valid GTF'
    (exe rules --markdown 2>complaint || true) | head -c 1
    [ ! -s complaint ]
}

# lists PATHS ARGUMENT...: the fonts that a check finds, as JSON.
lists() {
    { exe --json "${@:2}" || true; } | jq -c '[.files[].path]' | diff - <(echo "$1")
}

backslashes() {
    local long
    mkdir -p 'a/b c' && mv bad.sfd 'a/b c'
    lists '["a/b c/bad.sfd"]' 'a\b c\bad.sfd'
    lists '["./a/b c/bad.sfd"]' '.\a\b c"'
    lists '["./good.sfd","./warned.sfd"]' . --exclude 'a\b c'
    lists '["Z:a/b c/bad.sfd","Z:good.sfd","Z:warned.sfd"]' Z:
    lists "[\"Z:$PWD/good.sfd\"]" "\\\\?\\$(windows_path "$PWD/good.sfd")"
    exe "$(windows_path "$PWD/good.sfd")" "$(windows_path "$PWD/warned.sfd")" --format sarif |
        grep -F "\"file:///Z:$PWD/warned.sfd\""
    says 1 'gtfcheck fix --unsafe "a/b c"' exe 'a\b c'

    # A baseline and a configuration serve both systems.
    exe "$(windows_path "$PWD/a")" --write-baseline 'a\known.json'
    echo '{"version": 1, "baseline": "known.json"}' >a/.gtfcheck.json
    gtfcheck a
    (cd 'a/b c' && exe bad.sfd && exe '..\..\A\B C\bad.sfd')

    long=$(printf '%0100d/' 1 2 3)
    mkdir -p "$long" && with_mark good.sfd >"$long/font.sfd"
    exe fix "${long%%/*}"
    cmp good.sfd "$long/font.sfd"
}

wildcards() {
    mkdir one two
    sfdir a.sfdir
    for name in 'good.sfd~' ._good.sfd 'Sans[wght].sfd' É.SFD one/x.sfd two/x.sfd two/y.fon; do
        cp good.sfd "$name"
    done
    lists '["Sans[wght].sfd","bad.sfd","good.sfd","warned.sfd","É.SFD"]' '*.sfd'
    lists '["É.SFD","É.SFD","Sans[wght].sfd"]' '?.sfd' 'é.*' '*[wght]*'
    lists '["one/x.sfd","two/x.sfd"]' '*\x.sfd'
    lists '["two/x.sfd","two/y.fon"]' 't*\*.*'
    lists '["./good.sfd"]' '.\g*.sfd' '.\b*.sfd' --exclude 'b*'
    says 2 'cannot read *.gtf' exe '*.gtf'
    says 0 Usage: exe '/?'
    exe diff 'o*\x.sfd' 't*\x.sfd'
}

safe_replacement() {
    with_mark good.sfd >font.sfd
    cp font.sfd before
    ln good.sfd linked
    says 2 'is an input' exe good.sfd -o LINKED
    says 2 'is an input' exe convert good.sfd --format gtf -o GOOD.SFD
    exe good.sfd -o NUL

    chmod a-w font.sfd
    says 2 'Permission denied' exe fix font.sfd
    chmod u+w font.sfd
    # cmd holds a file that it redirects from.
    says 2 'Another program has the file open' \
        wine cmd /c "$(windows_path "$BUILD/windows/gtfcheck.exe") fix font.sfd <font.sfd"
    cmp before font.sfd

    exe fix font.sfd
    cmp good.sfd font.sfd
    find . -name '*.tmp' | exits 1 grep .
}

check_windows() {
    check "Windows: gtfcheck.exe builds without a warning, and starts" build_for_windows
    check "Windows: clang-tidy on host/windows" lint_for_windows
    twin_scene "Windows: the same diagnostics, in every format, and the same fixes" same_diagnostics
    check "Windows: the golden images" same_images
    twin_scene "Windows: every subcommand, on Unicode paths" same_in_every_subcommand
    twin_scene "Windows: the standard streams carry bytes" binary_streams
    scene "Windows: backslashes, drives and long paths" backslashes
    scene "Windows: wildcards" wildcards
    scene "Windows: a file is replaced whole or not at all" safe_replacement
}
