"""What FontForge loses on opening a font. Most harms show in the file that it then saves."""

from probe import loses, probe
from trial import FontForgeFailed, Trial

TRIANGLE = r"^100 0 m 1\n 300 700 l 1.*\n(NamedP.*\n)? 500 0 l 1\n 100 0 l 1$"
KERNS = r'^Kerns2: 1 -50 "kern-1" 2 30 "kern-1"$'
LOOKUP = r'"l-1" +\} \[<1,2> \(\'latn\''
SPIRO = r"^ +500 0 v$"
BITMAP = r"^BDFChar: 0 0 .*\n5iA:8$"
MAC_FEATURES = r'^MacName: 0 0 6 "Common"'
ANCHOR = r'^AnchorPoint: "top" 300(.5)? 700 basechar'


@probe("sfd-spacing", "space-missing-after-signature space-after-version", "space-harmless")
def it_refuses_the_file(font: Trial) -> bool:
    return not font.opens()


@probe("sfd-spacing", "space-before-end-of-instructions", "glyph-instructions")
def the_program_changes(font: Trial) -> bool:
    # It gains an instruction or, as FontForge then reads past the text's end, is lost.
    return not font.opens() or "IUP[y]\nEndTTInstrs" not in font.saved()


loses("spacing", "space-missing-after-width", "space-harmless", "the width", "^Width: 600")
loses("spacing", "space-missing-after-start-char", "kern-pairs", "later glyphs", "^StartChar: C")
loses("spacing", "tab-before-subtables space-in-mac-feature", "space-harmless", "a feature", LOOKUP)
loses("spacing", "space-before-autokern-settings", "lookup-autokern-settings", "features", "'kern'")
loses("spacing", "space-before-class-0-sign", "kern-classes-with-class-0", "class kerns", "-20")
loses("spacing", "tab-before-device-table", "kern-classes-device-table", "class kerns", "-20")
loses("spacing", "space-in-device-sizes", "kern-device-table-one-size", "a kern", " 2 30 ")
loses("spacing", "space-before-point-numbers", "minimal", "a point", TRIANGLE)
loses("spacing", "space-after-point-comma", "minimal", "a point", TRIANGLE)
loses("spacing", "tab-before-reference-flags", "refer-by-points", "the flags", " 6 0 0 O$")
loses("spacing", "tab-before-tag", "base-language-extents", "a baseline", "'romn'")
loses("spacing", "tab-after-bitmap-box", "strike", "the pixels", BITMAP)
loses("spacing", "space-after-encoding-name", "slot-is-code", "the encoding", "UnicodeBmp")
loses("spacing", "space-after-mark-class-count", "mark-classes-apart", "a class", '^"two" 9')
loses("spacing", "space-after-property-text", "strike-properties", "the text", 'on paper"$')
loses("spacing", "tab-before-variant-language", "feature-labels-and-character", "a name", '"Name"')
loses("spacing", "tab-before-old-script", "v1-anchor-class", "a script", "'latn'")


@probe("sfd-spacing", "tab-between-names", "substitution-alternates")
@probe("sfd-substitution-gap", "alternates-with-two-spaces", "substitution-alternates")
def the_alternates_are_not_generated(font: Trial) -> bool:
    return font.shape("A", "--script=latn", "--features=salt=2,aalt=2")[0].name != "C"


loses("line-continued", "continued-before-kerns", "continued-between-kerns", "the kerns", KERNS)
loses("line-continued", "continued-in-class", "kern-classes", "a class", "^ 3 B C$")
loses("line-continued", "continued-in-position", "pair-position", "adjustments", " dv=8")
loses("line-continued", "continued-in-rule-counts", "chain-class-names", "the rule", "SeqLookup")
loses("line-continued", "continued-before-rule-counts", "chain-with-backtrack", "it", "SeqLookup")
loses("line-continued", "continued-in-spiro", "spiro-corners", "Spiro points", SPIRO)


@probe("sfd-line-end", "crlf-in-justify", "justify")
def it_never_finishes(font: Trial) -> bool:
    try:
        return not font.saved()
    except FontForgeFailed:
        return True


loses("line-end", "crlf-in-private-value", "private-value-over-lines", "a bracket", r"^\{\} \]")
loses("line-end", "crlf-after-backslash", "copyright-continued", "the next line", "One two")
loses("line-end", "cr-after-minimum-distances", "crlf-after-minimum-distances", "all", "StartChar")

loses("line-swallowed", "further-codes-twice", "further-codes-in-one-line", "a code", "000410")
loses("line-swallowed", "further-codes-before-flags", "minimal", "the flags", "^Flags: W")
loses("line-swallowed", "glif-name-empty", "minimal", "the width", "^Width: 600")
loses(
    "line-swallowed",
    "text-ends-in-backslash text-ends-in-two-backslashes",
    "names-postscript",
    "the family's name",
    "^FamilyName",
)
loses("spiro-comma", "spiro-comma", "spiro-fraction", "Spiro points", SPIRO)

loses("name-cut", "glyph-name-with-bracket", "glyph-name-quoted-with-bracket", "[1]", r"A\[1\]")


@probe("sfd-name-cut", "glyph-name-of-99-bytes", "glyph-name-of-98-bytes")
def the_name_gets_shorter(font: Trial) -> bool:
    name = font.ask(lambda opened: next(opened.glyphs()).glyphname)
    return f"StartChar: {name}\n" not in font.path.read_text()


loses("name-cut", "pair-name-with-percent", "pair-position", "adjustments", " dv=8")
loses("list-cut", "alternates-of-1999-bytes", "alternates-of-1997-bytes", "a name", " B C$")
loses("list-cut", "variants-of-1999-bytes", "math-variants", "a name", "^GlyphVariantsV.* C$")
loses("list-cut", "subtable-name-empty", "lookup-mac-feature", "a subtable", LOOKUP)
loses("list-cut", "anchor-class-name-empty", "anchor-base-and-mark", "the anchors", ANCHOR)

loses("value-lost", "weight-of-two-words", "weight-of-one-word", "a word", "^Weight: Semi.Bold")
loses("value-lost", "full-name-of-1999-bytes", "names-postscript", "a byte", "^FullName: .*[^a]$")
loses("value-lost", "langname-of-24-strings", "langname-of-23-strings", "a name", '"Last"')
loses("value-lost", "pair-position-device-table", "position-device-tables", "a table", r"\[ddx=")
loses("value-lost", "anchor-point-after-device-tables", "anchor-on-point", "a point", "char 0 1$")
loses("value-lost", "mac-name-octal-escape", "mac-name-plain", "a letter", '^MacName: 0 1 4 "Tr')
loses("value-lost", "image-jpeg", "image-png", "the image", "^Image2")
loses("value-lost", "cid-anchor", "anchor-base-and-mark", "the anchor", ANCHOR)
loses("value-lost", "cid-strike", "strike", "the bitmaps", BITMAP)

loses("keyword-stops", "unknown-between-glyphs", "kern-pairs", "later glyphs", "^StartChar: C")
loses("keyword-stops", "unknown-in-outline", "outline-with-known-keywords", "points", TRIANGLE)
loses("keyword-stops", "unknown-in-short-table", "maxp-3-zones", "a value", "^  3$")
loses("keyword-stops", "unknown-in-machine", "mac-context", "an action", '~ "single"')
loses("keyword-stops", "unknown-in-mac-features", "mac-features", "a feature", MAC_FEATURES)
loses("keyword-stops", "unknown-in-history", "undo-old-outline", "the width", "^Width: 600")

loses("layer-empty", "empty-fore-before-kerns", "empty-outline-before-kerns", "the kerns", KERNS)
loses("layer-empty", "empty-back-before-colour", "minimal", "the outline", TRIANGLE)
loses("history-leaks", "undo-with-redo", "redo-without-undo", "the width", "^Width: 600")
loses("history-leaks", "undo-without-layer", "undo-old-outline", "the width", "^Width: 600")

CASE = "keyword-case-required"
loses(CASE, "splineset-lower-case-after-fore", "minimal", "the outline", TRIANGLE)
loses(CASE, "vertical-kerns-lower-case", "kern-vertical", "the direction", "^VKerns2")
loses(CASE, "end-of-instructions-lower-case", "glyph-instructions", "the glyph", "^StartChar")
loses(CASE, "math-constant-lower-case", "math-constants", "the value", "AxisHeight: 15")
loses("syntax", "v1-mac-feature-in-brackets", "v1-mac-context", "the classes", "Class: 3 A B")
loses("syntax", "reverse-chain-with-count", "reverse-chain", "the replacements", "Replace: 3 B C$")

REPEATED = "list-repeated"
loses(REPEATED, "kerns-in-two-lines", "kerns-and-vertical-kerns", "a kern", "^Kerns2: 1 -50")
loses(REPEATED, "anchor-classes-in-two-lines", "anchor-classes-in-one-line", "a class", '"side"')
loses(REPEATED, "header-layer-in-two-lines", "layers-four", "a layer", '"Bold"')
loses(REPEATED, "outlines-given-twice", "minimal", "the first outline", TRIANGLE)
loses(REPEATED, "images-in-back-and-sketch", "images-in-two-backgrounds", "the font", "^Image")
loses(REPEATED, "justify-in-two-blocks", "justify", "a script", "^Justify: 'latn'")
loses(REPEATED, "stems-twice", "hint-masks", "a stem", "^HStem: 0 20")


@probe("sfd-refer-wrong-glyph", "refer-code-of-another-glyph", "refer-code-of-its-target")
def another_glyph_is_drawn(font: Trial) -> bool:
    return bool(font.ask(lambda opened: opened["A"].references[0][0] != "C"))


loses("layer-count", "glyph-layer-count-one", "minimal", "the outline", TRIANGLE)
loses("layer-count", "layer-count-after-layers", "layers-three", "a layer's name", '"Sketch"')
loses("layer-count", "layer-count-missing", "refer-in-background", "the layer", "^Back\nRefer")

loses("header-missing", "ascent-missing", "descent-zero", "the ascent", "^Ascent: 800")
loses("header-missing", "descent-missing", "minimal", "the descent", "^Descent: 200")
loses("header-missing", "font-name-missing", "minimal", "the name", "^FontName: .")

loses(
    "strike-header",
    "strike-depth-missing strike-descent-negative",
    "strike-descent-zero",
    "a bitmap",
    BITMAP,
)
loses("bitmap-dropped", "bitmap-slot-minus-one", "strike", "the bitmap", BITMAP)
loses(
    "bitmap-dropped",
    "bitmap-reference-of-glyph-0 bitmap-reference-before-bitmap",
    "bitmap-reference-to-glyph-0",
    "the reference",
    "^BDFRefChar",
)


@probe("sfd-blend-kerns", "mm-kerns-in-blend", "mm-kerns-in-masters", "newest")
def it_crashes_or_loses_the_pair(font: Trial) -> bool:
    try:
        return font.saved().count("Kerns2: 0 -80") < font.path.read_text().count("Kerns2")
    except FontForgeFailed:
        return True


MISPLACED = "keyword-misplaced"
loses("name-list-unknown", "name-list-unknown", "name-list-built-in", "it", "^NameList: (home|AMS)")
loses(MISPLACED, "mac-name-before-feature", "mac-features", "a feature's name", '"Ligatures"')
loses(MISPLACED, "mac-name-after-features", "mac-features", "the last name", '"Swashes"')
loses(MISPLACED, "mac-class-after-entry", "mac-context", "a machine's class", "Class: 3 A B$")
loses("line-continued", "continued-before-spiro-point", "spiro-corners", "a Spiro point", SPIRO)
loses("value-range", "kern-class-amount-32768", "kern-class-amount-32767", "a kern", " 3276[78] ")
loses("bitmap-target", "v1-bitmap-beyond-slots", "v1-bitmap-by-slot", "its slot", "Char: . [39]")
