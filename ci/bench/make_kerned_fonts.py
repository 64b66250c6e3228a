"""Makes two fonts that are mostly kerning. Usage: fontforge -lang=py -script THIS TTF FOLDER"""

import random
import sys

import fontforge

SOURCE, FOLDER = sys.argv[1:]


def open_with_pair_lookup(glyph_count: int) -> tuple[fontforge.font, list[str]]:
    """Gives the font's first glyphs, and their names. Its one subtable, "pairs", is empty."""
    font = fontforge.open(SOURCE)
    for lookup in font.gpos_lookups + font.gsub_lookups:
        font.removeLookup(lookup)
    font.selection.all()
    font.unlinkReferences()
    names = list(font)
    for name in names[glyph_count:]:
        font.removeGlyph(name)
    for glyph in font.glyphs():
        glyph.verticalVariants = glyph.horizontalVariants = None
        glyph.verticalComponents = glyph.horizontalComponents = None
    font.addLookup("kerning", "gpos_pair", (), (("kern", (("latn", ("dflt",)),)),))
    font.addLookupSubtable("kerning", "pairs")
    return font, names[:glyph_count]


def save_pairs(path: str, glyph_count: int, pairs_per_glyph: int, x_offset: int) -> None:
    """FontForge writes a pair in a Kerns2 line if it has no offset, and else as a PairPos2 line."""
    chance = random.Random(1)
    font, names = open_with_pair_lookup(glyph_count)
    for first in names:
        for second in chance.sample(names, pairs_per_glyph):
            advance = -chance.randint(1, 150)
            font[first].addPosSub("pairs", second, x_offset, 0, advance, 0, 0, 0, 0, 0)
    font.save(path)
    font.close()


save_pairs(f"{FOLDER}/kerns.sfd", glyph_count=600, pairs_per_glyph=120, x_offset=0)
save_pairs(f"{FOLDER}/pairs.sfd", glyph_count=400, pairs_per_glyph=110, x_offset=-10)
