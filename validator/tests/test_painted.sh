#!/usr/bin/env bash
# Stroked and Type 3 fonts, and kerning, against other programs and through the command.
# ACCURACY_EFFORT=N draws N times as many random glyphs and fonts.
. ci/tap.sh
. validator/tests/fonts.sh

EFFORT=${ACCURACY_EFFORT:-1}

against() {
    debian_python -B "$TOP/validator/tests/compare_with_$1.py" "$BUILD/gtfcheck" "$SCRATCH" "${@:2}"
}

check "strokes and layers are within 2 levels of Cairo's" \
    against cairo 2 $((12 * EFFORT)) random:stroked random:type3
check "so are the golden fonts" against cairo 2 12 corpus/golden/sfd-{stroke,type3}-*.sfd
check "--kern puts glyphs where HarfBuzz does" against harfbuzz $((4 * EFFORT))

# layer NUMBER PAINT LEFT RIGHT [LINE...]: a bar from LEFT to RIGHT.
layer() {
    printf '%s\n' "Layer: $1  $2 1  #fffffffe 1 10 round round [1 0 0 1] []" SplineSet "$3 0 m 1" \
        " $3 500 l 1" " $4 500 l 1" " $4 0 l 1" " $3 0 l 1" "${@:5}" EndSplineSet
}

# type3: a font of one glyph, whose layers are on standard input.
type3() {
    { printf '%s\n' "StartChar: A" "Encoding: 65 65 0" "Width: 1000" "LayerCount: 4" && cat && echo EndChar; } |
        sfd | sed 's/^Ascent:/MultiLayer: 1\n&/'
}

warns() {
    says 0 "warning: 1 glyph drawn $1: " gtfcheck render "$2" --sheet -o out.png
    says 0 "1 glyph drawn $1: U+" gtfcheck convert "$2" -o out.gtf
    says 0 "1 glyph drawn $1: U+" gtfcheck convert "$2" -o out.fon
}

warnings() {
    layer 1 "1 0 1  #ff0000" 0 500 | type3 >red.sfd
    warns "with solid ink in place of a colour" red.sfd
    sed 's/#ff0000 1/#000000 0.5/' red.sfd >faint.sfd
    warns "without transparency" faint.sfd
    sed 's/#ff0000/#000000/' red.sfd >black.sfd
    sed 's/^SplineSet/FillGradient: 0;0 500;0 0 pad 1 {0 #ff0000 1}\n&/' black.sfd >shaded.sfd
    warns "with solid ink in place of a gradient" shaded.sfd
    sed 's/^SplineSet/FillPattern: A 10;10 [1 0 0 1 0 0]\n&/' black.sfd >tiled.sfd
    warns "with solid ink in place of a pattern" tiled.sfd
    sed 's/^Ascent:/StrokedFont: 1\n&/' good.sfd >hairline.sfd
    warns "without a stroke that has no width" hairline.sfd

    sed 's/^SplineSet/&\n600 0 m 1\n 600 90 l 1\n 900 0 l 1\n 600 0 l 1\n  PathFlags: 1/' black.sfd >clipped.sfd
    warns "without a clipping path" clipped.sfd
    cmp <(gtfcheck render clipped.sfd -g A -o -) <(gtfcheck render black.sfd -g A -o -)
    [ -z "$(gtfcheck render black.sfd --sheet -o out.png 2>&1)" ]
    [ -z "$(gtfcheck render "$TOP/corpus/golden/sfd-type3-order.sfd" --sheet -o out.png 2>&1)" ]
}
scene "what is not drawn is named" warnings

converting() {
    { layer 1 "1 0 1  #000000" 0 750 && layer 2 "1 0 1  #ffffff" 250 500; } | type3 >holed.sfd
    gtfcheck convert holed.sfd -o out.gtf 2>&1 | exits 1 grep "came out wrong"
    cmp <(gtfcheck render holed.sfd -g A -o -) <(gtfcheck render out.gtf -g A -o -)

    { layer 1 "1 0 1  #000000" 0 500 && layer 2 "1 0 1  #ffffff" 250 750; } | type3 >bitten.sfd
    says 0 "1 glyph came out wrong" gtfcheck convert bitten.sfd -o out.gtf

    sed 's/^Ascent:/StrokedFont: 1\nStrokeWidth: 125\n&/; /^ 300 700/d; /^ 0 0 l/d' good.sfd >bar.sfd
    gtfcheck convert bar.sfd -o out.gtf
    gtfcheck dump out.gtf | jq -e '[.glyphs[0].contours[].points[].y] | unique == [-63, 63]'
    gtfcheck convert bar.sfd -o out.fon --size 16
    gtfcheck dump out.fon | jq -e '[.glyphs[0].rows[] | select(test("#"))] | length == 2'
}
scene "convert uses the same outlines, or says that it cannot" converting

diff_pictures() {
    sed 's/^Ascent:/StrokedFont: 1\nStrokeWidth: 100\n&/; /^ 300 700/d; /^ 0 0 l/d' good.sfd >bar.sfd
    sed 's/^Width: 600/Width: 700/' bar.sfd >wider.sfd
    exits 1 gtfcheck diff bar.sfd wider.sfd --format html -o page.html
    grep -q '<g id="old0"><path d="[^"]*600 50[^"]*"' page.html
    grep -q '<g id="old0"><path d="[^"]*600 -50[^"]*"' page.html

    { layer 1 "1 0 1  #000000" 0 500 && layer 2 "1 0 1  #ffffff" 100 200; } | type3 >bitten.sfd
    exits 1 gtfcheck diff /dev/null bitten.sfd --format html -o page.html
    grep -q '<g id="new0"><path d="M0 [^"]*"/><path fill="#fff" d="M100 ' page.html
}
scene "the pictures of a diff have strokes and layers" diff_pictures

layers_that_refer() {
    { layer 1 "1 0 1  #000000" 0 500 && layer 2 "1 0 1  #000000" 0 750 && echo "Refer: 0 65 N 1 0 0 1 9 0 2"; } |
        type3 >circle.sfd
    grep -v ^Refer circle.sfd >plain.sfd
    cmp <(gtfcheck render circle.sfd --force -g A -o -) <(gtfcheck render plain.sfd -g A -o -)
    gtfcheck dump plain.sfd | jq -e '.glyphs[0].contours | length == 1'
    gtfcheck render plain.sfd -g A --points -o points.png
}
scene "a circle through a later layer is cut, and dump keeps to the foreground" layers_that_refer

kern_option() {
    says 2 "--kern needs --text" gtfcheck render good.sfd --sheet --kern -o out.png
    says 0 "has no kerning" gtfcheck render good.sfd --text AA --kern -o out.png
}
scene "--kern without text, or without kerning" kern_option
