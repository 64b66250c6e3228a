"""What the explanations of the grammar's rules say that FontForge does."""

from probe import loses, probe
from trial import Trial


@probe("sfd-signature", "signature-missing", "minimal")
@probe("sfd-version", "version-3-3", "version-4-0")
@probe("sfd-byte-order-mark", "byte-order-mark", "minimal")
@probe("sfd-utf16", "utf16-big-endian utf16-little-endian", "minimal")
@probe("sfd-keyword-version", "chain-version-1-keyword", "chain-by-coverage")
@probe("sfd-slot-count", "slots-bmp-65535 slots-full-as-bmp", "slots-bmp")
def the_font_does_not_open(font: Trial) -> bool:
    return not font.opens()


@probe("sfd-slot-duplicate", "slot-twice-in-unicode", "slot-is-code")
def a_character_is_lost(font: Trial) -> bool:
    return len(font.tables().getBestCmap()) < 2


@probe("sfd-underline-range", "underline-top-32768 underline-width-40000", "underline-top-32767")
def the_underline_wraps_around(font: Trial) -> bool:
    table = font.tables()["post"]
    return bool(table.underlinePosition < 0 or table.underlineThickness < 0)


ANCHOR = r'^AnchorPoint: "\w+" 300(.5)? 700 basechar'

loses("after-end", "glyph-after-end", "kern-pairs", "the glyph", "^StartChar: B")
loses("glyph-name-empty", "glyph-name-empty", "minimal", "the glyph", "^StartChar")
loses("glyph-encoding-missing", "glyph-without-encoding", "kern-pairs", "a glyph", "^StartChar: B")
loses("glyph-width-missing", "glyph-without-width", "minimal", "the advance", "^Width: [1-9]")
loses("number-not-finite", "anchor-nan", "anchor-base-and-mark", "the anchor", ANCHOR)
loses("instruction-unknown", "glyph-instruction-unknown", "glyph-instructions", "it", "^TtInstrs")
loses("refer-target", "refer-into-gap", "refer-to-empty-glyph", "the reference", "^Refer")
loses("kern-target", "kern-vertical-with-nothing", "kern-vertical", "the pair", "^VKerns2")
loses("lookup-undeclared", "chain-lookup-undeclared", "chain-by-coverage", "an action", "SeqLookup")
loses("anchor-class-undeclared", "anchor-class-undeclared", "anchor-base-and-mark", "it", ANCHOR)
