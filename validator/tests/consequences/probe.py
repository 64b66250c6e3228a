"""How a file of probes, probes_*.py, declares them."""

from typing import Callable, NamedTuple

from trial import Trial

Harm = Callable[[Trial], object]


class Probe(NamedTuple):
    rule: str
    harmed: list[str]
    spared: list[str]
    shows_harm: Harm


PROBES: list[Probe] = []


def probe(rule: str, harmed: str, spared: str) -> Callable[[Harm], Harm]:
    """Declares that a function is true of the harmed cases and false of the spared ones.

    Each is a list of names in corpus/sfd, with spaces between and without folder or extension.
    The rule must be expected in every harmed case, and in no spared one."""

    def declare(shows_harm: Harm) -> Harm:
        PROBES.append(Probe(rule, harmed.split(), spared.split(), shows_harm))
        return shows_harm

    return declare
