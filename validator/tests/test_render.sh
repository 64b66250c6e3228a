#!/usr/bin/env bash
# gtfcheck render and gtfcheck convert, from end to end.
# shellcheck source=ci/tap.sh
. ci/tap.sh

PATH=$BUILD:$PATH
golden=$PWD/corpus/golden
letters=$golden/sfd-lettering.sfd
real=$SHARED/samples/sfd/real

# The pixels of a PGM as rows of '#', '.' and '+' for grey, parted by spaces.
rows() {
    local width
    width=$(sed -n '3{s/ .*//p;q}' "$1")
    tail -n +5 "$1" | od -An -v -tu1 -w"$width" |
        sed -E 's/ +255/#/g; s/ +0/./g; s/ +[0-9]+/+/g' | paste -sd ' '
}

# likeness MOST A.pgm B.pgm: placed by their pens, they differ in at most that share of their ink.
likeness() {
    python3 - "$@" <<'PYTHON'
import sys

def pixels(path):
    _, place, size, _, data = open(path, "rb").read().split(b"\n", 4)
    left, top, width = int(place.split()[2]), int(place.split()[4]), int(size.split()[0])
    return {(left + i % width, top - i // width): level for i, level in enumerate(data) if level}

a, b = pixels(sys.argv[2]), pixels(sys.argv[3])
share = sum(abs(a.get(at, 0) - b.get(at, 0)) for at in a.keys() | b.keys()) / sum(a.values())
sys.exit(f"they differ by {share:.3f}" if share > float(sys.argv[1]) else 0)
PYTHON
}

# refuses STATUS WORDS ARGUMENT...: says so, and leaves no file named out.* behind.
refuses() {
    local status=$1 words=$2
    shift 2
    rm -f out.*
    exits "$status" gtfcheck "$@" 2>message
    grep -F -- "$words" message
    [ -z "$(compgen -G 'out.*')" ]
}

# Glyph n refers twice to glyph n - 1.
doubling_font() {
    local n
    printf 'SplineFontDB: 3.2\nFontName: Doubling\nAscent: 8\nDescent: 2\nEncoding: Custom\n'
    printf 'BeginChars: 41 41\n'
    for n in $(seq 0 40); do
        printf 'StartChar: g%d\nEncoding: %d %d %d\nWidth: 9\nFore\n' "$n" "$n" $((n + 65)) "$n"
        [ "$n" -eq 0 ] || printf 'Refer: %d %d N 1 0 0 1 0 0 2\n' $((n - 1)) $((n + 64))
        echo EndChar
    done | sed /^Refer:/p
    printf 'EndChars\nEndSplineFont\n'
}

goldens_regenerate() {
    mkdir drawn
    "$golden/draw.sh" drawn
    diff -r -x '*.json' -x '*.asm' -x '*.sfd' -x '*.sh' "$golden" drawn
}

a_glyph_has_many_names() {
    gtfcheck render "$letters" --glyph U+0067 --size 40 -o - | cmp - "$golden/sfd-lettering-103-40.pgm"
    for name in u+67 g '#3'; do
        gtfcheck render "$letters" --glyph "$name" --size 40 -o g.PGM
        cmp g.PGM "$golden/sfd-lettering-103-40.pgm"
    done
    sed 's/^StartChar: g/&.round/' "$letters" | gtfcheck render - -g g.round -s 40 -o - | cmp - g.PGM
}

bitmaps_are_drawn_bit_for_bit() {
    gtfcheck asm "$golden/fon-straddle.asm" -o straddle.fon
    gtfcheck render straddle.fon --text $'CA\r\nA' -o text.pgm
    [ "$(rows text.pgm)" = '######.# #.....#. #....#.# .####### #.#..... .#...... #.#..... ###.....' ]
    gtfcheck render straddle.fon --glyph A --size 50 --zoom 2 -o zoom.pgm 2>message
    grep 'drawn at 4 px' message
    [ "$(rows zoom.pgm)" = '##..## ##..## ..##.. ..##.. ##..## ##..## ###### ######' ]
    gtfcheck render "$golden/sfd-strike-references.sfd" --glyph A -o strike.pgm
    [ "$(rows strike.pgm)" = '....# ...#. ..... .###. ..... #.... #.... #####' ]
}

advances_keep_their_fractions() {
    gtfcheck render "$letters" --text cccccccccc --size 10 -o text.pgm
    [ "$(sed -n '2,3p;3q' text.pgm | paste -sd ' ')" = '# left 0 top 8 52 10' ]
}

a_sheet_labels_every_glyph() {
    gtfcheck asm "$golden/fon-straddle.asm" -o straddle.fon
    gtfcheck render straddle.fon --sheet -o sheet.pgm
    rows sheet.pgm >drawn.txt
    # The top rows of A, B and C, and those of the labels 0041 and 0043.
    grep -E '\.#\.#\.[^ ]*\.#\.{17}#\.[^ ]*\.#####\.' drawn.txt
    grep -F '.+++...+++..+..+....+..' drawn.txt
    grep -F '.+++...+++..+..+..++++.' drawn.txt
}

a_png_is_the_pgm_inverted() {
    gtfcheck render "$letters" --sheet -o sheet.png
    gtfcheck render "$letters" --sheet -o sheet.pgm
    gtfcheck render "$letters" --glyph g --points -o points.png
    python3 - <<'PYTHON'
import struct, zlib

def read(path):
    data, at, packed = open(path, "rb").read(), 8, b""
    while at < len(data):
        size, kind = struct.unpack_from(">I4s", data, at)
        packed += data[at + 8:at + 8 + size] if kind == b"IDAT" else b""
        at += size + 12
    raw, height = zlib.decompress(packed), struct.unpack_from(">I", data, 20)[0]
    return bytes(v for i, v in enumerate(raw) if i % (len(raw) // height))

assert bytes(255 - v for v in read("sheet.png")) == open("sheet.pgm", "rb").read().split(b"\n", 4)[4]
colours = set(struct.iter_unpack("BBB", read("points.png")))
assert {(0, 90, 210), (225, 105, 0), (0, 150, 70)} <= colours
PYTHON
}

render_refuses_clearly() {
    refuses 2 'no glyph for U+005A' render "$letters" --glyph U+005A -o out.png
    refuses 2 'no glyph for U+00E9' render "$letters" --text 'gé' -o out.png
    refuses 2 'unknown glyph "gg' render "$letters" --glyph ggggg -o out.png
    refuses 2 'not UTF-8' render "$letters" --text $'g\xff' -o out.png
    refuses 2 render-size render "$letters" --glyph g --size 4097 -o out.png
    refuses 2 render-pixels render "$letters" --sheet --size 4096 --zoom 64 -o out.png
    refuses 2 --size render "$letters" --glyph g --size 0 -o out.png
    refuses 2 'just one of' render "$letters" --glyph g --sheet -o out.png
    refuses 2 '.png or .pgm' render "$letters" --glyph g -o out.jpg
    refuses 2 'needs outlines' render "$golden/sfd-strike.sfd" --glyph A --points -o out.png
    refuses 2 'cannot write' render "$letters" --glyph g -o out.d/g.png
    head -n 30 "$letters" >cut.sfd
    refuses 1 error render cut.sfd --glyph c -o out.png
    refuses 1 error convert cut.sfd -o out.gtf
}

fixed_bounds_offer_no_setting() {
    local raised=(--limit render-size=99999 --limit render-pixels=999999999999 -o out.png)
    sed 's/^Ascent: .*/Ascent: 1/; s/^Descent: .*/Descent: 0/' "$letters" >tiny-em.sfd
    refuses 2 'will not help: an outline would be more than 32767 pixels wide' \
        render tiny-em.sfd --glyph g --size 1000 "${raised[@]}"
    refuses 2 'will not help: outlines are drawn at 32767' \
        render "$letters" --glyph g --size 32768 "${raised[@]}"
    sed 's/^Width: .*/Width: 32000/' tiny-em.sfd >far.sfd
    refuses 2 'will not help: the image would reach' \
        render far.sfd --text "$(printf 'g%.0s' {1..600})" --size 1 "${raised[@]}"
    refuses 2 'raise it with --limit render-pixels=N' \
        render "$letters" --glyph g --limit render-pixels=9 -o out.png
}

references_that_multiply_are_refused() {
    doubling_font >doubling.sfd
    refuses 2 render-points render doubling.sfd --glyph g40 -o out.png
    refuses 2 'glyph "g20"' render doubling.sfd --sheet -o out.png
    refuses 2 render-points convert doubling.sfd -o out.gtf
    refuses 2 render-points convert doubling.sfd -o out.fon
}

convert_refuses_clearly() {
    refuses 2 '.gtf or .fon' convert "$letters" -o out.ttf
    refuses 2 '--fast is for' convert "$letters" --fast -o out.gtf
    refuses 2 'too large for a FON' convert "$letters" --size 600 -o out.fon
    refuses 2 'too wide for a fast font' convert "$letters" --size 60 --fast -o out.fon
    echo old >kept.fon
    exits 2 gtfcheck convert "$letters" --size 600 -o kept.fon
    [ "$(cat kept.fon)" = old ]
}

convert_says_what_it_lost() {
    sed 's/^Encoding: 0 99 0/Encoding: 0 128512 0/' "$letters" >astral.sfd
    gtfcheck convert astral.sfd --compacted -o astral.gtf 2>message
    grep 'past U+FFFF: U+1F600' message
    gtfcheck convert "$letters" --fast --size 14 -o fast.fon 2>message
    grep 'too wide.*U+0067' message
    gtfcheck check --strict astral.gtf fast.fon
}

libertinus_as_gtf() {
    local font=$real/libertinus/LibertinusSerif-Regular.sfd
    gtfcheck convert "$font" -o serif.gtf
    gtfcheck convert "$font" --compacted -o compacted.gtf
    gtfcheck check --strict serif.gtf compacted.gtf
    for character in g Å ß ж; do
        gtfcheck render "$font" --glyph "$character" -o source.pgm
        gtfcheck render compacted.gtf --glyph "$character" -o converted.pgm
        likeness 0.04 source.pgm converted.pgm
    done
}

# The text has no 4 or q, which overhang their advances and so are moved.
cozette_as_fon() {
    local font=$real/cozette/Cozette.sfd text='Jackdaws love my big sphinx: 012356789 é'
    gtfcheck render "$font" --text "$text" -o source.pgm
    for option in --size=13 --fast --cp850; do
        gtfcheck convert "$font" "$option" -o cozette.fon
        gtfcheck check --strict cozette.fon
        gtfcheck render cozette.fon --text "$text" -o converted.pgm
        likeness 0 source.pgm converted.pgm
    done
}

samples_survive_conversion() {
    gtfcheck convert "$SHARED/samples/fon/normal.fon" -o - --format fon | cmp - "$SHARED/samples/fon/normal.fon"
    gtfcheck convert "$SHARED/samples/fon/fast.fon" --fast -o same.fon
    cmp same.fon "$SHARED/samples/fon/fast.fon"
    gtfcheck convert "$SHARED/samples/gtf/raw.gtf" --compacted -o same.gtf
    cmp <(gtfcheck dump same.gtf | jq -c .glyphs) <(gtfcheck dump "$SHARED/samples/gtf/raw.gtf" | jq -c .glyphs)
}

cd "$SCRATCH" || exit
check "the command draws the golden images, and no others are kept" goldens_regenerate
check "a glyph is found by code, name, character or index" a_glyph_has_many_names
check "bitmaps are drawn bit for bit" bitmaps_are_drawn_bit_for_bit
check "advances keep their fractions along a line" advances_keep_their_fractions
check "a sheet labels every glyph" a_sheet_labels_every_glyph
check "a PNG is the PGM inverted, and points are in colour" a_png_is_the_pgm_inverted
check "render refuses clearly, and leaves no file" render_refuses_clearly
check "a bound that no setting moves is not put down to one" fixed_bounds_offer_no_setting
check "references that multiply are refused" references_that_multiply_are_refused
check "convert refuses clearly, and leaves the old file" convert_refuses_clearly
check "convert says what it lost" convert_says_what_it_lost
check_shared "Libertinus Serif as GTF is valid and looks the same" libertinus_as_gtf
check_shared "Cozette as FON is valid and looks the same" cozette_as_fon
check_shared "the GTF and FON samples survive conversion" samples_survive_conversion
