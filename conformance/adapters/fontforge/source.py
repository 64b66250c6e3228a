"""The fields of sfd/read and sfd/source, from FontForge's Python objects."""
import base64
import functools
import re
import struct
from typing import Any, Union

import fontforge

Json = dict

ENGLISH = 0x409
FORE = 1
SHAPES = ("corner", "curve", "hv_curve", "tangent")
SPIRO_TYPES = " ocv[]"  # by FontForge's numbers; the next is the end of an open contour
NAME_IDS = ("copyright", "family", "subfamily", "unique_id", "full_name", "version",
            "postscript_name", "trademark", "manufacturer", "designer", "description", "vendor_url",
            "designer_url", "license", "license_url", "reserved", "preferred_family",
            "preferred_subfamily", "compatible_full_name", "sample_text", "cid_findfont_name",
            "wws_family", "wws_subfamily")
GASP_FLAGS = {"gridfit": "grid_fit", "antialias": "smooth",
              "gridfit+smoothing": "symmetric_grid_fit",
              "symmetric-smoothing": "symmetric_smoothing"}
MAC_STYLES = dict(enumerate("bold italic underline outline shadow condensed extended".split()))
EMBEDDING = {1: "restricted", 2: "preview_and_print", 3: "editable", 8: "no_subsetting",
             9: "bitmaps_only"}
STYLE_MAP = {0: "italic", 5: "bold", 6: "regular"}

# The attribute of a font that has each field as it is.
PLAIN_FIELDS = {
    "header": {
        "full_name": "fullname", "family_name": "familyname", "weight": "weight",
        "copyright": "copyright", "comment": "comment", "font_log": "fontlog", "version": "version",
        "base_file_name": "default_base_filename", "fond_name": "fondname",
        "italic_angle": "italicangle", "underline_position": "upos", "underline_width": "uwidth",
        "stroke_width": "strokewidth", "vertical_origin": "vertical_origin"},
    "os2": {
        "version": "os2_version", "weight_class": "os2_weight", "width_class": "os2_width",
        "family_class": "os2_family_class", "panose": "os2_panose", "vendor": "os2_vendor",
        "cap_height": "os2_capheight", "x_height": "os2_xheight", "typo_ascent": "os2_typoascent",
        "typo_descent": "os2_typodescent", "typo_line_gap": "os2_typolinegap",
        "win_ascent": "os2_winascent", "win_descent": "os2_windescent",
        "subscript_x_size": "os2_subxsize", "subscript_y_size": "os2_subysize",
        "subscript_x_offset": "os2_subxoff", "subscript_y_offset": "os2_subyoff",
        "superscript_x_size": "os2_supxsize", "superscript_y_size": "os2_supysize",
        "superscript_x_offset": "os2_supxoff", "superscript_y_offset": "os2_supyoff",
        "strikeout_size": "os2_strikeysize", "strikeout_position": "os2_strikeypos"},
    "hhea": {"ascent": "hhea_ascent", "descent": "hhea_descent", "line_gap": "hhea_linegap",
             "vertical_line_gap": "vhea_linegap"},
    "woff": {"major": "woffMajor", "minor": "woffMinor", "metadata": "woffMetadata"},
    "postscript": {"xuid": "xuid", "unique_id": "uniqueid"},
}
SWITCHES = {
    "header": {"has_vertical_metrics": "hasvmetrics", "is_type3": "multilayer",
               "is_stroked": "strokedfont"},
    "os2": {"use_typo_metrics": "os2_use_typo_metrics",
            "weight_width_slope_only": "os2_weight_width_slope_only",
            "typo_ascent_is_offset": "os2_typoascent_add",
            "typo_descent_is_offset": "os2_typodescent_add",
            "win_ascent_is_offset": "os2_winascent_add",
            "win_descent_is_offset": "os2_windescent_add"},
    "hhea": {"ascent_is_offset": "hhea_ascent_add", "descent_is_offset": "hhea_descent_add"},
}


def flag_names(flags: int, names: dict[int, str]) -> list[str]:
    return [names.get(bit, f"bit_{bit}") for bit in range(16) if flags >> bit & 1]


@functools.cache
def name_numbers() -> dict[Union[str, int], int]:
    """A script gets languages and name ids as words. An empty font shows which number each is."""
    font = fontforge.font()
    languages = [sub << 10 | primary for sub in range(21) for primary in range(1, 0x93)]
    font.sfnt_names = tuple([(ENGLISH, i, f"#{i}") for i in range(len(NAME_IDS))] +
                            [(each, 0, f"#{each}") for each in languages if each != ENGLISH])
    numbers = {name_id if language == "English (US)" else language: int(text[1:])
               for language, name_id, text in font.sfnt_names}
    font.close()
    return {**numbers, "English (US)": ENGLISH}


def number_of(word: Union[str, int]) -> int:
    return word if isinstance(word, int) else name_numbers()[word]


def names_model(font: fontforge.font) -> list[Json]:
    """FontForge adds English names of its own, which show when the font's are taken away."""
    given = font.sfnt_names
    font.sfnt_names = ()
    stated = {language for language, _, _ in set(given) - set(font.sfnt_names)}
    return [{"language": number_of(language),
             **{NAME_IDS[number_of(name)]: text for of, name, text in given if of == language}}
            for language in stated]


def design_size_model(font: fontforge.font) -> Json:
    size, start, end, style, names = [*(font.size_feature or (0,)), 0, 0, 0, 0][:5]
    return {"size": size * 10, "range_start": start * 10, "range_end": end * 10, "style": style,
            "names": [{"language": number_of(each), "text": text} for each, text in names or ()]}


def private_text(value: Any) -> str:
    if isinstance(value, tuple):
        return f"[{' '.join(map(private_text, value))}]"
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def instructions_of(program: bytes) -> list[Union[str, int]]:
    words = fontforge.unParseTTInstrs(program).decode().split() if program else []
    return [word if word[0].isalpha() else int(word) for word in words]


def table_model(font: fontforge.font, keyword: str, tag: str) -> Json:
    data = font.getTableData(tag) or b""
    if keyword == "TtTable":
        return {"tag": tag, "instructions": instructions_of(data)}
    if keyword == "ShortTable":
        return {"tag": tag, "values": [{"value": each} for each, in struct.iter_unpack(">h", data)]}
    return {"tag": tag, "data": base64.b64encode(data).decode()}


def spiro_model(contour: fontforge.contour) -> list[Json]:
    points = [{"x": x, "y": y, "type": (SPIRO_TYPES + "}")[kind]}
              for x, y, kind, _ in contour.spiros]
    if points and points[0]["type"] == "}":
        points[0]["type"] = "{"
    return points + [{"x": 0, "y": 0, "type": "z"}]


def contour_model(contour: fontforge.contour, has_spiro: bool = False) -> Json:
    control = "quadratic" if contour.is_quadratic else "cubic"
    points = [{"x": p.x, "y": p.y, "type": "on", "shape": SHAPES[p.type], "name": p.name}
              if p.on_curve else {"x": p.x, "y": p.y, "type": control} for p in contour]
    return {"closed": bool(contour.closed), "points": points, "name": contour.name,
            "spiro": spiro_model(contour) if has_spiro else []}


def font_fields(font: fontforge.font, saved: str) -> Json:
    """A script cannot list a font's tables, so their tags come from its saved text."""
    fields: Json = {part: {field: getattr(font, each) for field, each in attributes.items()}
                    for part, attributes in PLAIN_FIELDS.items()}
    for part, attributes in SWITCHES.items():
        fields[part] |= {field: bool(getattr(font, each)) for field, each in attributes.items()}
    fields["header"].update(
        mac_style=flag_names(max(font.macstyle, 0), MAC_STYLES),
        sfnt_revision=round((font.sfntRevision or 0) * 0x10000) % 2**32,
        has_quadratic_guides=bool(font.guide.is_quadratic))
    fields["os2"].update(
        embedding=flag_names(max(font.os2_fstype, 0), EMBEDDING),
        style_map=flag_names(max(font.os2_stylemap, 0), STYLE_MAP),
        code_pages=[word % 2**32 for word in font.os2_codepages],
        unicode_ranges=[word % 2**32 for word in font.os2_unicoderanges])
    # Asked for any field of OS/2, FontForge first overwrites these in a font without PfmFamily.
    for gap in re.findall(r"^OS2TypoLinegap: (-?\d+)$", saved, re.MULTILINE):
        fields["os2"]["typo_line_gap"] = int(gap)
    for vendor in re.findall(r"^OS2Vendor: '(....)'$", saved, re.MULTILINE):
        fields["os2"]["vendor"] = vendor
    # A script is told that the encoding is Custom if the font's window hides empty slots.
    fields["encoding"] = {"name": [*re.findall(r"^Encoding: (.*)$", saved, re.MULTILINE), None][0]}
    layers = [font.layers[index] for index in range(font.layer_cnt)]
    tables = re.findall(r"^(TtTable|ShortTable|TtfTable): (....)", saved, re.MULTILINE)
    return {
        **fields, "name": font.fontname, "em": font.em, "ascent": font.ascent,
        "descent": font.descent, "names": names_model(font), "design_size": design_size_model(font),
        "layers": [{"index": index, "name": layer.name, "quadratic": bool(layer.is_quadratic),
                    "background": bool(layer.is_background)} for index, layer in enumerate(layers)],
        "guides": [contour_model(contour, "\n  Spiro\n" in saved.partition("\nBeginChars:")[0])
                   for contour in font.guide],
        "private": [{"key": key, "value": private_text(font.private[key])} for key in font.private],
        "gasp": {"version": font.gasp_version, "ranges": [
            {"size": size, "flags": [word for flag, word in GASP_FLAGS.items() if flag in flags]}
            for size, flags in font.gasp]},
        "tables": [table_model(font, *table) for table in tables],
    }


def layer_model(glyph: fontforge.glyph, index: int, has_spiro: bool) -> Json:
    return {"contours": [contour_model(contour, has_spiro) for contour in glyph.layers[index]],
            "references": [{"name": each[0], "matrix": each[1]} for each in glyph.layerrefs[index]]}


def hints_model(glyph: fontforge.glyph) -> Json:
    keys = ("left_x", "left_y", "right_x", "right_y", "direction_x", "direction_y")
    return {"horizontal": [{"start": start, "width": width} for start, width in glyph.hhints],
            "vertical": [{"start": start, "width": width} for start, width in glyph.vhints],
            "diagonal": [dict(zip(keys, sum(stem, ()))) for stem in glyph.dhints]}


def glyph_fields(glyph: fontforge.glyph, has_spiro: bool) -> Json:
    """Asked for Spiro points that a contour lacks, FontForge makes some up."""
    others = [{"index": index, **layer_model(glyph, index, has_spiro)}
              for index in range(glyph.layer_cnt) if index != FORE]
    return {
        "name": glyph.glyphname, "code": glyph.unicode if glyph.unicode >= 0 else None,
        "slot": glyph.encoding, "advance": glyph.width, "vertical_advance": glyph.vwidth,
        **layer_model(glyph, FORE, has_spiro),
        "layers": [layer for layer in others if layer["contours"] or layer["references"]],
        "alternate_codes": [{"code": code, "selector": selector if selector >= 0 else None}
                            for code, selector, _ in glyph.altuni or ()],
        "colour": glyph.color if glyph.color >= 0 else None,
        "comment": glyph.comment, "decomposition": glyph.user_decomp,
        "manual_hints": bool(glyph.manualHints), "hints": hints_model(glyph),
        "instructions": instructions_of(glyph.ttinstrs),
        "unlink_and_remove_overlap": bool(glyph.unlinkRmOvrlpSave),
        "tex": {"height": glyph.texheight, "depth": glyph.texdepth},
    }
