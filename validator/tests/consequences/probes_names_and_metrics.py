"""Names, style bits, line metrics and advances that a generated font has wrong."""

from typing import Any

from fontTools.ttLib import TTFont

from probe import probe
from trial import Trial

EM = 1000


def postscript_name(tables: Any) -> str:
    return str(tables["name"].getName(6, 3, 1))


def lines(font: Trial) -> list[int]:
    """The height of a line by hhea, by the typographic metrics and by those for Windows."""
    hhea, os2 = font.tables()["hhea"], font.tables()["OS/2"]
    return [
        hhea.ascent - hhea.descent,
        os2.sTypoAscender - os2.sTypoDescender,
        os2.usWinAscent + os2.usWinDescent,
    ]


def bitmap_font(font: Trial) -> TTFont:
    target = font.folder / "generated.otb"
    font.ask(lambda opened: bool(opened.generate(str(target), bitmap_type="otb")))
    return TTFont(target)


def bitmap_advance(tables: TTFont, name: str) -> int:
    """Bitmaps of one size share their metrics in the index."""
    index = tables["EBLC"].strikes[0].indexSubTables
    shared = next(part for part in index if name in part.names)
    metrics = getattr(shared, "metrics", None) or tables["EBDT"].strikeData[0][name].metrics
    return int(getattr(metrics, "horiAdvance", None) or metrics.Advance)


@probe("sfd-name-mismatch", "postscript-name-stale", "postscript-name-repeated")
def the_font_has_two_names(font: Trial) -> bool:
    tables = font.tables("otf")
    return bool(postscript_name(tables) != tables["CFF "].cff.fontNames[0])


@probe("sfd-name-mismatch", "family-name-stale", "family-name-with-weight")
def menus_show_another_family(font: Trial) -> bool:
    tables = font.tables("otf")
    return tables["CFF "].cff[0].FamilyName not in tables["name"].getDebugName(1)


@probe(
    "sfd-font-name",
    "postscript-name-with-space postscript-name-64-long",
    "postscript-name-repeated",
)
def browsers_get_another_name(font: Trial) -> bool:
    return postscript_name(font.tables()) != postscript_name(font.sanitized())


@probe(
    "sfd-style-map",
    "style-italic-as-regular style-upright-as-italic style-bold-as-regular style-regular-as-bold"
    " style-italic-plain-on-mac",
    "style-italic-as-italic style-bold-as-bold",
)
def the_bits_contradict_the_name(font: Trial) -> bool:
    name, bits = postscript_name(font.tables()), font.tables()["OS/2"].fsSelection
    return (bool(bits & 0x01), bool(bits & 0x20)) != ("Italic" in name, "Bold" in name)


@probe(
    "sfd-metrics-sign",
    "hhea-descent-above-baseline typo-descent-above-baseline hhea-ascent-below-baseline",
    "hhea-metrics-whole",
)
def a_line_is_lower_than_its_glyphs(font: Trial) -> bool:
    return bool(min(lines(font)) < font.tables()["head"].yMax)


@probe(
    "sfd-metrics-offset",
    "hhea-whole-as-offsets win-ascent-whole-as-offset typo-descent-whole-as-offset",
    "hhea-small-offsets hhea-metrics-whole",
)
def a_line_is_taller_than_the_source_says(font: Trial) -> bool:
    """No case gives an ascent and a descent that come to more than 1150."""
    return max(lines(font)) > 1150


@probe("sfd-metrics-zero", "hhea-zeros win-zeros", "hhea-zero-offsets")
def a_line_has_no_height(font: Trial) -> bool:
    return 0 in lines(font)


@probe(
    "sfd-monospace-width",
    "monospace-one-narrow monospace-by-name-one-wide",
    "monospace-double-and-mark",
)
def the_text_leaves_its_columns(font: Trial) -> bool:
    placed = font.shape("ABCD")
    return sum(glyph.advance for glyph in placed) % placed[0].advance != 0


@probe("sfd-bitmap-advance", "bitmap-advance-not-width", "bitmap-advance-near-width")
def the_two_advances_are_a_pixel_apart(font: Trial) -> bool:
    tables = bitmap_font(font)
    size = tables["EBLC"].strikes[0].bitmapSizeTable.ppemX
    return bool(abs(tables["hmtx"]["B"][0] * size / EM - bitmap_advance(tables, "B")) >= 1)


@probe("sfd-glyph-blank", "bitmap-em-wide-without-w", "bitmap-narrow-without-w")
def the_bitmap_is_missing(font: Trial) -> bool:
    return "B" not in bitmap_font(font)["EBDT"].strikeData[0]
