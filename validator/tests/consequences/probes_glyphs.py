"""Glyphs, outlines and code points that a generated font drops or changes."""

from probe import probe
from trial import Trial


@probe("sfd-refer-metrics", "refer-metrics-differ", "refer-metrics-equal")
def the_advance_changes(font: Trial) -> bool:
    return font.shape("A")[0].advance != 600
