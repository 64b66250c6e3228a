"""What a glyph has twice, in forms that FontForge loads whole and generates only one of."""

from probe import probe
from trial import Trial


@probe("sfd-carets-duplicate", "carets-twice", "carets-two-on-a-line")
def one_caret_of_two_is_generated(font: Trial) -> bool:
    return bool(font.tables()["GDEF"].table.LigCaretList.LigGlyph[0].CaretCount < 2)


@probe("sfd-kern-duplicate", "v1-kern-twice", "v1-kern-for-two-scripts")
def an_old_kern_never_applies(font: Trial) -> bool:
    advances = {font.shape("AB", f"--script={script}")[0].advance for script in ("latn", "cyrl")}
    return len(advances - {600}) < 2


@probe("sfd-substitution-duplicate", "v1-substitution-twice", "v1-substitution-for-two-features")
def an_old_substitution_never_applies(font: Trial) -> bool:
    lookups = font.tables()["GSUB"].table.LookupList.Lookup
    return len({lookup.SubTable[0].mapping["A"] for lookup in lookups}) < 2


@probe("sfd-ligature-duplicate", "v1-ligature-twice", "v1-ligatures-of-two-sequences")
def an_old_ligature_never_forms(font: Trial) -> bool:
    shaped = [font.shape(text) for text in ("AB", "BA")]
    return len({glyphs[0].name for glyphs in shaped if len(glyphs) == 1}) < 2
