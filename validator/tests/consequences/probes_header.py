"""Header values that have a generated font refused, or that go into it broken."""

from typing import Any

from probe import probe
from trial import Trial


def private(font: Trial) -> Any:
    return font.tables("otf")["CFF "].cff[0].Private.rawDict


def rises(numbers: list[float]) -> bool:
    return numbers == sorted(numbers)


@probe("sfd-em-size", "em-zero em-15 em-16385", "em-16 em-16384")
def the_em_is_refused(font: Trial) -> bool:
    return "unitsPerEm" in font.refusal()


@probe(
    "sfd-font-name",
    "font-name-with-space font-name-with-parenthesis font-name-beyond-ascii font-name-128-long",
    "font-name-127-long",
)
def the_name_is_refused(font: Trial) -> bool:
    return "Name INDEX" in font.refusal("otf")


@probe("sfd-os2-version", "os2-version-5", "os2-version-4")
def the_table_is_refused(font: Trial) -> bool:
    return "OS/2" in font.refusal()


@probe("sfd-os2-range", "os2-weight-1001 os2-width-0", "os2-classes-largest")
def browsers_get_another_class(font: Trial) -> bool:
    sanitized = font.sanitized()
    assert sanitized
    before, after = font.tables()["OS/2"], sanitized["OS/2"]
    return (before.usWeightClass, before.usWidthClass) != (after.usWeightClass, after.usWidthClass)


@probe("sfd-os2-range", "os2-win-descent-negative", "os2-win-ascent-offset-negative")
def the_line_is_65_ems_tall(font: Trial) -> bool:
    table = font.tables()["OS/2"]
    return bool(table.usWinAscent + table.usWinDescent > 65000)


@probe("sfd-gasp", "gasp-unended gasp-unsorted gasp-version-2", "gasp-ended-signed")
def the_table_is_discarded(font: Trial) -> bool:
    sanitized = font.sanitized()
    return sanitized is not None and "gasp" not in sanitized


@probe(
    "sfd-table-refused",
    "instructions-none ascii85-no-bytes maxp-4-zones",
    "cvt-of-no-values maxp-3-zones",
)
def the_ttf_is_refused(font: Trial) -> bool:
    return bool(font.refusal())


@probe(
    "sfd-private-list", "blues-odd stem-snap-empty", "blues-seven-zones stem-snap-empty-unused"
)
def the_dictionary_is_refused(font: Trial) -> bool:
    return "DICT" in font.refusal("otf")


@probe("sfd-private-list", "blues-with-commas", "blue-scale-largest")
def a_zone_is_lost(font: Trial) -> bool:
    return 700 not in private(font)["BlueValues"]


@probe("sfd-private-list", "blues-eight-zones", "blues-seven-zones")
def the_font_has_more_zones_than_cff_allows(font: Trial) -> bool:
    return len(private(font)["BlueValues"]) > 14


@probe(
    "sfd-private-value",
    "blues-disordered blues-overlapping stem-snap-disordered",
    "blue-scale-largest",
)
def the_font_has_values_that_do_not_rise(font: Trial) -> bool:
    values = private(font)
    zones = values.get("OtherBlues", []) + values["BlueValues"]
    return not rises(zones) or not rises(values.get("StemSnapV", []))


@probe("sfd-private-value", "blue-scale-large blue-scale-with-comma", "blue-scale-largest")
def overshoot_is_suppressed_past_a_pixel_or_never(font: Trial) -> bool:
    zone_height = 10
    return not 0 < private(font)["BlueScale"] * zone_height < 1
