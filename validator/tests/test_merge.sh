#!/usr/bin/env bash
# gtfcheck merge, on three files or folders. test_merge_git.sh has it under git.
. ci/tap.sh
. validator/tests/fonts.sh
. validator/tests/branches.sh

# Has glibc overwrite what is freed, as the result must outlive the three fonts that were read.
export MALLOC_PERTURB_=85 GLIBC_TUNABLES=glibc.malloc.tcache_count=0

# sides OURS THEIRS: writes the three versions.
sides() {
    version >base.sfd
    version "$1" >ours.sfd
    version "$2" >theirs.sfd
    exits 1 cmp -s base.sfd ours.sfd
    exits 1 cmp -s base.sfd theirs.sfd
}

merge() {
    gtfcheck merge base.sfd ours.sfd theirs.sfd -o merged.sfd "$@"
}

# merges ONE OTHER: whichever side made which edit, the result has ours and then theirs.
merges() {
    sides "$1" "$2"
    gtfcheck merge base.sfd theirs.sfd ours.sfd -o swapped.sfd
    merge
    is_font merged.sfd "$1" "$2"
    is_font swapped.sfd "$2" "$1"
}

# merges_to ONE OTHER EDIT...: the same, where the edits cannot simply follow each other.
merges_to() {
    sides "$1" "$2"
    gtfcheck merge base.sfd theirs.sfd ours.sfd -o swapped.sfd
    merge
    is_font merged.sfd "${@:3}"
    is_font swapped.sfd "${@:3}"
}

# conflicts OURS THEIRS WORDS: that one conflict, in which each side gives its own font. Each side
# makes another edit too, which must be merged either way.
conflicts() {
    local side others=('s/^Ascent: 800/Ascent: 801/' 's/^FontName: Test/FontName: Other/')
    local -A edits=([ours]=$1 [theirs]=$2)
    sides "${others[0]}"$'\n'"$1" "${others[1]}"$'\n'"$2"
    for side in ours theirs; do
        says 0 "1 conflict settled" merge --$side
        is_font merged.sfd "${others[@]}" "${edits[$side]}"
    done
    says 1 "$3" merge
    for side in ours theirs; do
        keeping $side merged.sfd >kept.sfd
        is_font kept.sfd "${others[@]}" "${edits[$side]}"
    done
}

marked_lines() {
    sed -n '/^<<<<<<</,/^>>>>>>>/p' merged.sfd
}

# added_with_uses NAME CODE WIDTH: a glyph with a bitmap, which others kern with and refer to.
added_with_uses() {
    adds "$1" "$2" "Kerns2: @$1 -$3 \"pairs\""
    adds "$1.alt" -1 "Refer: @$1 $2 N 1 0 0 1 0 0 2" "Substitution2: \"swap-1\" $1"
    before '^EndBitmapFont' "BDFChar: @$1 $2 $3 0 0 0 0" 'J,fQL' "BDFChar: @$1.alt 0 1$3 0 0 0 0" 'J,fQL'
}

both_add_glyphs() {
    merges "$(added_with_uses six 54 6)" "$(added_with_uses seven 55 7)"
    grep -x "BeginChars: 65538 10" merged.sfd
    grep -x "Encoding: 65537 -1 9" merged.sfd
    merges "$(adds six 54)" "$(adds seven 55 && gains five 'Kerns2: @seven -7 "pairs"')"
    merges_to "$(adds six 54 && widens one 1)" "$(adds six 54)" "$(adds six 54)" "$(widens one 1)"
}
scene "both add glyphs, and references, kerns and bitmaps follow their new ids" both_add_glyphs

deletion() {
    merges "$(deletes spare)" "$(widens five 1 && gains two 'Kerns2: @five -5 "pairs"')"
    merges "$(deletes spare)" "$(added_with_uses six 54 6)"
    merges "$(deletes spare)" "$(deletes five)"
    sides "$(adds six 54)" "$(deletes five && adds seven 55 'Refer: @two 50 N 1 0 0 1 9 0 2')"
    merge
    [ "$(sed -n "s/^StartChar: //p" merged.sfd | tail -n 3 | xargs)" = "four six seven" ]
    merges "$(deletes spare && widens one 1)" "$(deletes spare)"
}
scene "one deletes a glyph, which renumbers the rest, while the other edits and kerns those" deletion

renaming() {
    merges "$(renames two deux)" "$(widens five 1 && gains three 'Kerns2: @five -5 "pairs"')"
    local edit
    for edit in "$(widens two 1)" "$(gains five 'Kerns2: @two -5 "pairs"')" \
        "$(gains five 'Substitution2: "swap-1" two')" 's/^ = two/& five/'; do
        merges_to "$(renames two deux)" "$edit" "$edit" "$(renames two deux)"
    done
    merges "$(renames two deux)" "$(renames three trois)"
    merges "$(renames one un)" '/^BDFChar: @[a-z]* 49/{n;s/.*/5QCca/;}'
    merges "$(renames one un)" '/^BitmapFont/,/^EndBitmapFont/d'
}
scene "one renames a glyph while the other edits, kerns or names it" renaming

parts_of_a_glyph() {
    local outline anchor
    outline=$(within two 's/^ 300 700/ 310 700/')
    anchor=$(within two "$(before ^LayerCount 'AnchorPoint: "top" 300 700 basechar 0')")
    merges "$outline" "$(widens two 640)"
    merges "$outline" "$anchor"
    merges "$outline" "$(within two "$(before ^Fore Back SplineSet "1 1 m 1" " 2 2 l 1" EndSplineSet)")"
    merges "$(gains two 'Comment: "wide"')" "$(gains two 'Kerns2: @five -5 "pairs"')"
    merges "$(within two 's/^Encoding: 50 50/Encoding: 178 178/')"$'\ns/@two 50 N/@two 178 N/' "$(widens two 640)"
}
scene "both change different parts of one glyph" parts_of_a_glyph

kerns_on_one_line() {
    merges 's/^Kerns2:.*/& @two -2 "pairs"/' 's/^Kerns2:.*/& @five -5 "pairs"/'
    [ "$(grep -c ^Kerns2 merged.sfd)" = 1 ]
    merges 's/@three -30/@three -35/' 's/^Kerns2:/& @five -5 "pairs"/'
    merges_to '/^Kerns2:/d' 's/^Kerns2:.*/& @five -5 "pairs"/' 's/@three -30/@five -5/'
    merges_to "$(gains two 'Kerns2: @one -1 "pairs"')" "$(gains two 'Kerns2: @five -5 "pairs"')" \
        "$(gains two 'Kerns2: @one -1 "pairs" @five -5 "pairs"')"
}
scene "both add, change or remove kerns on one line" kerns_on_one_line

class_kerning() {
    local row='s/^KernClass2: 3/KernClass2: 4/; s/^ = two$/&\n = five/; s/^ 0 {}.*/& 0 {} -31 {} -32 {}/'
    local column='s/ 3 "classes"/ 4 "classes"/; s/^ = four$/&\n = spare/; /^ 0 {}/s/\( [^ ]* {}\)\{3\}/& 0 {}/g'
    merges 's/-11 {}/-15 {}/' 's/-22 {}/-25 {}/'
    merges 's/^ = one/& five/' 's/^ = one/& spare/'
    merges 's/^ = three/& five/' 's/-21 {}/-25 {}/'
    merges "$row" 's/-11 {}/-15 {}/'
    merges_to "$row" "$column" "$row" "$column"
}
scene "both edit different cells, members, rows and columns of class kerning" class_kerning

overlapping_classes() {
    DRAFT=${DRAFT/ = two/ = one two}
    merges 's/-11 {}/-15 {}/' 's/-22 {}/-25 {}/'
    merges 's/^ = one$/& five/' 's/-22 {}/-25 {}/'
    merges 's/^ = one two$/& five/' 's/-22 {}/-25 {}/'
    merges "$(renames two deux)" 's/-22 {}/-25 {}/'
}
scene "classes that share a member are told apart" overlapping_classes

# added_lookup NAME GLYPH
added_lookup() {
    before ^KernClass2 "Lookup: 258 0 0 \"$1\" { \"$1-1\"  } $KERN_FEATURE"
    gains "$2" "Kerns2: @one -9 \"$1-1\""
}

# added_anchor NAME
added_anchor() {
    echo "s/^AnchorClass2:.*/& \"$1\" \"mark-1\"/"
    within two "$(before ^LayerCount "AnchorPoint: \"$1\" 1 2 basechar 0")"
}

# added_layer NAME INDEX GLYPH
added_layer() {
    echo "1,/^BeginChars/s/^LayerCount:.*/LayerCount: $(($2 + 1))/"
    before ^ModificationTime "Layer: $2 0 \"$1\" 1"
    within "$3" "s/^LayerCount:.*/LayerCount: $(($2 + 1))/"
    gains "$3" "Layer: $2" SplineSet "${#1} 1 m 1" " 2 2 l 1" EndSplineSet
}

both_add_declarations() {
    merges "$(added_lookup near two)" "$(added_lookup far five)"
    merges 's/"swap-1"  }/"swap-1"  "swap-2"  }/' "/^Lookup: 1 /s/<'dflt' /&'TRK ' /"
    merges "$(added_anchor left)" "$(added_anchor right)"
    sides "$(added_layer Sketch 2 two)" "$(added_layer Old 2 two && gains five 'Comment: "c"')"
    merge
    is_font merged.sfd "$(added_layer Sketch 2 two)" "$(added_layer Old 3 two)" "$(gains five 'Comment: "c"')"
}
scene "both add lookups, anchor classes or layers" both_add_declarations

# looked_at NUMBER
looked_at() {
    echo "s/^ModificationTime:.*/&$1/; s/^DisplaySize:.*/DisplaySize: -$1/; s/^WinInfo: 0/WinInfo: $1/"
    within two "$(before ^LayerCount "Validated: $1")"
}

editor_state() {
    local selected='s/^ 300 700 l 1/ 300 700 l 5/; s/^Flags: W/&O/; s/ N 1 0 0 1/ S 1 0 0 1/'
    sides "$(looked_at 1 && widens one 1)" "$(looked_at 33 && widens two 2)"
    merge
    grep -x "WinInfo: 1 16 4" merged.sfd
    gtfcheck format -q merged.sfd
    version "$(widens one 1)" "$(widens two 2)" | gtfcheck format - | cmp - merged.sfd

    merges_to "$selected" 's/^ 600 0 l/ 610 0 l/' 's/^ 600 0 l/ 610 0 l/'
    merges_to "$(within spare "$selected"$'\n'"$(before ^LayerCount "Validated: 1")")" "$(deletes spare)" "$(deletes spare)"
    merges "$(adds six 54)" "$(adds a -1 && adds b -1)"
}
scene "editor state and counts never conflict" editor_state

changed_differently() {
    conflicts "$(widens two 610)" "$(widens two 620)" "two: advance was changed on both sides (base: 600; ours: 610; theirs: 620)"
    diff <(marked_lines) <(printf '%s\n' "<<<<<<< ours" "Width: 610" ======= "Width: 620" ">>>>>>> theirs")
    conflicts 's/@three -30/@three -31/' 's/@three -30/@three -32/' "one: kern with three (pairs)"
    conflicts 's/-11 {}/-15 {}/' 's/-11 {}/-16 {}/' "ours: -15; theirs: -16"
    conflicts 's/^Descent: 200/Descent: 1/' 's/^Descent: 200/Descent: 2/' "changed on both sides"
    conflicts "$(renames five cinq)" "$(renames five funf)" "cinq"
}
scene "a value that the sides changed differently is a conflict, in just its lines" changed_differently

added_differently() {
    conflicts "$(adds six 54 'Comment: "a"')" "$(adds six 54 'Comment: "b"')" "added differently"
    conflicts "$(adds six 54)" "$(adds sechs 54)" "(ours: six; theirs: sechs)"
    sides "$(adds six 54)" "$(within five 's/^Encoding: 53 53/Encoding: 54 54/')"
    says 1 "U+0036" merge
    keeping ours merged.sfd | gtfcheck -q -
    keeping theirs merged.sfd | gtfcheck -q -
}
scene "one name for two glyphs, or one code point, is a conflict" added_differently

deleted_and_needed() {
    conflicts "$(deletes spare)" "$(widens spare 1)" "deleted in ours, and changed in theirs"
    conflicts "$(gains five 'Kerns2: @spare -5 "pairs"')" "$(deletes spare)" "deleted in theirs, and used in ours by five"
    conflicts "$(deletes spare)" "$(gains five 'Refer: @spare 33 N 1 0 0 1 0 0 2')" "used in theirs by five"
    conflicts "$(deletes spare)" 's/^ = one/& spare/' "used in theirs"
    conflicts '/^Lookup: 1 /d' "$(gains five 'Substitution2: "swap-1" two')" "swap"
    conflicts 's/ "top" "mark-1"//' "$(within two "$(before ^LayerCount 'AnchorPoint: "top" 1 2 basechar 0')")" "top"
    conflicts '/^KernClass2/,/^ 0 {}/d; s/ "classes" //' 's/-11 {}/-15 {}/' 'subtable "classes" was deleted in ours'
}
scene "a change or use of what the other side deleted is a conflict" deleted_and_needed

continued_kerns() {
    local name
    local -A edits=([base]='' [ours]=$(deletes spare) [theirs]='s/-30 "pairs"/-31 "pairs"/')
    for name in "${!edits[@]}"; do
        version 's/^Kerns2: .*/& @five -7 "pairs"/' "${edits[$name]}" |
            sed 's/^Kerns2: /&\\\n/; s/"pairs" \([0-9]\)/"pairs" \\\n\1/' >"$name.sfd"
    done
    [ "$(grep -c '\\$' ours.sfd)" -eq 2 ]
    merge
    version 's/^Kerns2: .*/& @five -7 "pairs"/' "${edits[ours]}" "${edits[theirs]}" >meant.sfd
    gtfcheck diff meant.sfd merged.sfd
}
scene "a line of kerns that is continued with a backslash is merged pair by pair" continued_kerns

split_layer() {
    local split
    split=$(within four "$(before ^Refer: 'Colour: ff0000')")
    merges "$split" "$(within four 's/^ 300 700/ 310 700/')"
}
scene "a line that comes between an outline and its references is no change to them" split_layer

emptied_glyph() {
    merges "$(within one '/^SplineSet/,/^Kerns2/d')" "$(widens one 1)"
    grep -B1 -m1 -x EndChar merged.sfd | grep -x Fore
}
scene "a glyph loses its outline and its kerns, and keeps the empty layer's name" emptied_glyph

separate_conflicts() {
    sides "$(widens one 1 && widens five 1)" "$(widens one 2 && widens five 2)"
    says 1 "2 conflicts marked" merge
    sed '1,/^>>>>>>>/{ /^=======/,/^>>>>>>>/d; /^<<<<<<</d; }' merged.sfd >half.sfd
    sed -i '/^StartChar: spare/,$!{ /^[<=>]\{7\}/d; }' half.sfd
    keeping theirs half.sfd >kept.sfd
    is_font kept.sfd "$(widens one 1)" "$(widens five 2)"
}
scene "two conflicts may be settled for different sides" separate_conflicts

outlines() {
    local moved
    moved=$(within two 's/^ 300 700/ 310 700/')
    conflicts "$moved" "$(within two 's/^ 600 0/ 610 0/')" "two: "
    conflicts "$moved" "$(within two "$(before ^LayerCount 'HStem: 0 20')")" "two: "
    conflicts "$moved" "$(within two "$(before ^LayerCount TtInstrs: 'SVTCA[y-axis]' EndTTInstrs)")" "two: "
}
scene "a layer, with its hints and instructions, comes from one side" outlines

new_errors() {
    sides "$(gains two 'Refer: @five 53 N 1 0 0 1 0 0 2')" "$(gains five 'Refer: @two 50 N 1 0 0 1 0 0 2')"
    exits 1 merge
    keeping ours merged.sfd | gtfcheck -q -
    keeping theirs merged.sfd | gtfcheck -q -
}
scene "two edits that together make a circle of references are no success" new_errors

old_faults() {
    local fault
    for fault in "$DANGLING" "Wibble: 1" 'Kerns2: 1 -5 "nowhere"' "Colour: nonsense"; do
        sides "$(adds six 54)" "$(gains two "$fault" && adds seven 55)"
        merge
        version "$(adds six 54)" "$(gains two "$fault" && adds seven 55)" | diff - merged.sfd
        version "$(gains two "$fault")" >base.sfd
        version "$(gains two "$fault" && widens two 1)" >ours.sfd
        merge
        version "$(gains two "$fault" && widens two 1 && adds seven 55)" | diff - merged.sfd
    done
    sides "$(gains two "${DANGLING/999/6}")" "$(adds seven 55)"
    merge
    says 1 sfd-refer-target gtfcheck merged.sfd
}
scene "faults that a side already has do not stop it, and stay as they are" old_faults

# gives_up WORDS [OPTION...]: both sides are whole between the markers.
gives_up() {
    says 1 "$1" merge "${@:2}"
    keeping ours merged.sfd | cmp - ours.sfd
    keeping theirs merged.sfd | cmp - theirs.sfd
}

not_by_meaning() {
    sides "$(widens one 1)" "$(widens five 2)"
    gives_up "a limit was passed (glyphs)" --limit glyphs=2
    sed -i '/^StartChar: five/,$d' theirs.sfd
    gives_up "their side is truncated"
    gives_up "their side is truncated" --ours
    echo "some words" >theirs.sfd
    gives_up "their side is not an SFD"
    : >theirs.sfd
    gives_up "cannot be merged by meaning"
}
scene "what it cannot merge by meaning gets markers" not_by_meaning

least_change() {
    local habits='s/^ 300 700 l/ 300.0 700.00 l/; s/^Width: 600/Width:  600/'
    sides "$habits" "$(deletes spare && looked_at 5 && within five 's/^Width: 600/Width: 2/')"
    merge
    sed '/^StartChar: spare/,/^$/d; /^StartChar: five/,$s/^Width:.*/Width: 2/' ours.sfd >meant.sfd
    diff <(grep -v ^BeginChars meant.sfd) <(grep -v ^BeginChars merged.sfd)

    sides "$(widens one 1)" "$habits"
    merge
    cmp ours.sfd merged.sfd
}
scene "the result keeps our ids, spelling and editor state" least_change

line_ends() {
    sides "$(adds six 54 && widens one 1)" "$(added_with_uses seven 55 7)"
    merge
    mv merged.sfd plain.sfd
    sed -i 's/$/\r/' theirs.sfd
    merge
    cmp plain.sfd merged.sfd
    sed -i 's/$/\r/' ours.sfd
    sed -i 's/\r$//' theirs.sfd
    merge
    sed 's/$/\r/' plain.sfd | cmp - merged.sfd
    version "$(widens one 2)" >theirs.sfd
    exits 1 merge
    exits 1 grep -v $'\r$' merged.sfd
}
scene "line ends are no change, and the result has ours" line_ends

in_place() {
    sides "$(widens one 1)" "$(widens five 2)"
    gtfcheck merge base.sfd ours.sfd theirs.sfd -o - >piped.sfd
    is_font ours.sfd "$(widens one 1)"
    gtfcheck merge base.sfd ours.sfd theirs.sfd >said 2>&1
    [ ! -s said ]
    cmp piped.sfd ours.sfd
    is_font ours.sfd "$(widens one 1)" "$(widens five 2)"
}
scene "the result takes the place of ours, unless it has another" in_place

# folder NAME EDIT...: an .sfdir without the strike.
folder() {
    rm -rf "$1"
    mkdir "$1"
    version "${@:2}" | awk -v folder="$1" '
        BEGIN { file = folder "/font.props" }
        /^BeginChars/ { print "EndSplineFont" >file }
        /^StartChar/ { file = folder "/" $2 ".glyph" }
        /^EndChars/ { exit }
        NF && !/^BeginChars/ { print >file }'
}

folders() {
    local ours theirs
    ours=$(deletes spare && adds six 54 && widens two 1)
    theirs=$(renames five cinq && adds seven 55 && gains two 'Kerns2: @seven -7 "pairs"')
    folder base.sfdir
    folder ours.sfdir "$ours"
    folder theirs.sfdir "$theirs"
    folder meant.sfdir "$ours" "$theirs"
    gtfcheck merge {base,ours,theirs}.sfdir -o merged.sfdir
    gtfcheck merge {base,theirs,ours}.sfdir
    for result in merged theirs; do
        gtfcheck -q $result.sfdir
        gtfcheck diff meant.sfdir $result.sfdir
        diff <(ls meant.sfdir) <(ls $result.sfdir)
    done
    folder theirs.sfdir "$(widens two 2)"
    says 1 "two: advance" gtfcheck merge {base,ours,theirs}.sfdir
    [ "$(grep -rl '^<<<<<<<' ours.sfdir)" = ours.sfdir/two.glyph ]
}
scene "three .sfdir folders" folders

json() {
    sides "$(widens two 610 && deletes spare)" "$(widens two 620 && gains five 'Kerns2: @spare -5 "pairs"')"
    exits 1 merge --json >marked.json
    jq -e '(.clean | not) and (.conflicts | sort_by(.kind) | map(del(.subject))) == [
        {kind: "both-changed", glyph: "two", base: "600", ours: "610", theirs: "620"},
        {kind: "used-and-deleted", glyph: "spare", deleted_in: "ours", used_by: "five"}]' marked.json
    merge --json --theirs >settled.json
    jq -e '.clean and (.conflicts | length) == 2' settled.json
    exits 1 merge --json --limit glyphs=1 >obstacle.json
    jq -e '(.clean | not) and .obstacle' obstacle.json
    version "$(widens one 1)" >theirs.sfd
    merge --json >clean.json
    jq -e '.clean and .conflicts == [] and .obstacle == null' clean.json
    conforms merge marked.json settled.json obstacle.json clean.json
}
scene "--json says the same, in the schema's form" json

bad_arguments() {
    sides "$(widens one 1)" "$(widens five 2)"
    cp ours.sfd before.sfd
    sfdir folder.sfdir
    gtfcheck convert good.sfd -o good.gtf
    exits 2 gtfcheck merge base.sfd ours.sfd
    says 2 "three fonts" gtfcheck merge base.sfd ours.sfd theirs.sfd good.sfd
    says 2 "five arguments" gtfcheck merge --git base.sfd ours.sfd theirs.sfd
    says 2 "size of the markers" gtfcheck merge --git base.sfd ours.sfd theirs.sfd wide font.sfd
    says 2 "cannot go together" merge --ours --theirs
    says 2 "standard output" gtfcheck merge base.sfd ours.sfd theirs.sfd --json -o -
    says 2 "missing.sfd" gtfcheck merge base.sfd ours.sfd missing.sfd
    says 2 "all files or all .sfdir" gtfcheck merge base.sfd ours.sfd folder.sfdir
    says 2 "good.gtf is a binary font" gtfcheck merge base.sfd ours.sfd good.gtf
    says 2 "nowhere/out.sfd" gtfcheck merge base.sfd ours.sfd theirs.sfd -o nowhere/out.sfd
    cmp before.sfd ours.sfd
    [ ! -e merged.sfd ]
}
scene "bad arguments are refused, and nothing is written" bad_arguments

# Their side is what was meant, with the glyph that we deleted put back.
merged_samples() {
    local samples=$SHARED/samples/sfd/merged
    cd "$(mktemp -d -p "$SCRATCH")" || return
    cp "$samples/base.sfd" base.sfd
    gtfcheck merge "$samples"/{base-without-x,base,delete-vs-kern-later.meant}.sfd -o theirs.sfd
    grep -x "StartChar: x" theirs.sfd
    cp "$samples/base-without-x.sfd" ours.sfd
    merge
    gtfcheck diff "$samples/delete-vs-kern-later.meant.sfd" merged.sfd
    gtfcheck merge base.sfd theirs.sfd ours.sfd
    gtfcheck diff "$samples/delete-vs-kern-later.meant.sfd" theirs.sfd
}
check_shared "the sample in which git moved a kern comes out as it was meant" merged_samples
