"""Fonts that are too large or too odd to generate, or that browsers or FreeType then refuse."""

import json

from probe import probe
from trial import Trial, run_tool


def extents(font: Trial, kind: str) -> list[int]:
    """Of B, as FreeType loads it. They are all 0 if it cannot."""
    options = "--font-funcs=ft", "--show-extents", "--output-format=json"
    glyph = json.loads(run_tool("hb-shape", *options, font.generated(kind), "B").stdout)[0]
    return [glyph[key] for key in ("xb", "yb", "w", "h")]


@probe("sfd-table-size", "licence-22000-long", "licence-21000-long")
def the_names_are_refused(font: Trial) -> bool:
    return "name" in font.refusal()


@probe("sfd-subtable-size", "ligature-anchor-component-32749", "ligature-anchor-component-32748")
def the_subtable_is_refused(font: Trial) -> bool:
    return "GPOS" in font.refusal()


@probe("sfd-glyph-total", "no-glyphs glyph-notdef-alone", "glyph-notdef-and-space")
def both_fonts_are_refused(font: Trial) -> bool:
    return bool(font.refusal() and font.refusal("otf"))


@probe(
    "sfd-counter-mask", "counter-mask-no-stems", "counter-mask-of-stems counter-mask-hinted-anew"
)
def the_charstring_is_refused(font: Trial) -> bool:
    return "CharStrings" in font.refusal("otf")


@probe("sfd-stroke-bounds", "stroke-16-times-2005", "stroke-16-times-2004")
def the_bounds_are_refused(font: Trial) -> bool:
    return "bounding box" in font.refusal("otf")


@probe(
    "sfd-refer-points", "refer-base-point-absent refer-own-point-absent", "refer-points-as-offset"
)
def freetype_cannot_load_the_glyph(font: Trial) -> bool:
    return not any(extents(font, "ttf"))


@probe("sfd-refer-points", "refer-points-against-offset", "refer-points-as-offset")
def the_two_fonts_differ(font: Trial) -> bool:
    return any(abs(a - b) > 50 for a, b in zip(extents(font, "ttf"), extents(font, "otf")))
