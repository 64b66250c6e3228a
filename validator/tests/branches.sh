# shellcheck shell=bash
# Sourced by the tests of merging, after fonts.sh: one font, and edits of it as sed scripts.
#
# An edit works on a draft, which has no numbers that depend on other lines. In it, "@NAME" is a
# glyph's id, "Encoding: next" is the next unencoded slot, and " = " starts the members of a class.

KERN_FEATURE="['kern' ('latn' <'dflt' > ) ]"

# drawn NAME CODE [LINE...]: a glyph of the draft. A CODE of -1 leaves it unencoded.
drawn() {
    echo
    glyph "$1" 0 "${@:3}" | sed "s/^Encoding:.*/Encoding: ${2/-1/next} $2 @$1/; /^Width:/a Flags: W"
}

DRAFT=$(
    header | sed '/^Encoding:/d'
    cat <<EOF
ModificationTime: 1700000000
Lookup: 1 0 0 "swap" { "swap-1"  } ['salt' ('latn' <'dflt' > ) ]
Lookup: 260 0 0 "mark" { "mark-1"  } ['mark' ('latn' <'dflt' > ) ]
Lookup: 258 0 0 "kern" { "pairs"  "classes"  } $KERN_FEATURE
KernClass2: 3 3 "classes"
 = one
 = two
 = three
 = four
 0 {} 0 {} 0 {} 0 {} -11 {} -12 {} 0 {} -21 {} -22 {}
Encoding: UnicodeBmp
DisplaySize: -48
WinInfo: 0 16 4
AnchorClass2: "top" "mark-1" "low" "mark-1"
BeginChars:
EOF
    drawn one 49 'Kerns2: @three -30 "pairs"'
    drawn spare 33
    drawn two 50
    drawn three 51
    drawn four 52 "Refer: @two 50 N 1 0 0 1 0 0 2"
    drawn five 53
    printf '%s\n' EndChars "BitmapFont: 12 6 10 2 1" "BDFChar: @one 49 7 0 0 0 0" 'J,fQL' \
        "BDFChar: @three 51 8 0 0 0 0" 'J,fQL' EndBitmapFont EndSplineFont
)

# version EDIT...: the font after those edits, numbered afresh as FontForge does when it saves.
version() {
    local edit draft=$DRAFT
    for edit; do draft=$(sed -e "$edit" <<<"$draft"); done
    awk '
        { lines[NR] = $0 }
        /^StartChar:/ { ids["@" $2] = glyphs++ }
        /^Encoding: next/ { slots["@" name] = 65536 + unencoded++ }
        /^StartChar:/ { name = $2 }
        END {
            for (n = 1; n <= NR; n++) {
                $0 = lines[n]
                if (/^BeginChars:/) $0 = "BeginChars: " 65536 + unencoded " " glyphs
                if (/^BitmapFont:/) $3 = glyphs
                if (/^ = /) $0 = " " length($0) - 3 substr($0, 3)
                if (/^Encoding: next/) $2 = slots[$4]
                if (/^BDFChar:/ && $2 in slots) $3 = slots[$2]
                for (i = 1; i <= NF; i++) if ($i in ids) $i = ids[$i]
                print
            }
        }' <<<"$draft"
}

# within GLYPH EDIT
within() {
    printf '/^StartChar: %s$/,/^EndChar$/{\n%s\n}\n' "$1" "$2"
}

# before PATTERN LINE...
before() {
    local lines
    lines=$(printf '%s\n' "${@:2}" | sed 's/^ /\\ /; $!s/$/\\/')
    printf '/%s/i\\\n%s\n' "$1" "$lines"
}

# gains GLYPH LINE...
gains() {
    within "$1" "$(before '^EndChar$' "${@:2}")"
}

# adds NAME CODE [LINE...]
adds() {
    before '^EndChars$' "$(drawn "$@")"
}

deletes() {
    within "$1" d
}

renames() {
    printf 's/\\([ @]\\)%s$/\\1%s/; s/\\([ @]\\)%s /\\1%s /g\n' "$1" "$2" "$1" "$2"
}

# widens GLYPH WIDTH
widens() {
    within "$1" "s/^Width: .*/Width: $2/"
}

# is_font FILE EDIT...: the file is valid, and means the same as the font after those edits.
is_font() {
    version "${@:2}" >"$SCRATCH/meant.sfd"
    gtfcheck -q "$SCRATCH/meant.sfd" "$1"
    gtfcheck diff "$SCRATCH/meant.sfd" "$1"
}

# keeping ours|theirs FILE: the file with that side of each conflict.
keeping() {
    if [ "$1" = ours ]; then
        sed '/^=======/,/^>>>>>>>/d; /^<<<<<<</d' "$2"
    else
        sed '/^<<<<<<</,/^=======/d; /^>>>>>>>/d' "$2"
    fi
}
