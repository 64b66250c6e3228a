"""Layout that is generated, but that HarfBuzz never applies."""

from probe import probe
from trial import Trial


@probe(
    "sfd-feature-missing",
    "kern-lacks-named-script kern-lacks-named-language kern-of-digits-lacks-script",
    "kern-lacks-unused-script kern-under-dflt-like-all",
)
def romanian_text_is_not_kerned(font: Trial) -> bool:
    first = chr(min(font.tables().getBestCmap()))
    return font.shape(f"{first}{first}B", "--language=ro")[0].advance == 600


@probe("sfd-anchor-order", "anchor-base-before-mark", "anchor-mark-before-base")
def the_mark_does_not_attach(font: Trial) -> bool:
    return font.shape("A\u0301")[1].dy == 0


@probe(
    "sfd-mark-as-base",
    "combining-classed-as-base combining-first-a-base",
    "combining-classed-as-mark",
)
def it_keeps_its_advance_and_the_next_mark_is_loose(font: Trial) -> bool:
    _, first, second = font.shape("A\u0301\u0300")
    return first.advance > 0 and second.dy == 0
