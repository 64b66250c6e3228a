"""Compares `gtfcheck dump --all` with FontForge's own reading of a font, part by part.

Usage: fontforge -lang=py -script compare_with_fontforge.py FONT DUMP.json

FontForge's side is the answer of its conformance adapter. A field is compared if both sides have
it, and a list also if only one has. Prints each field that differs, with an example, and each known
kind of difference with its count. Exits 1 if any difference has no explanation.
"""

import base64
import collections
import json
import os
import re
import sys
import tempfile
from pathlib import Path

import fontforge

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(sys.argv[0]).resolve().parents[2] / "conformance/adapters/fontforge"))
import adapter  # noqa: E402
import source  # noqa: E402

# FontForge would unpickle a pickle, and renumbers the slots of a font that is shown compacted.
UNWANTED = re.compile(rb'^(PickledData(WithLists)?: "([^"\\]|\\.)*"|Compacted: 1)\r?\n',
                      re.MULTILINE | re.DOTALL)

# The lists that have no order, and what identifies an item.
IDENTITIES = {
    "alternate_codes": ("code", "selector"), "anchor_classes": ("name",),
    "anchors": ("class", "type", "component"), "class_kerning": ("subtable",),
    "features": ("tag", "apple_type", "apple_setting"), "kerns": ("subtable", "second"),
    "names": ("language",), "pairs": ("subtable", "second"), "positionings": ("subtable",),
    "private": ("key",), "scripts": ("tag",), "substitutions": ("subtable", "names"),
    "tables": ("tag",),
}
SETS = ("glyphs", "languages")

compared = collections.Counter()  # values, by part
differences = collections.defaultdict(list)
explained = collections.Counter()


def is_number(value):
    return isinstance(value, (int, float))


def compare(ours, theirs, field, place):
    name = field.rpartition(".")[2]
    if isinstance(ours, dict) and isinstance(theirs, dict):
        if explain("FontForge makes up Spiro points for a contour that has none",
                   theirs.get("spiro") and "spiro" not in ours):
            del theirs["spiro"]
        for key, value in theirs.items():
            if key in ours or isinstance(value, list) and key not in ("panose", "code_pages",
                                                                      "unicode_ranges", "levels"):
                compare(ours.get(key, []), value, f"{field}.{key}", place)
    elif isinstance(ours, list) and isinstance(theirs, list) and len(ours) == len(theirs):
        if ours and isinstance(ours[0], dict) and name in IDENTITIES:
            ours, theirs = (sorted(each, key=lambda item: [str(item.get(key) or "")
                                                           for key in IDENTITIES[name]])
                            for each in (ours, theirs))
        elif ours and isinstance(ours[0], str) and name in SETS:
            ours, theirs = sorted(ours), sorted(theirs)
        for pair in zip(ours, theirs):
            compare(*pair, field, place)
    elif ours == theirs or is_number(ours) and is_number(theirs) and abs(ours - theirs) <= 1e-3:
        compared[".".join(field.split(".")[1:3 if field.startswith(".glyphs") else 2])] += 1
    elif ours or theirs:
        differences[field].append(f"{place}: we read {ours!s:.150}, FontForge {theirs!s:.150}")


def explain(reason, applies=True):
    explained[reason] += bool(applies)
    return applies


def drop_idle_controls(contours):
    """A control on the point beside it changes no shape, and FontForge adds and drops such."""
    def is_on(control, point):
        distance = abs(point["x"] - control["x"]) + abs(point["y"] - control["y"])
        return point["type"] == "on" and distance < 2e-3

    for contour in contours:
        points = contour["points"]
        contour["points"] = [
            point for point, before, after in zip(points, points[-1:] + points, points[1:] + points)
            if point["type"] == "on" or not (is_on(point, before) or is_on(point, after))]


def reconcile_glyph(ours, theirs):
    if explain("FontForge gives a glyph the width of the reference whose metrics it uses",
               ours["advance"] != theirs["advance"] and
               any("use_my_metrics" in each.get("flags", []) for each in ours["references"])):
        del theirs["advance"]
    for side in (ours, theirs):
        for layer in [side, *side.get("layers", [])]:
            drop_idle_controls(layer.get("contours", []))
            for reference in layer.get("references", []):
                reference.pop("glyph", None)
    for pair in list(ours.get("pairs", [])):
        moved = {key for key, value in pair["adjustment"].items() if value}
        if explain("a script sees a pair that moves only the advance as a kern",
                   moved <= {"advance"}
                   and not any(pair.get("second_adjustment", {"x": 1}).values())):
            ours["pairs"].remove(pair)
            ours.setdefault("kerns", []).append({**pair, "amount": pair["adjustment"]["advance"]})
    hints = ours.get("hints", {})
    if explain("FontForge turns old diagonal stems into today's", "old_diagonal" in hints):
        del theirs["hints"]["diagonal"]
    if explain("instructions that the file gives as bytes stay so", "instruction_bytes" in ours):
        ours["instructions"] = source.instructions_of(base64.b64decode(ours["instruction_bytes"]))
    if explain("FontForge takes the zeros of an old TeX line for no value",
               "subscript_position" in ours.get("tex", {}) and not any(ours["tex"].values())):
        del ours["tex"]
    for stem in hints.get("horizontal", []) + hints.get("vertical", []):
        if explain("a script sees a ghost stem from its other edge",
                   stem.get("ghost") and stem["width"] > 0):
            stem.update(start=stem["start"] + stem["width"], width=-stem["width"])
    for corner, kerns in ours.get("math", {}).items():
        if explain("a script sees the ascent as a MATH kern's last height", "_kerns" in corner):
            kerns[-1].pop("height")
    ours["layers"] = [layer for layer in ours.get("layers", [])
                      if layer.get("contours") or layer.get("references")]


def compare_glyphs(ours, theirs):
    by_name = collections.defaultdict(list)
    for glyph in theirs:
        by_name[glyph["name"]].append(glyph)
    for glyph in ours:
        if by_name[glyph["name"]]:
            other = by_name[glyph["name"]].pop(0)
            reconcile_glyph(glyph, other)
            compare(glyph, other, ".glyphs", glyph["name"])
        elif not explain("a script does not see a glyph with no drawing whose width was never set",
                         not glyph["contours"] and not glyph["references"]):
            differences[".glyphs"].append(f"{glyph['name']}: FontForge has no such glyph")
    for name in [name for name, left in by_name.items() if left]:
        differences[".glyphs"].append(f"{name}: we have no such glyph")


def reconcile_font(ours, theirs):
    for entry in ours.get("private", []) + theirs["private"]:
        words = re.findall(r"[^\s\[\]]+", entry["value"])
        # A script gets an empty value as the number 0.
        entry["value"] = [float(w) if re.fullmatch(r"-?[\d.]+", w) else w for w in words] or [0]
    classes = ours.get("anchor_classes", [])
    ours["anchor_classes"] = [each for each in classes if "subtable" in each]
    explain("a script does not see an anchor class without a subtable",
            classes != ours["anchor_classes"])
    readable = [each["subtable"] for each in theirs["class_kerning"]]
    if explain("a script crashes FontForge by asking for a class that ends in a space",
               theirs.pop("class_subtables") != readable):
        ours["class_kerning"] = [each for each in ours["class_kerning"]
                                 if each["subtable"] in readable]
    header = ours["header"]
    for key in [key for key, text in header.items() if re.search(r"\\x[89A-F]", str(text))]:
        explain("FontForge takes a byte that is not UTF-8 for Latin-1")
        header[key] = re.sub(r"\\x([89A-F].)", lambda byte: chr(int(byte[1], 16)), header[key])
    for key, text in theirs["header"].items():
        if explain("FontForge keeps the blanks at the end of a name", isinstance(text, str)
                   and text != header.get(key) and text.rstrip() == header.get(key, "")):
            header[key] = text
    for table in ours.get("tables", []):
        if "data" in table and table["tag"] in ("cvt ", "maxp", "fpgm", "prep"):
            explain("a table that the file gives as bytes stays so in the document")
            theirs["tables"] = [table if each["tag"] == table["tag"] else each
                                for each in theirs["tables"]]
    explain("FontForge passes over VerticalOrigin", header.pop("vertical_origin", 0))
    for font in (ours, theirs):
        font["encoding"] = {"name": (font.get("encoding", {}).get("name") or "custom").lower()}
    if explain("FontForge takes an encoding that it does not know for Custom",
               theirs["encoding"]["name"] == "custom" != ours["encoding"]["name"]):
        del theirs["encoding"]
    if any(lookup.get("is_generated") for lookup in ours.get("lookups", [])):
        explain("FontForge gives version 1's lookups other names, and guesses their scripts")
        for font in (ours, theirs):
            forget_names(font)
        for pair in [pair for glyph in ours["glyphs"] for pair in glyph.get("pairs", [])]:
            explain("FontForge loses what follows the bar in a PairPos line of version 1",
                    any(pair.pop("second_adjustment").values()))
    # In a version 1 multiple master, FontForge renumbers the glyphs and then resolves references
    # with the old numbers: in Caslon, "colon" becomes two slashes. The code point on each Ref line
    # sides with us. It also puts a .notdef of its own in the place of glyph 0.
    if "masters" in ours and theirs["is_version_1"]:
        explain("FontForge renumbers the glyphs of a version 1 multiple master")
        for glyph in ours["glyphs"] + theirs["glyphs"]:
            glyph["references"] = [{"matrix": matrix} for matrix in
                                   sorted(each["matrix"] for each in glyph["references"])]
        for glyph in [glyph for glyph in theirs["glyphs"] if glyph["name"] == ".notdef"]:
            theirs["glyphs"].remove(glyph)
            del ours["glyphs"][0]


def forget_names(value):
    for item in value if isinstance(value, list) else []:
        forget_names(item)
    if isinstance(value, dict):
        value.pop("subtable", None)
        for lookup in value.get("lookups", []):
            del lookup["name"], lookup["subtables"]
            for feature in lookup.get("features", []):
                feature.pop("scripts", None)
        for key in ("glyphs", "anchor_classes", "class_kerning", "kerns", "pairs", "positionings",
                    "substitutions"):
            forget_names(value.get(key))


def read_with_fontforge(path, scratch):
    text = b"" if os.path.isdir(path) else Path(path).read_bytes()
    if UNWANTED.search(text):
        path = f"{scratch}/font.sfd"
        Path(path).write_bytes(UNWANTED.sub(b"", text))
    font = fontforge.open(path)
    model = adapter.decode(font, os.path.isdir(path))
    return {**json.loads(json.dumps(model)),
            "class_subtables": [each["name"] for lookup in model["lookups"]
                                for each in lookup["subtables"]
                                if font.isKerningClass(each["name"])],
            "is_version_1": text.startswith(b"SplineFontDB: 1.0")}


def main(font_path, dump_path):
    ours = json.loads(Path(dump_path).read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as scratch:
        theirs = read_with_fontforge(font_path, scratch)
    reconcile_font(ours, theirs)
    compare_glyphs(ours.pop("glyphs"), theirs.pop("glyphs"))
    compare(ours, theirs, "", "font")
    print("agree:", json.dumps(compared))
    for reason, count in (+explained).items():
        print(f"explained: {reason}: {count}")
    for field, found in differences.items():
        print(f"differs: {field}: {len(found)}: {found[0]}")
    print(f"{font_path}: {sum(compared.values())} values agree, "
          f"{sum(map(len, differences.values()))} differences")
    return 1 if differences else 0


status = main(*sys.argv[1:])
sys.stdout.flush()
os._exit(status)  # FontForge can crash on closing a font.
