"""The fields of sfd/layout, from FontForge's Python objects."""
import re
from typing import Any, Optional

import fontforge

Json = dict

UNSET = 0x7FFF
LOOKUP_TYPES = {
    "gsub_single": "single", "gsub_multiple": "multiple", "gsub_alternate": "alternate",
    "gsub_ligature": "ligature", "gsub_context": "context", "gsub_contextchain": "chain",
    "gsub_reversecchain": "reverse_chain", "gsub_reversechain": "reverse_chain",
    "morx_indic": "apple_rearrangement", "morx_context": "apple_context",
    "morx_insert": "apple_insertion", "gpos_single": "single_position",
    "gpos_pair": "pair_position", "gpos_cursive": "cursive", "gpos_mark2base": "mark_to_base",
    "gpos_mark2ligature": "mark_to_ligature", "gpos_mark2mark": "mark_to_mark",
    "gpos_context": "context_position", "gpos_contextchain": "chain_position",
    "kern_statemachine": "apple_kerning",
}
LOOKUP_FLAGS = ("right_to_left", "ignore_bases", "ignore_ligatures", "ignore_marks")
SUBSTITUTION_TYPES = {"Substitution": "single", "MultSubs": "multiple", "AltSubs": "alternate",
                      "Ligature": "ligature"}
ANCHOR_TYPES = {"base": "basechar", "ligature": "baselig"}
GLYPH_CLASSES = {"noclass": "none", "baseglyph": "base", "baseligature": "ligature"}


def snake_case(name: str) -> str:
    return re.sub(r"(?<!^)(?=[A-Z])", "_", name).lower()


def feature_model(tag: str, scripts: tuple) -> Json:
    apple = re.fullmatch(r"<(\d+),(\d+)>", tag)
    named: Json = {"tag": tag}
    if apple:
        named = {"apple_type": int(apple[1]), "apple_setting": int(apple[2])}
    return {**named, "scripts": [{"tag": script, "languages": each} for script, each in scripts]}


def lookup_model(font: fontforge.font, name: str, mark_classes: list[str]) -> Json:
    kind, flags, features = font.getLookupInfo(name)
    subtables = [{"name": each, "vertical": kind == "gpos_pair" and font.isVerticalKerning(each)}
                 for each in font.getLookupSubtables(name)]
    return {"name": name, "type": LOOKUP_TYPES[kind], "subtables": subtables,
            "flags": [flag for flag in flags if flag in LOOKUP_FLAGS],
            "mark_class": flags[0] if flags and flags[0] in mark_classes else None,
            "features": [feature_model(*feature) for feature in features]}


def class_kerning_model(font: fontforge.font, subtable: str) -> Json:
    first, second, amounts = font.getKerningClass(subtable)
    return {"subtable": subtable, "vertical": bool(font.isVerticalKerning(subtable)),
            "first_classes": [{"glyphs": glyphs or []} for glyphs in first],
            "second_classes": [{"glyphs": glyphs or []} for glyphs in second],
            "amounts": [amounts[i:i + len(second)] for i in range(0, len(amounts), len(second))]}


def extent_model(tag: str, descent: int, ascent: int, features: tuple = ()) -> Json:
    return {"tag": tag, "descent": descent, "ascent": ascent,
            "features": [extent_model(*feature) for feature in features]}


def baselines_model(axis: Optional[tuple]) -> Json:
    tags, scripts = axis or ((), ())
    return {"tags": tags, "scripts": [
        {"tag": tag, "default_baseline": tags.index(default) if tags else 0, "positions": places,
         "languages": [extent_model(*language) for language in languages]}
        for tag, default, places, languages in scripts]}


def font_fields(font: fontforge.font, saved: str) -> Json:
    # Asked for a class whose last name has a space after it, FontForge crashes.
    unsafe = re.findall(r'^V?KernClass2: .*"(.*)"\n(?: \d.*\n)*? \d+ [^{\n]+ \n', saved,
                        re.MULTILINE)
    classes = [{"name": name, "glyphs": glyphs} for name, glyphs in font.markClasses or ()]
    lookups = [lookup_model(font, name, [each["name"] for each in classes])
               for name in font.gsub_lookups + font.gpos_lookups]
    subtables = [subtable["name"] for lookup in lookups for subtable in lookup["subtables"]]
    constants = [name for name in dir(font.math) if name[0].isupper()] if font.math.exists() else []
    return {
        "lookups": lookups,
        "mark_classes": classes,
        "class_kerning": [class_kerning_model(font, each) for each in subtables
                          if font.isKerningClass(each) and each not in unsafe],
        "anchor_classes": [{"name": name, "subtable": each} for each in subtables
                           for name in font.getLookupSubtableAnchorClasses(each)],
        "baselines": {"horizontal": baselines_model(font.horizontalBaseline),
                      "vertical": baselines_model(font.verticalBaseline)},
        "math": {snake_case(name): {"value": getattr(font.math, name)} for name in constants},
    }


def adjustment(values: list[int]) -> Json:
    return dict(zip(("x", "y", "advance", "vertical_advance"), values))


def add_entry(fields: Json, font: fontforge.font, subtable: str, kind: str, *values: Any) -> None:
    entry: Json = {"subtable": subtable}
    if kind in SUBSTITUTION_TYPES:
        fields["substitutions"].append({**entry, "type": SUBSTITUTION_TYPES[kind], "names": values})
    elif kind == "Position":
        fields["positionings"].append({**entry, "adjustment": adjustment(list(values))})
    else:
        entry["second"], *numbers = values
        is_vertical = bool(font.isVerticalKerning(subtable))
        place = 3 if is_vertical else 2
        # A script sees a kern as a pair that moves only the first glyph's advance.
        if not any(numbers[:place] + numbers[place + 1:]):
            fields["kerns"].append({**entry, "amount": numbers[place], "vertical": is_vertical})
        else:
            fields["pairs"].append({**entry, "adjustment": adjustment(numbers[:4]),
                                    "second_adjustment": adjustment(numbers[4:])})


def glyph_math(glyph: fontforge.glyph) -> Json:
    values = {"italic_correction": glyph.italicCorrection, "top_accent": glyph.topaccent}
    math: Json = {name: {"value": value} for name, value in values.items() if value != UNSET}
    math["is_extended_shape"] = bool(glyph.isExtendedShape)
    for axis in ("vertical", "horizontal"):
        math[f"{axis}_variants"] = (getattr(glyph, f"{axis}Variants") or "").split()
        math[f"{axis}_parts"] = [
            {"glyph": name, "is_extender": bool(extends), "start_overlap": start,
             "end_overlap": end, "length": length}
            for name, extends, start, end, length in getattr(glyph, f"{axis}Components") or ()]
        math[f"{axis}_parts_italic_correction"] = {
            "value": getattr(glyph, f"{axis}ComponentItalicCorrection")}
    for corner in ("topLeft", "topRight", "bottomLeft", "bottomRight"):
        math[f"{snake_case(corner)}_kerns"] = [
            {"height": height, "kern": kern}
            for kern, height in getattr(glyph.mathKern, corner) or ()]
    return math


def glyph_fields(font: fontforge.font, glyph: fontforge.glyph) -> Json:
    fields = {
        "class": GLYPH_CLASSES.get(glyph.glyphclass, glyph.glyphclass),
        "carets": glyph.lcarets,
        "anchors": [{"class": name, "type": ANCHOR_TYPES.get(kind, kind), "x": x, "y": y,
                     "component": component[0] if any(component) else None}
                    for name, kind, x, y, *component in glyph.anchorPoints],
        "math": glyph_math(glyph),
        "kerns": [], "pairs": [], "positionings": [], "substitutions": [],
    }
    for entry in glyph.getPosSub("*"):
        add_entry(fields, font, *entry)
    return fields
