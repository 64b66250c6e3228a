"""Substitutions, kerns and anchors that never apply in a generated font."""

from typing import Any

from probe import probe
from trial import Trial

ACUTE = "\N{COMBINING ACUTE ACCENT}"


def first_subtables(font: Trial, table: str) -> Any:
    return font.tables()[table].table.LookupList.Lookup[0].SubTable


def shaped(font: Trial, text: str) -> str:
    """The glyphs of these cases are named by single letters."""
    return "".join(glyph.name for glyph in font.shape(text))


def kern_of_a_b(font: Trial) -> int:
    return font.shape("AB")[0].advance - 600


def is_attached(font: Trial, base: str) -> bool:
    return font.shape(base + ACUTE)[1].dy == 700


@probe(
    "sfd-lookup-unused",
    "lookup-with-data-without-feature lookup-feature-without-script lookup-script-without-language",
    "lookup-only-called",
)
@probe("sfd-substitution-gap", "ligature-with-two-spaces", "ligature-with-last-space")
def the_ligature_never_forms(font: Trial) -> bool:
    return shaped(font, "AB") == "AB"


@probe("sfd-lookup-unused", "chain-without-feature", "chain-with-backtrack")
def the_rule_never_applies(font: Trial) -> bool:
    return shaped(font, "BA") == "BA"


@probe(
    "sfd-script-default",
    "dflt-without-default dflt-default-in-empty-lookup dflt-default-in-other-table "
    "dflt-without-default-in-classes",
    "dflt-default-in-other-lookup",
)
def the_script_is_refused(font: Trial) -> bool:
    return "DFLT script" in font.refusal()


@probe(
    "sfd-rule-input",
    "chain-classes-without-input chain-glyphs-without-input chain-coverage-without-input",
    "chain-input-of-one-class",
)
def the_rule_is_refused_or_matches_nothing(font: Trial) -> bool:
    return bool(font.refusal()) or shaped(font, "AAB") == "AAB"


@probe("sfd-rule-input", "reverse-chain-without-input", "reverse-chain")
def the_subtable_is_refused(font: Trial) -> bool:
    return "GSUB" in font.refusal()


@probe("sfd-rule-context", "context-with-backtrack", "chain-with-backtrack")
def the_rule_applies_without_its_backtrack(font: Trial) -> bool:
    return shaped(font, "A") == "C"


@probe("sfd-subtable-single", "chain-coverage-two-rules", "chain-coverage-one-rule")
def the_second_rule_is_lost(font: Trial) -> bool:
    return shaped(font, "BA") == "CA"


@probe("sfd-subtable-single", "chain-coverage-no-rule", "chain-coverage-one-rule")
def generating_meets_an_internal_error(font: Trial) -> bool:
    # It then reads the rule that is not there, and crashes in some runs.
    font.generates()
    return "Bad rule cnt" in font.log


@probe(
    "sfd-subtable-single", "cursive-classes-in-one-subtable", "cursive-classes-in-two-subtables"
)
def the_second_class_joins_nothing(font: Trial) -> bool:
    return font.shape("BB")[1].dy == 0


@probe(
    "sfd-class-overlap",
    "kern-first-classes-overlap kern-second-classes-overlap",
    "kern-glyph-on-both-sides",
)
@probe(
    "sfd-class-empty",
    "kern-first-class-empty-with-kerns kern-second-class-empty-with-kerns "
    "kern-first-class-0-unlisted",
    "kern-second-class-0",
)
@probe(
    "sfd-kern-shadowed",
    "kern-pair-after-classes kern-classes-after-classes",
    "kern-pair-before-classes kern-pair-after-other-classes",
)
@probe("sfd-kern-among-classes", "kern-pair-among-classes", "kern-pair-beside-classes")
@probe("sfd-lookup-unused", "kern-classes-without-feature", "kern-second-class-0")
def the_kern_does_not_apply(font: Trial) -> bool:
    return kern_of_a_b(font) != -50


@probe("sfd-class-overlap", "chain-classes-overlap", "chain-input-of-one-class")
@probe("sfd-class-empty", "chain-coverage-empty chain-class-empty", "chain-coverage-one-rule")
def the_rule_does_not_apply(font: Trial) -> bool:
    return shaped(font, "A") == "A"


@probe("sfd-class-overlap", "mark-classes-overlap", "mark-classes-apart")
@probe("sfd-class-empty", "mark-class-empty mark-set-empty", "mark-class-empty-unused")
def the_lookup_skips_the_mark(font: Trial) -> bool:
    return not is_attached(font, "B")


@probe(
    "sfd-kern-duplicate",
    "kern-pair-twice kern-pair-in-two-subtables kern-pair-also-as-position",
    "kern-pair-in-two-lookups",
)
def one_amount_of_two_applies(font: Trial) -> bool:
    return kern_of_a_b(font) in (-50, -20)


@probe("sfd-kern-classes-size", "kern-classes-128-square", "kern-classes-127-square")
def the_kerning_is_refused(font: Trial) -> bool:
    return "GPOS" in font.refusal()


@probe(
    "sfd-substitution-duplicate",
    "substitution-twice-in-subtable substitution-twice-in-lookup",
    "substitution-in-two-lookups",
)
def one_substitution_never_applies(font: Trial) -> bool:
    results = {font.shape("A", f"--features={tag}")[0].name for tag in ("ss01", "ss02")}
    return results != {"B", "C"}


@probe("sfd-substitution-count", "substitution-single-of-none", "substitution-single")
def generating_fails(font: Trial) -> bool:
    return font.opens() and not font.generates()


@probe(
    "sfd-glyph-unknown",
    "ligature-unknown-glyph",
    "ligature-two-spellings ligature-of-names-with-remarks",
)
def the_ligature_is_left_out(font: Trial) -> bool:
    tables = font.tables()
    return "GSUB" not in tables or not tables["GSUB"].table.LookupList.Lookup


@probe(
    "sfd-ligature-duplicate",
    "ligature-in-two-glyphs ligature-in-two-subtables",
    "ligature-and-longer",
)
@probe("sfd-ligature-shadowed", "ligature-after-its-start", "ligature-before-its-start")
def one_ligature_of_two_forms(font: Trial) -> bool:
    return len({"C", "D"} & set(shaped(font, "ABABB"))) == 1


@probe("sfd-offset-range", "anchor-at-40000", "anchor-at-32767")
def the_mark_moves_the_other_way(font: Trial) -> bool:
    return font.shape("B" + ACUTE)[1].dx < 0


@probe("sfd-anchor-duplicate", "anchor-twice-on-component", "anchor-on-each-component")
def a_component_has_one_anchor_of_two(font: Trial) -> bool:
    return len(first_subtables(font, "GPOS")[0].LigatureArray.LigatureAttach[0].ComponentRecord) < 2


@probe("sfd-anchor-duplicate", "anchor-twice-apart", "anchor-kinds-suited")
def the_later_anchor_is_dropped(font: Trial) -> bool:
    return font.shape("B" + ACUTE)[1].dx != 300 - 600


@probe(
    "sfd-anchor-kind",
    "anchor-entry-in-mark-lookup anchor-ligature-in-base-lookup anchor-base-in-ligature-lookup",
    "anchor-kinds-suited",
)
@probe("sfd-mark-two-classes", "mark-in-two-classes", "mark-in-two-subtables")
def the_mark_attaches_to_one_base_of_two(font: Trial) -> bool:
    return is_attached(font, "B") != is_attached(font, "C")


@probe(
    "sfd-letter-mark",
    "letter-with-mark-anchor letter-of-mark-class",
    "letter-with-mark-anchor-kept-base",
)
def the_letter_has_no_advance(font: Trial) -> bool:
    return font.shape("B")[0].advance == 0
