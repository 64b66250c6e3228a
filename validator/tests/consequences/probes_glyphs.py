"""Glyphs, outlines and code points that a generated font drops or changes."""

import io
from typing import Any

from fontTools.feaLib.error import FeatureLibError
from fontTools.feaLib.parser import Parser
from fontTools.misc.psLib import PSError
from fontTools.t1Lib import T1Font

from probe import probe
from trial import Trial


def outline(font: Trial) -> Any:
    """That of A, in the TTF."""
    return font.tables()["glyf"]["A"]


def names(font: Trial, text: str) -> list[str]:
    return [glyph.name for glyph in font.shape(text)]


@probe("sfd-glyph-name", "glyph-name-beyond-ascii", "glyph-name-63-long")
def the_name_reads_back_as_another(font: Trial) -> bool:
    return bool(font.tables().getBestCmap()[65] != font.ask(lambda source: source[0].glyphname))


@probe("sfd-glyph-name", "glyph-name-with-slash", "glyph-name-63-long")
def the_type_1_font_cannot_be_read(font: Trial) -> bool:
    try:
        return not T1Font(font.generated("pfa")).getGlyphSet()
    except PSError:
        return True


@probe("sfd-glyph-name", "glyph-name-64-long", "glyph-name-63-long")
def no_feature_file_can_name_the_glyph(font: Trial) -> bool:
    name = names(font, "A")[0]
    try:
        return not Parser(io.StringIO(f"@class = [{name}];"), [name]).parse()
    except FeatureLibError:
        return True


@probe("sfd-glyph-class", "glyph-class-6", "glyph-class-5")
def the_classes_are_refused(font: Trial) -> bool:
    return "GDEF" in font.refusal()


@probe("sfd-name-duplicate", "name-twice", "names-differ-in-case")
def two_glyphs_are_generated_under_one_name(font: Trial) -> bool:
    # fontTools renames the second as it reads the font, so this asks HarfBuzz.
    return len(set(names(font, "AB"))) == 1


@probe("sfd-glyph-blank", "blank-without-w", "blank-with-w blank-referred-to")
def the_character_is_missing(font: Trial) -> bool:
    return names(font, "B") == [".notdef"]


@probe("sfd-glyph-blank", "blank-em-space-without-w", "blank-with-w")
def the_map_lacks_a_character(font: Trial) -> bool:
    return len(font.tables().getBestCmap()) < 2


@probe("sfd-glyph-blank", "blank-substitute-without-w", "blank-substitute-with-w")
def the_substitution_is_missing(font: Trial) -> bool:
    return names(font, "A") == ["A"]


@probe(
    "sfd-slot-code",
    "slot-not-code slot-none-with-code slot-beyond-unicode-with-code",
    "slot-is-code",
)
def the_code_point_is_not_mapped(font: Trial) -> bool:
    return names(font, "B") == [".notdef"]


@probe("sfd-code-duplicate", "code-twice", "names-differ-in-case")
def one_glyph_has_no_character(font: Trial) -> bool:
    return len(font.tables().getBestCmap()) < 2


@probe("sfd-code-duplicate", "variation-sequence-twice", "variation-sequences-of-one-base")
def one_glyph_has_no_sequence(font: Trial) -> bool:
    return names(font, "C\ufe00C\ufe01") != ["A", "B"]


@probe("sfd-code-ffff", "code-ffff further-code-ffff dupenc-ffff", "code-fffe", "20201107")
def the_character_map_is_refused(font: Trial) -> bool:
    return "0xffff terminators" in font.refusal()


@probe(
    "sfd-variation-selector",
    "selector-zero selector-fe10 selector-after-nul",
    "selector-last-of-each-range",
)
def the_sequences_are_refused(font: Trial) -> bool:
    return "variation selector" in font.refusal()


@probe("sfd-width-negative", "width-minus-20", "width-one")
def the_advance_is_0(font: Trial) -> bool:
    return font.shape("A")[0].advance == 0


@probe("sfd-width-negative", "vertical-advance-negative", "vertical-advance-negative-unused")
def the_vertical_advance_is_0(font: Trial) -> bool:
    return font.shape("A", "--direction=ttb")[0].advance == 0


@probe("sfd-refer-metrics", "refer-metrics-differ", "refer-metrics-equal")
def the_advance_changes(font: Trial) -> bool:
    return font.shape("A")[0].advance != 600


@probe("sfd-coordinate-range", "coordinate-32768", "step-32767")
def the_bounds_are_refused(font: Trial) -> bool:
    return "bounding box" in font.refusal()


@probe("sfd-step-range", "step-40000 step-between-contours", "step-32767")
def points_land_outside_the_glyph(font: Trial) -> bool:
    glyph = outline(font)
    return any(not glyph.xMin <= x <= glyph.xMax for x, _ in glyph.coordinates)


@probe("sfd-offset-range", "refer-offset-40000", "refer-offset-32000")
def the_reference_moves_the_other_way(font: Trial) -> bool:
    return bool(outline(font).components[0].x < 0)


@probe("sfd-offset-range", "refer-offset-32767 refer-scaled-by-100", "refer-offset-32000")
def the_otf_is_refused(font: Trial) -> bool:
    return "bounding box" in font.refusal("otf")


@probe(
    "sfd-contour-open",
    "contour-open-before-closed",
    "contour-open-in-background contour-closed-in-other-digits contour-closed-but-for-rounding",
)
def a_contour_is_closed_that_was_not(font: Trial) -> bool:
    closed = font.ask(lambda source: sum(contour.closed for contour in source["A"].foreground))
    return bool(outline(font).numberOfContours > closed)


@probe("sfd-contour-point", "contour-lone-move contour-only-a-move", "contour-lone-move-inside")
def the_side_bearing_is_the_stray_points(font: Trial) -> bool:
    return bool(font.tables()["hmtx"]["A"][1] == -900)


@probe("sfd-contour-point", "contour-rest-lost", "outline-with-counter")
def a_contour_is_one_point(font: Trial) -> bool:
    ends = [-1, *outline(font).endPtsOfContours]
    return any(end == before + 1 for before, end in zip(ends, ends[1:]))


@probe("sfd-spiro-outline", "spiro-after-lone-move", "spiro-after-its-outline")
def the_glyph_is_one_point(font: Trial) -> bool:
    return len(outline(font).coordinates) == 1


@probe("sfd-refer-duplicate", "refer-same-twice", "refer-twice-apart")
def one_component_lies_on_another(font: Trial) -> bool:
    first, second = outline(font).components
    return bool(first.getComponentInfo() == second.getComponentInfo())


@probe("sfd-master-mismatch", "mm-point-added mm-contour-added", "mm-two-masters")
def the_glyph_cannot_be_blended(font: Trial) -> bool:
    return "in different instances" in font.run_script("Open($1); MMChangeWeight([32768])")


@probe("sfd-hint-count", "stems-97", "stems-96")
def hints_are_lost(font: Trial) -> bool:
    stated = font.ask(lambda source: len(source["A"].hhints) + len(source["A"].vhints))
    if not font.generates("otf"):
        return True
    charstring = font.tables("otf")["CFF "].cff[0].CharStrings["A"]
    charstring.decompile()
    kept = operands = 0
    for token in charstring.program:
        kept += operands // 2 if "stem" in str(token) else 0
        operands = 0 if isinstance(token, str) else operands + 1
    return bool(kept < stated)


@probe(
    "sfd-instruction-nesting",
    "if-without-eif else-without-if fdef-without-endf",
    "if-nested-in-function",
)
def freetype_gives_up_the_glyph(font: Trial) -> bool:
    pedantic_without_autohinter = "--ft-load-flags=32896"
    return font.shape("A", "--font-funcs=ft", pedantic_without_autohinter)[0].advance == 0
