"""How a file of probes, probes_*.py, declares them."""

import re
from typing import Callable, NamedTuple

from trial import FontForgeFailed, Trial

Harm = Callable[[Trial], object]


class Probe(NamedTuple):
    rule: str
    harmed: list[str]
    spared: list[str]
    shows_harm: Harm
    harmless_in: list[str]


PROBES: list[Probe] = []


def probe(rule: str, harmed: str, spared: str, harmless_in: str = "") -> Callable[[Harm], Harm]:
    """Declares that a function is true of the harmed cases and false of the spared ones.

    Each is a list of names in corpus/sfd, with spaces between and without folder or extension.
    The rule must be expected in every harmed case, and in no spared one.

    Under a release of FontForge that `harmless_in` lists, or that a portability rule does not
    harm, the function must be false of all the cases."""

    def declare(shows_harm: Harm) -> Harm:
        PROBES.append(Probe(rule, harmed.split(), spared.split(), shows_harm, harmless_in.split()))
        return shows_harm

    return declare


def loses(rule: str, harmed: str, spared: str, what: str, pattern: str, unless: str = "") -> None:
    """Declares that the saved font has the pattern only in the spared cases, or in the releases
    that `unless` lists. A FontForge that saves nothing has lost it too."""

    def shows_harm(font: Trial) -> bool:
        try:
            return not re.search(pattern, font.saved(), re.MULTILINE)
        except FontForgeFailed:
            return True

    shows_harm.__name__ = f"it loses {what}"
    probe("sfd-" + rule, harmed, spared, unless)(shows_harm)
