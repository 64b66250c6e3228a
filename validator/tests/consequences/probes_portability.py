"""What some releases of FontForge lose on opening a font, and others do not.

Each probe must show its harm under the releases that its rule lists, and under no other."""

from probe import loses, probe
from trial import Trial

WHOLE_FONT = "^StartChar: A"


@probe(
    "sfd-string-surrogate",
    "string-with-emoji string-with-emoji-on-second-line",
    "string-with-last-of-bmp",
)
def the_text_or_the_glyphs_are_lost(font: Trial) -> bool:
    return not font.opens() or not font.ask(lambda opened: (opened.comment or "").endswith("b"))


@probe("sfd-string-continued", "string-continued", "string-after-continued-line")
def the_text_changes(font: Trial) -> bool:
    return bool(font.ask(lambda opened: opened.comment) != "one two")


@probe("sfd-pickle-line-end", "pickle-with-crlf", "pickle-with-lf-among-crlf")
def the_data_changes(font: Trial) -> bool:
    # FontForge 20230101 crashes on any pickle when it is a module of another Python.
    saved = font.folder / "saved.sfd"
    font.run_script(f'Open($1); Save("{saved}")')
    return b"\nVkept\n" not in saved.read_bytes()


@probe("sfd-blend-references", "mm-blend-with-other-ids", "mm-blend-with-same-ids")
def another_glyph_is_drawn(font: Trial) -> bool:
    return bool(font.ask(lambda opened: opened["A"].references[0][0]) != "B")


loses(
    "feature-name-lost",
    "variant-in-two-languages feature-name-last-empty feature-name-of-other-tag",
    "set-in-two-languages feature-name-first-empty",
    "a name",
    '1036 "Nom"',
)
loses("feature-name-lost", "feature-name-none", "feature-name", "the font", WHOLE_FONT)
loses("variant-texts", "variant-with-tooltip", "variant-with-empty-texts", "a tooltip", '"Tip"')
loses(
    "style-family",
    "style-family-old style-family-quoted",
    "style-family-in-language-names",
    "the name",
    "Linked",
)
loses("style-map-order", "style-map-after-fstype", "style-map-before-fstype", "FSType", "FSType: 4")
loses(
    "ligature-list",
    "v1-three-ligatures-on-a-line",
    "v1-two-ligatures-on-a-line",
    "the font",
    WHOLE_FONT,
)
loses(
    "slot-beyond-count",
    "slot-far-beyond-count cid-slot-far-beyond",
    "slot-last",
    "the font",
    WHOLE_FONT,
)
loses("slot-negative", "cid-slot-negative", "cid-slot-minus-one", "the font", WHOLE_FONT)
loses(
    "slot-taken",
    "slot-shared-with-unencoded slot-shared-with-same-code",
    "slot-last",
    "a code point",
    r"^StartChar: A\nEncoding: \d+ 65 ",
)
loses(
    "slot-taken",
    "cid-slot-of-earlier-glyph",
    "cid-slots-repeated",
    "a code point in a CID font",
    "^Encoding: 1 66 1",
)
loses(
    "bitmap-slot-empty",
    "v1-bitmap-in-empty-slot",
    "v1-bitmap-in-last-glyphs-slot",
    "the bitmap",
    "^5iA:8$",
)
