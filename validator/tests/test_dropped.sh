#!/usr/bin/env bash
# convert names all that it drops, and nothing that the source lacks.
. ci/tap.sh
. validator/tests/fonts.sh

# drops WORDS FONT FORMAT [OPTION...]: converting the font says so, and converting good.sfd does not.
drops() {
    says 0 "$1" gtfcheck convert "$2" -o "out.$3" "${@:4}"
    gtfcheck convert good.sfd -o "out.$3" 2>&1 | exits 1 grep -F -- "$1"
}

# strike SIZE DEPTH DATA: with one bitmap, of one pixel, for glyph 0.
strike() {
    printf '%s\n' "BitmapFont: $1 2 $(($1 - 2)) 2 $2" "BDFChar: 0 65 4 0 0 0 0" "$3" EndBitmapFont
}

strikes() {
    { sed '$d' good.sfd && strike 10 1 'J,fQL' && strike 12 8 'rr<$!' && echo EndSplineFont; } >both.sfd
    drops "dropped: the 10 px strike of 1 bitmap" both.sfd gtf
    drops "dropped: the 12 px strike" both.sfd fon
    exits 1 grep -F "10 px strike" "$SCRATCH/said"
    drops "dropped: levels of grey" both.sfd fon --size 12
}
scene "strikes that are not used, and levels of grey" strikes

shapes() {
    glyph A 0 | sed 's/^EndSplineSet/9 9.5 m 1\n 99 99 l 1\n&/' | sfd >open.sfd
    drops "lost contours that are open" open.sfd gtf
    drops "lost contours that are open" open.sfd fon
    drops "dropped: fractions" open.sfd gtf
    { glyph A 0 && glyph B 1 "Refer: 0 65 N 1 0 0 1 0 0 2"; } | sfd >two.sfd
    drops "dropped: references" two.sfd gtf
    says 0 "dropped: outlines" gtfcheck convert good.sfd -o out.fon
}
scene "open contours, fractions, references and outlines" shapes

names() {
    sed 's/^FontName: .*/&-ExtraBoldItalic/' good.sfd >long.sfd
    drops "beyond 16" long.sfd fon
    says 0 "dropped: the font's name" gtfcheck convert out.fon -o out.gtf
    gtfcheck convert out.gtf -o again.gtf 2>&1 | exits 1 grep dropped
}
scene "names, and nothing from GTF to GTF" names

sfd_only() {
    sed 's/^Ascent:/StrokedFont: 1\nStrokeWidth: 30\n&/' good.sfd >stroked.sfd
    drops "dropped: strokes" stroked.sfd gtf
    sed -i 's/^StrokedFont: 1/StrokedFont: 0/' stroked.sfd
    gtfcheck convert stroked.sfd -o out.gtf 2>&1 | exits 1 grep strokes
    drops "dropped: Type 3 layers" "$TOP/corpus/sfd/valid/type3-dashed-stroke.sfd" gtf

    glyph A 0 "HStem: 0 20" Back SplineSet "0 0 m 1" " 9 9 l 1" EndSplineSet | sfd >more.sfd
    drops "dropped: PostScript hints" more.sfd gtf
    drops "dropped: drawings in layers other than" more.sfd gtf
    drops "dropped: kerning" "$TOP/corpus/demo/demo.sfd" gtf
    sfdir f.sfdir
    glyph C 2 'Comment: "a"' >f.sfdir/_C.glyph
    drops "dropped: comments" f.sfdir gtf
}
scene "strokes, and the rest that only an SFD has" sfd_only

only_what_is_named() {
    debian_python -B "$TOP/validator/tests/name_differences.py" "$BUILD/gtfcheck" "$SCRATCH" "$@"
}

# Every third case, as there are hundreds.
corpus_fonts() {
    local format case
    for format in gtf fon; do
        for case in $(printf '%s\n' "$TOP/corpus/$format"/valid/*.asm | awk 'NR % 3 == 0'); do
            gtfcheck asm "$case" -o "$(basename "$case" .asm).$format"
        done
    done
    only_what_is_named ./*.gtf ./*.fon "$TOP"/corpus/golden/*.sfd "$TOP/corpus/demo/demo.sfd"
}
scene "input and output differ only in what is named, for every pair of formats" corpus_fonts

sample_fonts() {
    local font
    for font in "$SHARED"/samples/gtf/{raw.gtf,converter-style.gtf,awkward/*}; do
        gtfcheck convert "$font" -o "$SCRATCH/out.gtf"
        says 0 "no changes" gtfcheck diff "$font" "$SCRATCH/out.gtf"
    done
    only_what_is_named "$SHARED"/samples/fon/{,*/}*.fon
}
check_shared "a GTF keeps its heights, flags and commands, and a FON its header" sample_fonts

unused_data() {
    gtfcheck convert good.sfd -o good.gtf --compacted
    drops "dropped: the compacting of tables" good.gtf gtf
    gtfcheck convert good.sfd -o good.fon
    printf junk | tee -a good.gtf >>good.fon
    drops "dropped: data that belongs to no part" good.gtf gtf
    drops "dropped: data that belongs to no part" good.fon gtf
    gtfcheck convert good.fon -o out.fon
    cmp good.fon out.fon
}
scene "unused data, and the form of tables" unused_data

style() {
    sed 's/^Ascent:/Weight: SemiBold\nItalicAngle: -12.5\n&/' good.sfd >styled.sfd
    gtfcheck convert styled.sfd -o styled.fon
    gtfcheck dump styled.fon | jq -e '.properties.flags == 1 + 4 + 8 + 32'
    drops "dropped: the flags for bold" styled.fon gtf
}
scene "a FON keeps an SFD's bold and italic" style
